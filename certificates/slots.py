"""Schedules in which each job holds a set of named machines for one interval."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from fractions import Fraction
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.numbers import UP, show
from certificates.rationals import ZERO


class Slot(NamedTuple):
    start: Fraction
    end: Fraction
    job: str
    machines: Sequence[str]


def require_each_once(names: Sequence[str], jobs: Collection[str], place: str) -> None:
    """Refuse unless the names are those of the jobs, each once."""
    left = dict.fromkeys(jobs)
    for name in names:
        if name not in left:
            require(False, f"{place} has job {quote(name)}, which is unknown or repeated")
        del left[name]
    for name in left:
        require(False, f"{place} lacks job {quote(name)}")


def check_slots(
    schedule: Field,
    jobs: Collection[str],
    machines: Collection[str],
    time_on: Callable[[str, Sequence[str]], Fraction],
    audit: Audit,
) -> list[Slot]:
    """Return a schedule's slots if it is feasible.

    ``time_on(job, machines)`` is at least the job's time on those machines, and positive.
    """
    slots = []
    for element in schedule.elements():
        job, held, start, end = element.record("job", "machines", "start", "end")
        slots.append(Slot(start.number(), end.number(), job.text(), held.names()))
    place = schedule.place
    require_each_once([slot.job for slot in slots], jobs, place)

    by_machine = defaultdict(list)
    for slot in slots:
        who = f"{place}: job {quote(slot.job)}"
        require(slot.start >= 0, f"{who} starts before time 0")
        for machine in slot.machines:
            if machine not in machines:
                require(False, f"{who} uses the unknown machine {quote(machine)}")
            by_machine[machine].append(slot)
        time = time_on(slot.job, slot.machines)
        require_at_most(time, slot.end - slot.start, f"{who} needs a time that", "its slot's")
    for machine, queue in by_machine.items():
        for first, second in pairwise(sorted(queue, key=attrgetter("start"))):
            if first.end > second.start:
                what = f"{place}: on machine {quote(machine)}, the end of {quote(first.job)}"
                require_at_most(first.end, second.start, what, f"the start of {quote(second.job)}")
    if slots:
        last = max(slots, key=lambda slot: slot.end)
        audit.say(
            f"The schedule is feasible: each of its {len(slots)} jobs has the time that it needs, "
            "and no machine runs two at once. "
            f"The last to end is {quote(last.job)}, at {show(last.end, UP)}."
        )
    return slots


def makespan(slots: Sequence[Slot]) -> Fraction:
    return max((slot.end for slot in slots), default=ZERO)
