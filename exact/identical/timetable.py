"""From planned starts and sizes to a schedule on ranges of machines."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from flint import fmpq

from exact.core.rationals import to_fraction
from exact.core.result import Schedule, Slot
from exact.core.rigid import Bookings
from exact.identical.instance import Identical
from exact.identical.timing import Timing, shortened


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
    for _, j, size in sorted(plan, key=lambda placement: placement.start):
        start = bookings.wait_for(size, zero)
        end = start + jobs[j].time_above(size)
        end = -shortened(-end) if short and start else end
        held = bookings.hold(size, end)
        slots.append(Slot(instance.jobs[j].name, held, to_fraction(start), to_fraction(end)))
    return tuple(slots)
