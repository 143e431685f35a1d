"""Appendix C: weighted completion time."""

from collections import defaultdict
from fractions import Fraction

import exact
from exact.core.options import Options
from exact.unrelated.instance import Unrelated
from exact.unrelated.intervals import Intervals, solve_intervals
from exact.unrelated.relaxation import Pairs, Relaxation
from proofs_checks import Trial, lemma, optimum
from proofs_checks.strategies.unrelated import unrelated_instances

SMALL = {"instance": unrelated_instances(weighted=True, norms=(1, 1, "inf"))}
LARGER = {"instance": unrelated_instances(max_jobs=8, weighted=True, norms=(1, 1, "inf"))}


def _late_share(intervals: Intervals, job: int) -> Fraction:
    late = (x for (_, k), x in intervals.shares[job].items() if k > intervals.batch(job))
    return sum(late, Fraction(0))


@lemma("unrelated", "Proposition C.1", given=SMALL, hard=["a job in several intervals"])
def interval_lp_is_a_lower_bound(trial: Trial, instance: Unrelated) -> None:
    """The interval-indexed LP's value is at most the least weighted completion time."""
    intervals = solve_intervals(instance, Options(exact_only=True))
    spread = any(len({interval for _, interval in shares}) > 1 for shares in intervals.shares)
    trial.reach("a job in several intervals", spread)
    trial.at_most(intervals.value, optimum(instance).high, "the LP's value")


@lemma(
    "unrelated",
    "Proposition C.2",
    given=LARGER,
    hard=["a share after the batch", "a batch past the last interval"],
)
def little_ends_after_the_batch(trial: Trial, instance: Unrelated) -> None:
    """At most half of a job ends after the interval of its batch."""
    intervals = solve_intervals(instance, Options())
    for j in range(len(instance.jobs)):
        past = intervals.batch(j) > len(intervals.witness["intervals"])
        trial.reach("a batch past the last interval", past)
        trial.reach("a share after the batch", _late_share(intervals, j))
        trial.at_most(_late_share(intervals, j), Fraction(1, 2), "the share that ends later")


@lemma("unrelated", "Lemma C.3", given=LARGER, hard=["a batch of several jobs", "a scaled job"])
def a_batch_fits_twice_its_deadline(trial: Trial, instance: Unrelated) -> None:
    """The shares that end by a batch's interval, scaled to whole jobs, fit LP(2 τ^ℓ)."""
    intervals = solve_intervals(instance, Options())
    for batch in {intervals.batch(j) for j in range(len(instance.jobs))}:
        members = [j for j in range(len(instance.jobs)) if intervals.batch(j) == batch]
        trial.reach("a batch of several jobs", len(members) > 1)
        deadline = 2 * intervals.origin * 2**batch
        relaxation = Relaxation(
            Pairs([instance.jobs[j] for j in members], len(instance.machines)), deadline
        )
        loads: dict[int, Fraction] = defaultdict(Fraction)
        for k, j in enumerate(members):
            early = 1 - _late_share(intervals, j)
            trial.reach("a scaled job", early < 1)
            for (i, interval), share in intervals.shares[j].items():
                if interval <= batch:
                    trial.require(i in relaxation.variables(k), "the pair has a variable")
                    loads[i] += relaxation.coefficient(k, i) * share / early
        trial.at_most(max(loads.values()), deadline, "a machine's load")


@lemma("unrelated", "Theorem 4.2", given=SMALL, hard=["several batches"])
def weighted_rounding(trial: Trial, instance: Unrelated) -> None:
    """The weighted completion time lies between the optimum and 16 ρ times the LP's value."""
    certificate = exact.solve(instance, improve=False).certificate()
    value, bound, guarantee = (
        Fraction(certificate[k]) for k in ("value", "lower_bound", "guarantee")
    )
    trial.reach("several batches", len(certificate["rounding"]["batches"]) > 1)
    trial.require(value >= optimum(instance).low, "the value is at least the optimum")
    trial.at_most(value, guarantee * bound, "the weighted completion time")
