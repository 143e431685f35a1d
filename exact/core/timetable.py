"""Turn an order of jobs, each with its named machines, into a schedule."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from exact.core.numbers import round_up, to_float
from exact.core.result import Schedule, Slot

_BITS_IN_A_SCHEDULE = 2**23


class Placement(NamedTuple):
    job: str
    machines: Sequence[int]
    time: Fraction


def timetable(
    placements: Sequence[Placement], names: Sequence[str], *, origin: Fraction = Fraction(0)
) -> Schedule:
    """Start each job, in the given order, as soon as all its machines are free.

    Sums of unlike fractions grow without end. An end that would make the certificate
    run to many megabytes is rounded up at its fortieth digit.
    """
    most_bits = min(max(2000, _BITS_IN_A_SCHEDULE // max(len(placements), 1)), 300_000)
    free: dict[int, Fraction] = {}
    slots = []
    for job, machines, time in placements:
        start = max([free.get(machine, origin) for machine in machines])
        end = start + time
        if end.denominator.bit_length() > most_bits:
            end = round_up(end, 40)
        for machine in machines:
            free[machine] = end
        slots.append(Slot(job, tuple(map(names.__getitem__, sorted(machines))), start, end))
    return tuple(slots)


def by_start(schedule: Schedule) -> list[Slot]:
    """Sort the slots by their starts. Floats, which compare quickly, do nearly all of it."""
    return sorted(schedule, key=lambda slot: (to_float(slot.start), slot.start))
