"""Sections 3.1 and 3.2, and Appendix A.8: the roundings for unrelated machines."""

from fractions import Fraction
from functools import partial
from math import factorial
from random import Random

from hypothesis import strategies as st

from exact.unrelated.instance import Unrelated
from exact.unrelated.threshold import ratio_filtered
from proofs_checks import Trial, lemma
from proofs_checks.campaign.registry import Case
from proofs_checks.exhaustive.curves import HIGH, power
from proofs_checks.lemmas.draws import Builder, mixture
from proofs_checks.lemmas.unrelated import planting
from proofs_checks.lemmas.unrelated.instances import small_tower, unplanted
from proofs_checks.lemmas.unrelated.rules import RATIOS, THRESHOLDS
from proofs_checks.lemmas.unrelated.vertices import Choice, rounded


def _cases(name: str, *more: Builder) -> st.SearchStrategy[Case]:
    threshold = THRESHOLDS[name]
    return mixture(
        partial(planting.at_the_threshold, threshold),
        partial(planting.at_the_threshold, threshold),
        *[partial(planting.lopsided, threshold)] * 2,
        partial(planting.staircase, threshold, RATIOS[name]),
        partial(planting.pseudoforest, "unrelated"),
        *unplanted("unrelated"),
        small_tower,
        *more,
    )


@lemma(
    "unrelated",
    "Proposition 3.1",
    given=_cases("simple"),
    hard=["exactly half on the parent", "a slow parent", "through solve"],
)
def parents_at_most_double(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """The jobs with half or more on their parent take there at most twice their LP load."""
    point = rounded(trial, instance, vertex, "simple")
    for machine in set(point.on_parent.values()):
        jobs = [j for j, parent in point.on_parent.items() if parent == machine]
        halves = (2 * point.shares[j][machine] == 1 for j in jobs)
        trial.reach("exactly half on the parent", any(halves))
        trial.reach("a slow parent", not all(point.program.is_fast(j, machine) for j in jobs))
        time = sum(point.slots[j].end - point.slots[j].start for j in jobs)
        trial.at_most(time, 2 * point.load(machine), "the time of the jobs on their parent")


@lemma(
    "unrelated",
    "Proposition 3.2",
    given=_cases("simple"),
    hard=["only slow children", "through solve"],
)
def children_take_at_most_twice_the_target(
    trial: Trial, instance: Unrelated, vertex: Choice
) -> None:
    """A job with under half on its parent takes at most 2C on its children, so all end by 4C."""
    point = rounded(trial, instance, vertex, "simple")
    for j in point.on_children:
        fast = (point.program.is_fast(j, i) for i in point.children(j))
        trial.reach("only slow children", not any(fast))
        trial.at_most(point.slots[j].end, 2 * point.target, "the time on the children")
    point.require_ratio(trial)


def _filtered_ratio(threshold: Fraction) -> Fraction:
    """Return the larger of E / (β (E - 1)), for E = e^(1/β - 1), and 1/β + 1; rounded down."""
    e = sum(Fraction(1, factorial(k)) for k in range(20)) + Fraction(1, factorial(19))
    above = power(e, 1 / threshold - 1, HIGH)
    return max(above / (threshold * (above - 1)), 1 / threshold + 1)


def _at_any_threshold(rng: Random) -> Case:
    beta = Fraction(50 if rng.random() < 0.2 else rng.randint(20, 95), 100)
    steps = partial(planting.staircase, beta, _filtered_ratio(beta).limit_denominator(1000))
    build = rng.choice([steps, partial(planting.at_the_threshold, beta)])
    return {**build(rng), "threshold": beta}


def _check_filter(
    trial: Trial, instance: Unrelated, vertex: Choice, name: str, threshold: Fraction | None = None
) -> None:
    point = rounded(trial, instance, vertex, name, threshold)
    exact_ratio = _filtered_ratio(point.threshold)
    promised = ratio_filtered(point.threshold)
    trial.require(0 <= promised - exact_ratio < Fraction(2, 10**6), "the ratio is that of β")
    if threshold not in (None, *THRESHOLDS.values()):
        trial.equal(point.ratio, promised, "the ratio that is promised")
    bound = point.ratio * point.target
    for j in point.on_children:
        kept = point.machines[j]
        trial.reach("a job on several machines", len(kept) > 1)
        trial.reach("a child filtered out", kept < point.children(j))
        trial.reach("all the children would be too slow", point.cost(j, point.children(j)) > bound)
        trial.at_most(point.cost(j, kept), bound, "the bound for the best θ")
    point.require_ratio(trial)


_FILTERING = [
    "a job on several machines",
    "a child filtered out",
    "all the children would be too slow",
    "through solve",
]


@lemma("unrelated", "Proposition 3.3", given=_cases("filtered"), hard=_FILTERING)
def filtering_at_one_half(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """Some θ has 2 (1 - θ) C + f(S(θ)) <= 3.164 C, which bounds the makespan too."""
    _check_filter(trial, instance, vertex, "filtered")


@lemma(
    "unrelated",
    "Proposition A.1",
    given=_cases("tuned", _at_any_threshold, _at_any_threshold),
    hard=_FILTERING,
)
def filtering_at_the_best_threshold(
    trial: Trial, instance: Unrelated, vertex: Choice, threshold: Fraction | None = None
) -> None:
    """At β = 0.465941, some θ has (1 - θ) C / β + f(S(θ)) <= 3.1462 C, as has the makespan.

    At another ``threshold`` the same holds with that threshold's ratio.
    """
    _check_filter(trial, instance, vertex, "tuned", threshold)
