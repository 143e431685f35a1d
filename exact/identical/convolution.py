"""The knapsack problem by (max, +) convolution, after Axiotis and Tzamos (Lemmas 8 and 9)."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate


def knapsack(items: Sequence[tuple[int, int]], capacity: int) -> list[int]:
    """Return the indices of a most profitable set of items, each (size, profit), that fits.

    The best profit from the items of one size is concave in their number, so it is merged
    with the table for the smaller sizes in linear time. Takes O(capacity) steps for each
    distinct size. Items without a positive profit are left out.

    >>> knapsack([(2, 3), (2, 4), (3, 6), (1, 0)], 5)
    [1, 2]
    """
    by_size = defaultdict(list)
    for index in sorted(range(len(items)), key=lambda index: -items[index][1]):
        size, profit = items[index]
        if profit > 0 and size <= capacity:
            by_size[size].append(index)
    if sum(size * len(indices) for size, indices in by_size.items()) <= capacity:
        return sorted(index for indices in by_size.values() for index in indices)

    steep = 1 + sum(max(profit, 0) for _, profit in items)
    best, stages = [0] * (capacity + 1), []
    for size, indices in sorted(by_size.items()):
        gains = [0, *accumulate(items[index][1] for index in indices)]
        counts = [0] * len(best)
        for residue in range(size):
            best[residue::size], counts[residue::size] = convolve(best[residue::size], gains, steep)
        stages.append((size, indices, counts))
    chosen = []
    for size, indices, counts in reversed(stages):
        chosen += indices[: counts[capacity]]
        capacity -= size * counts[capacity]
    return sorted(chosen)


def convolve(values: list[int], gains: list[int], steep: int) -> tuple[list[int], list[int]]:
    """Return, for each i, the largest values[i - u] + gains[u], and a u that attains it.

    The gains are concave, never fall, and stay at their last entry. No two values or gains
    differ by as much as ``steep``.
    """
    length = len(values)
    # Negative indices wrap around to a steep slope, which keeps the sequence concave.
    extended = gains[:length] + gains[-1:] * (length - len(gains))
    extended += range(-steep * length, 0, steep)
    columns = [0] * length
    _smawk(range(length), range(length), values, extended, columns)
    maxima = [values[column] + extended[row - column] for row, column in enumerate(columns)]
    return maxima, [row - column for row, column in enumerate(columns)]


def _smawk(
    rows: range, columns: Sequence[int], values: list[int], gains: list[int], leftmost: list[int]
) -> None:
    """Find each row's leftmost maximum in the matrix values[column] + gains[row - column].

    As the gains are concave, these maxima move right from one row to the next.
    """
    kept: list[int] = []
    for column in columns:
        value = values[column]
        while kept:
            row, top = rows[len(kept) - 1], kept[-1]
            if value + gains[row - column] <= values[top] + gains[row - top]:
                break
            kept.pop()
        if len(kept) < len(rows):
            kept.append(column)
    if len(rows) > 1:
        _smawk(rows[1::2], kept, values, gains, leftmost)
    position = 0
    for row in rows[::2]:
        last = leftmost[row + rows.step] if row + rows.step in rows else kept[-1]
        best = column = kept[position]
        while column != last:
            position += 1
            column = kept[position]
            if values[column] + gains[row - column] > values[best] + gains[row - best]:
                best = column
        leftmost[row] = best
