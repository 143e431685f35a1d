"""Machines that are only counted, and held as inclusive [first, last] ranges from 0.

Nothing here takes a time that depends on the number of machines.
"""

from bisect import bisect_left
from collections.abc import Sequence
from fractions import Fraction
from operator import attrgetter
from typing import NamedTuple

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote

Ranges = Sequence[tuple[int, int]]

_MOVES_PER_STEP = 2_000  # Shifting this many entries of a list takes about as long as a step.


class Booking(NamedTuple):
    """A job holds some machines during [start, end)."""

    start: Fraction
    end: Fraction
    job: str
    ranges: Ranges


def read_ranges(field: Field, machines: int) -> Ranges:
    """Return at least one range, all of them disjoint, in rising order and among the machines."""
    ranges: list[tuple[int, int]] = []
    for element in field.elements():
        low, high = element.elements(2)
        first, last = low.count(0, machines - 1), high.count(0, machines - 1)
        if first > last:
            require(False, f"{element.place} ends before it begins")
        if ranges and ranges[-1][1] >= first:
            require(False, f"{element.place} does not come after the range before it")
        ranges.append((first, last))
    if not ranges:
        require(False, f"{field.place} holds no machine")
    return ranges


def count(ranges: Ranges) -> int:
    """Return the number of machines in disjoint ranges."""
    total = 0
    for first, last in ranges:
        total += last - first + 1
    return total


def require_disjoint(bookings: Sequence[Booking], place: str, audit: Audit) -> None:
    """Refuse if two bookings, each with start < end, meet on a machine.

    The sweep takes them by their starts, and keeps disjoint ranges in order, each with the last
    booking that held it. A new range that meets any of them meets the last one that begins at or
    before its own end. That booking must have ended, and so can be forgotten.
    """
    held: list[tuple[int, int, Booking]] = []
    for booking in sorted(bookings, key=attrgetter("start")):
        for first, last in booking.ranges:
            position = after = bisect_left(held, (last + 1,))
            audit.charge(2 + (len(held) - after) // _MOVES_PER_STEP)
            while position and held[position - 1][1] >= first:
                position -= 1
                other_first, _, other = held[position]
                if other.end > booking.start:
                    machine = max(first, other_first)
                    what = f"{place}: on machine {machine}, the end of {quote(other.job)}"
                    limit = f"the start of {quote(booking.job)}"
                    require_at_most(other.end, booking.start, what, limit)
            held[position:after] = [(first, last, booking)]
