"""A set function that is listed in full, and the test of its hypotheses."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from certificates.document import quote
from certificates.numbers import show
from exact.core.output import Document
from exact.core.rationals import to_fmpq
from exact.set_functions.function import M, N, SetFunction


@dataclass(frozen=True)
class Table(SetFunction[N]):
    bits: Mapping[int, int]
    """Each member's power of two. A set's value stands at the sum of its members' powers."""
    values: tuple[N, ...]

    def value(self, members: Iterable[int]) -> N:
        return self.values[sum([self.bits.get(i, 0) for i in members])]

    def named(self, place: int, names: Sequence[str]) -> list[str]:
        return [names[i] for i, bit in self.bits.items() if place & bit]

    def role(self, member: int) -> Hashable:
        return self.bits.get(member)

    def _mentioned(self) -> Iterable[int]:
        return self.bits

    def converted(self, convert: Callable[[N], M]) -> "Table[M]":
        return Table(self.kind, convert(self.zero), self.bits, tuple(map(convert, self.values)))

    def document(self, names: Sequence[str]) -> Document:
        sets = [
            {"members": self.named(place, names), "value": value}
            for place, value in enumerate(self.values)
        ]
        return {"kind": self.kind, "sets": sets[1:]}


def show_set(names: Iterable[str]) -> str:
    return f"{{{', '.join(map(quote, names))}}}"


def find_fault(table: Table[Fraction], names: Sequence[str]) -> str | None:
    """Say which sets keep a table from being monotone and M♮-concave, if any do.

    It is enough to test the exchange property on sets that differ in two or three members
    (Murota, "Discrete convex analysis"). Takes O(m^3 2^m) additions.
    """
    g = [to_fmpq(value) for value in table.values]

    def worth(*places: int) -> str:
        sets = " and ".join(show_set(table.named(place, names)) for place in places)
        amount = show(sum(table.values[place] for place in places))
        return f"{sets} is worth {amount}" if len(places) == 1 else f"{sets} add up to {amount}"

    broken = "is not M♮-concave: {}, but after an exchange {}"
    for s in range(len(g)):
        outside = [bit for bit in table.bits.values() if not s & bit]
        for a in outside:
            if g[s + a] < g[s]:
                return f"is not monotone: {worth(s)}, but {worth(s + a)}"
        for a, b in combinations(outside, 2):
            if g[s + a + b] + g[s] > g[s + a] + g[s + b]:
                return broken.format(worth(s + a + b, s), worth(s + a, s + b))
        for a, b, c in combinations(outside, 3):
            sums = [g[s + b + c] + g[s + a], g[s + a + c] + g[s + b], g[s + a + b] + g[s + c]]
            if sums.count(largest := max(sums)) == 1:
                pairs = [worth(s + a + b + c - alone, s + alone) for alone in (a, b, c)]
                return broken.format(pairs.pop(sums.index(largest)), ", or ".join(pairs))
    return None
