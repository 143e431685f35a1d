"""What was rounded, and the checker's own table of each algorithm's ratio."""

from collections.abc import Sequence
from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.claims import Rounding, Theorem
from certificates.document import Field, quote
from certificates.identical.instance import Instance
from certificates.identical.schedule import read_bookings
from certificates.identical.sums import sum_toward, work_of
from certificates.numbers import gathered
from certificates.ranges import count
from certificates.slots import require_each_once

RATIOS = {
    "many-machines": Fraction(1),
    "shelves": Fraction(3, 2),
    "shelves-paper": Fraction(3, 2),
    "list": Fraction(2),
}
"""Each ratio is this plus ε."""


def check_algorithm(instance: Instance, field: Field) -> None:
    field.choice(RATIOS)


def check_rounding(instance: Instance, rounding: Rounding, audit: Audit) -> Theorem:
    ratio = RATIOS[rounding.algorithm] + rounding.epsilon
    promise, jobs, machines = ratio * rounding.target, len(instance.jobs), instance.machines
    if rounding.algorithm == "list":
        rounding.model_fields()
        bookings = read_bookings(instance, rounding.field["schedule"])
        sizes = [(booking.job, count(booking.ranges)) for booking in bookings]
        _check_area(instance, _works(instance, sizes, promise / 2, audit), promise / 2)
    elif rounding.algorithm == "many-machines":
        rounding.model_fields()
        needed, spare = jobs * (1 + rounding.epsilon), machines * rounding.epsilon
        require_at_most(needed, spare, "for many-machines, jobs x (1 + ε)", "machines x ε")
        _check_side_by_side(rounding.field["schedule"])
    elif machines >= 3 * jobs:
        rounding.model_fields()
        _check_side_by_side(rounding.field["schedule"])
    else:
        _check_shelves(instance, rounding, promise, audit)
    return Theorem(ratio, ratio)


def _check_side_by_side(schedule: Field) -> None:
    for slot in schedule.elements():
        require(slot["start"].number() == 0, f"{slot.place} does not start at time 0")


def _check_shelves(instance: Instance, rounding: Rounding, promise: Fraction, audit: Audit) -> None:
    """Confirm the two shelves from which three can always be built, within 3/2 of the height."""
    stated, *shelves = rounding.model_fields("height", "first_shelf", "second_shelf")
    height = stated.number()
    require_at_most(3 * height / 2, promise, f"3/2 of {stated.place}", "ratio x target")
    first, second = (
        [(job, size.count(1, instance.machines)) for job, size in shelf.items()]
        for shelf in shelves
    )
    require_each_once([job for job, _ in first + second], instance.jobs, "the pair of shelves")
    width = sum(size for _, size in first)
    require_at_most(width, instance.machines, "the first shelf's width", "the number of machines")
    works = _works(instance, first, height, audit) + _works(instance, second, height / 2, audit)
    _check_area(instance, works, height)


def _works(
    instance: Instance, sizes: Sequence[tuple[str, int]], height: Fraction, audit: Audit
) -> list[Fraction]:
    """Return the works of jobs on so many machines, if none of their times is above the height."""
    works = []
    for job, size in sizes:
        time = instance.time(job, size, audit).high
        require_at_most(time, height, f"rounding: the time of job {quote(job)}", "its height")
        works.append(work_of(size, time))
    return works


def _check_area(instance: Instance, works: list[Fraction], height: Fraction) -> None:
    area = instance.machines * height
    total = -sum_toward([-work for work in gathered(works)], -area)
    require_at_most(total, area, "rounding: the total work", "machines x height")
