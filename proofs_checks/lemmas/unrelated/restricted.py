"""Appendix A.9: restricted machines."""

from collections.abc import Iterator
from fractions import Fraction

from exact.unrelated.algorithms import ALGORITHMS
from exact.unrelated.instance import Unrelated
from exact.unrelated.oriented import Oriented
from exact.unrelated.restricted import round_restricted
from proofs_checks import Trial, lemma
from proofs_checks.lemmas.unrelated.vertices import (
    CHOICES,
    Choice,
    oriented_vertex,
    rounded_makespan,
)
from proofs_checks.strategies.unrelated import unrelated_instances

RESTRICTED = {
    "instance": unrelated_instances(max_jobs=6, max_machines=8, speeds="restricted"),
    "vertex": CHOICES,
}


def _split_jobs(point: Oriented) -> list[int]:
    return sorted(set(range(len(point.shares))) - point.on_parents(Fraction(1)).keys())


def _loads_after(
    instance: Unrelated, point: Oriented, children: int
) -> Iterator[tuple[int, list[int], Fraction]]:
    """Yield each split job with so many children, its machines, and their largest final load."""
    assignment = round_restricted(point)
    times = [job.time(held) for job, held in zip(instance.jobs, assignment, strict=True)]
    for j in _split_jobs(point):
        if len(point.children(j)) == children:
            loads = (
                sum(time for time, held in zip(times, assignment, strict=True) if machine in held)
                for machine in assignment[j]
            )
            yield j, assignment[j], Fraction(max(loads))


@lemma("unrelated", "Proposition A.3", given=RESTRICTED, hard=["three children or more"])
def children_lose_one_machine(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """On its k children, a split job takes at most (k + 1) C / k."""
    point = oriented_vertex(instance, vertex)
    for j in _split_jobs(point):
        k = len(point.children(j))
        trial.reach("three children or more", k >= 3)
        time = instance.jobs[j].time(point.children(j))
        trial.at_most(time, (k + 1) * point.target / k, "the time on the children")


@lemma("unrelated", "Proposition A.4", given=RESTRICTED, hard=["a slow only child"])
def an_only_child_carries_two_targets(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """A split job's only child ends with a load of at most 2C."""
    point = oriented_vertex(instance, vertex)
    for j, machines, load in _loads_after(instance, point, 1):
        trial.reach("a slow only child", not point.relaxation.is_fast(j, machines[0]))
        trial.at_most(load, 2 * point.target, "the child's load")


@lemma(
    "unrelated",
    "Proposition A.5",
    given=RESTRICTED,
    hard=["both children", "one of the two", "a critical speed of three machines"],
)
def two_children_carry_nine_quarters(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """The best subset of a split job's two children ends with a load of at most 9C/4."""
    point = oriented_vertex(instance, vertex)
    for j, machines, load in _loads_after(instance, point, 2):
        trial.reach("both children" if len(machines) == 2 else "one of the two")
        needs_three = point.relaxation.critical[j] > 2 * instance.jobs[j].speeds.levels[0]
        trial.reach("a critical speed of three machines", needs_three)
        trial.at_most(load, Fraction(9, 4) * point.target, "the children's load")


@lemma("unrelated", "Theorem 1.3", given=RESTRICTED, hard=["a job on several machines"])
def restricted_rounding(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """On restricted machines the rounded makespan is at most 7C/3."""
    point = oriented_vertex(instance, vertex)
    assignment = round_restricted(point)
    trial.reach("a job on several machines", max(map(len, assignment)) > 1)
    length = rounded_makespan(instance, point, assignment)
    trial.at_most(length, ALGORITHMS["restricted"].ratio * point.target, "the makespan")
