"""The one place where ``Fraction`` and ``flint.fmpq`` meet.

Mixing them is treacherous: ``fmpq(1, 3) == Fraction(1, 3)`` is silently false.
"""

from fractions import Fraction

from flint import fmpq


def to_fmpq(number: Fraction | int) -> fmpq:
    return fmpq(number.numerator, number.denominator)


def to_fraction(number: fmpq) -> Fraction:
    return Fraction(int(number.p), int(number.q))
