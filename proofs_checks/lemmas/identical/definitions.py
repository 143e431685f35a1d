"""The paper's definitions, written out plainly, for the solver to be held against."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from math import floor
from typing import NamedTuple

from exact.core.rationals import to_fraction
from exact.identical.instance import Identical
from exact.identical.timetable import PlannedJob
from proofs_checks import Trial
from proofs_checks.exhaustive.curves import HIGH, time


class Times:
    """The times t(j, k) of an instance, straight from its document."""

    def __init__(self, instance: Identical) -> None:
        self.machines, self.jobs = instance.machines, range(len(instance.jobs))
        self._curves = [job["time"] for job in instance.document()["jobs"]]
        self._known: dict[tuple[int, int], Fraction] = {}

    def __call__(self, j: int, size: int) -> Fraction:
        if (j, size) not in self._known:
            self._known[j, size] = time(self._curves[j], Fraction(size), HIGH)
        return self._known[j, size]

    def least(self, j: int, deadline: Fraction, *, strict: bool = False) -> int | None:
        """The paper's γ(j, d), by bisection."""
        low, high = 0, self.machines + 1
        while high - low > 1:
            found = self(j, size := (low + high) // 2)
            meets = found < deadline if strict else found <= deadline
            low, high = (low, size) if meets else (size, high)
        return high if high <= self.machines else None

    def work(self, sizes: Sequence[int]) -> Fraction:
        return sum((size * self(j, size) for j, size in enumerate(sizes)), Fraction(0))

    def omega(self, sizes: Sequence[int]) -> Fraction:
        return max(self.work(sizes) / self.machines, *map(self, self.jobs, sizes))


class GoodSet(NamedTuple):
    first: frozenset[int]
    sizes: tuple[int, ...]


def good_sets(times: Times, height: Fraction) -> Iterator[GoodSet]:
    """Yield each set of big jobs that fits on the first shelf and leaves a work of at most m d."""
    options = []
    for j in times.jobs:
        sides = [(False, times.least(j, height / 2)), (True, times.least(j, height))]
        options.append([(up, k) for up, k in sides[: 1 + (times(j, 1) > height / 2)] if k])
    for choice in product(*options):
        sizes = tuple(size for _, size in choice)
        first = frozenset(j for j in times.jobs if choice[j][0])
        fits = sum(sizes[j] for j in first) <= times.machines
        if fits and times.work(sizes) <= times.machines * height:
            yield GoodSet(first, sizes)


def least_good_height(times: Times) -> Fraction:
    """Return a height with a good set that is tight for it, and within 1% of the least such."""
    high = sum((times(j, 1) for j in times.jobs), Fraction(0)) * 2
    low = high / (2 * times.machines)
    while 100 * (high - low) > low:
        middle = (low + high) / 2
        low, high = (low, middle) if any(good_sets(times, middle)) else (middle, high)
    first, sizes = next(good_sets(times, high))
    heights = (times(j, size) * (1 if j in first else 2) for j, size in enumerate(sizes))
    return max(times.work(sizes) / times.machines, *heights)


def printed_sizes(b: Fraction | int, machines: int) -> list[int]:
    """Definition 1: the sizes up to b, and b (1 + 1/b)^i rounded down, until that reaches m."""
    sizes, size = set(range(1, floor(b) + 1)), Fraction(b)
    while size < machines:
        size += size / b
        sizes.add(floor(size))
    return sorted(sizes)


def feasible_makespan(trial: Trial, times: Times, plan: Sequence[PlannedJob]) -> Fraction:
    """Claim that a plan runs each job once and never uses over m machines; return its end."""
    trial.equal(sorted(j for _, j, _ in plan), list(times.jobs), "the list of planned jobs")
    spans = [(to_fraction(start), times(j, size), size) for start, j, size in plan]
    for moment, _, _ in spans:
        busy = sum(size for start, length, size in spans if start <= moment < start + length)
        trial.require(moment >= 0 and busy <= times.machines, "the machines suffice at all times")
    return max(start + length for start, length, _ in spans)
