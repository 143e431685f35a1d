"""The kernel alone on fair allocation. tests/certificates/fair/ shows it the forgeries by rule."""

from fractions import Fraction
from itertools import product
from random import Random
from unittest.mock import Mock

import pytest

import exact
from certificates import verify
from certificates.kernel.generated import fair
from exact.core.output import spelled
from tests.certificates.fair.test_rules import ROUNDED
from tests.certificates.kernel.test_set_functions import KINDS, accepts, random_function
from tests.forgery import TINY, forged


@pytest.mark.parametrize(("fineness", "tables"), [(1, True), (100, False)])
def test_a_knapsack_bill_is_that_of_exhaustive_search(monkeypatch, fineness, tables):
    """Ten agents are alike, and a worthless item's price brings all prices up to their bills."""
    rng, items, table = Random(0), list("abcdefg"), Mock(wraps=fair.coq_price_by_size)
    monkeypatch.setattr(fair, "coq_price_by_size", table)
    for _ in range(12):
        sizes = {i: rng.randint(1, 20) for i in items}
        prices = {i: 3 * sizes[i] + rng.randint(-3, 3) for i in items}
        level = rng.randint(sum(sizes.values()) // 3, sum(sizes.values()))
        bill = min(
            sum(prices.get(i, 0) for i in held)
            for held in product(*([i, None] for i in items))
            if sum(sizes.get(i, 0) for i in held) >= level
        )
        utility = {"kind": "additive", "values": {i: str(size) for i, size in sizes.items()}}
        agents = [{"name": f"j{j}", "utility": utility} for j in range(10)]
        claims = dict.fromkeys(("bundles", "sharing", "value", "guarantee", "rounding"))
        claims |= {"instance.items": [*items, "z"], "instance.agents": agents}
        claims |= {"upper_bound": str(level - 1), "target": str(level)}
        claims |= {"witness.level": str(level), "witness.unit": "1"}
        for short in (1, 0):
            padded = prices | {"z": 10 * bill - sum(prices.values()) - short}
            case = {"kind": "knapsack", "steps": level * fineness, "prices": padded}
            assert accepts(forged(ROUNDED, claims | {"witness.cases.0": case})) == bool(short)
    assert table.called == tables


@pytest.mark.parametrize("kind", KINDS)
def test_a_proved_optimum_is_accepted_and_no_smaller_bound(kind):
    rng = Random(2)
    agents = [{"name": name, "utility": random_function(rng, kind)} for name in "pq"]
    instance = spelled({"model": "fair", "items": list("abcde"), "agents": agents})
    certificate = exact.solve(instance, sharing=False, prove_optimal=True).certificate()
    verified = verify(certificate)
    assert verified.machine_proved
    assert verified.value == verified.upper_bound > 0
    lower = {"upper_bound": verified.value - TINY, "witness.level": verified.value}
    assert not accepts(forged(certificate, lower))


@pytest.mark.parametrize(
    "changes",
    [
        {"guarantee": 1 - TINY},
        {"rounding.ratio": Fraction(3, 2) - TINY},
        {"rounding.sharing": 2},
        {"rounding.bundles.b": ["x"]},
        {"bundles.a": ["x", "x"], "bundles.b": ["y", "z"], "sharing": 2, "value": "4"},
        {"bundles": {"a": [], "b": []}, "value": "0", "sharing": 0, "guarantee": None},
        {"instance.agents": [], "bundles": {}, "rounding": None, "witness.cases.0.rates": {}},
    ],
)
def test_a_false_claim_that_another_rule_would_hide_is_refused(changes):
    assert accepts(forged(ROUNDED, {"guarantee": "1", "rounding.ratio": "3/2"}))
    assert not accepts(forged(ROUNDED, changes))
