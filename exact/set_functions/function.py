"""What all the families offer: a value, and the set that is demanded at given prices."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from heapq import heapify, heappop, heappush
from itertools import pairwise
from typing import Generic, TypeVar

from exact.core.numbers import to_float
from exact.core.output import Document

N = TypeVar("N", Fraction, float)
M = TypeVar("M", Fraction, float)


@dataclass(frozen=True)
class SetFunction(ABC, Generic[N]):
    """A function g in Fractions; or, from ``in_floats``, a quick copy of it for proposals."""

    kind: str
    zero: N

    @abstractmethod
    def value(self, members: Iterable[int]) -> N:
        """Return g(S), for distinct members."""

    @abstractmethod
    def converted(self, convert: Callable[[N], M]) -> "SetFunction[M]":
        """Return the function with each of its numbers scaled, or rounded, alike."""

    @abstractmethod
    def document(self, names: Sequence[str]) -> Document:
        """Return the canonical spelling, with numbers as Fractions."""

    @abstractmethod
    def role(self, member: int) -> Hashable:
        """Return a label such that members with equal labels can stand in for one another."""

    @abstractmethod
    def _mentioned(self) -> Iterable[int]:
        """Return the members that can matter."""

    @cached_property
    def singles(self) -> Mapping[int, N]:
        """Each positive g({i}), in rising order of i. No other member ever adds anything."""
        values = ((i, self.value((i,))) for i in sorted(self._mentioned()))
        return {i: value for i, value in values if value > 0}

    @cached_property
    def total(self) -> N:
        """The value of all the members together."""
        return self.value(self.singles)

    def credits(self, members: Iterable[int]) -> dict[int, N]:
        """Share g(S) out among the members, so that no subset is credited with over its value.

        By submodularity, the marginal gains in any order will do.
        """
        order = sorted(i for i in members if i in self.singles)
        values = pairwise(self.value(order[:size]) for size in range(len(order) + 1))
        return {i: after - before for i, (before, after) in zip(order, values, strict=True)}

    def demand(self, rate: N, prices: Sequence[N], start: Collection[int] = ()) -> frozenset[int]:
        """Return a set S that maximises rate x g(S) - prices(S), among those that hold ``start``.

        The rate and the prices must not be negative.
        """
        if start:  # As g is monotone, a member that is free may as well be taken.
            prices = list(prices)
            for i in start:
                prices[i] = self.zero
        return frozenset(self._demand(rate, prices)).union(start)

    def _demand(self, rate: N, prices: Sequence[N]) -> Iterable[int]:
        return self.greedy(rate, prices)

    def greedy(self, rate: N, prices: Sequence[N]) -> list[int]:
        """Add the member of largest gain while that is positive: optimal, as g is M♮-concave.

        Gains only fall as the set grows, so an old one is renewed only when it leads.
        """
        losses = [(prices[i] - rate * value, i, 0) for i, value in self.singles.items()]
        heapify(losses)
        chosen: list[int] = []
        reached = self.zero
        while losses and losses[0][0] < 0:
            _, i, age = heappop(losses)
            value = self.value([*chosen, i])
            if age == len(chosen):
                chosen.append(i)
                reached = value
            else:
                heappush(losses, (prices[i] - rate * (value - reached), i, len(chosen)))
        return chosen

    def in_floats(
        self: "SetFunction[Fraction]", unit: Fraction = Fraction(1)
    ) -> "SetFunction[float]":
        """Return g / unit in floats. With ``total`` as the unit, nothing overflows."""
        return self.converted(lambda number: min(to_float(number / unit), 1e300))
