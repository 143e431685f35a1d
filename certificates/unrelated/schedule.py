"""Schedules on unrelated machines, and their two objectives."""

from collections.abc import Sequence
from fractions import Fraction

from certificates.audit import Audit
from certificates.document import Field
from certificates.numbers import add_up
from certificates.slots import check_slots, makespan
from certificates.unrelated.instance import Instance


def check_schedule(instance: Instance, schedule: Field, audit: Audit) -> Fraction:
    """Return a schedule's objective if it is feasible."""
    jobs = instance.jobs

    def time_on(job: str, machines: Sequence[str]) -> Fraction:
        return jobs[job].time(machines, audit).high

    slots = check_slots(schedule, jobs, instance.machines, time_on, audit)
    if instance.weighted:
        return add_up(jobs[slot.job].weight * slot.end for slot in slots)
    return makespan(slots)
