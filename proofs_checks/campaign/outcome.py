"""What a worker does with a shard, and what it hands back."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass
from fractions import Fraction
from importlib.metadata import PackageNotFoundError, version
from threading import Lock

from exact.core.errors import InvalidInput
from exact.core.output import Document
from proofs_checks.campaign.cases import encode
from proofs_checks.campaign.catalogue import PropertyFile, catalogue, named
from proofs_checks.campaign.plan import Shard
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


def versions() -> dict[str, str]:
    """Return the versions on which a shard's examples depend."""
    try:
        own = version("exact-malleable")
    except PackageNotFoundError:
        own = "a checkout"
    return {"exact-malleable": own, "hypothesis": version("hypothesis")}


def run_shard(shard: Shard, files: Sequence[PropertyFile], expected: dict[str, str]) -> Outcome:
    """Run a shard, unless this worker's versions would give it other examples."""
    from proofs_checks.campaign.runner import (
        run,  # The command starts, and gives help, without Hypothesis.
    )

    for name, found in versions().items():
        if found != expected[name]:
            raise InvalidInput(f"a worker has {name} {found}, not {expected[name]}")
    # A worker's threads share the register and standard output.
    with _ONE_SHARD_AT_A_TIME, redirect_stdout(sys.stderr):
        tally = run(named(shard.name, catalogue(files)), examples=shard.size, seed=shard.seed)
    failure = None
    if tally.error is not None:
        verdict, message = describe_failure(tally.error)
        try:
            failure = Failure(verdict, message, encode(tally.counterexample))
        except InvalidInput as reason:
            failure = Failure(verdict, f"{message}, for {tally.counterexample}; {reason}", None)
    branches, ratios = sorted(tally.branches.items()), sorted(tally.ratios.items())
    return Outcome(tally.examples, dict(branches), dict(ratios), failure)
