"""List scheduling of jobs whose sizes are fixed (Corollary 3)."""

from collections.abc import Sequence
from heapq import heappop, heappush

from flint import fmpq

from exact.identical.timetable import PlannedJob
from exact.identical.timing import Timing


def list_schedule(
    jobs: Sequence[Timing], machines: int, sizes: Sequence[int], order: Sequence[int]
) -> list[PlannedJob]:
    """Whenever machines come free, start each waiting job that fits, and pass over the others.

    In any order, makespan <= 2 max(average work, longest time). Takes O(n log n) steps.
    """
    # A binary tree over the list, in which each node holds the least waiting size below it.
    leaves, gone = 1 << len(order).bit_length(), machines + 1
    tree = [gone] * leaves + [sizes[j] for j in order] + [gone] * (leaves - len(order))
    for node in reversed(range(1, leaves)):
        tree[node] = min(tree[2 * node], tree[2 * node + 1])

    free, now = machines, fmpq(0)
    running: list[tuple[fmpq, int]] = []
    plan = []
    for _ in order:
        while tree[1] > free or (running and running[0][0] == now):
            now, released = heappop(running)
            free += released
        node = 1
        while node < leaves:
            node = 2 * node + (tree[2 * node] > free)
        j, tree[node] = order[node - leaves], gone
        while node := node // 2:
            tree[node] = min(tree[2 * node], tree[2 * node + 1])
        free -= sizes[j]
        heappush(running, (now + jobs[j].time(sizes[j]), sizes[j]))
        plan.append(PlannedJob(now, j, sizes[j]))
    return plan


def longest_first(jobs: Sequence[Timing], sizes: Sequence[int]) -> list[int]:
    return sorted(range(len(jobs)), key=lambda j: -jobs[j].time(sizes[j]))
