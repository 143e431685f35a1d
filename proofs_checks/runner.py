"""Run one property on so many seeded examples."""

from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction

import hypothesis

from exact.numbers import to_float
from proofs_checks.registry import Case, Lemma
from proofs_checks.trial import Trial


@dataclass
class Tally:
    examples: int = 0
    branches: Counter[str] = field(default_factory=Counter)
    closest: Fraction | None = None
    counterexample: Case | None = None
    error: Exception | None = None


def run(lemma: Lemma, *, examples: int, seed: int) -> Tally:
    """Search for a counterexample, steering toward the bound, and shrink one that is found."""
    tally = Tally()

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=examples,
        database=None,
        deadline=None,
        derandomize=False,
        report_multiple_bugs=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        phases=[hypothesis.Phase.generate, hypothesis.Phase.target, hypothesis.Phase.shrink],
    )
    @hypothesis.given(lemma.cases)
    def attempt(case: Case) -> None:
        trial = Trial()
        try:
            lemma.run(case, trial)
        except Exception as error:
            tally.counterexample, tally.error = case, error
            raise
        tally.examples += 1
        tally.branches.update(trial.branches)
        if trial.closest is not None:
            hypothesis.target(to_float(trial.closest))
            tally.closest = max(trial.closest, tally.closest or trial.closest)

    try:
        attempt()
    except Exception:
        if tally.error is None:
            raise
    return tally
