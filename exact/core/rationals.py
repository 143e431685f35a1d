"""The one place where ``Fraction`` and ``flint.fmpq`` meet.

Mixing them is treacherous: ``fmpq(1, 3) == Fraction(1, 3)`` is silently false.
"""

from fractions import Fraction
from typing import Any

from flint import fmpq


def to_fmpq(number: Fraction | int) -> fmpq:
    return fmpq(*number.as_integer_ratio())


def to_fraction(number: fmpq) -> Fraction:
    """Both types keep lowest terms, so the slow constructor of ``Fraction`` is skipped."""
    fraction: Any = object.__new__(Fraction)
    fraction._numerator, fraction._denominator = int(number.p), int(number.q)
    return fraction  # type: ignore[no-any-return]
