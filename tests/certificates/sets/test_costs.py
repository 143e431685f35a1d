"""The order in which the search for a cheapest set works, and what it is charged."""

from fractions import Fraction

from certificates.audit import Audit
from certificates.powers import Interval
from certificates.sets.choices import Additive, AnySet, PriceList, _by_price_for_speed

UNIT_TIME = Interval(Fraction(1), Fraction(1))


def test_machines_are_ordered_by_their_price_for_a_unit_of_speed():
    assert _by_price_for_speed((2, 1), (3, 2)) > 0 > _by_price_for_speed((3, 2), (2, 1))
    assert _by_price_for_speed((1, 1), (5, 5)) == _by_price_for_speed((1, 2), (3, 6)) == 0


def test_comparing_long_prices_for_long_speeds_is_charged():
    audit, long = Audit(), 2**10_000
    job = Additive({"x": Fraction(long)}, lambda _: UNIT_TIME, audit)
    job.least_cost([], ["x"], PriceList({"x": long}, Fraction(2)))
    assert audit.work > 1_000


def test_a_cached_set_is_measured_by_its_machines():
    audit, machines = Audit(), list(map(str, range(1_000)))
    AnySet(machines, lambda _: UNIT_TIME, audit).least_time(machines, [])
    assert audit._cached_bytes > 7_000
