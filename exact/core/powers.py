"""Short rational enclosures of irrational powers."""

from fractions import Fraction
from functools import lru_cache

from exact.core.numbers import round_down, round_up

ERROR = Fraction(1, 10**14)
"""Each end of an enclosure is within this share of the true value."""

_MARGIN = Fraction(1, 10**17)
_EXACT_ROOT_BITS = 256  # The checker looks for exact roots up to the same length.


@lru_cache(maxsize=65536)
def power(base: Fraction, exponent: Fraction) -> tuple[Fraction, Fraction]:
    """Return (low, high) around base^exponent, for base > 0 and exponent >= 0.

    Both ends are equal if the power is rational and the base short. Otherwise they
    lie far enough out to hold the checker's own, much tighter, enclosure.

    >>> power(Fraction(9, 4), Fraction(1, 2))
    (Fraction(3, 2), Fraction(3, 2))
    """
    if exponent.denominator == 1:
        exact = base**exponent.numerator
        return exact, exact
    from flint import arb, ctx, fmpz

    from exact.core.rationals import to_fmpq

    degree, parts = exponent.denominator, base.as_integer_ratio()
    if all(part == 1 or degree < part.bit_length() <= _EXACT_ROOT_BITS for part in parts):
        root = Fraction(*(int(fmpz(part).root(degree)) for part in parts))
        if root**degree == base:
            return power(root, Fraction(exponent.numerator))
    with ctx.workprec(160):
        ball = arb(to_fmpq(base)) ** arb(to_fmpq(exponent))
        low, high = (
            int(mantissa) * Fraction(2) ** int(shift)
            for mantissa, shift in (ball.lower().man_exp(), ball.upper().man_exp())
        )
    return round_down(low * (1 - _MARGIN)), round_up(high * (1 + _MARGIN))
