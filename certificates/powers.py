"""Rational enclosures of x^e, from integer square roots alone."""

from fractions import Fraction
from functools import lru_cache
from math import isqrt
from typing import NamedTuple

from certificates import limits
from certificates.audit import Audit
from certificates.errors import Unreadable

BITS = 80
EXACT_ROOT_BITS = 256


class Interval(NamedTuple):
    """A real number that lies from ``low`` to ``high``."""

    low: Fraction
    high: Fraction


def power(base: Fraction, exponent: Fraction, audit: Audit) -> Interval:
    """Enclose base^exponent, for base > 0 and exponent >= 0. A short rational root is exact.

    >>> power(Fraction(4, 9), Fraction(3, 2), Audit())
    Interval(low=Fraction(8, 27), high=Fraction(8, 27))
    """
    bits = (base.numerator.bit_length() + base.denominator.bit_length()) * exponent
    if bits > limits.SUM_BITS:
        raise Unreadable(f"a power needs over {limits.SUM_BITS:,} bits")
    audit.spend(1 if exponent.denominator == 1 else BITS, base, 1 << int(bits))
    return _power(base, exponent)


@lru_cache(maxsize=4096)
def _power(base: Fraction, exponent: Fraction) -> Interval:
    top, bottom = (_exact_root(n, exponent.denominator) for n in base.as_integer_ratio())
    if top and bottom:
        exact = Fraction(top, bottom) ** exponent.numerator
        return Interval(exact, exact)
    if base < 1:
        inverse = _power(1 / base, exponent)
        return Interval(1 / inverse.high, 1 / inverse.low)
    # Each binary digit of the exponent's fractional part takes one more square root. All four
    # integers stand for multiples of 2^-BITS; the low ones round down, the high ones up.
    whole, rest = divmod(exponent.numerator, exponent.denominator)
    low = high = 1 << BITS
    root_low = (base.numerator << BITS) // base.denominator
    root_high = -(-(base.numerator << BITS) // base.denominator)
    for _ in range(BITS):
        root_low, root_high = isqrt(root_low << BITS), isqrt((root_high << BITS) - 1) + 1
        digit, rest = divmod(2 * rest, exponent.denominator)
        if digit:
            low, high = low * root_low >> BITS, -(-high * root_high >> BITS)
        if not rest:
            break
    else:  # The digits that remain are worth less than the last root.
        high = -(-high * root_high >> BITS)
    scale = base**whole / (1 << BITS)
    return Interval(low * scale, high * scale)


def _exact_root(number: int, degree: int) -> int | None:
    """Return the integer whose power is the number, if there is one and the number is short."""
    if degree == 1 or number == 1:
        return number
    if not degree < number.bit_length() <= EXACT_ROOT_BITS:
        return None
    root = 1 << -(-number.bit_length() // degree)
    while root**degree > number:  # Newton's iteration, from above.
        root = ((degree - 1) * root + number // root ** (degree - 1)) // degree
    return root if root**degree == number else None
