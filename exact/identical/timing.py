"""A job's times on 1 to m machines, in the solver's own numbers.

Every timing is exactly monotone: as the size grows, the time never rises and the work never falls.
"""

from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from math import ceil, floor

from flint import arb, ctx, fmpq, fmpz

from exact import curves
from exact.core.numbers import round_down
from exact.core.rationals import to_fmpq, to_fraction
from exact.identical.instance import Identical, Job

STRETCH = 1 + fmpq(1, 10**16)
"""An irrational time that is rounded up is at most this times the same time rounded down."""

_SHORT_BITS = 256
_ZERO = fmpq(0)


class Timing(ABC):
    """The times of one job. An irrational time is rounded down, except by ``time_above``."""

    machines: int

    @abstractmethod
    def time(self, size: int) -> fmpq: ...

    def time_above(self, size: int) -> fmpq:
        return self.time(size)

    def work(self, size: int) -> fmpq:
        return self.time(size) * size

    def least(self, deadline: fmpq, *, strict: bool = False) -> int | None:
        """Return the least size whose time is at most the deadline, or strictly under it."""
        size = self._least(deadline, strict)
        return size if size <= self.machines else None

    @abstractmethod
    def _least(self, deadline: fmpq, strict: bool) -> int:
        """The same, with any number above m for none."""


def _least_whole(size: fmpq, strict: bool) -> int:
    """Return the least integer that is at least ``size``, or above it if ``strict``."""
    return int(size.floor()) + 1 if strict else int(size.ceil())


class Serial(Timing):
    """The same time on every size: a job that can use only one machine."""

    def __init__(self, machines: int, alone: fmpq) -> None:
        self.machines, self.alone = machines, alone

    def time(self, size: int) -> fmpq:
        return self.alone

    def time_above(self, size: int) -> fmpq:
        return self.alone

    def work(self, size: int) -> fmpq:
        return self.alone if size == 1 else self.alone * size

    def least(self, deadline: fmpq, *, strict: bool = False) -> int | None:
        return 1 if (self.alone < deadline if strict else self.alone <= deadline) else None

    def _least(self, deadline: fmpq, strict: bool) -> int:
        return self.least(deadline, strict=strict) or self.machines + 1


class Formula(Timing):
    """t(k) = max(fixed + parallel / k, floor)."""

    def __init__(self, machines: int, fixed: fmpq, parallel: fmpq, floor: fmpq) -> None:
        self.machines, self.fixed, self.parallel, self.floor = machines, fixed, parallel, floor

    def time(self, size: int) -> fmpq:
        time = self.fixed + self.parallel / size
        return time if time > self.floor else self.floor

    def _least(self, deadline: fmpq, strict: bool) -> int:
        if deadline < self.floor or (strict and deadline == self.floor):
            return self.machines + 1
        if deadline <= self.fixed:
            return self.machines + 1
        return _least_whole(self.parallel / (deadline - self.fixed), strict) or 1


class Tabulated(Timing):
    """Times at some sizes from 1 on. The rate is linear between them, and constant after them."""

    def __init__(self, machines: int, sizes: Sequence[int], times: list[fmpq]) -> None:
        self.machines, self.sizes, self.times = machines, sizes, times
        self._rising = times[::-1]

    def time(self, size: int) -> fmpq:
        if size >= self.sizes[-1]:
            return self.times[-1]
        i = size - 1 if self.sizes[-1] == len(self.sizes) else bisect_left(self.sizes, size)
        if self.sizes[i] == size:
            return self.times[i]
        return 1 / (1 / self.times[i] - self._slope(i) * (self.sizes[i] - size))

    def _least(self, deadline: fmpq, strict: bool) -> int:
        i = len(self.times) - (bisect_left if strict else bisect_right)(self._rising, deadline)
        if i == len(self.times):
            return self.machines + 1
        if i == 0 or self.sizes[i - 1] + 1 == self.sizes[i]:
            return self.sizes[i]
        more = (1 / deadline - 1 / self.times[i - 1]) / self._slope(i)
        return self.sizes[i - 1] + _least_whole(more, strict)

    def _slope(self, i: int) -> fmpq:
        return (1 / self.times[i] - 1 / self.times[i - 1]) / (self.sizes[i] - self.sizes[i - 1])


class Irrational(Timing):
    """t(k) = work / k^exponent, for an exponent under 1.

    From one size to the next, the time and the work each change by at least 10^-15 of
    themselves. Rounding changes them by far less, so it leaves them monotone.
    """

    def __init__(self, machines: int, alone: fmpq, exponent: fmpq) -> None:
        self.machines, self.alone, self.exponent = machines, alone, exponent
        self._degrees = int(exponent.p), int(exponent.q)

    def time(self, size: int) -> fmpq:
        return self.alone * _inverse_power(size, *self._degrees)[0]

    def time_above(self, size: int) -> fmpq:
        return self.alone * _inverse_power(size, *self._degrees)[1]

    def _least(self, deadline: fmpq, strict: bool) -> int:
        def meets(size: int) -> bool:
            return bool(self.time(size) < deadline if strict else self.time(size) <= deadline)

        if not meets(self.machines):
            return self.machines + 1
        guess: float = float(self.alone / deadline) ** (1 / float(self.exponent))
        size = max(1, min(ceil(guess), self.machines))
        while not meets(size):
            size += 1
        while size > 1 and meets(size - 1):
            size -= 1
        return size


@lru_cache(maxsize=65536)
def _inverse_power(size: int, top: int, bottom: int) -> tuple[fmpq, fmpq]:
    """Enclose size^(-top/bottom): exactly, or with a margin of 10^-18 to 10^-16 on each side."""
    root = fmpz(size).root(bottom)
    if root**bottom == size:
        return (fmpq(1, root**top),) * 2
    with ctx.workprec(128):
        rate = arb(size) ** arb(fmpq(top, bottom))
        scale = 10 ** (17 + len(str(rate.mid().floor().unique_fmpz())))
        nearest = (scale / rate + 0.5).mid().floor().unique_fmpz()
    return fmpq(nearest - 2, scale), fmpq(nearest + 2, scale)


def timings(instance: Identical) -> list[Timing]:
    return [_timing(job, instance.machines) for job in instance.jobs]


def _timing(job: Job, machines: int) -> Timing:
    shape, zero = job.shape, _ZERO
    if isinstance(shape, tuple):
        if len(shape) == 1:
            return Serial(machines, to_fmpq(shape[0]))
        times = list(map(to_fmpq, shape[:machines]))
        return Tabulated(machines, range(1, len(times) + 1), times)
    if isinstance(shape, curves.Table):
        near = {min(whole(speed), machines) for speed, _ in shape.points for whole in (floor, ceil)}
        sizes = sorted((near | {1}) - {0})
        return Tabulated(machines, sizes, [to_fmpq(shape.time(Fraction(k))) for k in sizes])
    if isinstance(shape, curves.Linear):
        return Formula(machines, zero, to_fmpq(shape.work), to_fmpq(shape.floor))
    alone = to_fmpq(shape.time(Fraction(1)))
    if isinstance(shape, curves.Power) and not shape.is_rational:
        return Irrational(machines, alone, to_fmpq(shape.exponent))
    serial = to_fmpq(shape.serial) if isinstance(shape, curves.Amdahl) else zero
    if serial == 1:
        return Serial(machines, alone)
    return Formula(machines, alone * serial, alone * (1 - serial), zero)


def falling(numbers: Sequence[fmpq]) -> list[int]:
    """Return the indices from the largest number to the least, and of equal ones the first first.

    Floats, which compare quickly, leave little for the exact sort to do.
    """
    order = list(range(len(numbers)))
    with suppress(OverflowError):
        order.sort(key=[int(x.p) / int(x.q) for x in numbers].__getitem__, reverse=True)
    return sorted(order, key=numbers.__getitem__, reverse=True)


def total(numbers: Iterable[fmpq]) -> fmpq:
    """Add in halves, so that few of the sums have long denominators."""
    terms = list(numbers)
    if len(terms) <= 64:
        return sum(terms, fmpq(0))
    return total(terms[::2]) + total(terms[1::2])


def shortened(number: fmpq) -> fmpq:
    """Return the number, rounded down by under 10^-30 of itself if it has very many digits."""
    return to_fmpq(round_down(to_fraction(number), 30)) if is_long(number) else number


def is_long(number: fmpq) -> bool:
    if number.height_bits() <= _SHORT_BITS:
        return False
    return bool(min(number.p.bit_length(), number.q.bit_length()) > _SHORT_BITS)
