"""Rationals as text, and their sums.

Long integers are never handed to ``int`` or ``str``, which refuse over 4,300 digits.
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
_DISPLAY, _WIDE = (Context(prec=n, Emin=-(10**9), Emax=10**9, traps=[]) for n in (7, 400))
_PIECE = 600  # digits; no setting of Python refuses so few


@lru_cache(maxsize=4096)
def parse(text: str) -> Fraction:
    """Read "p" or "p/q", or raise ValueError with the rule that is broken."""
    match = _RATIONAL.fullmatch(text)
    if match is None:
        raise ValueError('must be written "p" or "p/q"')
    parts = match[1], match[2] or "1"
    if max(len(part.lstrip("-")) for part in parts) > limits.DIGITS:
        raise ValueError(f"must have at most {limits.DIGITS:,} digits")
    numerator, denominator = (_integer(part.lstrip("-")) for part in parts)
    if denominator == 0:
        raise ValueError("must not divide by zero")
    return Fraction(-numerator if text[0] == "-" else numerator, denominator)


def _integer(digits: str) -> int:
    if len(digits) <= _PIECE:
        return int(digits)
    half = len(digits) // 2
    return _integer(digits[:-half]) * 10**half + _integer(digits[-half:])  # type: ignore[no-any-return]


def spell(number: Fraction | int) -> str:
    """Write "p" or "p/q", in full."""
    numerator = str(Decimal(number.numerator))
    return numerator if number.denominator == 1 else f"{numerator}/{Decimal(number.denominator)}"


def decimal(number: Fraction | int) -> str:
    """Write seven significant digits, for display only.

    >>> decimal(Fraction(2, 3)), decimal(Fraction(1, 10**50))
    ('0.6666667', '1e-50')
    """
    rounded = _DISPLAY.divide(*map(_leading, number.as_integer_ratio())).normalize(_DISPLAY)
    return format(rounded, "f" if -6 <= rounded.adjusted() < 12 else "e")


def _leading(integer: int) -> Decimal:
    """Convert the first 1,000 bits only, since the time grows as the square of the length."""
    dropped = max(integer.bit_length() - 1000, 0)
    return _WIDE.multiply(integer >> dropped, _WIDE.power(2, dropped))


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
    """Add exactly, by halves so that few sums are long, and refuse a sum past the limit."""
    terms = list(numbers) or [Fraction(0)]

    def between(first: int, last: int) -> Fraction:
        if first == last:
            return terms[first]
        middle = (first + last) // 2
        total = between(first, middle) + between(middle + 1, last)
        if total.denominator.bit_length() > limits.SUM_BITS:
            raise Unreadable(f"a sum needs a denominator of over {limits.SUM_BITS:,} bits")
        return total

    return between(0, len(terms) - 1)
