"""From planned starts and sizes to a schedule on ranges of machines."""

from collections.abc import Sequence
from heapq import heappop, heappush
from operator import attrgetter
from typing import Any, NamedTuple

from flint import fmpq

from exact.core.rationals import to_fraction
from exact.core.result import Schedule, Slot
from exact.core.rigid import Bookings
from exact.identical.instance import Identical
from exact.identical.timing import Timing, is_long, shortened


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
    zero, slots = fmpq(0), []
    bookings = Bookings(instance.machines, zero)
    for _, j, size in sorted(plan, key=attrgetter("start")):
        start = bookings.wait_for(size, zero)
        end = _end(jobs[j], size, start, short)
        held = bookings.hold(size, end)
        slots.append(Slot(instance.jobs[j].name, held, to_fraction(start), to_fraction(end)))
    return tuple(slots)


def length(
    jobs: Sequence[Timing], machines: int, plan: Sequence[PlannedJob], *, short: bool = False
) -> fmpq:
    """Return the makespan of the plan's timetable, without picking machines."""
    now, running = fmpq(0), list[tuple[fmpq, int]]()
    for _, j, size in sorted(plan, key=attrgetter("start")):
        while machines < size:
            now, released = heappop(running)
            machines += released
        machines -= size
        heappush(running, (_end(jobs[j], size, now, short), size))
    return max((end for end, _ in running), default=now)


def _end(job: Timing, size: int, start: fmpq, short: bool) -> fmpq:
    end = start + job.time_above(size)
    return -shortened(-end) if short and is_long(end) and start else end
