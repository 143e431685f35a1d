"""Numbers and time curves."""

from fractions import Fraction
from typing import Any

from hypothesis import strategies as st


def rationals(most: int = 12, *, denominator: int = 4) -> st.SearchStrategy[Fraction]:
    """Draw p/q with 1 <= p <= most and 1 <= q <= denominator. Small numbers make many ties."""
    return st.builds(Fraction, st.integers(1, most), st.integers(1, denominator))


@st.composite
def time_curves(draw: st.DrawFn, *, irrational: bool = False) -> dict[str, Any]:
    """Draw a curve whose time never rises and whose work never falls; a power too, if asked."""
    kind = draw(st.sampled_from(["linear", "amdahl", "table"] + ["power"] * irrational))
    work = draw(rationals(30, denominator=2))
    if kind == "linear":
        return {"kind": kind, "work": work, "floor": work * Fraction(draw(st.integers(0, 4)), 12)}
    if kind == "amdahl":
        serial = draw(st.sampled_from(["1/10", "1/100", "1/4", "1/2", "0", "1"]))
        return {"kind": kind, "work": work, "serial": serial}
    if kind == "power":
        return {
            "kind": kind,
            "work": work,
            "exponent": draw(st.sampled_from(["1/2", "2/3", "9/10"])),
        }
    points = [[draw(rationals(3, denominator=2)), work]]
    for gap, gain in draw(st.lists(st.tuples(rationals(4), st.integers(0, 3)), max_size=3)):
        speed, time = points[-1]
        linear = time * speed / (speed + gap)
        points.append([speed + gap, linear + (time - linear) * Fraction(gain, 3)])
    return {"kind": kind, "points": points}
