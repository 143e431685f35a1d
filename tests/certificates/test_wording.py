"""How numbers, names and lists are put into words."""

from decimal import Context, Decimal
from fractions import Fraction
from random import Random

import pytest

from benchmarks.slow_certificates import refutation
from certificates import Unreadable, verify
from certificates.document import Field, nearest, quote
from certificates.fair.prices import _largest
from certificates.numbers import DOWN, NEAREST, UP, decimal, show
from certificates.parsing import Numeral, parse_json
from certificates.phrases import listed, top_shares


def test_a_decimal_is_the_correctly_rounded_one():
    rng = Random(0)
    for _ in range(300):
        scale = Fraction(10) ** rng.choice([0, 1, -9, 40, -3_000, 3_000])
        digits = Fraction(rng.choice([10**7, 10**8 - 5, rng.randint(10**7, 10**8)]), 10**7)
        nudge = rng.choice([0, 1, -1]) * Fraction(1, 3 ** rng.randint(10, 90))
        number = rng.choice([1, -1]) * (digits + nudge) * scale
        for way in (DOWN, NEAREST, UP):
            expected = Context(prec=7, rounding=way).divide(*number.as_integer_ratio())
            assert Decimal(decimal(number, way)) == expected
        assert Fraction(decimal(number, DOWN)) <= number <= Fraction(decimal(number, UP))


@pytest.mark.parametrize(
    ("number", "words"),
    [
        (0, "0"),
        ("1e-6", "0.000001"),
        ("1e-7", "1e-7"),
        ("1e11", "100000000000"),
        ("1e12", "1e+12"),
        ("1e-200000", "1e-200000"),
        ("-1/3", "-1/3 (-0.3333333)"),
        (10**18 - 1, "999999999999999999"),
        (1 - 10**18, "-999999999999999999"),
        (10**18 + 1, "about 1e+18"),
        ("1/999999999", "1/999999999 (1e-9)"),
        ("-1000000000/3", "about -333333300"),
        ("123456789/1000000000", "about 0.1234568"),
    ],
)
def test_a_number_is_shown_exactly_where_that_is_short(number, words):
    assert show(Fraction(number)) == words


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ({}, "an object"),
        ((1, 2), "a list of 2"),
        (None, "null"),
        (False, "false"),
        (Fraction(1, 2), "0.5"),
        (0.5, "0.5"),
        (Numeral("1e5"), "1e5"),
        ("a\n", "'a\\n'"),
        ("x" * 78, f"'{'x' * 78}'"),
        ("<" + "x" * 77 + ">", f"'<{'x' * 58}...{'x' * 8}>'"),
        ("<" + "x" * 500 + ">", f"'<{'x' * 58}...{'x' * 8}>'"),
    ],
)
def test_a_value_is_quoted_on_one_short_line(value, words):
    assert quote(value) == words


def test_a_long_key_is_cut_short():
    for key, place in (("k" * 80, "k" * 80), ("k" * 81, quote("k" * 81)), ("a b", "'a b'")):
        assert Field({key: 1})[key].place == place
    with pytest.raises(Unreadable, match=f"the key '{'k' * 80}' is repeated"):
        parse_json(f'{{"a": 0, "{"k" * 99}": 1, "{"k" * 99}": 2}}')


def test_the_nearest_word_is_sought_among_the_first_thousand():
    assert (nearest("x", []), nearest("x", ["y"])) == ("", "; the nearest known one is 'y'")
    assert nearest("cat", ["dog"] * 999 + ["cart", "cat"]).endswith("'cart'")
    assert nearest("x" * 99 + "ab", ["a", "b"]).endswith("'a'")


def test_a_long_list_is_cut_short():
    assert [listed(range(n))[-15:] for n in (1, 8, 9)] == [
        "0",
        ", 3, 4, 5, 6, 7",
        "6, 7 and 1 more",
    ]


def test_the_three_largest_shares_are_named():
    amounts = dict(zip("abcde", map(Fraction, (0, 1, 3, 6, 2)), strict=True))
    assert top_shares(amounts, Fraction(12)) == "'d' (50%), 'c' (25%), 'e' (16.6%)"
    assert top_shares({"a": Fraction(0), "b": Fraction(1)}, Fraction(1)) == "'b' (100%)"


@pytest.mark.parametrize("bits", [3_000_000, -3_000_000])
def test_the_longest_numbers_keep_seven_digits(bits):
    expected = Context(prec=7).power(2, bits)
    assert Decimal(decimal(Fraction(2) ** bits)) == expected


def test_the_dearest_items_come_first():
    assert _largest({"a": Fraction(1), "b": Fraction(0), "c": Fraction(2)}) == "'c', 'a'"


def test_a_job_pays_the_price_times_its_time():
    time = {"kind": "linear", "work": "1", "floor": "0"}
    instance = {"model": "unrelated", "objective": "makespan", "norm": "1", "machines": ["x"]}
    instance |= {"jobs": [{"name": "a", "time": time}]}
    witness = {"kind": "prices", "prices": {"x": "2"}, "critical_speeds": {"a": "1"}}
    assert "pay most are 'a' (100%)" in verify(refutation(instance, "simple", witness)).steps[1]
