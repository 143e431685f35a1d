"""Schedules in which each job holds some ranges of machines for one interval."""

from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.identical.instance import Instance
from certificates.numbers import UP, show
from certificates.ranges import Booking, count, read_ranges, require_disjoint
from certificates.rationals import ZERO
from certificates.slots import require_each_once


def read_bookings(instance: Instance, schedule: Field) -> list[Booking]:
    bookings = []
    for element in schedule.elements():
        job, held, start, end = element.record("job", "machines", "start", "end")
        ranges = read_ranges(held, instance.machines)
        bookings.append(Booking(start.number(), end.number(), job.text(), ranges))
    return bookings


def check_schedule(instance: Instance, schedule: Field, audit: Audit) -> Fraction:
    """Return a schedule's makespan if it is feasible."""
    bookings = read_bookings(instance, schedule)
    place = schedule.place
    require_each_once([booking.job for booking in bookings], instance.jobs, place)
    for start, end, job, ranges in bookings:
        who = f"{place}: job {quote(job)}"
        require(start >= 0, f"{who} starts before time 0")
        time = instance.time(job, count(ranges), audit).high
        require_at_most(time, end - start, f"{who} needs a time that", "its slot's")
    require_disjoint(bookings, place, audit)
    if not bookings:
        return ZERO
    last = max(bookings, key=lambda booking: booking.end)
    audit.say(
        f"The schedule is feasible: each of its {len(bookings)} jobs has the time that it needs, "
        "and no machine runs two at once. "
        f"The last to end is {quote(last.job)}, at {show(last.end, UP)}."
    )
    return last.end
