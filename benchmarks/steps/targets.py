"""What is mutated for each paper, as the TOML files beside this one say.

Each source file has a table with these keys:

- ``killers``: the properties that are about its steps. No other property may kill its mutants.
- ``killers_of``: other killers, in place of those, for some of its functions.
- ``not_steps``: its functions that are no part of the paper, such as estimates in floats.
- ``steps``: the only functions to mutate, where most are no part of the paper.
- ``copied_into``: modules that copy its constants as they load, and so must be loaded again.
- ``planted``: larger bugs, each with the ``old`` and the ``new`` code, and with ``killers`` of
  its own, every one of which must notice it.
- ``harmless``: for each mutant that may survive, the reason. The reasons are model-labelled.
"""

import ast
import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from benchmarks.implants import ROOT
from benchmarks.mutants import Mutant, mutants

PAPERS = sorted(listing.stem for listing in Path(__file__).parent.glob("*.toml"))


@dataclass(frozen=True, eq=False)
class Target:
    mutant: Mutant
    killers: Sequence[str]
    excuse: str | None = None
    is_planted: bool = False
    copied_into: Sequence[str] = ()

    def __str__(self) -> str:
        return f"{self.mutant.path.relative_to(ROOT).as_posix()}: {self.mutant.name}"


def targets(paper: str, stale: list[str]) -> Iterator[Target]:
    """Yield a paper's mutants. What the listing names and the code lacks is added to ``stale``."""
    listing = tomllib.loads(Path(__file__).with_name(f"{paper}.toml").read_text(encoding="utf-8"))
    for file, table in listing.items():
        found, excuses = list(mutants(ROOT / file)), table.get("harmless", {})
        owners, special = {m.owner for m in found}, table.get("killers_of", {})
        left_out = set(table.get("not_steps", ()))
        steps = set(table.get("steps", owners)) - left_out
        # A line of progress is a message, and decides nothing.
        kept = [m for m in found if m.owner in steps and ".progress(" not in m.name]
        gone = ({*steps, *left_out, *special} - owners) | (excuses.keys() - {m.name for m in kept})
        stale += [f"{file} has no {name}" for name in sorted(gone)]
        for bug in table.get("planted", ()):
            yield from _planted(found, bug, stale)
        for mutant in kept:
            copies = table.get("copied_into", ()) if mutant.owner.isupper() else ()
            killers = special.get(mutant.owner, table["killers"])
            yield Target(mutant, killers, excuses.get(mutant.name), copied_into=copies)


def _planted(found: Sequence[Mutant], bug: dict[str, Any], stale: list[str]) -> Iterator[Target]:
    """Yield the bug once for each killer. Its code is spelled as ``ast.unparse`` spells it."""
    homes = [
        m for m in {m.owner: m for m in found}.values() if bug["old"] in ast.unparse(m.definition)
    ]
    if len(homes) != 1:
        stale.append(f"{len(homes)} functions, and not one, hold the code {bug['old']}")
        return
    path, owner, old = homes[0].path, homes[0].owner, homes[0].definition
    [new] = ast.parse(ast.unparse(old).replace(bug["old"], bug["new"])).body
    lines = range(old.lineno, (old.end_lineno or 0) + 1)
    for killer in bug["killers"]:
        name = f"{owner}: {bug['old']} -> {bug['new']}, for {killer}"
        yield Target(Mutant(path, owner, name, lines, old, old, new), [killer], is_planted=True)
