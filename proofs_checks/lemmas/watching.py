"""See what the solver's steps are given, and what they return, while it really runs."""

import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache, wraps
from types import ModuleType
from typing import Any, NamedTuple


class Call(NamedTuple):
    arguments: dict[str, Any]
    """By name, with the defaults filled in."""
    result: Any


@contextmanager
def watching(step: Callable[..., Any]) -> Iterator[list[Call]]:
    """Collect each call that the solver's modules make of a function or method, as it ends.

    >>> from exact.identical import compression
    >>> with watching(compression.compress) as calls:
    ...     _ = compression.compress(5, [1, 4])
    >>> calls
    [Call(arguments={'size': 5, 'sizes': [1, 4]}, result=4)]
    """
    calls: list[Call] = []
    signature = inspect.signature(step)

    @wraps(step)
    def watched(*arguments: Any, **keywords: Any) -> Any:
        given = signature.bind(*arguments, **keywords)
        given.apply_defaults()
        calls.append(Call(given.arguments, result := step(*arguments, **keywords)))
        return result

    _rebind(step, watched)
    try:
        yield calls
    finally:
        _rebind(watched, step)


def _rebind(old: Callable[..., Any], new: Callable[..., Any]) -> None:
    owner, _, name = old.__qualname__.rpartition(".")
    classes = [getattr(sys.modules[old.__module__], owner)] if owner else None
    for holder in classes or _solver_modules(len(sys.modules)):
        if vars(holder).get(name) is old:
            setattr(holder, name, new)


@lru_cache(maxsize=1)
def _solver_modules(loaded: int) -> list[ModuleType]:
    """List the solver's modules, anew whenever another number of modules is loaded."""
    return [module for name, module in list(sys.modules.items()) if name.startswith("exact.")]
