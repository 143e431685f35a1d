"""Rationals as text, and their sums.

Conversions go through ``Decimal``, which is exact here and, unlike ``int`` and
``str``, has no limit of 4,300 digits.
"""

import re
from collections.abc import Iterable
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache

from certificates import limits
from certificates.errors import Unreadable

_RATIONAL = re.compile(r"(-?[0-9]+)(?:/([0-9]+))?")
_SHORT = 10**9
_DISPLAY = Context(prec=7, Emin=-(10**9), Emax=10**9, traps=[])


@lru_cache(maxsize=4096)
def parse(text: str) -> Fraction:
    """Read "p" or "p/q", or raise ValueError with the rule that is broken."""
    match = _RATIONAL.fullmatch(text)
    if match is None:
        raise ValueError('must be written "p" or "p/q"')
    parts = match[1], match[2] or "1"
    if max(len(part.lstrip("-")) for part in parts) > limits.DIGITS:
        raise ValueError(f"must have at most {limits.DIGITS:,} digits")
    numerator, denominator = (int(Decimal(part)) for part in parts)
    if denominator == 0:
        raise ValueError("must not divide by zero")
    return Fraction(numerator, denominator)


def spell(number: Fraction | int) -> str:
    """Write "p" or "p/q", in full."""
    numerator = str(Decimal(number.numerator))
    return numerator if number.denominator == 1 else f"{numerator}/{Decimal(number.denominator)}"


def decimal(number: Fraction | int) -> str:
    """Write seven significant digits, for display only.

    >>> decimal(Fraction(2, 3)), decimal(Fraction(1, 10**50))
    ('0.6666667', '1e-50')
    """
    rounded = _DISPLAY.divide(Decimal(number.numerator), number.denominator).normalize(_DISPLAY)
    return format(rounded, "f" if -6 <= rounded.adjusted() < 12 else "e")


def show(number: Fraction | int) -> str:
    """Write a number for a person: exactly where that is short, with its decimal beside it.

    >>> show(Fraction(5, 2)), show(Fraction(7, 3)), show(1 + Fraction(1, 10**40))
    ('2.5', '7/3 (2.333333)', 'about 1')
    """
    rounded = decimal(number)
    if Fraction(Decimal(rounded)) == number:
        return rounded
    if number.denominator == 1 and abs(number.numerator) < _SHORT**2:
        return spell(number)
    if max(abs(number.numerator), number.denominator) < _SHORT:
        return f"{spell(number)} ({rounded})"
    return f"about {rounded}"


def add_up(numbers: Iterable[Fraction]) -> Fraction:
    """Add exactly, in pairs so that few sums are long, and refuse a sum past the limit."""
    terms = list(numbers) or [Fraction(0)]
    while len(terms) > 1:
        level = terms[-1:] if len(terms) % 2 else []
        for left, right in zip(terms[::2], terms[1::2], strict=False):
            level.append(left + right)
            if level[-1].denominator.bit_length() > limits.SUM_BITS:
                raise Unreadable(f"a sum needs a denominator of over {limits.SUM_BITS:,} bits")
        terms = level
    return terms[0]
