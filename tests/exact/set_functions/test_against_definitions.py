"""The solver's and the checker's set functions, against trying every choice."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certificates import set_functions as checker
from certificates.audit import Audit
from certificates.document import Field
from exact.core.entries import Entry
from exact.core.output import spelled
from exact.set_functions.reader import KINDS, read_set_function
from proofs_checks.exhaustive.set_functions import values
from proofs_checks.strategies import rationals
from proofs_checks.strategies.set_functions import set_functions

NAMES = "abcde"
INDEX = {name: i for i, name in enumerate(NAMES)}


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=40)
@given(data=st.data())
def test_values_and_demands_are_those_of_the_definition(kind, data):
    document = data.draw(set_functions(NAMES, kinds=[kind]))
    function = read_set_function(Entry(document), INDEX, "machine")
    canonical = spelled(function.document(NAMES))
    assert read_set_function(Entry(canonical), INDEX, "machine") == function
    checked = checker.read_set_function(Field(canonical), INDEX, Audit())
    floats = function.in_floats()
    g = {frozenset(map(INDEX.get, held)): x for held, x in values(document, NAMES).items()}
    for held, value in g.items():
        assert function.value(held) == checked.value([NAMES[i] for i in held], Audit()) == value
        assert floats.value(held) == pytest.approx(value)
        credits = function.credits(held)
        assert sum(credits.values()) == value
        assert all(sum(credits.get(i, 0) for i in part) <= g[part] for part in g if part < held)
    assert function.total == max(g.values())

    rate = data.draw(rationals(4) | st.just(Fraction(0)))
    prices = [data.draw(rationals(6) | st.just(Fraction(0))) for _ in NAMES]
    start = data.draw(st.frozensets(st.integers(0, 4), max_size=3))
    h = {held: rate * value - sum(prices[i] for i in held) for held, value in g.items()}
    best = max(h.values())
    assert h[function.demand(rate, prices)] == h[frozenset(function.greedy(rate, prices))] == best
    assert checked.surplus(rate, dict(zip(NAMES, prices, strict=True)), Audit()) == best
    assert h[floats.demand(float(rate), list(map(float, prices)))] == best
    forced = function.demand(rate, prices, start)
    assert start <= forced
    assert h[forced] == max(h[held] for held in h if start <= held)
