"""What a worker does with a shard, and what it hands back."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import redirect_stdout, suppress
from dataclasses import dataclass, field
from fractions import Fraction
from importlib.metadata import PackageNotFoundError, version
from threading import Lock

from exact.core.errors import InvalidInput
from exact.core.output import Document
from proofs_checks.campaign.cases import encode
from proofs_checks.campaign.catalogue import PropertyFile, catalogue, named
from proofs_checks.campaign.plan import Shard
from proofs_checks.campaign.registry import Case
from proofs_checks.campaign.trial import describe_failure

_ONE_SHARD_AT_A_TIME = Lock()


@dataclass(frozen=True)
class Failure:
    verdict: str
    """Either "false" for a counterexample, or "error" for any other exception."""
    message: str
    case: Document | None
    """The shrunk arguments, encoded; None if there are none that can be saved."""


@dataclass(frozen=True)
class Outcome:
    examples: int
    branches: Mapping[str, int]
    ratios: Mapping[str, Fraction]
    failure: Failure | None
    nearest: Mapping[str, Document | None] = field(default_factory=dict)
    """The case that had each of the ratios. Cases are encoded, or None if they cannot be."""
    cut_off: Sequence[Document | None] = ()
    """The cases that ran too long."""


def versions() -> dict[str, str]:
    """Return the versions on which a shard's examples depend."""
    try:
        own = version("exact-malleable")
    except PackageNotFoundError:
        own = "a checkout"
    return {"exact-malleable": own, "hypothesis": version("hypothesis")}


def run_shard(
    shard: Shard,
    files: Sequence[PropertyFile],
    expected: dict[str, str],
    time_limit: float | None = None,
) -> Outcome:
    """Run a shard, unless this worker's versions would give it other examples."""
    from proofs_checks.campaign.runner import (
        run,  # The command starts, and gives help, without Hypothesis.
    )

    for name, found in versions().items():
        if found != expected[name]:
            raise InvalidInput(f"a worker has {name} {found}, not {expected[name]}")
    # A worker's threads share the register and standard output.
    with _ONE_SHARD_AT_A_TIME, redirect_stdout(sys.stderr):
        lemma = named(shard.name, catalogue(files))
        tally = run(lemma, examples=shard.size, seed=shard.seed, time_limit=time_limit)
    failure = None
    if tally.error is not None:
        verdict, message = describe_failure(tally.error)
        try:
            failure = Failure(verdict, message, encode(tally.counterexample))
        except InvalidInput as reason:
            failure = Failure(verdict, f"{message}, for {tally.counterexample}; {reason}", None)
    branches, ratios = sorted(tally.branches.items()), sorted(tally.ratios.items())
    nearest = {what: _encoded(case) for what, case in sorted(tally.nearest.items())}
    cut_off = list(map(_encoded, tally.cut_off))
    return Outcome(tally.examples, dict(branches), dict(ratios), failure, nearest, cut_off)


def _encoded(case: Case) -> Document | None:
    with suppress(InvalidInput):
        return dict(encode(case))
    return None
