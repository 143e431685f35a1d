"""The properties that a command can name: the project's, and those in a user's files."""

import sys
import traceback
from collections.abc import Mapping, Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from hashlib import sha256
from pathlib import Path
from types import ModuleType

from certificates.document import nearest, quote
from exact.core.errors import InvalidInput, located
from exact.formats.source import Source
from proofs_checks.campaign.registry import Lemma, registered, set_apart, slug


@dataclass(frozen=True)
class PropertyFile:
    """A user's Python file. Its text goes with it, so that a worker needs no copy of the file."""

    path: Path
    text: str

    @classmethod
    def read(cls, path: Path) -> "PropertyFile":
        with located(path):
            return cls(path, Source.open(path).text)

    @property
    def digest(self) -> str:
        return sha256(self.text.encode()).hexdigest()


@cache
def _defined_in(file: PropertyFile) -> dict[str, Lemma]:
    """Run a user's file as a module, and return the properties that it registers."""
    module = ModuleType(f"properties_{file.digest[:16]}")
    module.__file__ = str(file.path)
    sys.modules[module.__name__] = module
    sys.path.append(str(file.path.parent.resolve()))  # It may import its neighbours.
    with set_apart() as added, redirect_stdout(sys.stderr):
        try:
            exec(compile(file.text, file.path, "exec"), vars(module))
        except (Exception, SystemExit) as error:
            frames = traceback.extract_tb(error.__traceback__)
            lines = [f", line {f.lineno}" for f in frames if f.filename == module.__file__]
            place = f"{file.path}{''.join(lines[-1:])}"
            raise InvalidInput(f"{place}: {type(error).__name__}: {error}") from None
    if not added:
        raise InvalidInput(f"{file.path} registers no property; use @proofs_checks.lemma")
    return added


def own_properties(files: Sequence[PropertyFile]) -> dict[str, Lemma]:
    found: dict[str, Lemma] = {}
    for file in files:
        for name, lemma in _defined_in(file).items():
            if found.setdefault(name, lemma) is not lemma:
                raise InvalidInput(f"{file.path}: there is already a property named {name}")
    return found


def catalogue(files: Sequence[PropertyFile]) -> dict[str, Lemma]:
    """Return the project's properties and the files', by name."""
    return registered() | own_properties(files)


def choose(
    patterns: Sequence[str], files: Sequence[PropertyFile], *, as_printed: bool | None
) -> list[Lemma]:
    """Return the properties that the patterns name; with none, the files', or else all.

    A pattern is a name, a paper, a number ("Lemma 7"), or a name with wildcards. ``as_printed``
    asks for the false claims or for the others, and None for both. A full name always counts.
    """
    known = catalogue(files) if patterns or not files else own_properties(files)
    kind = {None: "property", True: "claim as printed", False: "property"}[as_printed]
    wanted = [lemma for lemma in known.values() if as_printed in (None, lemma.as_printed)]
    names: set[str] = set()
    for pattern in patterns or ["*"]:
        matches = {lemma.name for lemma in wanted if _matches(pattern, lemma)}
        if not matches and pattern not in known:
            hint = nearest(pattern, [lemma.name for lemma in wanted])
            if not as_printed and any(_matches(pattern, lemma) for lemma in known.values()):
                hint = "; only a claim as printed does, which needs --as-printed"
            raise InvalidInput(f"no {kind} matches {quote(pattern)}{hint}")
        names |= matches or {pattern}
    return [lemma for name, lemma in known.items() if name in names]


def named(name: str, known: Mapping[str, Lemma]) -> Lemma:
    if name not in known:
        raise InvalidInput(f"there is no property {quote(name)}{nearest(name, known)}")
    return known[name]


def _matches(pattern: str, lemma: Lemma) -> bool:
    paper, number = slug(lemma.paper), slug(lemma.number)
    spellings = (paper, number, f"{paper}-{number}")
    return fnmatchcase(lemma.name, pattern.lower()) or (
        slug(pattern) in spellings and "*" not in pattern
    )
