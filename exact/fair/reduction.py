"""Theorem 5.1: fair allocation from any approximation for the load of an assignment."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from fractions import Fraction

from certificates.numbers import show
from exact.core.errors import InvalidInput

Function = Callable[[Collection[int]], Fraction]
Approximation = Callable[[Sequence[Function]], Sequence[Collection[int]]]
"""From the jobs' speeds to a set of machines for each job."""


def allocate_by_scheduling(
    utilities: Sequence[Function], level: Fraction, *, approximation: Approximation, ratio: Fraction
) -> Sequence[Collection[int]] | None:
    """Return bundles of utility >= level / ratio, sharing no item among more than ratio agents.

    None means that no allocation without sharing gives every agent the level V. The utilities
    must be monotone. Items become machines, and agents become jobs of speed min(u(S) / V, 1),
    for which the ``approximation`` must come within ``ratio`` of the least load. Disjoint
    bundles worth V have load 1, so a load above the ratio refutes V. No time is below 1, so a
    load within the ratio bounds both the times and the number of jobs on a machine.

    The cut at 1 does not keep a function M♮-concave, so ``solve`` uses a discount instead.

    >>> count = lambda bundle: Fraction(len(bundle))
    >>> both = lambda speeds: [{0}, {0, 1}]
    >>> allocate_by_scheduling([count, count], Fraction(2), approximation=both, ratio=Fraction(3))
    [{0}, {0, 1}]
    """
    if level <= 0 or ratio < 1:
        raise InvalidInput(
            f"the level must be positive and the ratio at least 1, "
            f"got {show(level)} and {show(ratio)}"
        )

    def cut(utility: Function) -> Function:
        return lambda items: min(utility(items) / level, Fraction(1))

    speeds = list(map(cut, utilities))
    bundles = approximation(speeds)
    loads: dict[int, Fraction] = defaultdict(Fraction)
    for speed, bundle in zip(speeds, bundles, strict=True):
        if not (rate := speed(bundle)):
            return None
        for item in bundle:
            loads[item] += 1 / rate
    return bundles if max(loads.values(), default=0) <= ratio else None
