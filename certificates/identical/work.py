"""Witnesses that any schedule shorter than the bound L would hold more work than it has room for.

A job that is shorter than L needs some least number of machines, and so some least work.
Unless it runs at the schedule's midpoint, it is shorter than L/2, and needs more.
"""

from fractions import Fraction
from typing import NamedTuple

from certificates.audit import Audit, require, require_at_most, require_room
from certificates.document import Field, quote
from certificates.identical.instance import Instance
from certificates.identical.sums import sum_below, sum_toward, work_of
from certificates.numbers import DOWN, show
from certificates.rationals import ZERO
from certificates.slots import require_each_once


class _Choice(NamedTuple):
    """A job's cheaper side: at the midpoint, where it pays a price for each machine, or off it."""

    cost: Fraction
    width: int
    """The machines that it holds at the midpoint."""
    switch: tuple[Fraction, int] | None
    """What the other side adds to both, if the job has another side."""


def check_area(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    _, sizes = witness.record("kind", "sizes")
    require_each_once(list(sizes.keys()), instance.jobs, sizes.place)
    works = [_least_work(instance, job, size, bound, audit) for job, size in sizes.items()]
    total = _require_no_room(instance, works, bound)
    audit.say(
        f"The bottleneck is the total work: for every job to take less than {show(bound, DOWN)}, "
        f"it must be at least {show(total, DOWN)}, "
        f"which fills all {instance.machines:,} machines that long."
    )


def check_midpoint(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    price, choices = _read_choices(instance, witness, bound, audit)
    costs = [-price * instance.machines, *(choice.cost for choice in choices)]
    _require_no_room(instance, costs, bound)
    _explain(instance, bound, f"A price of {show(price)} for each machine at that moment", audit)


def check_knapsack(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    price, choices = _read_choices(instance, witness, bound, audit)
    costs = [-price * instance.machines, *(choice.cost for choice in choices)]
    area = instance.machines * bound
    gap = area - sum_below(costs, area)
    # For each number of machines left idle at the midpoint, the least cost of switching sides.
    # A cost that closes the gap by itself need not be followed further.
    table = {instance.machines - sum(choice.width for choice in choices): ZERO}
    for penalty, width in sorted((c.switch for c in choices if c.switch), reverse=True):
        require_room(2 * len(table), gap)
        for idle, cost in list(table.items()):
            if (switched := cost + penalty) < table.get(idle - width, gap):
                table[idle - width] = switched
    extra = gap
    for idle, cost in table.items():
        if idle >= 0:
            extra = min(extra, cost + price * idle)
    _require_no_room(instance, [*costs, extra], bound)
    _explain(instance, bound, "A knapsack table of all the sets of jobs that fit there", audit)


def _read_choices(
    instance: Instance, witness: Field, bound: Fraction, audit: Audit
) -> tuple[Fraction, list[_Choice]]:
    _, stated, sizes, halves = witness.record("kind", "price", "sizes", "half_sizes")
    price = stated.number()
    require(price >= 0, f"{stated.place} is negative")
    for field in (sizes, halves):
        require_each_once(list(field.keys()), instance.jobs, field.place)
    choices, half = [], bound / 2
    for job, size in sizes.items():
        work, width = _least_work(instance, job, size, bound, audit), size.value
        at_midpoint = work + price * width
        if halves[job].value is None:
            _require_too_few(instance, job, instance.machines, half, audit)
            choices.append(_Choice(at_midpoint, width, None))
        elif (off := _least_work(instance, job, halves[job], half, audit)) < at_midpoint:
            choices.append(_Choice(off, 0, (at_midpoint - off, width)))
        else:
            choices.append(_Choice(at_midpoint, width, (off - at_midpoint, -width)))
    return price, choices


def _least_work(
    instance: Instance, job: str, field: Field, limit: Fraction, audit: Audit
) -> Fraction:
    """Return the work on the stated machines, if on fewer the job is not shorter than the limit."""
    size = field.count(1, instance.machines)
    if size > 1:
        _require_too_few(instance, job, size - 1, limit, audit)
    return work_of(size, instance.time(job, size, audit).low)


def _require_too_few(
    instance: Instance, job: str, size: int, limit: Fraction, audit: Audit
) -> None:
    time = instance.time(job, size, audit).low
    if time < limit:
        what = f"the time that job {quote(job)} is said to need on {size:,} of the machines"
        require_at_most(limit, time, what, "its true time")


def _require_no_room(instance: Instance, works: list[Fraction], bound: Fraction) -> Fraction:
    area = instance.machines * bound
    total = sum_toward(works, area)
    require_at_most(area, total, "machines x the lower bound", "the work that is proved")
    return total


def _explain(instance: Instance, bound: Fraction, method: str, audit: Audit) -> None:
    audit.say(
        f"The bottleneck is the midpoint of a schedule shorter than {show(bound, DOWN)}: a job "
        f"that misses it must take under half that time, which may need more machines. {method} "
        f"shows that the work would fill all {instance.machines:,} machines that long."
    )
