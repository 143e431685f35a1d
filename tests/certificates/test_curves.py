from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from certificates import FalseClaim, Unreadable, limits
from certificates.audit import Audit
from certificates.curves import read_curve
from certificates.document import Field
from certificates.powers import power
from exact.core.entries import Entry
from exact.core.output import spelled
from exact.curves.reader import read_curve as solver_curve
from proofs_checks.exhaustive import curves as definition
from proofs_checks.strategies import rationals, time_curves
from tests import instances
from tests.forgery import TINY
from tests.instances import amdahl, linear, table


def read(curve, **options):
    def text(value):
        return [text(item) for item in value] if isinstance(value, list) else str(value)

    return read_curve(Field({key: text(value) for key, value in curve.items()}, "time"), **options)


@given(time_curves(irrational=True), rationals(30))
def test_the_checker_the_solver_and_the_definition_agree(document, speed):
    solver = solver_curve(Entry(document), None)
    canonical = spelled(solver.document())
    low, high = read_curve(Field(canonical)).time(speed, Audit())
    true = [definition.time(canonical, speed, side) for side in (definition.LOW, definition.HIGH)]
    assert solver.time_below(speed) <= low <= high <= solver.time(speed)
    assert low <= true[1]
    assert true[0] <= high
    assert low == high or not solver.is_rational


@given(
    rationals(10**6, denominator=10**6), rationals(3000, denominator=1000).filter(lambda e: e < 20)
)
def test_a_power_is_enclosed_tightly(base, exponent):
    low, high = power(base, exponent, Audit())
    assert low**exponent.denominator <= base**exponent.numerator <= high**exponent.denominator
    assert high - low <= low / 10**19


@pytest.mark.parametrize("exponent", ["1/2", "3/4", "1/3", "2/3", "1/7", "999/1000"])
def test_an_enclosure_never_rounds_the_wrong_way(exponent):
    p, q = Fraction(exponent).as_integer_ratio()
    near_one = [1 + Fraction(k, 2**81 + 1) for k in range(1, 9)]
    for base in [*near_one, *(Fraction(k, 7) for k in range(1, 30)), Fraction(3**200)][
        :: 1 + 9 * (q > 9)
    ]:
        low, high = power(base, Fraction(p, q), Audit())
        assert low**q <= base**p <= high**q


def test_the_last_root_may_be_over_one_unit_too_low():
    """One square root brings these near 1, and the exponent that is left is 98/99."""
    for k in range(130, 150):
        base = 1 + Fraction(5, 2**40) + Fraction(k, 2**82)
        low, high = power(base, Fraction(49, 99), Audit())
        assert low**99 <= base**49 <= high**99


@given(rationals(1000, denominator=1000), st.integers(1, 9), st.integers(1, 9))
def test_a_rational_root_is_exact(root, p, q):
    assert power(root**q, Fraction(p, q), Audit()) == (root**p, root**p)


def test_the_longest_exact_root_and_the_longest_power():
    root = 2**128 - 1
    assert power(Fraction(root**2), Fraction(1, 2), Audit()) == (root, root)
    assert power(Fraction(125 * 2**249), Fraction(1, 3), Audit()) == (5 * 2**83,) * 2
    low, high = power(Fraction(27 * 2**252), Fraction(1, 3), Audit())
    assert low < 3 * 2**84 < high
    assert power(Fraction(2**998), Fraction(limits.NORM), Audit()).low == 2**998_000
    with pytest.raises(Unreadable, match="a power needs over"):
        power(Fraction(2**1000), Fraction(limits.NORM), Audit())


@pytest.mark.parametrize(
    ("curve", "message"),
    [
        (linear(0), "has the work 0"),
        (linear(-TINY, 1), "has the work"),
        (linear(1, -TINY), "has its floor"),
        (amdahl(0, "1/2"), "has the work 0"),
        (amdahl(1, -TINY), "has its serial"),
        (amdahl(1, 1 + TINY), "has its serial"),
        (instances.power(1, 0), "has its exponent"),
        (instances.power(1, 1 + TINY), "has its exponent"),
        (table((0, 1), (1, 1)), "must be positive"),
        (table((1, 1), (2, 0)), "must be positive"),
        (table((1, 2), (1, 2)), "the point at speed 1 follows that at speed 1"),
        (table((1, 2), (2, 2 + TINY)), "the time at speed 2 is about 2, above that at speed 1"),
        (table((1, 2), (2, 1), (4, Fraction(1, 2) - TINY)), "the work at speed 2 is 2, above that"),
        (table((1, 4), (2, 2 - TINY)), "the work at speed 1 is 4, above that"),
    ],
)
def test_a_curve_that_breaks_the_hypotheses(curve, message):
    with pytest.raises(FalseClaim, match=message):
        read(curve)


@pytest.mark.parametrize(
    ("curve", "time"),
    [
        (linear(0, TINY), TINY),
        (linear(TINY), TINY / 4),
        (amdahl(4, 0), 1),
        (amdahl(4, 1), 4),
        (instances.power(4, 1), 1),
        (instances.power(4, "1/2"), 2),
        (table((TINY, TINY)), TINY),
        (table((8, 1)), 2),
        (table((2, 2), (6, 1), (7, 1)), Fraction(4, 3)),
    ],
)
def test_curves_at_the_edge_of_the_hypotheses(curve, time):
    assert read(curve).time(Fraction(4), Audit()) == (time, time)


def test_zero_work_only_where_it_is_allowed():
    assert read(amdahl(0, 1), allow_zero=True).time(Fraction(1), Audit()) == (0, 0)
    with pytest.raises(FalseClaim):
        read(amdahl(-TINY, 1), allow_zero=True)


def test_an_empty_table_and_a_long_exponent_are_unreadable():
    read(instances.power(1, "1/1000"))
    for curve in (table(), instances.power(1, "1/1001")):
        with pytest.raises(Unreadable):
            read(curve)
