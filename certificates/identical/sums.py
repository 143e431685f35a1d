"""Compare a long sum with a goal, mostly without the sum's long denominator."""

from collections.abc import Sequence
from fractions import Fraction

from certificates.numbers import add_up, gathered

_BITS = 200


def work_of(size: int, time: Fraction) -> Fraction:
    """Return size x time. Most jobs of a large instance have one machine."""
    return time if size == 1 else size * time


def sum_below(terms: Sequence[Fraction], goal: Fraction) -> Fraction:
    """Return at most the sum: each term is rounded down to a multiple of |goal| / 2^200 > 0."""
    grain, total = abs(goal) / (1 << _BITS), 0
    for term in terms:
        total += term // grain
    return total * grain


def sum_toward(terms: Sequence[Fraction], goal: Fraction) -> Fraction:
    """Return a lower bound on the sum, which reaches the goal if the sum does."""
    terms = gathered(list(terms))
    total = sum_below(terms, goal)
    return total if total >= goal else add_up(terms)
