"""Section 3: with many machines, all jobs start at once."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor
from random import Random

from flint import fmpq
from hypothesis import strategies as st

import exact
from exact.core.options import Options
from exact.core.rationals import to_fmpq, to_fraction
from exact.identical.algorithms import choose_algorithm
from exact.identical.allotment import best_allotment
from exact.identical.compression import compress, compressed_sizes
from exact.identical.instance import Identical
from exact.identical.many_machines import side_by_side, tightest_side_by_side
from exact.identical.timetable import PlannedJob
from exact.identical.timing import timings
from proofs_checks import Trial, lemma
from proofs_checks.campaign.registry import Case
from proofs_checks.lemmas.draws import curve, mixture
from proofs_checks.lemmas.identical.definitions import Times, feasible_makespan, printed_sizes
from proofs_checks.lemmas.identical.instances import (
    linear,
    on_machines,
)
from proofs_checks.lemmas.solving import solved
from proofs_checks.lemmas.watching import watching

_HUGE = 10**9
_ENDS = ["the fewest machines", "10^9 machines"]


def _cases(
    fewest: Callable[[int, Fraction], Fraction | int], *, powers: bool = False
) -> st.SearchStrategy[Case]:
    """Draw ε and an instance with the fewest machines that a statement allows, or with 10^9."""

    def build(rng: Random) -> Case:
        epsilon, jobs = Fraction(4, rng.choice([4, 5, 8, 12, 40])), rng.randint(1, 5)
        machines = rng.choice([ceil(fewest(jobs, epsilon))] * 2 + [_HUGE])
        works = [rng.randint(machines, 2 * machines) for _ in range(jobs)]
        amdahl = ({"kind": "amdahl", "work": w, "serial": Fraction(1, machines)} for w in works)
        times = rng.choice([map(linear, works), amdahl, (curve(rng) for _ in works)])
        if powers and rng.random() < 0.2:
            times = ({"kind": "power", "work": work, "exponent": "2/3"} for work in works)
        return {"instance": on_machines(machines, list(times)), "epsilon": epsilon}

    return mixture(build)


def _omega(instance: Identical, allowed: Sequence[int] | None = None) -> Fraction:
    sizes = allowed or range(1, instance.machines + 1)
    return to_fraction(best_allotment(timings(instance), instance.machines, sizes).omega)


def _start_together(trial: Trial, times: Times, sizes: Sequence[int], end: Fraction) -> None:
    trial.reach(_ENDS[times.machines == _HUGE])
    trial.require(min(sizes) > 0 and sum(sizes) <= times.machines, "the machines suffice")
    trial.at_most(max(map(times, times.jobs, sizes)), end, "the makespan")


def twice_compressed(times: Times, deadline: Fraction, b: int, grid: Sequence[int]) -> list[int]:
    """Lemma 4's sizes: each is compressed, and if it is still above b, loses a share of 1/b."""
    sizes = (compress(times.least(j, deadline) or 0, grid) for j in times.jobs)
    return [size if size <= b else size * (b - 1) // b for size in sizes]


@lemma(
    "identical", "Corollary 1", given=_cases(lambda n, e: n * (1 + 1 / e), powers=True), hard=_ENDS
)
def least_sizes_fit(trial: Trial, instance: Identical, epsilon: Fraction) -> None:
    """If m >= n (1 + 1/ε), the least sizes that meet (1 + ε) ω fit side by side.

    So m >= 3n gives 3/2, for which the paper asks m > 16n. This is what the solver does.
    """
    trial.reach(_ENDS[instance.machines == _HUGE])
    _require_side_by_side(trial, instance, "many-machines", epsilon, 1 + epsilon)
    if instance.machines >= 3 * len(instance.jobs):
        _require_side_by_side(trial, instance, "shelves", epsilon, Fraction(3, 2))
    _require_choices(trial, instance, epsilon)
    _require_bisection(trial, instance, 1 + epsilon)


def _require_choices(trial: Trial, instance: Identical, epsilon: Fraction) -> None:
    """Claim that the solver takes the best guarantee, with m at each border and one under it."""
    n = len(instance.jobs)
    for m in {max(1, m - k) for m in (n, 2 * n, 3 * n, ceil(n + n / epsilon)) for k in (0, 1)}:
        ratios = [Fraction(2), Fraction(3, 2) + epsilon]
        ratios += [1 + max(epsilon, Fraction(n, m - n))] if m > n else []
        options = Options(epsilon=None if epsilon == Fraction(1, 10) else epsilon)
        chosen = choose_algorithm(fewer := replace(instance, machines=m), options)
        trial.equal(chosen.ratio + chosen.epsilon, min(ratios), "the guarantee that is chosen")
        try:
            chosen = choose_algorithm(fewer, replace(options, algorithm="many-machines"))
        except exact.InvalidInput:
            trial.require(m < n + n / epsilon, "enough machines are accepted")
        else:
            trial.require(m >= n + n / epsilon == n + n / chosen.epsilon, "too few are refused")


def _require_bisection(trial: Trial, instance: Identical, ratio: Fraction) -> None:
    """Claim that bisecting finds the least deadline at which all jobs fit side by side."""
    jobs, times, omega = timings(instance), Times(instance), to_fmpq(_omega(instance))
    if not all(job.curve.is_rational for job in instance.jobs):
        return

    def search(low: fmpq, high: fmpq) -> list[PlannedJob] | None:
        return tightest_side_by_side(jobs, instance.machines, low, high)

    plan = search(omega / 2, omega * to_fmpq(ratio)) or []
    end = feasible_makespan(trial, times, plan)
    under = end * (1 - Fraction(1, 10**8))
    sizes = [times.least(j, under) for j in times.jobs]
    trial.require(not all(sizes) or sum(filter(None, sizes)) > times.machines, "no less will do")
    trial.equal(search(omega / 2, to_fmpq(under)), None, "the plan for too short a deadline")
    trial.equal(search(to_fmpq(end), 2 * omega), plan, "the plan for the least deadline")
    alone = max(job.time(1) for job in jobs)
    for machines, singles in ((len(jobs), [(0, j, 1) for j in times.jobs]), (len(jobs) - 1, None)):
        found = tightest_side_by_side(jobs, machines, alone, alone)
        trial.equal(found, singles, "the plan with a machine for each job, or one too few,")


def _require_side_by_side(
    trial: Trial, instance: Identical, algorithm: str, epsilon: Fraction, ratio: Fraction
) -> None:
    """Claim that the solver starts each job at once, on the least size that meets ratio x ω."""
    with watching(side_by_side) as calls:
        result, _ = solved(instance, algorithm=algorithm, epsilon=epsilon)
    times, deadline = Times(instance), ratio * _omega(instance)
    if not all(job.curve.is_rational for job in instance.jobs):
        aim = to_fraction(calls[0].arguments["deadline"])
        trial.require(
            aim < (result.guarantee or 0) * result.lower_bound, "there is room for rounding"
        )
        return
    plans = [[(0, j, times.least(j, deadline)) for j in times.jobs]]
    trial.equal([call.result for call in calls], plans, "the list of the plans that are made")
    trial.require(not any(slot.start for slot in result.schedule or ()), "all jobs start at once")
    trial.at_most(sum(size for _, _, size in calls[0].result), times.machines, "the width")
    trial.at_most(feasible_makespan(trial, times, calls[0].result), deadline, "the makespan")


@lemma("identical", "Theorem 1", given=_cases(lambda n, e: n * (1 + 2 / e)), hard=_ENDS)
def compressed_sizes_fit(trial: Trial, instance: Identical, epsilon: Fraction) -> None:
    """If m >= n (1 + 2/ε), compressed sizes alone give 1 + ε, with b = ⌈8/ε⌉.

    The solver gets the same from sizes that it does not compress.
    """
    _require_side_by_side(trial, instance, "many-machines", epsilon, 1 + epsilon)
    times, b = Times(instance), ceil(8 / epsilon)
    grid = compressed_sizes(b, instance.machines)
    omega = _omega(instance, grid)
    sizes = [compress(times.least(j, (1 + epsilon / 2) * omega) or 0, grid) for j in times.jobs]
    _start_together(trial, times, sizes, (1 + epsilon) * omega / (1 + Fraction(1, b)))


@lemma("identical", "Lemma 4", given=_cases(lambda n, e: floor(8 * n / e) + 1), hard=_ENDS)
def twice_compressed_sizes_fit(trial: Trial, instance: Identical, epsilon: Fraction) -> None:
    """If m > 8n/ε and d >= ω, the sizes for d, compressed twice, fit and end by (1 + 3ε) d."""
    times, b, omega = Times(instance), int(4 / epsilon), _omega(instance)
    sizes = twice_compressed(times, omega, b, printed_sizes(b, instance.machines))
    _start_together(trial, times, sizes, (1 + 3 * epsilon) * omega)


@lemma(
    "identical",
    "Lemma 4, rescaled",
    given=_cases(lambda n, e: 2 * n * (ceil(3 / e) + 2)),
    hard=_ENDS,
)
def twice_compressed_sizes_meet_epsilon(
    trial: Trial, instance: Identical, epsilon: Fraction
) -> None:
    """With b = ⌈3/ε⌉ + 2 and m >= 2nb, the same sizes for ω end by (1 + ε) ω."""
    times, b, omega = Times(instance), ceil(3 / epsilon) + 2, _omega(instance)
    sizes = twice_compressed(times, omega, b, compressed_sizes(b, instance.machines))
    _start_together(trial, times, sizes, (1 + epsilon) * omega)


@lemma(
    "identical",
    "Section 2, bisection",
    given={"machines": st.integers(17, 200), "percent": st.integers(100, 149)},
    as_printed=True,
)
def bisection_costs_nothing(trial: Trial, machines: int, percent: int) -> None:
    """If d is accepted and d / (1 + ε) is rejected, the schedule for d is within 1 + ε of optimal.

    Here ε = 1/2, one job takes 1/k, and d is so many percent of the optimum, 1/m.
    """
    job = {"name": "a", "time": {"kind": "linear", "work": 1}}
    instance = exact.load({"model": "identical", "machines": machines, "jobs": [job]})
    if isinstance(instance, Identical):
        times, guess = Times(instance), Fraction(percent, 100 * machines)
        (size,) = twice_compressed(times, guess, 8, printed_sizes(8, machines))
        trial.at_most(times(0, size), Fraction(3, 2 * machines), "the makespan")
