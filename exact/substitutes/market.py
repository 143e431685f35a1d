"""The pricing problem of column generation, in Fractions or in floats.

A *column* is a job with a set of machines. An LP's duals put a price on each machine, and pay
each job for its speed, as in a market. The set that a job then *demands*, the one with the most
pay less price, is its best column to add to the LP.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import gcd, lcm
from typing import Generic, NamedTuple, Self

from exact.core.numbers import round_down, to_float
from exact.set_functions.function import N
from exact.substitutes.speeds import ExactSpeed, Speed, Types


class Column(NamedTuple):
    job: int
    machines: tuple[int, ...]
    """Of each type of interchangeable machines, the set takes the first so many."""


@dataclass(frozen=True)
class Duals(Generic[N]):
    """A job earns its rate for each unit of speed, and pays its charge and its machines' prices."""

    rates: Sequence[N]
    charges: Sequence[N]
    prices: Sequence[N]
    """By type."""


@dataclass(frozen=True)
class MachineMarket(Generic[N]):
    """The jobs, scaled so that no float overflows.

    A job's speed is counted in units of its largest, and time in units of the longest job's
    least time. A job's need is its least time, which is then at most 1.
    """

    speeds: Sequence[Speed[N]]
    units: Sequence[N]
    needs: Sequence[N]
    types: Types
    zero: N

    def speed(self, column: Column) -> N:
        return self.speeds[column.job].value(column.machines) / self.units[column.job]

    def demands(self, duals: Duals[N]) -> dict[Column, N]:
        """Return each job's most profitable column, with its speed."""
        prices = [duals.prices[k] for k in self.types.of]
        columns = (
            Column(j, self.types.first(speed.demand(rate / unit, prices)))
            for j, (speed, rate, unit) in enumerate(
                zip(self.speeds, duals.rates, self.units, strict=True)
            )
        )
        return {column: self.speed(column) for column in columns}

    def surplus(self, column: Column, speed: N, duals: Duals[N]) -> N:
        """Return what a column earns, less its machines' prices."""
        bill = sum([duals.prices[self.types.of[i]] for i in column.machines], self.zero)
        return duals.rates[column.job] * speed - bill

    def rounded(self, number: N) -> N:
        """Return a short number near this one."""
        return number

    def rescaled(self, duals: Duals[N]) -> Duals[N]:
        """Return a positive multiple that is quick to compute with."""
        return duals


@dataclass(frozen=True)
class ExactMarket(MachineMarket[Fraction]):
    speeds: Sequence[ExactSpeed]
    fastest: Sequence[Column]
    horizon: Fraction
    """The unit of time."""

    @classmethod
    def of(cls, speeds: Sequence[ExactSpeed], machines: int) -> Self:
        types, free = Types(speeds, machines), [Fraction(0)] * machines
        sets = [types.first(speed.demand(Fraction(1), free)) for speed in speeds]
        units = [speed.value(held) for speed, held in zip(speeds, sets, strict=True)]
        slowest, fastest = min(units), [Column(*pair) for pair in enumerate(sets)]
        needs = [slowest / unit for unit in units]
        return cls(speeds, units, needs, types, Fraction(0), fastest, 1 / slowest)

    @cached_property
    def in_floats(self) -> MachineMarket[float]:
        speeds = [speed.in_floats(u) for speed, u in zip(self.speeds, self.units, strict=True)]
        return MachineMarket(
            speeds, [1.0] * len(speeds), list(map(to_float, self.needs)), self.types, 0.0
        )

    def rounded(self, number: Fraction) -> Fraction:
        return round_down(number, 12)

    def rescaled(self, duals: Duals[Fraction]) -> Duals[Fraction]:
        """Make the prices whole, which spares a long gcd in each addition."""
        numbers = duals.prices if any(duals.prices) else [max(duals.rates) or Fraction(1)]
        factor = Fraction(
            lcm(*(x.denominator for x in numbers)), gcd(*(x.numerator for x in numbers))
        )
        parts = duals.rates, duals.charges, duals.prices
        return Duals(*([x * factor for x in part] for part in parts))
