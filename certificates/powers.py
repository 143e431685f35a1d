"""Rational enclosures of x^e, from integer square roots alone."""

from fractions import Fraction
from math import isqrt
from typing import NamedTuple

from certificates import limits
from certificates.audit import Audit
from certificates.errors import Unreadable
from certificates.meter import active_meter, product_steps, quotient
from certificates.rationals import in_lowest_terms

BITS = 80
EXACT_ROOT_BITS = 256
_STEPS_PER_POWER = 60


class Interval(NamedTuple):
    """A real number that lies from ``low`` to ``high``."""

    low: Fraction
    high: Fraction


def power(base: Fraction, exponent: Fraction, audit: Audit) -> Interval:
    """Enclose base^exponent, for base > 0 and exponent >= 0. A short rational root is exact.

    >>> power(Fraction(4, 9), Fraction(3, 2), Audit())
    Interval(low=Fraction(8, 27), high=Fraction(8, 27))
    """
    (p, q), (r, s) = base.as_integer_ratio(), exponent.as_integer_ratio()
    length = p.bit_length() + q.bit_length()
    if length * r > limits.SUM_BITS * s:
        raise Unreadable(f"a power needs over {limits.SUM_BITS:,} bits")
    audit.spend(3 + length // 500)
    key = f"{p:x}/{q:x}^{r:x}/{s:x}"  # Integers could be chosen so that their hashes collide.
    known: Interval | None = audit.powers.get(key)
    if known is None:
        with audit.metering():
            known = _power(in_lowest_terms(p, q), r, s)
        audit.remember(audit.powers, key, known, len(key))
    return known


def _power(base: Fraction, numerator: int, denominator: int) -> Interval:
    """Enclose base^(numerator / denominator)."""
    p, q = base.as_integer_ratio()
    top, bottom = _exact_root(p, denominator), _exact_root(q, denominator)
    if top and bottom:
        exact = in_lowest_terms(top, bottom) ** numerator
        return Interval(exact, exact)
    if p < q:
        inverse = _power(1 / base, numerator, denominator)
        return Interval(1 / inverse.high, 1 / inverse.low)
    whole, rest = divmod(numerator, denominator)
    floor = quotient(p << BITS, q)
    length = floor.bit_length()
    active_meter().charge(_STEPS_PER_POWER * (denominator > 2) + 4 * product_steps(length, length))
    low, high = _fractional_power(floor, rest, denominator)
    scale = base**whole / (1 << BITS)
    return Interval(low * scale, high * scale)


def _fractional_power(root: int, rest: int, denominator: int) -> tuple[int, int]:
    """Enclose x^t, for t = rest / denominator under 1 and x >= 1 from ``root`` to ``root`` + 2.

    The root and both ends stand for multiples of 2^-BITS.
    """
    one = low = high = 1 << BITS
    nearly_one = one + (4 << BITS // 2)
    # Each binary digit of t takes one more square root. That halves the root's error, which
    # leaves room to round it down.
    while rest and root >= nearly_one:
        root = isqrt(root << BITS)
        digit, rest = divmod(2 * rest, denominator)
        if digit:
            low, high = low * root >> BITS, -(-high * (root + 2) >> BITS)
    # Near 1, Bernoulli's inequality is close enough: 1 + t (1 - 1/x) <= x^t <= 1 + t (x - 1).
    below = one + rest * (root - one) * one // (denominator * root)
    above = one - rest * (one - root - 2) // denominator
    return low * below >> BITS, -(-high * above >> BITS)


def _exact_root(number: int, degree: int) -> int | None:
    """Return the integer whose power is the number, if there is one and the number is short."""
    if degree == 1 or number == 1:
        return number
    if not degree < number.bit_length() <= EXACT_ROOT_BITS:
        return None
    root = 1 << -(-number.bit_length() // degree)
    while root**degree > number:  # Newton's iteration, from above.
        active_meter().charge(2)
        root = ((degree - 1) * root + number // root ** (degree - 1)) // degree
    return root if root**degree == number else None
