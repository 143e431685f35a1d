"""The kernel alone finds the values and the surpluses that exhaustive search finds."""

from fractions import Fraction
from random import Random

import pytest

from certificates import FalseClaim
from certificates.kernel import confirm
from certificates.kernel.hints.set_functions import Proposer
from certificates.meter import Meter
from exact.core.output import spelled
from proofs_checks.exhaustive.set_functions import values
from tests.forgery import TINY

NAMES = list("abcde")
KINDS = ["additive", "best", "matroid", "matching", "concave", "table"]


def laminar(rng, names):
    pieces = [rng.sample(names, len(names))]
    for piece in pieces:
        if len(piece) > 1:
            cut = rng.randrange(1, len(piece))
            pieces += [piece[:cut], piece[cut:]]
    return rng.choices([*pieces, []], k=rng.randint(1, 5))


def random_function(rng, kind, names=NAMES):
    def numbers(count):
        return [Fraction(rng.randint(0, 9), rng.choice([1, 1, 3])) for _ in range(count)]

    def weights():
        return dict(zip(rng.sample(names, len(names)), numbers(len(names) - 1), strict=False))

    def limits(members):
        groups = laminar(rng, members)
        return [{"members": x, "count": rng.randint(len(x) > 1, len(x))} for x in groups]

    if kind == "table":
        listed = values(random_function(rng, "matroid", names), names[1:])
        sets = [{"members": sorted(held), "value": x} for held, x in listed.items() if held]
        return {"kind": kind, "sets": sets}
    if kind == "matching":
        slots = {name.upper(): weights() for name in names[1:]}
        return {"kind": kind, "slots": slots, "limits": limits(list(slots))}
    if kind == "concave":
        steps = [(x, sorted(numbers(rng.randint(0, 4)), reverse=True)) for x in laminar(rng, names)]
        return {"kind": kind, "groups": [{"members": x, "increments": y} for x, y in steps]}
    extra = {"best": {"count": rng.randint(1, 3)}, "matroid": {"limits": limits(names)}}
    return {"kind": kind, "values": weights()} | extra.get(kind, {})


def accepts(certificate):
    try:
        confirm(spelled(certificate))
    except FalseClaim:
        return False
    return True


def worth(function, held, value, names=NAMES):
    """Claim a set's value, as the least utility of one agent."""
    level = Fraction(10**9)
    cases = [{"kind": "rates", "rates": {"j": "1"}, "prices": {}}]
    return {
        "format": 1,
        "instance": {
            "model": "fair",
            "items": names,
            "agents": [{"name": "j", "utility": function}],
        },
        "bundles": {"j": sorted(held)},
        "sharing": 1,
        "value": Fraction(value),
        "upper_bound": level,
        "guarantee": None,
        "rounding": None,
        "witness": {"kind": "level", "level": level, "unit": "1/3", "cases": cases},
    }


def keeps(function, rate, prices, surplus, names=NAMES):
    """Claim the lower bound that follows if one job's surplus is at most this."""
    jobs = [{"name": "j", "speed": function}]
    return dict.fromkeys(("schedule", "value", "guarantee", "rounding")) | {
        "format": 1,
        "instance": {"model": "substitutes", "machines": names, "jobs": jobs},
        "target": "0",
        "lower_bound": rate / (sum(prices.values()) + surplus),
        "witness": {"kind": "demand", "rates": {"j": rate}, "prices": prices},
    }


@pytest.mark.parametrize("kind", KINDS)
def test_the_true_value_and_surplus_are_accepted_and_no_better_ones(kind):
    rng, gains = Random(1), 0
    for _ in range(15):
        function = random_function(rng, kind)
        g = values(function, NAMES)
        held = frozenset(rng.sample(NAMES, rng.randint(1, 5)))
        verdicts = [accepts(worth(function, held, g[held] + error)) for error in (-TINY, 0, TINY)]
        assert verdicts == [False, True, False]
        rate = Fraction(rng.randint(1, 5), 2)
        prices = {name: Fraction(rng.randint(1, 9), 3) for name in rng.sample(NAMES, 4)}
        surplus = max(rate * g[held] - sum(prices.get(i, 0) for i in held) for held in g)
        assert accepts(keeps(function, rate, prices, surplus)) == any(g.values())
        assert not accepts(keeps(function, rate, prices, surplus - TINY))
        gains += surplus > 0
    assert gains >= 9


ONE_OF_TWO = {"kind": "best", "count": 1, "values": {"a": "3", "b": "2"}}
ONE_SLOT = {"kind": "matching", "slots": {"p": {"a": "3", "b": "2"}}, "limits": []}


@pytest.mark.parametrize(
    ("function", "answer", "value"),
    [
        (ONE_OF_TWO, ([(0, 0), (1, 1)], []), 5),
        (ONE_OF_TWO, ([(1, 1)], [(0, "2")]), 2),
        (ONE_OF_TWO, ([(0, 0), (0, 0)], [(0, "6")]), 6),
        (ONE_OF_TWO, None, 0),
        (ONE_SLOT, ([(0, 0), (1, 0)], []), 5),
        (ONE_SLOT, ([(0, 0), (1, 1)], []), 5),
        (ONE_OF_TWO | {"count": 9}, ([], [(0, "-5/7")]), 0),
    ],
)
def test_a_wrong_oracle_proves_no_wrong_value(monkeypatch, function, answer, value):
    monkeypatch.setattr(Proposer, "oracle", lambda *_: answer)
    assert not accepts(worth(function, "ab", value))


@pytest.mark.parametrize(
    ("of_a", "of_b", "of_both", "behaves"),
    [
        (1, 2, 2, True),
        (1, 2, 3, True),
        (1, 2, 2 - TINY, False),
        (1, 2, 4, False),
        (-1, 2, 1, False),
    ],
)
def test_a_table_is_monotone_and_subadditive(of_a, of_b, of_both, behaves):
    rows = {"a": of_a, "b": of_b, "ab": of_both}
    sets = [{"members": list(held), "value": Fraction(x)} for held, x in rows.items()]
    assert accepts(keeps({"kind": "table", "sets": sets}, Fraction(1), {}, 9)) == behaves


@pytest.mark.parametrize(
    "function",
    [
        {"kind": "additive", "values": {"a": "1", "b": "-1"}},
        {"kind": "concave", "groups": [{"members": ["a", "b"], "increments": ["1", "2"]}]},
        {"kind": "concave", "groups": [{"members": ["a", "b"], "increments": ["1", "-1"]}]},
    ],
)
def test_a_function_that_falls_or_gains_from_size_is_refused(function):
    assert not accepts(keeps(function, Fraction(1), {}, 9))


def test_the_oracle_can_be_asked_about_a_set_of_thousands():
    names = [f"i{i}" for i in range(2500)]
    function = {"kind": "best", "count": 2, "values": {x: x[1:] for x in names}}
    assert accepts(worth(function, names, 2499 + 2498, names))


@pytest.mark.parametrize("kind", ["best", "matroid", "matching", "concave"])
def test_a_proposal_charges_the_active_meter(kind):
    function = spelled(random_function(Random(0), kind))
    proposer, meter = Proposer([function], {x: k for k, x in enumerate(NAMES)}), Meter()
    proposer.solver(0)
    with meter.metering():
        proposer.tolls(0, Fraction(1), lambda _: Fraction(0))
    assert meter.work >= len(NAMES)
