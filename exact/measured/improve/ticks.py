"""An instance with whole times, on which the searches work."""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from exact.measured.instance import Measured

TICKS_IN_A_UNIT = 1_000  # To refute one tick more than a multiple is to reach the next.
_UNIT_BITS = 300
_TICKS_WITHOUT_A_UNIT = 2**50  # in the makespan


class Mode(NamedTuple):
    """An option, with its time in ticks."""

    pool: int
    size: int
    time: int
    option: int
    """Its index among the job's options."""


Choice = Sequence[Mode]
"""A mode for each job."""


class Ticks:
    """The options that are no longer than a known makespan.

    If their times have no ``unit`` of a manageable length they are rounded down. So what refutes
    a makespan in ticks refutes it for the true times too.
    """

    def __init__(self, instance: Measured, value: Fraction) -> None:
        self.instance = instance
        usable = [
            [(index, option) for index, option in enumerate(job.options) if option.time <= value]
            for job in instance.jobs
        ]
        self.unit = _unit([option.time for own in usable for _, option in own])
        """The largest number of which all those times are multiples."""
        self.tick = self.unit / TICKS_IN_A_UNIT if self.unit else value / _TICKS_WITHOUT_A_UNIT
        self.modes = [
            [Mode(pool, size, self.of(time), index) for index, (pool, size, time) in own]
            for own in usable
        ]

    def of(self, time: Fraction) -> int:
        return time.numerator * self.tick.denominator // (time.denominator * self.tick.numerator)


def _unit(times: Sequence[Fraction]) -> Fraction | None:
    longest, per = max(times).as_integer_ratio()
    top, bottom = longest, per
    for time in times:
        top, bottom = gcd(top, time.numerator), lcm(bottom, time.denominator)
        if longest * bottom >= top * per << _UNIT_BITS:
            return None
    return Fraction(top, bottom)


def undominated(modes: Sequence[Mode]) -> list[Mode]:
    """Leave out each mode that takes more machines than another of its pool, and is no faster."""
    kept: list[Mode] = []
    for mode in sorted(modes):
        if not kept or kept[-1].pool != mode.pool or mode.time < kept[-1].time:
            kept.append(mode)
    return kept
