"""The two answers to "can every agent have the utility V?", and the levels V to ask about."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import isqrt

from exact.core.output import Document
from exact.fair.instance import Bundles, Fair


@dataclass(frozen=True)
class Rounded:
    """Bundles that reach a share of the level, and what they were rounded from."""

    level: Fraction
    bundles: Bundles
    source: Document = field(default_factory=dict)


@dataclass(frozen=True)
class Refuted:
    """The cases of a proof that the optimum is below a level, which is a multiple of the unit."""

    level: Fraction
    cases: Sequence[Document]

    def upper_bound(self, instance: Fair) -> Fraction:
        return self.level - instance.unit

    def witness(self, instance: Fair) -> Document:
        return {"kind": "level", "level": self.level, "unit": instance.unit, "cases": self.cases}


def rates_case(
    instance: Fair, rates: Mapping[int, Fraction], prices: Mapping[int, Fraction]
) -> Document:
    return {
        "kind": "rates",
        "rates": {instance.agents[j]: rate for j, rate in rates.items() if rate},
        "prices": {instance.items[i]: prices[i] for i in sorted(prices) if prices[i]},
    }


def starved_case(instance: Fair, agent: int) -> Document:
    """Return the case in which all the items that an agent may take fall short of the level."""
    return rates_case(instance, {agent: Fraction(1)}, {})


def between(low: Fraction, high: Fraction, unit: Fraction) -> Fraction:
    """Return a multiple of the unit in (low, high], near the geometric mean of two multiples.

    >>> between(Fraction(1), Fraction(100), Fraction(1, 2))
    Fraction(21, 2)
    """
    return (isqrt(low // unit * (high // unit)) + 1) * unit
