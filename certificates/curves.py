"""Time curves, evaluated apart from the solver so that one bug cannot fool both.

Reading a curve proves the two hypotheses on which every witness rests: as the
speed s grows, the time f(s) never rises and the work s f(s) never falls.
"""

from bisect import bisect_left
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from certificates import limits
from certificates.audit import Audit, require, require_at_most
from certificates.document import Field
from certificates.numbers import show
from certificates.powers import Interval, power
from certificates.rationals import ZERO


@dataclass(frozen=True)
class Linear:
    work: Fraction
    floor: Fraction

    def time(self, speed: Fraction, audit: Audit) -> Interval:
        time = self.work if speed == 1 else self.work / speed
        if self.floor:
            time = max(time, self.floor)
        return Interval(time, time)


@dataclass(frozen=True)
class Amdahl:
    work: Fraction
    serial: Fraction

    def time(self, speed: Fraction, audit: Audit) -> Interval:
        fixed, divisible = self._parts
        time = fixed + divisible / speed
        return Interval(time, time)

    @cached_property
    def _parts(self) -> tuple[Fraction, Fraction]:
        fixed = self.work * self.serial
        return fixed, self.work - fixed


@dataclass(frozen=True)
class Power:
    work: Fraction
    exponent: Fraction

    def time(self, speed: Fraction, audit: Audit) -> Interval:
        rate = power(speed, self.exponent, audit)
        low = self.work / rate.high
        return Interval(low, low if rate.low is rate.high else self.work / rate.low)


@dataclass(frozen=True)
class Table:
    speeds: tuple[Fraction, ...]
    times: tuple[Fraction, ...]

    def time(self, speed: Fraction, audit: Audit) -> Interval:
        k = bisect_left(self.speeds, speed)
        if k == len(self.speeds):
            time = self.times[-1]
        elif speed == self.speeds[k]:
            time = self.times[k]
        else:
            start, rate = (self.speeds[k - 1], 1 / self.times[k - 1]) if k else (0, ZERO)
            rate += (1 / self.times[k] - rate) * (speed - start) / (self.speeds[k] - start)
            time = 1 / rate
        return Interval(time, time)


Curve = Linear | Amdahl | Power | Table


def read_curve(field: Field, *, allow_zero: bool = False) -> Curve:
    """Read a curve and confirm the hypotheses. Its times are positive, unless zero is allowed."""
    kind = field["kind"].choice(("linear", "amdahl", "power", "table"))
    if kind == "table":
        return _read_table(field.record("kind", "points")[1])
    key = {"linear": "floor", "amdahl": "serial", "power": "exponent"}[kind]
    _, stated, shape = field.record("kind", "work", key)
    work, x = stated.number(), shape.number()
    has_time = work > 0 or (kind == "linear" and x > 0)
    if work < 0 or not (has_time or allow_zero):
        require(False, f"{field.place} has the work {show(work)}")
    if not (x >= 0 if kind == "linear" else 0 <= x <= 1 if kind == "amdahl" else 0 < x <= 1):
        require(False, f"{field.place} has its {key}, {show(x)}, out of range")
    if kind == "linear":
        return Linear(work, x)
    return Amdahl(work, x) if kind == "amdahl" else Power(work, read_exponent(field[key]))


def read_exponent(field: Field) -> Fraction:
    most = limits.EXPONENT_DENOMINATOR
    field.expect(field.number().denominator <= most, f"have a denominator of at most {most:,}")
    return field.number()


def _read_table(field: Field) -> Table:
    points = [[part.number() for part in point.elements(2)] for point in field.elements()]
    field.expect(bool(points), "hold a point")
    require(min(points[0][0], points[-1][1]) > 0, f"{field.place} must be positive")
    for (s1, t1), (s2, t2) in pairwise(points):
        if not (s1 < s2 and t2 <= t1 and s1 * t1 <= s2 * t2):
            first, second = f"at speed {show(s1)}", f"at speed {show(s2)}"
            require(s1 < s2, f"{field.place}: the point {second} follows that {first}")
            require_at_most(t2, t1, f"{field.place}: the time {second}", f"that {first}")
            require_at_most(s1 * t1, s2 * t2, f"{field.place}: the work {first}", f"that {second}")
    speeds, times = zip(*points, strict=True)
    return Table(speeds, times)
