"""True optima of tiny instances, found with no logic in common with the solver or the checker.

Each model's module has ``optimum(document)``, which works from the canonical document.
"""

from fractions import Fraction
from importlib import import_module
from typing import NamedTuple

import exact
from exact.loading import Loadable


class Enclosure(NamedTuple):
    """A number from ``low`` to ``high``. The two are equal where all times are rational."""

    low: Fraction
    high: Fraction


def optimum(instance: exact.Instance | Loadable) -> Enclosure:
    """Return the optimum by exhaustive search, which suits about five jobs on four machines.

    >>> jobs = [{"name": name, "time": {"kind": "table", "points": [[1, 1]]}} for name in "abc"]
    >>> optimum({"model": "unrelated", "machines": 2, "jobs": jobs}).high
    Fraction(2, 1)
    """
    loaded = instance if isinstance(instance, exact.Instance) else exact.load(instance)
    search = import_module(f"proofs_checks.exhaustive.{loaded.model}")
    return Enclosure(*search.optimum(loaded.document()))
