"""Every registered property, on examples that depend only on the seed and its own strategy."""

import pytest

from proofs_checks.campaign.registry import registered
from proofs_checks.campaign.runner import run
from proofs_checks.campaign.trial import Violation

LEMMAS = registered()


@pytest.mark.parametrize("name", [name for name in LEMMAS if not LEMMAS[name].as_printed])
def test_property_holds_and_reaches_its_hard_branches(name):
    unreached = set(LEMMAS[name].hard)
    # Most stop after one seed. The rest leave room for the draws of another Hypothesis version.
    for seed in range(100):
        tally = run(LEMMAS[name], examples=50, seed=seed)
        if tally.error is not None:
            tally.error.add_note(f"with the seed {seed}, for {tally.counterexample}")
            raise tally.error
        assert tally.examples
        unreached -= tally.branches.keys()
        if not unreached:
            break
    assert not unreached


@pytest.mark.parametrize("name", [name for name in LEMMAS if LEMMAS[name].as_printed])
def test_claim_as_printed_has_a_counterexample(name):
    errors = (run(LEMMAS[name], examples=100, seed=seed).error for seed in range(100))
    assert isinstance(next(filter(None, errors), None), Violation)
