"""Time curves straight from their definitions, with irrational values enclosed by mpmath."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from mpmath.libmp import from_rational, libmpi, to_rational

LOW, HIGH = 0, 1
_BITS = 200


def power(base: Fraction, exponent: Fraction, side: int) -> Fraction:
    """Return the LOW or the HIGH end of an enclosure of base^exponent."""
    if exponent.denominator == 1:
        return base**exponent.numerator
    intervals = (
        tuple(from_rational(*number.as_integer_ratio(), _BITS, way) for way in "fc")
        for number in (base, exponent)
    )
    return Fraction(*map(int, to_rational(libmpi.mpi_pow(*intervals, _BITS)[side])))


def time(curve: Mapping[str, Any], speed: Fraction, side: int) -> Fraction:
    """Return the LOW or the HIGH end of the time of a canonical curve."""
    if curve["kind"] == "table":
        before = rate = Fraction(0)
        for point in curve["points"]:
            after, next_rate = Fraction(point[0]), 1 / Fraction(point[1])
            if speed <= after:
                return (after - before) / (rate * (after - speed) + next_rate * (speed - before))
            before, rate = after, next_rate
        return 1 / rate
    work = Fraction(curve["work"])
    if curve["kind"] == "linear":
        return max(work / speed, Fraction(curve["floor"]))
    if curve["kind"] == "amdahl":
        return work * Fraction(curve["serial"]) + work * (1 - Fraction(curve["serial"])) / speed
    return work / power(speed, Fraction(curve["exponent"]), 1 - side)
