"""The register of properties. Tests and campaigns run these same definitions."""

import inspect
import pkgutil
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any, TypeVar

import exact
from exact.core.output import Document
from proofs_checks.campaign.trial import Trial

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

Case = Mapping[str, Any]
"""A property's arguments by name: JSON values and Fractions. ``instance`` is a document."""

Check = TypeVar("Check", bound=Callable[..., None])


@dataclass(frozen=True)
class Lemma:
    name: str
    paper: str
    number: str
    words: str
    cases: "SearchStrategy[Case]"
    hard: tuple[str, ...]
    as_printed: bool
    check: Callable[..., None]

    def document(self) -> Document:
        keys = ("name", "paper", "number", "words", "hard", "as_printed")
        return {key: getattr(self, key) for key in keys}

    def run(self, case: Case, trial: Trial) -> None:
        """Try one case, and raise ``Violation`` if the claim is false for it."""
        arguments = deepcopy(dict(case))  # The case must outlive a property that changes it.
        if "instance" in arguments:
            arguments["instance"] = exact.load(arguments["instance"])
        self.check(trial, **arguments)


_REGISTER: dict[str, Lemma] = {}


def slug(text: str) -> str:
    """Return the text as it stands in a property's name, where it is safe as a file's name too.

    >>> slug("Proposition 2.3"), slug("../Step 3a (scaling)")
    ('proposition-2.3', 'step-3a-scaling')
    """
    return re.sub(r"[^\w.]+", "-", text.lower()).strip("-.")


def lemma(
    paper: str,
    number: str,
    *,
    given: "Mapping[str, SearchStrategy[Any]] | SearchStrategy[Case]",
    hard: Collection[str] = (),
    as_printed: bool = False,
) -> Callable[[Check], Check]:
    """Register ``check(trial, **arguments)`` under a name like "unrelated/proposition-2.3".

    The docstring's first paragraph states the claim in words. ``given`` holds a strategy for
    each argument, or is one strategy for a dict of them all. The argument ``instance`` is
    drawn as an instance document, and arrives loaded. The property has not passed until
    ``trial.reach`` has seen each ``hard`` branch. ``as_printed`` marks a claim that is known
    to be false, for which a counterexample must be found.
    """
    from hypothesis import strategies as st

    def register(check: Check) -> Check:
        if not (slug(paper) and slug(number)):
            raise exact.InvalidInput(f"{paper!r} and {number!r} must each hold a letter or a digit")
        name = f"{slug(paper)}/{slug(number)}{'-as-printed' if as_printed else ''}"
        if name in _REGISTER:
            raise exact.InvalidInput(f"there is already a property named {name}")
        words = " ".join((inspect.getdoc(check) or check.__name__).split("\n\n")[0].split())
        cases = st.fixed_dictionaries(dict(given)) if isinstance(given, Mapping) else given
        branches = (hard,) if isinstance(hard, str) else tuple(hard)
        _REGISTER[name] = Lemma(name, paper, number, words, cases, branches, as_printed, check)
        return check

    return register


def registered() -> dict[str, Lemma]:
    """Return every property by name: the project's own, and any that the user has registered."""
    package = import_module("proofs_checks.lemmas")
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        import_module(module.name)
    return dict(sorted(_REGISTER.items(), key=lambda item: _reading_order(item[1])))


@contextmanager
def set_apart() -> Iterator[dict[str, Lemma]]:
    """Collect the properties that are registered meanwhile, and keep them out of the register."""
    before = registered()
    added: dict[str, Lemma] = {}
    try:
        yield added
    finally:
        added.update({name: _REGISTER.pop(name) for name in list(_REGISTER) if name not in before})


def _reading_order(lemma: Lemma) -> tuple[str, str]:
    """Sort by paper, and put Lemma 2 before Lemma 10."""
    return lemma.paper, re.sub(r"\d+", lambda digits: digits[0].zfill(9), lemma.name)
