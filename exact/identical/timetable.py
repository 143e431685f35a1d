"""From planned starts and sizes to a schedule on ranges of machines."""

from bisect import bisect_left, insort
from collections.abc import Sequence
from heapq import heappop, heappush
from typing import Any, NamedTuple

from flint import fmpq

from exact.core.rationals import to_fraction
from exact.core.result import Schedule, Slot
from exact.identical.instance import Identical
from exact.identical.timing import Timing, shortened

Range = tuple[int, int]


class PlannedJob(NamedTuple):
    """When a job is to start, and on how many machines, before any are picked."""

    start: Any
    """Exact, or a float from a search. Only the order of the starts is used."""
    job: int
    size: int


def timetable(
    instance: Identical, jobs: Sequence[Timing], plan: Sequence[PlannedJob], *, short: bool = False
) -> Schedule:
    """Start the jobs in the plan's order, each as soon as enough machines are free.

    The schedule is always feasible. If the plan never uses over m machines, no job starts later
    than planned. With ``short``, a sum with a long denominator is rounded up by a trifle.
    """
    free, now = _Pool(instance.machines), fmpq(0)
    running: list[tuple[fmpq, int, list[Range]]] = []
    slots = []
    for _, j, size in sorted(plan, key=lambda placement: placement.start):
        while free.count < size or (running and running[0][0] == now):
            now, _, released = heappop(running)
            for first, last in released:
                free.give(first, last)
        held, end = free.take(size), now + jobs[j].time_above(size)
        end = -shortened(-end) if short and now else end
        heappush(running, (end, j, held))
        slots.append(Slot(instance.jobs[j].name, tuple(held), to_fraction(now), to_fraction(end)))
    return tuple(slots)


class _Pool:
    """The free machines, as maximal ranges. A job gets as few ranges as there can be."""

    def __init__(self, machines: int) -> None:
        self.count = 0
        self._last_of: dict[int, int] = {}
        self._first_of: dict[int, int] = {}
        self._by_length: list[tuple[int, int]] = []
        self.give(0, machines - 1)

    def give(self, first: int, last: int) -> None:
        if first - 1 in self._first_of:
            first = self._remove(self._first_of[first - 1])[0]
        if last + 1 in self._last_of:
            last = self._remove(last + 1)[1]
        self._last_of[first], self._first_of[last] = last, first
        insort(self._by_length, (last - first + 1, first))
        self.count += last - first + 1

    def take(self, size: int) -> list[Range]:
        """Take the longest ranges, until one is long enough for the rest: the shortest such."""
        held = []
        while size:
            fitting = min(bisect_left(self._by_length, (size,)), len(self._by_length) - 1)
            first, last = self._remove(self._by_length[fitting][1])
            if first + size <= last:
                self.give(first + size, last)
                last = first + size - 1
            held.append((first, last))
            size -= last - first + 1
        return sorted(held)

    def _remove(self, first: int) -> Range:
        last = self._last_of.pop(first)
        del self._first_of[last]
        del self._by_length[bisect_left(self._by_length, (last - first + 1, first))]
        self.count -= last - first + 1
        return first, last
