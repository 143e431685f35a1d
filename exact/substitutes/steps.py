"""Round an optimal pair of (GS): three groups of jobs, each assigned apart from the others.

``pair.Usage`` defines the words fast, low and best.
"""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from exact.pseudoforest import orient
from exact.substitutes.algorithms import SubstitutesAlgorithm
from exact.substitutes.balance import Matroid, balance
from exact.substitutes.classes import assign_by_classes
from exact.substitutes.pair import Pair, Usage
from exact.substitutes.vertex import least_load_vertex


@dataclass(frozen=True)
class Assignment:
    sets: list[frozenset[int]]
    steps: list[int]
    """For each job, the step that assigned it: 1, 2 or 3."""


def assign(pair: Pair, algorithm: SubstitutesAlgorithm, *, exact_only: bool = False) -> Assignment:
    """Return an assignment whose load is at most ``algorithm.load`` x the pair's target."""
    slowness = algorithm.slowness
    steps = [step_of(usage, slowness) for usage in pair]
    first, second, third = (
        [usage for usage, own in zip(pair, steps, strict=True) if own == step] for step in (1, 2, 3)
    )
    sets = {
        1: iter(assign_to_fast_machines(first, slowness, exact_only=exact_only)),
        2: iter(assign_to_low_sets(second)),
        3: iter(assign_by_classes(third, algorithm)),
    }
    return Assignment([next(sets[step]) for step in steps], steps)


def step_of(usage: Usage, slowness: int) -> int:
    """Return 1 if fast machines do 1/16 of the job, or else 2 if low sets do 1/8, or else 3."""
    fast, shares = usage.fast(slowness), usage.shares.items()
    if sum(w * sum(fast[i] for i in held if i in fast) for held, w in shares) >= Fraction(1, 16):
        return 1
    low = sum(w * usage.speeds[held] for held, w in shares if usage.is_low(held))
    return 2 if low >= Fraction(1, 8) else 3


def assign_to_fast_machines(
    jobs: Pair, slowness: int, *, exact_only: bool = False
) -> list[frozenset[int]]:
    """Step 1: give each job one fast machine, with load <= 16 + slowness.

    The vertex has a load of at most 16, and a machine gains at most one of the split jobs.
    """
    speeds = [usage.fast(slowness) for usage in jobs]
    shares = least_load_vertex(speeds, exact_only=exact_only)
    sets = []
    for speed, support, parent in zip(speeds, shares, orient(shares), strict=True):
        children = [i for i in support if i != parent or len(support) == 1]
        sets.append(frozenset({max(children, key=speed.__getitem__)}))
    return sets


def assign_to_low_sets(jobs: Pair) -> list[frozenset[int]]:
    """Step 2: give each job a minimal best set. Speeds exceed 1/2; at most 20 share a machine."""
    matroids, count = [], Counter[int]()
    for usage in jobs:
        base = minimal(usage, min(usage.shares, key=lambda held: sum(count[i] for i in held)))
        count.update(base)
        # The convex combination behind the bound of 20 lies on the used machines.
        matroids.append(Matroid(usage.singles, base, usage.is_best))
    return balance(matroids)


def minimal(usage: Usage, best: frozenset[int]) -> frozenset[int]:
    """Return a minimal best set within a best set.

    Any set between two best ones is best, so a machine that is needed once stays needed.
    """
    for i in sorted(best):
        if usage.is_best(best - {i}):
            best -= {i}
    return best
