"""Sections 3.1 and 3.2, and Appendix A.8: the roundings for unrelated machines."""

from fractions import Fraction

from exact.unrelated.algorithms import ALGORITHMS
from exact.unrelated.instance import Unrelated
from exact.unrelated.threshold import HALF, TUNED_THRESHOLD, best_filter, round_filtered
from proofs_checks import Trial, lemma
from proofs_checks.lemmas.unrelated.vertices import (
    CHOICES,
    Choice,
    oriented_vertex,
    rounded_makespan,
)
from proofs_checks.strategies.unrelated import unrelated_instances

WIDE = {"instance": unrelated_instances(max_jobs=6, max_machines=8), "vertex": CHOICES}


@lemma("unrelated", "Proposition 3.1", given=WIDE, hard=["a split job", "a slow parent"])
def parents_at_most_double(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """The jobs with half or more on their parent take there at most twice their LP load."""
    point = oriented_vertex(instance, vertex)
    placed = point.on_parents(HALF)
    for machine, load in enumerate(point.loads(placed)):
        jobs = [j for j in placed if placed[j] == machine]
        trial.reach("a split job", any(point.shares[j][machine] < 1 for j in jobs))
        trial.reach("a slow parent", not all(point.relaxation.is_fast(j, machine) for j in jobs))
        time = sum(instance.jobs[j].time([machine]) for j in jobs)
        trial.at_most(time, 2 * load, "the time of the jobs on their parent")


@lemma("unrelated", "Proposition 3.2", given=WIDE, hard=["only slow children"])
def children_take_at_most_twice_the_target(
    trial: Trial, instance: Unrelated, vertex: Choice
) -> None:
    """A job with under half on its parent takes at most 2C on its children."""
    point = oriented_vertex(instance, vertex)
    for j in set(range(len(instance.jobs))) - point.on_parents(HALF).keys():
        children = point.children(j)
        trial.reach("only slow children", not any(point.relaxation.is_fast(j, i) for i in children))
        trial.at_most(instance.jobs[j].time(children), 2 * point.target, "the time on the children")


def _check_filter(
    trial: Trial, instance: Unrelated, vertex: Choice, threshold: Fraction, ratio: Fraction
) -> None:
    point = oriented_vertex(instance, vertex)
    placed = point.on_parents(threshold)
    loads = point.loads(placed)
    for j in set(range(len(instance.jobs))) - placed.keys():
        bound, kept = best_filter(point, j, loads, threshold)
        trial.reach("a job on several machines", len(kept) > 1)
        trial.reach("a child filtered out", len(kept) < len(point.children(j)))
        worst = max(loads[i] for i in kept) / threshold + instance.jobs[j].time(kept)
        trial.equal(bound, worst, "the bound that the filter minimises")
        trial.at_most(bound, ratio * point.target, "the bound for the best θ")
    length = rounded_makespan(instance, point, round_filtered(point, threshold))
    trial.at_most(length, ratio * point.target, "the makespan")


_FILTERING = ["a job on several machines", "a child filtered out"]


@lemma("unrelated", "Proposition 3.3", given=WIDE, hard=_FILTERING)
def filtering_at_one_half(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """Some θ has 2 (1 - θ) C + f(S(θ)) <= 3.164 C, which bounds the makespan too."""
    _check_filter(trial, instance, vertex, HALF, ALGORITHMS["filtered"].ratio)


@lemma("unrelated", "Proposition A.1", given=WIDE, hard=_FILTERING)
def filtering_at_the_best_threshold(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """At β = 0.465941, some θ has (1 - θ) C / β + f(S(θ)) <= 3.1462 C, as has the makespan."""
    _check_filter(trial, instance, vertex, TUNED_THRESHOLD, ALGORITHMS["tuned"].ratio)
