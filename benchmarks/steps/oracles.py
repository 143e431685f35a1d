"""Remember the answers of the code that is never mutated here, and takes half of the time.

That is the general LP solver, the checker and the exhaustive search. Each answer depends on the
arguments alone, so a mutant that changes them is given a fresh one.
"""

import io
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from hashlib import sha256
from typing import Any

from certificates import verify
from exact import lp
from exact.core.instance import Instance
from proofs_checks import optimum


@contextmanager
def remembering() -> Iterator[None]:
    """Have the solver and the properties ask each oracle only once about the same arguments."""
    pairs = [(oracle, _remembered(oracle)) for oracle in (lp.solve, verify, optimum)]
    for oracle, twin in pairs:
        _rebind(oracle, twin)
    try:
        yield
    finally:
        for oracle, twin in pairs:
            _rebind(twin, oracle)


def _remembered(oracle: Callable[..., Any]) -> Callable[..., Any]:
    answers: dict[bytes, Any] = {}

    @wraps(oracle)
    def twin(subject: Any, **options: Any) -> Any:
        if (key := _digest(_content(subject), options)) not in answers:
            answers[key] = oracle(subject, **options)
        return answers[key]

    return twin


def _content(subject: Any) -> object:
    if isinstance(subject, lp.Problem):
        return subject.maximize, subject.constant, subject.variables, subject.rows
    return subject.document() if isinstance(subject, Instance) else subject


def _digest(*parts: object) -> bytes:
    pickler = pickle.Pickler(written := io.BytesIO())
    pickler.fast = True  # Equal parts give equal bytes, whichever of them are one object.
    pickler.dump(parts)
    return sha256(written.getvalue()).digest()


def _rebind(old: Callable[..., Any], new: Callable[..., Any]) -> None:
    for name, module in list(sys.modules.items()):
        if name.startswith(("exact.", "proofs_checks")) and vars(module).get(old.__name__) is old:
            setattr(module, old.__name__, new)
