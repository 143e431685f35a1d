"""The scheduling models. Each is a subpackage, imported when it is first needed.

A model has three modules with one entry point each:

- ``instance.read(entry, repairs)`` returns its Instance;
- ``solve.solve(instance, options)`` returns the paper's answer, with its proof;
- ``improve.improve(answer, options)`` yields better and better answers.
"""

from importlib import import_module
from typing import Any

MODELS = ("unrelated", "identical", "precedence", "substitutes", "fair")


def entry_point(model: str, module: str, function: str) -> Any:
    return getattr(import_module(f"exact.{model}.{module}"), function)
