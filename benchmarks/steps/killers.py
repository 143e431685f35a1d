"""Run the examples of a campaign against a mutant, in a forked child."""

import gc
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from types import FrameType
from typing import Any

from benchmarks.implants import LiveCode
from benchmarks.steps.targets import Target
from proofs_checks import Trial
from proofs_checks.campaign.plan import Shard
from proofs_checks.campaign.registry import Case, Lemma, registered
from proofs_checks.campaign.runner import run


@dataclass(frozen=True, eq=False)
class Example:
    lemma: Lemma
    number: int
    case: Case
    seconds: float
    lines: frozenset[tuple[str, int]]
    """Those of the mutated files that it runs."""


class Killers:
    """The examples of some shards of a campaign."""

    def __init__(self, shards: Iterable[Shard], files: Collection[str]) -> None:
        self.files, self.live, known = files, LiveCode(), registered()
        self.examples: dict[str, list[Example]] = defaultdict(list)
        self.kills: dict[str, Counter[Example]] = defaultdict(Counter)
        for shard in shards:
            lemma = self._recording(known[shard.name])
            tally = run(lemma, examples=shard.size, seed=shard.seed, shrink=False)
            if tally.error is not None:
                raise RuntimeError(f"{shard.name} fails with no mutant at all") from tally.error
        self.live = LiveCode()  # The properties may have imported more.
        gc.freeze()  # Else each child copies the whole heap as it collects garbage.

    def _recording(self, lemma: Lemma) -> Lemma:
        def check(trial: Trial, case: Case) -> None:
            if any(case == example.case for example in self.examples[lemma.name]):
                lemma.run(case, trial)  # Its ratios steer the draws that follow.
                return
            lines = set()

            def follow(frame: FrameType, *_: object) -> Any:
                lines.add((frame.f_code.co_filename, frame.f_lineno))
                return follow

            self.live.clear_caches()
            began = time.process_time()
            sys.settrace(lambda f, *_: follow(f) if f.f_code.co_filename in self.files else None)
            try:
                lemma.run(case, trial)
            finally:
                sys.settrace(None)
            seconds, own = time.process_time() - began, self.examples[lemma.name]
            own.append(Example(lemma, len(own), case, seconds, frozenset(lines)))

        return replace(lemma, cases=lemma.cases.map(lambda case: {"case": case}), check=check)

    def kill(self, target: Target) -> bool:
        """Tell whether an example that reaches the mutant fails, crashes or overruns its time."""
        mutant = target.mutant
        lines, kills = {(str(mutant.path), k) for k in mutant.lines}, self.kills[str(mutant.path)]
        reaching = [
            example
            for name in target.killers
            for example in self.examples[name]
            if mutant.owner.isupper() or not lines.isdisjoint(example.lines)
        ]
        reaching.sort(key=lambda example: (-kills[example], example.number))
        failure = self.live.first_failure(
            mutant, reaching, _passes, lambda example: 0.5 + 5 * example.seconds, target.copied_into
        )
        if failure:
            kills[reaching[failure.position]] += 1
        return failure is not None


def _passes(example: Example) -> bool:
    example.lemma.run(example.case, Trial())  # It raises if the lemma fails.
    return True
