"""Run the examples of a campaign against a mutant, in a forked child."""

import gc
import mmap
import os
import signal
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from importlib import reload
from types import FrameType
from typing import Any

from benchmarks.implants import LiveCode, confine
from benchmarks.steps.targets import Target
from proofs_checks import Trial
from proofs_checks.campaign.plan import Shard
from proofs_checks.campaign.registry import Case, Lemma, registered
from proofs_checks.campaign.runner import run

_NOT_IMPLANTED = 3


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
        if (killer := self._first_failure(target, reaching)) is not None:
            kills[killer] += 1
        return killer is not None

    def _first_failure(self, target: Target, examples: list[Example]) -> Example | None:
        if not examples:
            return None
        mutant, running = target.mutant, memoryview(mmap.mmap(-1, 4)).cast("i")
        sys.stdout.flush()
        if (child := os.fork()) == 0:
            # A constant that cannot be evaluated would fail at the first import.
            status = 1 if mutant.owner.isupper() else _NOT_IMPLANTED
            try:
                confine()
                self.live.implant(mutant)
                for name in target.copied_into:
                    reload(sys.modules[name])
                status = 1
                for running[0], example in enumerate(examples):
                    signal.setitimer(signal.ITIMER_PROF, 0.5 + 5 * example.seconds)
                    example.lemma.run(example.case, Trial())
                status = 0
            finally:
                os._exit(status)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if status == _NOT_IMPLANTED:
            raise RuntimeError(f"cannot make the mutant {mutant.name}")
        return examples[running[0]] if status else None
