"""Time curves, evaluated apart from the solver so that one bug cannot fool both.

Reading a curve proves the two hypotheses on which every witness rests: as the
speed s grows, the time f(s) never rises and the work s f(s) never falls.
"""

from bisect import bisect_left
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from certificates import limits
from certificates.audit import Audit, require, require_at_most
from certificates.document import Field
from certificates.numbers import show
from certificates.powers import Interval, power


@dataclass(frozen=True)
class Linear:
    work: Fraction
    floor: Fraction

    def time(self, speed: Fraction, audit: Audit) -> Interval:
        audit.spend(2, self.work, speed)
        time = max(self.work / speed, self.floor)
        return Interval(time, time)


@dataclass(frozen=True)
class Amdahl:
    work: Fraction
    serial: Fraction

    def time(self, speed: Fraction, audit: Audit) -> Interval:
        audit.spend(4, self.work, self.serial, speed)
        (a, b), (p, q) = self.serial.as_integer_ratio(), speed.as_integer_ratio()
        time = self.work * Fraction(a * p + (b - a) * q, b * p)  # serial + (1 - serial) / speed
        return Interval(time, time)


@dataclass(frozen=True)
class Power:
    work: Fraction
    exponent: Fraction

    def time(self, speed: Fraction, audit: Audit) -> Interval:
        rate = power(speed, self.exponent, audit)
        audit.spend(2, self.work, speed)
        return Interval(self.work / rate.high, self.work / rate.low)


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
            start, rate = (self.speeds[k - 1], 1 / self.times[k - 1]) if k else (0, Fraction(0))
            audit.spend(8, rate, self.times[k], self.speeds[k], speed)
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
    work, x = (part.number() for part in field.record("kind", "work", key)[1:])
    has_time = work > 0 or (kind == "linear" and x > 0)
    require(work >= 0 and (has_time or allow_zero), f"{field.place} has the work {show(work)}")
    failure = f"{field.place} has its {key}, {show(x)}, out of range"
    if kind == "linear":
        require(x >= 0, failure)
        return Linear(work, x)
    if kind == "amdahl":
        require(0 <= x <= 1, failure)
        return Amdahl(work, x)
    require(0 < x <= 1, failure)
    return Power(work, read_exponent(field[key]))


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
