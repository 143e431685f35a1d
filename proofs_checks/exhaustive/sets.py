"""Exhaustive search over the orders of the jobs and their sets of named machines."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import combinations
from math import lcm


def subsets(machines: Collection[str]) -> Iterator[frozenset[str]]:
    """Yield every set that is not empty."""
    for size in range(1, len(machines) + 1):
        yield from map(frozenset, combinations(machines, size))


def best_schedule(
    times: Sequence[Mapping[frozenset[str], Fraction]], weights: Sequence[Fraction] | None = None
) -> Fraction:
    """Return the least makespan, or with weights the least weighted completion time.

    ``times[j]`` gives job j's time on each set that it may use. Some optimal schedule starts
    each job as soon as the earlier ones leave its machines, so it is enough to try those.
    """
    scale = lcm(*(time.denominator for job in times for time in job.values()))
    machines = sorted({machine for job in times for held in job for machine in held})
    options = [
        sorted(
            (int(time * scale), [machines.index(machine) for machine in sorted(held)])
            for held, time in job.items()
            if not any(other < held and job[other] <= time for other in job)
        )
        for job in times
    ]
    best: Fraction | int | None = None

    def extend(
        left: frozenset[int], free: list[int], latest: tuple[int, int], cost: Fraction | int
    ) -> None:
        nonlocal best
        if not left:
            best = cost
        for j in sorted(left):
            for time, held in options[j]:
                start = max((free[i] for i in held), default=0)
                end = start + time
                total = max(cost, end) if weights is None else cost + weights[j] * end
                if (start, j) > latest and (best is None or total < best):
                    after = [end if i in held else moment for i, moment in enumerate(free)]
                    extend(left - {j}, after, (start, j), total)

    extend(frozenset(range(len(times))), [0] * len(machines), (0, -1), 0)
    return Fraction(best or 0, scale)
