"""Run one property on so many seeded examples."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from threading import RLock
from types import SimpleNamespace
from unittest.mock import patch

import hypothesis
from hypothesis.errors import Unsatisfiable, UnsatisfiedAssumption

from proofs_checks.campaign.registry import Case, Lemma
from proofs_checks.campaign.trial import Trial, keep_largest

_ONE_RUN_AT_A_TIME = RLock()


@dataclass
class Tally:
    """What the examples showed, up to the first failure. Shrinking adds nothing to the counts."""

    examples: int = 0
    branches: Counter[str] = field(default_factory=Counter)
    ratios: dict[str, Fraction] = field(default_factory=dict)
    counterexample: Case | None = None
    error: BaseException | None = None
    """With no counterexample, this was raised by the strategy."""

    def count(self, trial: Trial) -> None:
        if self.error is None:
            self.examples += 1
            self.branches.update(trial.branches)
            keep_largest(self.ratios, trial.ratios)


def run(lemma: Lemma, *, examples: int, seed: int) -> Tally:
    """Search for a counterexample, steering toward each bound, and shrink one that is found."""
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
        except UnsatisfiedAssumption:
            raise
        except (Exception, SystemExit) as error:
            tally.count(trial)
            tally.counterexample, tally.error = case, error
            raise
        tally.count(trial)
        for what, ratio in sorted(trial.ratios.items()):
            hypothesis.target(float(max(ratio, Fraction(-1))), label=what)

    try:
        with _ONE_RUN_AT_A_TIME, without_local_constants():
            attempt()
    except Unsatisfiable:
        pass
    except (Exception, SystemExit) as error:
        tally.error = tally.error or error
    return tally


@contextmanager
def without_local_constants() -> Iterator[None]:
    """Make the draws depend on the seed and the strategy alone.

    Hypothesis mixes in the literals of every local module that happens to be loaded, and has no
    setting to stop that. So its collector is replaced, and the cache that the collector fills.
    """
    nothing = SimpleNamespace(set_for_type=lambda kind: ())
    with patch.multiple(
        "hypothesis.internal.conjecture.providers",
        create=True,
        _get_local_constants=lambda: nothing,
        CONSTANTS_CACHE={},
    ):
        yield
