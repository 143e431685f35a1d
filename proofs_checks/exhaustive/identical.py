"""The optimum on identical machines, by trying every order of the jobs and every size."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import lcm
from typing import Any

from proofs_checks.exhaustive.curves import HIGH, LOW, time


def optimum(document: Mapping[str, Any]) -> tuple[Fraction, Fraction]:
    low, high = (all_times(document, side) for side in (LOW, HIGH))
    least = least_makespan(low)
    return least, least if low == high else least_makespan(high)


def all_times(document: Mapping[str, Any], side: int) -> list[list[Fraction]]:
    """Return each job's times on 1, 2, ... m machines."""
    sizes = [Fraction(size) for size in range(1, document["machines"] + 1)]
    return [[time(job["time"], size, side) for size in sizes] for job in document["jobs"]]


def least_makespan(times: Sequence[Sequence[Fraction]]) -> Fraction:
    """Return the least makespan of jobs with these times, which need not be monotone.

    Take the jobs of an optimal schedule by their starts. Each may as well run on the machines
    that the earlier jobs leave first, and start at once, so it is enough to try those schedules.
    """
    if not times:
        return Fraction(0)
    scale = lcm(*(time.denominator for job in times for time in job))
    options = [
        [
            (size, int(time * scale))
            for size, time in enumerate(job, 1)
            if all(time < slower for slower in job[: size - 1])
        ]
        for job in times
    ]
    works = [min(size * time for size, time in job) for job in options]
    best = sum(job[-1][1] for job in options)
    seen = set()

    def extend(left: frozenset[int], free: tuple[int, ...]) -> None:
        nonlocal best
        work = sum(free) + sum(works[j] for j in left)
        if free[-1] >= best or work >= best * len(free) or (left, free) in seen:
            return
        seen.add((left, free))
        if not left:
            best = free[-1]
        for j in sorted(left):
            for size, length in options[j]:
                ends = [free[size - 1] + length] * size
                extend(left - {j}, tuple(sorted([*free[size:], *ends])))

    extend(frozenset(range(len(times))), (0,) * len(times[0]))
    return Fraction(best, scale)
