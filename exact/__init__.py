"""Schedule malleable jobs in exact arithmetic, with a certificate for every answer.

``load`` reads an instance, ``solve`` answers it, and ``exact.lp`` solves linear programs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from exact.errors import InvalidInput
from exact.fair.allocation import Allocation
from exact.instance import Instance
from exact.loading import load
from exact.result import Result, Rounding, Slot
from exact.solving import solve

if TYPE_CHECKING:
    from exact import lp
else:

    def __getattr__(name):
        """Import the LP solver, and FLINT with it, only when it is used."""
        if name == "lp":
            return import_module("exact.lp")
        raise AttributeError(f"module 'exact' has no attribute {name!r}")


__all__ = [
    "Allocation",
    "Instance",
    "InvalidInput",
    "Result",
    "Rounding",
    "Slot",
    "load",
    "lp",
    "solve",
]
