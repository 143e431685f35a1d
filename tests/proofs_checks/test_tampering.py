"""The properties of the checker notice a checker that can be fooled."""

from dataclasses import replace

import pytest

from proofs_checks.campaign.registry import registered
from proofs_checks.campaign.runner import run
from proofs_checks.campaign.trial import Violation


@pytest.mark.parametrize(
    ("name", "dropped"),
    [
        ("unrelated", "slots.require_at_most"),
        ("unrelated", "unrelated.prices.require_at_most"),
        ("weighted", "unrelated.prices.require_at_most"),
        ("identical", "identical.witnesses.require_at_most"),
        ("precedence", "precedence.witnesses.require_at_most"),
        ("substitutes", "substitutes.witnesses.require_at_most"),
        ("fair", "fair.prices.require"),
        ("lp", "lp.outcomes.require_at_most"),
    ],
)
def test_a_dropped_rule_is_noticed(monkeypatch, name, dropped):
    monkeypatch.setattr(f"certificates.{dropped}", lambda *arguments: None)
    lemma, caught = registered()[f"checker/{name}"], []

    def check(trial, **arguments):  # A failure would be shrunk, which is slow.
        try:
            lemma.check(trial, **arguments)
        except Violation as violation:
            caught.append(violation)

    for seed in range(100):
        run(replace(lemma, check=check), examples=10, seed=seed)
        if caught:
            break
    assert caught


def test_changed_proofs_on_sets_are_often_accepted():
    tally = run(registered()["checker/substitutes"], examples=20, seed=0)
    assert tally.error is None
    assert min(tally.branches[f"a witness of the kind {x}"] for x in ("sets", "branching")) >= 3
