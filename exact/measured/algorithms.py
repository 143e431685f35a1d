"""The algorithms by name: which one applies, and what it promises."""

from fractions import Fraction

from exact.core.algorithm import Algorithm, by_name, choose
from exact.core.options import Options
from exact.measured.instance import Measured

ALGORITHMS = by_name(
    Algorithm("list", Fraction(2)),
    Algorithm("pools", Fraction(3)),
    Algorithm("critical-path", Fraction(0)),
)
"""The last has no guarantee."""


def choose_algorithm(instance: Measured, options: Options) -> Algorithm:
    """Return the algorithm that was asked for, or else the best that applies."""
    obstacles = {"critical-path": "no job comes after another"}
    if instance.arcs:
        obstacles = dict.fromkeys(("list", "pools"), "some jobs come after others")
    elif len(instance.pools) > 1:
        obstacles["list"] = f"it is for one pool, and there are {len(instance.pools):,}"
    return choose(ALGORITHMS, options, obstacles)
