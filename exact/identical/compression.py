"""Compression: round a job's size down to a short geometric list, at a small cost in time."""

from bisect import bisect_right
from collections.abc import Sequence


def compressed_sizes(b: int, machines: int) -> list[int]:
    """Return sizes in 1..m such that k <= (1 + 1/b) x compress(k) for every k <= m.

    So compressing a job lengthens it by a factor of at most 1 + 1/b. There are O(b log m)
    sizes. This is Definition 1 for a whole b, cut at m, with steps that are found in integers.

    >>> compressed_sizes(2, 20)
    [1, 2, 4, 7, 11, 17]
    """
    sizes = [1]
    while (following := sizes[-1] + sizes[-1] // b + 1) <= machines:
        sizes.append(following)
    return sizes


def compress(size: int, sizes: Sequence[int]) -> int:
    """Return the largest of the sizes that is not above this one."""
    return sizes[bisect_right(sizes, size) - 1]
