"""What a campaign found for each property, with each counterexample saved for a replay."""

import os
import shlex
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from exact.core.entries import Entry
from exact.core.output import Document
from proofs_checks.campaign import state
from proofs_checks.campaign.cases import decode
from proofs_checks.campaign.ledger import Ledger
from proofs_checks.campaign.outcome import Failure
from proofs_checks.campaign.registry import Lemma
from proofs_checks.campaign.trial import keep_largest


@dataclass(frozen=True)
class Finding:
    lemma: Lemma
    examples: int
    branches: dict[str, int]
    """How many examples reached each branch. Every hard branch is listed."""
    ratios: dict[str, Fraction]
    finished: bool
    failure: Failure | None
    replay: str | None

    @property
    def unreached(self) -> list[str]:
        return [branch for branch, examples in self.branches.items() if not examples]

    @property
    def worst(self) -> Fraction | None:
        return max(self.ratios.values(), default=None)

    @property
    def verdict(self) -> str:
        if self.failure:
            return self.failure.verdict
        if not self.finished:
            return "unfinished"
        if self.lemma.as_printed:
            return "unrefuted"
        return "unreached" if self.unreached or not self.examples else "passed"

    def document(self) -> Document:
        return self.lemma.document() | {
            "verdict": self.verdict,
            "examples": self.examples,
            "branches": self.branches,
            "unreached": self.unreached,
            "worst_ratio": self.worst,
            "ratios": self.ratios,
            "message": self.failure and self.failure.message,
            "replay": self.replay,
        }


def conclude(ledger: Ledger, lemma: Lemma) -> Finding:
    """Add up a property's shards, and save its counterexample if it has one."""
    outcomes, finished = ledger.outcomes(lemma.name)
    branches, ratios = Counter(dict.fromkeys(lemma.hard, 0)), dict[str, Fraction]()
    for outcome in outcomes:
        branches.update(outcome.branches)
        keep_largest(ratios, outcome.ratios)
    failure = outcomes[-1].failure if outcomes else None
    case = failure.case if failure else None
    return Finding(
        lemma=lemma,
        examples=sum(outcome.examples for outcome in outcomes),
        branches=dict(sorted(branches.items())),
        ratios=dict(sorted(ratios.items())),
        finished=finished,
        failure=failure,
        replay=None if case is None else _save_case(ledger, lemma.name, case),
    )


def _save_case(ledger: Ledger, name: str, case: Document) -> str:
    """Save the instance and the other arguments, and return the command that replays them."""
    folder, arguments = ledger.folder / "failures" / name, dict(case)
    command = ["python", "-m", "proofs_checks", "replay", name]
    if isinstance(arguments.get("instance"), dict):
        state.save(folder / "instance.json", decode(Entry(arguments.pop("instance"))))
        # The command must not take a folder such as "-x" for an option.
        command.append(os.path.join("." * str(folder).startswith("-"), folder / "instance.json"))
    if arguments:
        state.save(folder / "arguments.json", arguments)
        command += ["--arguments", str(folder / "arguments.json")]
    for file in ledger.plan.files:
        command += ["--properties", str(file.path)]
    state.save(folder / "replay.txt", shlex.join(command))
    return shlex.join(command)
