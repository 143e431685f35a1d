"""The checker's set functions: their hypotheses, and their values against the definitions."""

import re
from fractions import Fraction
from itertools import combinations
from random import Random

import pytest

from certificates import FalseClaim, Unreadable, limits
from certificates.audit import Audit
from certificates.document import Field
from certificates.set_functions import read_set_function
from exact.core.output import spelled
from proofs_checks.exhaustive.set_functions import has_exchange_property, values
from tests.forgery import TINY

NAMES = "abcd"


def read(document):
    return read_set_function(Field(spelled(document), "speed"), set(NAMES), Audit())


def table(value, names="abc"):
    sets = (held for size in range(len(names)) for held in combinations(names, size + 1))
    rows = [{"members": list(held), "value": Fraction(value("".join(held)))} for held in sets]
    return {"kind": "table", "sets": rows}


def limit(members, count):
    return {"members": list(members), "count": count}


def group(members, *increments):
    return {"members": list(members), "increments": list(map(Fraction, increments))}


def weights(**numbers):
    return {name: Fraction(number) for name, number in numbers.items()}


def concave(*groups):
    return {"kind": "concave", "groups": list(groups)}


def matroid(*bounds):
    return {"kind": "matroid", "values": weights(a=4, b=3, c="5/2", d=1), "limits": list(bounds)}


def matching(*bounds):
    slots = {"p": weights(a=5, b=4, d="1/3"), "q": weights(a=4, c=1), "r": weights(b=2, c="1/2")}
    return {"kind": "matching", "slots": slots, "limits": list(bounds)}


FUNCTIONS = [
    {"kind": "additive", "values": weights(a=3, b="1/2", c=0)},
    {"kind": "best", "count": 2, "values": weights(a=1, b=2, c=3)},
    {"kind": "best", "count": 0, "values": weights(a=1)},
    matroid(limit("ab", 1), limit("abc", 2), limit("", 0)),
    matroid(limit("d", 0), limit("abcd", 2), limit("bc", 1), limit("cb", 2)),
    concave(group("ab", 3, 1, 1), group("abc", 2, 2, "1/2"), group("d", 1), group("c")),
    matching(),
    matching(limit("pq", 1)),
    matching(limit("r", 0), limit("pqr", 2)),
    matching(limit("pqr", 1), limit("pq", 2)),
    {"kind": "matching", "slots": {"p": weights(a=1, b=1), "q": weights(a=1)}, "limits": []},
    {"kind": "matching", "slots": {}, "limits": []},
    table(lambda held: min(len(held), 2) + ("a" in held) * Fraction(1, 2)),
    table(len, names=""),
    table(lambda held: min(len(held), 2) + 4 * ("d" in held), NAMES),
]


@pytest.mark.parametrize("document", FUNCTIONS)
def test_values_and_surpluses_are_those_of_the_definition(document):
    function, g, rng = read(document), values(document, NAMES), Random(0)
    assert {held: function.value(held, Audit()) for held in g} == g
    for _ in range(12):
        rate = Fraction(rng.randint(0, 5), 2)
        prices = {name: Fraction(rng.randint(0, 9), 3) for name in rng.sample(NAMES, 3)}
        best = max(rate * g[held] - sum(prices.get(i, 0) for i in held) for held in g)
        assert function.surplus(rate, prices, Audit()) == best


def test_a_choice_that_a_matching_has_undone_is_gone():
    slots = {"p": weights(b=5), "q": weights(a=3, b=6, c=6, d=5), "r": weights(b=2)}
    assert read({"kind": "matching", "slots": slots, "limits": []}).value(NAMES, Audit()) == 11


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ({"kind": "additive", "values": {"a": -TINY}}, "speed.values is negative for 'a'"),
        ({"kind": "additive", "values": weights(e=1)}, "speed.values has the unknown name 'e'"),
        (matroid(limit("ab", 1), limit("bc", 1)), "speed.limits has two sets that cross"),
        (matroid(limit("cd", 1), limit("abc", 1)), "speed.limits has two sets that cross"),
        (matroid(limit("ae", 1)), "has the unknown name 'e'"),
        (concave(group("ab", 1), group("bc", 1)), "speed.groups has two sets that cross"),
        (concave(group("ab", 1, 1 + TINY)), "increments rise, or are negative"),
        (concave(group("ab", 1, -TINY)), "increments rise, or are negative"),
        (matching(limit("pq", 1), limit("qr", 1)), "speed.limits has two sets that cross"),
        (matching(limit("a", 1)), "has the unknown name 'a'"),
        (matching() | {"slots": {"p": {"a": -TINY}}}, "speed.slots.p is negative for 'a'"),
        (table(lambda held: -TINY, "a"), "is not monotone: see {} and {'a'}"),
        (table(lambda held: 1 - TINY * (held == "abc")), "monotone: see {'a', 'b'} and {'a', 'b',"),
        (table(lambda held: len(held) + TINY * (held == "bc")), "submodular: see {'b'} and {'c'}"),
        (
            table(lambda held: len(held) + TINY * (held == "abc")),
            "is not submodular: see {'a', 'b'} and {'a', 'c'}",
        ),
        # A budget of 4 on the weights 2, 2 and 3 is submodular, and greedy fails on it.
        (
            table(lambda held: min(4, 2 * len(held) + ("c" in held))),
            "is not M♮-concave: see {'a', 'b'} and {'c'}",
        ),
        (table(len, "ae"), "has the unknown name 'e'"),
    ],
)
def test_a_broken_hypothesis(document, message):
    with pytest.raises(FalseClaim, match=re.escape(message)):
        read(document)


def test_a_table_is_accepted_if_and_only_if_it_meets_the_definition():
    verdicts = set()
    for document in FUNCTIONS[:7]:
        for changed, g in ((held, values(document, NAMES)) for held in values(document, NAMES)):
            g[changed] -= TINY * bool(changed)
            monotone = all(g[held - {a}] <= g[held] for held in g for a in held)
            try:
                read(table(lambda held, g=g: g[frozenset(held)], NAMES))
                verdict = "accepted"
            except FalseClaim as error:
                verdict = str(error).split(":")[0]
            assert (verdict == "accepted") == (monotone and has_exchange_property(g))
            verdicts.add(verdict)
    assert len(verdicts) == 4


@pytest.mark.parametrize(
    "change",
    [
        lambda sets: sets[1:],
        lambda sets: sets[:-1],
        lambda sets: [sets[1], *sets[1:]],
        lambda sets: [*sets, {"members": [], "value": "0"}],
    ],
)
def test_a_table_lists_each_set_once(change):
    with pytest.raises(FalseClaim, match="must list once each set that is not empty"):
        read({"kind": "table", "sets": change(table(len)["sets"])})


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ({"kind": "budget"}, "speed.kind must be one of additive"),
        (FUNCTIONS[0] | {"limits": []}, "unknown key 'limits'"),
        (FUNCTIONS[1] | {"count": -1}, "speed.count must be a count from 0 to 100,000"),
        (matroid(limit("a", -1)), "count must be a count from 0 to 100,000"),
        (matroid(limit("aa", 1)), "repeats the name 'a'"),
    ],
)
def test_a_malformed_function(document, message):
    with pytest.raises(Unreadable, match=message):
        read(document)


def test_the_limit_on_a_table(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_MACHINES", 3)
    assert read(table(len)).value("ab", Audit()) == 2
    with pytest.raises(Unreadable, match="at most 3 names"):
        read(table(len, NAMES))
