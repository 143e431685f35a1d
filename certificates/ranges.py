"""Machines that are only counted, and held as inclusive [first, last] ranges from 0.

Nothing here takes a time that depends on the number of machines.
"""

from bisect import bisect_left
from collections.abc import Sequence
from fractions import Fraction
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
        first, last = (end.count(0, machines - 1) for end in element.elements(2))
        require(first <= last, f"{element.place} ends before it begins")
        follows = not ranges or ranges[-1][1] < first
        require(follows, f"{element.place} does not come after the range before it")
        ranges.append((first, last))
    require(bool(ranges), f"{field.place} holds no machine")
    return ranges


def count(ranges: Ranges) -> int:
    """Return the number of machines in disjoint ranges."""
    return sum(last - first + 1 for first, last in ranges)


def require_disjoint(bookings: Sequence[Booking], place: str, audit: Audit) -> None:
    """Refuse if two bookings, each with start < end, meet on a machine.

    The sweep keeps the ranges in use, which are disjoint, in order. So a new range
    that meets any of them meets the last one that begins at or before its own end.
    """
    events = []
    for index, booking in enumerate(bookings):
        events += [(booking.start, True, index), (booking.end, False, index)]
    in_use: list[tuple[int, int, int]] = []
    for _, starts, index in sorted(events):  # At equal times, ends come first.
        booking = bookings[index]
        for first, last in booking.ranges:
            audit.spend(1 + len(in_use) // _MOVES_PER_STEP)
            position = bisect_left(in_use, (last + 1,))
            if not starts:
                del in_use[position - 1]
                continue
            if position and in_use[position - 1][1] >= first:
                other_first, _, holder = in_use[position - 1]
                other, machine = bookings[holder], max(first, other_first)
                what = f"{place}: on machine {machine}, the end of {quote(other.job)}"
                limit = f"the start of {quote(booking.job)}"
                require_at_most(other.end, booking.start, what, limit)
            in_use.insert(position, (first, last, index))
