"""From the jobs' options and an order to a schedule on ranges of machines."""

from collections.abc import Sequence
from fractions import Fraction

from flint import fmpq

from exact.core.numbers import round_up
from exact.core.rationals import to_fmpq, to_fraction
from exact.core.result import Schedule, Slot
from exact.core.rigid import Bookings, Range
from exact.measured.instance import Measured

Plan = Sequence[tuple[int, int]]
"""Each job with the index of its option, in the order of the starts, and after its predecessors."""

_SHORT_BITS = 400


def timetable(instance: Measured, plan: Plan, *, short: bool = True) -> Schedule:
    """Start each pool's jobs in the plan's order, each as soon as it can.

    The schedule is always feasible, and no job starts later than in a feasible schedule with
    this order. With ``short``, a sum with a long denominator is rounded up by a trifle.
    """
    zero = fmpq(0)
    pools = [Bookings(machines, zero) for machines in instance.machines]
    ends, slots = [zero] * len(instance.jobs), []
    for j, index in plan:
        name, options, after = instance.jobs[j]
        pool, size, time = options[index]
        start = ends[j] = max((ends[i] for i in after), default=zero)
        held: tuple[Range, ...] = ((0, size - 1),)
        if time:
            start = pools[pool].wait_for(size, start)
            ends[j] = start + to_fmpq(time)
            if short and start and ends[j].q.bit_length() > _SHORT_BITS:
                ends[j] = to_fmpq(round_up(to_fraction(ends[j]), 40))
            held = pools[pool].hold(size, ends[j])
        span: tuple[Fraction, Fraction] = to_fraction(start), to_fraction(ends[j])
        slots.append(Slot(name, held, *span, pool=instance.pools[pool]))
    return tuple(slots)
