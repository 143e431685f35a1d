"""A set function that is listed in full."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from typing import NoReturn

from certificates import limits
from certificates.audit import Audit, require
from certificates.document import Field, quote
from certificates.errors import FalseClaim
from certificates.rationals import ZERO, over_common_denominator
from certificates.set_functions.parts import read_members


@dataclass(frozen=True)
class Table:
    kind = "table"
    bits: Mapping[str, int]
    """Each member's power of two. A set's value stands at the sum of its members' powers."""
    values: Sequence[Fraction]

    def value(self, members: Collection[str], audit: Audit) -> Fraction:
        audit.spend(1 + len(members) // 4)
        return self.values[sum(self.bits.get(name, 0) for name in members)]

    def surplus(self, rate: Fraction, prices: Mapping[str, Fraction], audit: Audit) -> Fraction:
        bills = [ZERO]
        for name in self.bits:
            price = prices.get(name, ZERO)
            bills += [bill + price for bill in bills]
        return max(rate * value - bill for value, bill in zip(self.values, bills, strict=True))


def read_table(field: Field, ground: Collection[str], audit: Audit) -> Table:
    listed = field.record("kind", "sets")[1]
    rows = [element.record("members", "value") for element in listed.elements()]
    sets = [read_members(members, ground) for members, _ in rows]
    names = sorted({name for members in sets for name in members})
    most = limits.TABLE_MACHINES
    listed.expect(len(names) <= most, f"speak of at most {most} names")
    bits = {name: 1 << k for k, name in enumerate(names)}
    places = [sum(bits[name] for name in members) for members in sets]
    complete = sorted(places) == list(range(1, 1 << len(names)))
    require(complete, f"{listed.place} must list once each set that is not empty")
    values = [ZERO] * (len(places) + 1)
    for place, (_, value) in zip(places, rows, strict=True):
        values[place] = value.number()
    _require_concave(field, bits, over_common_denominator(values)[0], audit)
    return Table(bits, values)


def _require_concave(field: Field, bits: Mapping[str, int], g: list[int], audit: Audit) -> None:
    """Test monotony, and the exchange property on sets that differ in two or three members."""

    def refuse(failure: str, *places: int) -> NoReturn:
        sets = (", ".join(quote(name) for name in bits if bits[name] & s) for s in places)
        raise FalseClaim(f"{field.place} is not {failure}: see {{{'} and {'.join(sets)}}}")

    audit.spend(len(g) * (1 + len(bits) ** 3 // 32), max(map(abs, g)))
    for s in range(len(g)):
        outside = [bit for bit in bits.values() if not s & bit]
        for a in outside:
            if g[s + a] < g[s]:
                refuse("monotone", s, s + a)
        for a, b in combinations(outside, 2):
            if g[s + a + b] + g[s] > g[s + a] + g[s + b]:
                refuse("submodular", s + a, s + b)
        for a, b, c in combinations(outside, 3):
            sums = [g[s + b + c] + g[s + a], g[s + a + c] + g[s + b], g[s + a + b] + g[s + c]]
            if sums.count(max(sums)) == 1:
                alone = (a, b, c)[sums.index(max(sums))]
                refuse("M♮-concave", s + a + b + c - alone, s + alone)
