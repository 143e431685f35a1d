"""Groups that are nested or disjoint, under the numbers that the kernel gives them."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from certificates.numbers import parse
from certificates.rationals import in_lowest_terms

Proposal = tuple[list[tuple[int, int]], list[tuple[int, Fraction]]]
"""Pairs (member, its slot), and pairs (group, its toll)."""
ROOT = -1


@lru_cache(maxsize=256)
def number(text: str) -> Fraction:
    """Read a fraction whose arithmetic charges the active meter."""
    return in_lowest_terms(*parse(text).as_integer_ratio())


class Forest:
    """``parents`` lists each group after the one that holds it."""

    def __init__(self, groups: Sequence[Sequence[int]]) -> None:
        self.innermost: dict[int, int] = {}
        self.parents: dict[int, int] = {}
        for k in sorted(range(len(groups)), key=lambda k: -len(groups[k])):
            self.parents[k] = self.innermost.get(groups[k][0], ROOT) if groups[k] else ROOT
            self.innermost.update(dict.fromkeys(groups[k], k))
