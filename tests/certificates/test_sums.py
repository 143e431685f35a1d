"""Long sums, whose short terms are added as integers."""

from fractions import Fraction
from random import Random

from certificates.meter import Meter
from certificates.numbers import add_up, gathered
from certificates.rationals import rational


def test_decimals_become_one_term_and_long_fractions_stay():
    rng = Random(0)
    decimals = [Fraction(rng.randint(-999, 999), 10 ** rng.randint(0, 20)) for _ in range(50)]
    long = [Fraction(1, 7**100), Fraction(7**200, 3)]
    assert gathered(decimals + long) == [sum(decimals), *long]


def test_unlike_denominators_gather_only_while_their_multiple_is_short():
    terms = [Fraction(1, k) for k in range(1, 400)]
    first, *others = gathered(terms)
    assert first.denominator.bit_length() <= 200
    assert 0 < len(others) < 300
    assert add_up(terms) == first + sum(others) == sum(terms)


def test_the_fewest_and_the_longest_terms_that_gather():
    ones = [Fraction(1)] * 20
    assert gathered(ones) == ones
    for short, long in [(Fraction(1, 2**200 - 1), Fraction(1, 2**200)), (2**398, 2**399)]:
        assert gathered([*ones, Fraction(short)]) == [20 + short]
        assert gathered([*ones, Fraction(long)]) == [20, long]


def test_the_sum_is_metered_if_any_term_is():
    metered, plain, meter = [rational(1, 3)] * 30, [Fraction(1, 3)] * 30, Meter()
    with meter.metering():
        assert type(add_up(metered)) is type(metered[0])
    assert meter.work >= 30
    assert type(add_up(plain + metered)) is type(metered[0])
    assert len(gathered(plain + metered)) == len(gathered([1] * 60)) == 60
    assert type(add_up(plain)) is Fraction
