"""Time curves: how long a job takes at a total speed s > 0.

Every curve has a time f(s) that never rises and a work s f(s) that never falls.
"""

from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, fields
from fractions import Fraction
from functools import cache, cached_property
from typing import Any, ClassVar

from exact.core.numbers import to_float
from exact.core.powers import power

_TINY = 5e-324


class Curve(ABC):
    kind: ClassVar[str]

    @abstractmethod
    def time(self, speed: Fraction) -> Fraction:
        """Return f(speed), rounded up if it is irrational."""

    def time_below(self, speed: Fraction) -> Fraction:
        """Return f(speed), rounded down if it is irrational."""
        return self.time(speed)

    @abstractmethod
    def speed_for(self, deadline: Fraction) -> Fraction | None:
        """Return the least s with f(s) <= deadline, rounded up if it is irrational.

        That is 0 if every speed will do, and None if none will.
        """

    @cached_property
    def estimate(self) -> Callable[[float], float]:
        """The curve in floats, to propose and never to decide."""
        return self._estimator()

    @abstractmethod
    def _estimator(self) -> Callable[[float], float]: ...

    @property
    def is_rational(self) -> bool:
        return True

    def document(self) -> dict[str, Any]:
        return {"kind": self.kind} | {key: getattr(self, key) for key in _field_names(type(self))}

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "estimate"}


@cache
def _field_names(kind: Any) -> list[str]:
    return [field.name for field in fields(kind)]


@dataclass(frozen=True)
class Linear(Curve):
    """f(s) = max(work / s, floor)."""

    kind = "linear"
    work: Fraction
    floor: Fraction

    def time(self, speed: Fraction) -> Fraction:
        time = self.work if speed == 1 else self.work / speed
        return max(time, self.floor) if self.floor else time

    def speed_for(self, deadline: Fraction) -> Fraction | None:
        return self.work / deadline if deadline >= self.floor else None

    def _estimator(self) -> Callable[[float], float]:
        work, floor = to_float(self.work), to_float(self.floor)
        return lambda speed: max(work / (speed or _TINY), floor)


@dataclass(frozen=True)
class Amdahl(Curve):
    """f(s) = work (serial + (1 - serial) / s)."""

    kind = "amdahl"
    work: Fraction
    serial: Fraction

    @cached_property
    def _parts(self) -> tuple[Fraction, Fraction]:
        return self.work * self.serial, self.work * (1 - self.serial)

    def time(self, speed: Fraction) -> Fraction:
        fixed, parallel = self._parts
        return fixed + parallel / speed

    def speed_for(self, deadline: Fraction) -> Fraction | None:
        fixed, parallel = self._parts
        if deadline > fixed:
            return parallel / (deadline - fixed)
        return Fraction(0) if deadline == fixed and not parallel else None

    def _estimator(self) -> Callable[[float], float]:
        fixed, parallel = map(to_float, self._parts)
        return lambda speed: fixed + parallel / (speed or _TINY)


@dataclass(frozen=True)
class Power(Curve):
    """f(s) = work / s^exponent."""

    kind = "power"
    work: Fraction
    exponent: Fraction

    def time(self, speed: Fraction) -> Fraction:
        return self.work / power(speed, self.exponent)[0]

    def time_below(self, speed: Fraction) -> Fraction:
        return self.work / power(speed, self.exponent)[1]

    def speed_for(self, deadline: Fraction) -> Fraction | None:
        return power(self.work / deadline, 1 / self.exponent)[1] if self.work else Fraction(0)

    def _estimator(self) -> Callable[[float], float]:
        work, exponent = to_float(self.work), to_float(self.exponent)
        return lambda speed: work / (speed or _TINY) ** exponent

    @property
    def is_rational(self) -> bool:
        return self.exponent == 1


@dataclass(frozen=True)
class Table(Curve):
    """The rate 1/f is linear from the origin through the points (speed, time), then constant."""

    kind = "table"
    points: tuple[tuple[Fraction, Fraction], ...]

    def time(self, speed: Fraction) -> Fraction:
        k = bisect_left(self.points, speed, key=lambda point: point[0])
        if k == len(self.points):
            return self.points[-1][1]
        if speed == self.points[k][0]:
            return self.points[k][1]
        start, rate, slope = self._segment(k)
        return 1 / (rate + slope * (speed - start))

    def speed_for(self, deadline: Fraction) -> Fraction | None:
        k = bisect_left(self.points, True, key=lambda point: point[1] <= deadline)
        if k == len(self.points):
            return None
        start, rate, slope = self._segment(k)
        return start + (1 / deadline - rate) / slope

    def _segment(self, k: int) -> tuple[Fraction, Fraction, Fraction]:
        """Return the first speed, the first rate and the slope of the piece up to point k."""
        start, rate = (
            (self.points[k - 1][0], 1 / self.points[k - 1][1]) if k else (Fraction(0),) * 2
        )
        end, time = self.points[k]
        return start, rate, (1 / time - rate) / (end - start)

    def _estimator(self) -> Callable[[float], float]:
        speeds = [0.0, *(to_float(speed) for speed, _ in self.points)]
        rates = [0.0, *(to_float(1 / time) for _, time in self.points)]

        def estimate(speed: float) -> float:
            k = bisect_left(speeds, speed or _TINY)
            if k == len(speeds):
                return 1 / (rates[-1] or _TINY)
            share = (speed - speeds[k - 1]) / (speeds[k] - speeds[k - 1])
            return 1 / (rates[k - 1] + share * (rates[k] - rates[k - 1]) or _TINY)

        return estimate
