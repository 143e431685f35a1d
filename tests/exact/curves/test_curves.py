from fractions import Fraction

import pytest
from hypothesis import given

from exact.core.entries import Entry
from exact.core.numbers import round_down, round_up
from exact.core.powers import ERROR, power
from exact.curves.reader import read_curve
from proofs_checks.strategies import rationals, time_curves


@given(time_curves(irrational=True), rationals(30))
def test_speed_for_is_the_least_speed_that_meets_a_deadline(document, deadline):
    curve = read_curve(Entry(document), None)
    least = curve.speed_for(deadline)
    if least is None:
        assert curve.time(Fraction(10**30)) > deadline
    else:
        assert curve.time_below(least or Fraction(1, 10**30)) <= deadline
        assert not least or curve.time_below(least * (1 - 100 * ERROR)) > deadline


@given(time_curves(irrational=True), rationals(30))
def test_the_estimate_is_the_same_curve(document, speed):
    curve = read_curve(Entry(document), None)
    assert curve.estimate(float(speed)) == pytest.approx(float(curve.time(speed)))


@given(rationals(10**6, denominator=10**6), rationals(20, denominator=20))
def test_a_power_is_enclosed(base, exponent):
    low, high = power(base, exponent)
    assert low**exponent.denominator <= base**exponent.numerator <= high**exponent.denominator
    assert high - low <= ERROR * low


@given(rationals(10**30, denominator=10**30))
def test_rounding_goes_the_stated_way(number):
    assert number * (1 - Fraction(1, 1000)) <= round_down(number, 3) <= number
    assert number <= round_up(number, 3) <= number * (1 + Fraction(1, 1000))
