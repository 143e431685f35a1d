"""Appendix C: weighted completion time, with α = τ = 2."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import count, product
from random import Random
from typing import Any

from hypothesis import strategies as st

from exact import lp
from exact.core.options import Options
from exact.core.output import Document
from exact.unrelated.instance import Unrelated
from exact.unrelated.intervals import Intervals, solve_intervals
from proofs_checks import Trial, lemma, optimum
from proofs_checks.campaign.registry import Case
from proofs_checks.lemmas.draws import Builder, arguments, mixture
from proofs_checks.lemmas.solving import solved
from proofs_checks.lemmas.unrelated.definitions import Program, Times
from proofs_checks.lemmas.unrelated.instances import crowded
from proofs_checks.lemmas.unrelated.rules import RATIOS
from proofs_checks.lemmas.unrelated.vertices import read_rounding, require_paper_rounding
from proofs_checks.lemmas.watching import watching
from proofs_checks.strategies.unrelated import unrelated_instances

_WEIGHTED = partial(crowded, machines=3, norms=(1, 1, 1, 1, "inf"), weighted=True)
_LARGER = partial(_WEIGHTED, jobs=8)
_SOURCES: list[Builder | st.SearchStrategy[Case]] = [
    st.fixed_dictionaries({"instance": unrelated_instances(weighted=True)}),
    *[arguments(instance=_WEIGHTED)] * 3,
    arguments(instance=partial(_WEIGHTED, jobs=3, machines=2, norms=[2, 2, 1])),
]


def _interval_program(instance: Unrelated) -> tuple[Fraction, int, Fraction]:
    """Return the unit of time (the least of a job), L, and the optimum of (7)-(10)."""
    least = [f.on(f.speeds) for f in map(Times, instance.jobs)]
    unit, problem = min(least), lp.Problem()
    last = next(k for k in count(1) if unit * 2**k > sum(least))
    wholes = [problem.add_row(lower=1, upper=1) for _ in least]
    ends = [unit * 2**k for k in range(1, last + 1)]
    rows = {end: [problem.add_row(upper=end) for _ in instance.machines] for end in ends}
    for end in ends:
        for job, time, whole in zip(instance.jobs, least, wholes, strict=True):
            for i, a in Program([job], end).coefficients[0].items() if time <= end else ():
                column = {rows[later][i]: a for later in ends if later >= end}
                problem.add_variable({whole: 1, **column}, cost=job.weight * end / 2)
    return unit, last, lp.solve(problem, exact_only=True).value or Fraction(0)


def _require_point(trial: Trial, instance: Unrelated, intervals: Intervals) -> None:
    """Claim (8)-(10): each job is whole, and what ends by an interval's end fits before it."""
    trial.require(all(sum(own.values()) == 1 for own in intervals.shares), "each job is whole")
    loads: dict[int, Fraction] = defaultdict(Fraction)
    for interval in sorted({k for own in intervals.shares for _, k in own}):
        end = intervals.origin * 2**interval
        for job, own in zip(instance.jobs, intervals.shares, strict=True):
            if shares := {i: x for (i, k), x in own.items() if k == interval}:
                for i, load in Program([job], end).loads([shares]).items():
                    loads[i] += load
        trial.require(max(loads.values()) <= end, "no machine has more work than time")


def _completion(intervals: Intervals, job: int) -> Fraction:
    shares = intervals.shares[job].items()
    return sum((intervals.origin * 2 ** (k - 1) * x for (_, k), x in shares), Fraction(0))


def _batch(trial: Trial, intervals: Intervals, job: int) -> int:
    """Return the ℓ with τ^(ℓ-1) <= α C_j < τ^ℓ, and claim that the solver takes the same."""
    batch = next(k for k in count(1) if 2 * _completion(intervals, job) < intervals.origin * 2**k)
    trial.equal(intervals.batch(job), batch, "a job's batch")
    return batch


def _late_share(intervals: Intervals, job: int, batch: int) -> Fraction:
    return sum((x for (_, k), x in intervals.shares[job].items() if k > batch), Fraction(0))


@lemma(
    "unrelated",
    "Proposition C.1",
    given=mixture(*_SOURCES),
    hard=["a job in several intervals", "irrational times"],
)
def interval_lp_is_a_lower_bound(trial: Trial, instance: Unrelated) -> None:
    """The interval-indexed LP's value is at most the least weighted completion time."""
    with watching(solve_intervals) as calls:
        result, _ = solved(instance)
    intervals: Intervals = calls[0].result
    spread = any(len({interval for _, interval in shares}) > 1 for shares in intervals.shares)
    trial.reach("a job in several intervals", spread)
    if not all(job.is_rational for job in instance.jobs):
        trial.reach("irrational times")
        near = intervals.value * (1 - Fraction(1, 10**8)) <= result.lower_bound <= intervals.value
        trial.require(near, "the bound is the LP's value, rounded down")
        trial.at_most(result.lower_bound, optimum(instance).high, "the LP's value")
        return
    _require_point(trial, instance, intervals)
    found = intervals.origin, len(intervals.witness["intervals"]), intervals.value
    trial.equal(found, _interval_program(instance), "the unit of time, with L and the LP's value,")
    cost = sum(job.weight * _completion(intervals, j) for j, job in enumerate(instance.jobs))
    trial.equal((cost, result.lower_bound), (intervals.value,) * 2, "the cost, with the bound,")
    trial.at_most(intervals.value, optimum(instance).high, "the LP's value")


@lemma(
    "unrelated",
    "Proposition C.2",
    given=mixture(
        arguments(instance=_LARGER, late=list(product(range(2, 10), map(Fraction, range(3)))))
    ),
    hard=["a share after the batch", "a batch past the last interval"],
)
def little_ends_after_the_batch(
    trial: Trial, instance: Unrelated, late: tuple[int, Fraction] | None = None
) -> None:
    """At most half of a job ends after the interval of its batch.

    That holds for any shares. So one more job ends in the first interval and in the interval
    ``late[0]``, with nearly the share there that would move it into the next batch.
    """
    intervals = solve_intervals(instance, Options())
    if late is not None:
        share = Fraction(2 ** (late[0] - 2) - 1, 2 ** (late[0] - 1) - 1) * (1 - late[1] / 1000)
        planted = {(0, 1): 1 - share, (0, late[0]): share}
        intervals = replace(intervals, shares=[*intervals.shares, planted])
    for j in range(len(intervals.shares)):
        batch = _batch(trial, intervals, j)
        past = j < len(instance.jobs) and batch > len(intervals.witness["intervals"])
        trial.reach("a batch past the last interval", past)
        trial.reach("a share after the batch", share := _late_share(intervals, j, batch))
        trial.at_most(share, Fraction(1, 2), "the share that ends later")


def _straggler(rng: Random) -> Case:
    """Plant a point whose one job has nearly half after its batch, and fills a very slow machine.

    The job takes the time 1 on its other machine, where the rest of it ends at once.
    """
    batch, crawl = rng.randint(4, 10), Fraction(1, 10**7)
    slow, late = crawl * 2**batch, Fraction(1, 2) - Fraction(1, 2**batch) - crawl * 2**batch
    job = {"name": "j", "time": {"kind": "linear", "work": 1, "floor": 1}}
    instance = {
        "model": "unrelated",
        "objective": "weighted-completion",
        "machines": {"quick": 1, "slow": crawl},
        "jobs": [job],
    }
    shares = [[0, 1, 1 - slow - late], [1, batch, slow], [0, batch + 1, late]]
    return {"instance": instance, "planted": [shares]}


@lemma(
    "unrelated",
    "Lemma C.3",
    given=mixture(*[arguments(instance=_LARGER)] * 4, _straggler),
    hard=["a batch of several jobs", "a scaled job"],
)
def a_batch_fits_twice_its_deadline(
    trial: Trial, instance: Unrelated, planted: Sequence[Sequence[Any]] = ()
) -> None:
    """The shares that end by a batch's interval, scaled to whole jobs, fit LP(2 τ^ℓ).

    That holds for any point of the LP. A ``planted`` one has each job's [machine, interval, share].
    """
    intervals = solve_intervals(instance, Options())
    if planted:
        intervals = replace(intervals, shares=[{(i, k): x for i, k, x in own} for own in planted])
    _require_point(trial, instance, intervals)
    for batch, members in _batches(trial, intervals).items():
        trial.reach("a batch of several jobs", len(members) > 1)
        scaled: list[dict[int, Fraction]] = [defaultdict(Fraction) for _ in members]
        for own, j in zip(scaled, members, strict=True):
            early = 1 - _late_share(intervals, j, batch)
            trial.reach("a scaled job", early < 1)
            for (i, interval), share in intervals.shares[j].items():
                if interval <= batch:
                    own[i] += share / early
        program = Program([instance.jobs[j] for j in members], 2 * intervals.origin * 2**batch)
        trial.at_most(max(program.loads(scaled).values()), program.deadline, "a machine's load")
        program.require_feasible(trial, scaled)


def _batches(trial: Trial, intervals: Intervals) -> dict[int, list[int]]:
    batches = [_batch(trial, intervals, j) for j in range(len(intervals.shares))]
    return {k: [j for j, own in enumerate(batches) if own == k] for k in sorted(set(batches))}


def _doubling(rng: Random) -> Document:
    """Build jobs of the times 1, 1, 2, 4, ... on one machine, which leave no batch empty."""
    works = [1, *(2**k for k in range(rng.randint(3, 6)))]
    jobs = [{"name": f"j{j}", "time": {"kind": "linear", "work": w}} for j, w in enumerate(works)]
    return {"model": "unrelated", "objective": "weighted-completion", "machines": 1, "jobs": jobs}


def _one_too_many(rng: Random) -> Document:
    """Build m + 1 jobs that cannot be sped up, which take 2 where LP(1 + 1/m) is feasible."""
    machines = rng.randint(2, 6)
    rigid = {"kind": "linear", "work": 1, "floor": 1}
    jobs = [{"name": f"j{j}", "time": rigid} for j in range(machines + 1)]
    document = {"model": "unrelated", "objective": "weighted-completion", "machines": machines}
    return document | {"jobs": jobs}


@lemma(
    "unrelated",
    "Theorem 4.2",
    given=mixture(*_SOURCES, arguments(instance=_doubling), arguments(instance=_one_too_many)),
    hard=["several batches"],
)
def weighted_rounding(trial: Trial, instance: Unrelated) -> None:
    """The batches are rounded in turn, and each job ends by 16 ρ times its time in the LP.

    The factors are 4 from that time to τ^ℓ, 2 to the batch's C, ρ to its length, and 2 to the sum.
    """
    with watching(solve_intervals) as calls:
        result, rounding = solved(instance)
    intervals: Intervals = calls[0].result
    batches, name, ratio = _batches(trial, intervals), result.algorithm, rounding.ratio / 16
    trial.reach("several batches", len(batches) > 1)
    trial.equal(ratio, RATIOS.get(name, ratio), "ρ")
    trial.equal(len(rounding.source["batches"]), len(batches), "the number of batches")
    origin = value = Fraction(0)
    for (batch, members), source in zip(batches.items(), rounding.source["batches"], strict=True):
        jobs = [instance.jobs[j] for j in members]
        trial.equal(list(source["point"]), [job.name for job in jobs], "a batch")
        source = rounding.source | source
        point = read_rounding(jobs, instance.machines, name, source, rounding.schedule, ratio)
        require_paper_rounding(trial, point, name, origin)
        deadline = intervals.origin * 2**batch
        trial.at_most(point.target, 2 * deadline, "the C of a batch")
        length = max(slot.end for slot in point.slots) - origin
        trial.at_most(length, ratio * point.target, "the length of a batch")
        so_far = sum(intervals.origin * 2**k for k in batches if k <= batch)
        trial.at_most(so_far, 2 * deadline, "the sum of the deadlines")
        for j, slot in zip(members, point.slots, strict=True):
            trial.at_most(deadline, 4 * _completion(intervals, j), "the deadline of a job's batch")
            trial.at_most(slot.end, 16 * ratio * _completion(intervals, j), "a job's end")
            origin, value = max(origin, slot.end), value + instance.jobs[j].weight * slot.end
    epsilon = Fraction(result.lower_bound < intervals.value, 10**7)
    found = result.value, result.guarantee
    trial.equal(found, (value, 16 * ratio * (1 + epsilon)), "the value, with the guarantee,")
    trial.at_most(value, 16 * ratio * intervals.value, "the weighted completion time")
