"""Schedules under M♮-concave speeds."""

from fractions import Fraction
from functools import partial

from certificates.audit import Audit
from certificates.document import Field
from certificates.slots import check_slots, makespan
from certificates.substitutes.instance import Instance


def check_schedule(instance: Instance, schedule: Field, audit: Audit) -> Fraction:
    """Return a schedule's makespan if it is feasible."""
    time_on = partial(instance.time, audit=audit)
    return makespan(check_slots(schedule, instance.speeds, instance.machines, time_on, audit))
