"""How every model declares its algorithms, and picks one.

A model's ``algorithms.py`` has ``ALGORITHMS = by_name(...)``, and a function
``choose_algorithm(instance, options)`` that returns one of them, fitted to the instance.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TypeVar

from certificates.document import nearest, quote
from exact.core.errors import InvalidInput
from exact.core.options import Options


@dataclass(frozen=True)
class Algorithm:
    """A model whose algorithms have parameters adds them in a subclass."""

    name: str
    ratio: Fraction
    """The guarantee, before ε enters it."""
    epsilon: Fraction = field(default=Fraction(0), kw_only=True)
    """The accuracy ε that it works to, unless the caller names another."""


A = TypeVar("A", bound=Algorithm)


def by_name(*algorithms: A) -> dict[str, A]:
    """Return a model's table of algorithms. List them with the best guarantee first."""
    return {algorithm.name: algorithm for algorithm in algorithms}


def choose(
    algorithms: Mapping[str, A], options: Options, obstacles: Mapping[str, str] | None = None
) -> A:
    """Return the algorithm that was asked for, or else the first that applies.

    ``obstacles`` has the reason, for each algorithm that does not apply to the instance.
    """
    name, obstacles = options.algorithm, obstacles or {}
    if name is None:
        return next(found for found in algorithms.values() if found.name not in obstacles)
    if name not in algorithms:
        raise InvalidInput(
            f"this model has no algorithm {quote(name)}, only {', '.join(algorithms)}"
            + nearest(name, algorithms)
        )
    if name in obstacles:
        raise InvalidInput(f"the algorithm {name} does not apply: {obstacles[name]}")
    return algorithms[name]
