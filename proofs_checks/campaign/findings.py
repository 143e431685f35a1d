"""What a campaign found for each property, with each notable case saved for a replay."""

import os
import re
import shlex
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from hashlib import sha256

from exact.core.entries import Entry
from exact.core.output import Document
from proofs_checks.campaign import state
from proofs_checks.campaign.cases import decode
from proofs_checks.campaign.ledger import Ledger
from proofs_checks.campaign.outcome import Failure
from proofs_checks.campaign.registry import Lemma, slug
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
    nearest: dict[str, str]
    """For each ratio whose case is known, where in the campaign's folder that is saved."""
    cut_off: list[str | None]
    """For each example that ran too long, the command that replays it, if it can be saved."""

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
        if self.cut_off:
            return "slow"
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
            "nearest": self.nearest,
            "cut_off": self.cut_off,
            "message": self.failure and self.failure.message,
            "replay": self.replay,
        }


def conclude(ledger: Ledger, lemma: Lemma) -> Finding:
    """Add up a property's shards, and save the cases that failed, ran too long or came nearest."""
    outcomes, finished = ledger.outcomes(lemma.name)
    branches, ratios = Counter(dict.fromkeys(lemma.hard, 0)), dict[str, Fraction]()
    cases: dict[str, Document | None] = {}
    for outcome in outcomes:
        branches.update(outcome.branches)
        keep_largest(ratios, outcome.ratios)
    for what, worst in sorted(ratios.items()):
        equal = (o.nearest.get(what) for o in outcomes if o.ratios.get(what) == worst)
        cases[what] = next((case for case in equal if case is not None), None)

    def save(place: str, case: Document | None) -> str | None:
        return None if case is None else _save_case(ledger, lemma.name, place, case)

    places = {what: f"nearest/{lemma.name}/{_folder_name(what)}" for what in cases}
    slow = [case for outcome in outcomes for case in outcome.cut_off]
    failure = outcomes[-1].failure if outcomes else None
    return Finding(
        lemma=lemma,
        examples=sum(outcome.examples for outcome in outcomes),
        branches=dict(sorted(branches.items())),
        ratios=dict(sorted(ratios.items())),
        finished=finished,
        failure=failure,
        replay=save(f"failures/{lemma.name}", failure.case if failure else None),
        nearest={what: place for what, place in places.items() if save(place, cases[what])},
        cut_off=[save(f"slow/{lemma.name}/{k}", case) for k, case in enumerate(slow, 1)],
    )


def _folder_name(what: str) -> str:
    """Name a folder for a quantity, so that no two share one on any file system.

    >>> _folder_name("the makespan"), _folder_name("../The makespan")
    ('the-makespan', 'the-makespan_242136b5')
    """
    if len(what) <= 60 and re.fullmatch(r"[a-z0-9]+( [a-z0-9]+)+", what):
        return slug(what)
    return f"{slug(what)[:40]}_{sha256(ascii(what).encode()).hexdigest()[:8]}"


def _save_case(ledger: Ledger, name: str, place: str, case: Document) -> str:
    """Save the instance and the other arguments, and return the command that replays them."""
    folder, arguments = ledger.folder / place, dict(case)
    for earlier in ("instance.json", "arguments.json"):  # The case before may have had more parts.
        with suppress(OSError):
            (folder / earlier).unlink()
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
