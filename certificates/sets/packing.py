"""The multiple-choice knapsack: take at most one item of each group, within a capacity."""

from collections.abc import Sequence
from typing import NamedTuple

from certificates.audit import Audit, require_room


class Item(NamedTuple):
    """Both numbers are short integers, and the size is not negative."""

    size: int
    gain: int


def most_gain(groups: Sequence[Sequence[Item]], capacity: int, floor: int, audit: Audit) -> int:
    """Return the most that a packing gains, or ``floor`` if that is more.

    At any rate >= 0, a packing gains at most rate x capacity plus its items' *net gains*,
    gain - rate x size. So the search keeps the Pareto front of (size, gain), without the packings
    whose net gain is too small to pass the floor.
    """
    audit.spend(sum(2 + 2 * len(group) for group in groups))
    ranked = sorted(((_densest(group), group) for group in groups), key=lambda x: -x[0][1])
    rate, left = 0, capacity
    for (size, density), _ in ranked:
        if (left := left - size) < 0:
            rate = density
            break
    bests = [max([0, *(gain - rate * size for size, gain in group)]) for _, group in ranked]
    least = need = floor - rate * capacity - sum(bests)
    front = [(0, 0)]  # Each gain is negated, so that the better of two equal sizes sorts first.
    for (_, group), best in zip(ranked, bests, strict=True):
        if not (hopeful := [item for item in group if item.gain - rate * item.size > least]):
            continue
        need += best
        audit.spend(2 + (count := len(front) * (1 + len(hopeful))))
        require_room(count)
        grown = [(taken + size, loss - gain) for size, gain in hopeful for taken, loss in front]
        candidates, front = sorted(front + grown), []
        for taken, loss in candidates:
            unbeaten = not front or loss < front[-1][1]
            if unbeaten and taken <= capacity and -loss - rate * taken > need:
                front.append((taken, loss))
    return max(floor, -front[-1][1]) if front else floor


def _densest(group: Sequence[Item]) -> tuple[int, int]:
    """Return the size of the item that gains most for its size, and that rate, rounded down."""
    best = 0, 0
    for size, gain in group:
        if (rate := gain // (size or 1)) > best[1]:
            best = size, rate
    return best
