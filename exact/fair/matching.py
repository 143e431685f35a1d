"""Give each agent one item that it values, or find agents that break Hall's condition."""

from exact.core.numbers import to_float
from exact.fair.instance import Fair


def match(instance: Fair) -> tuple[list[set[int]], list[int]]:
    """Return the bundles of a largest matching, and agents who value fewer items than they are.

    There are such agents if, and only if, the matching leaves some agent out; then the optimum
    is 0. Augmenting paths try the most valued items first. Takes O(agents x pairs) time.
    """
    holder: dict[int, int] = {}
    held: dict[int, int] = {}
    wanted: list[list[int]] = []
    crowd: list[int] = []
    dead_ends: dict[int, int] = {}
    for root, utility in enumerate(instance.utilities):
        if crowd and len(holder) == len(instance.items):
            break
        wanted.append([i for _, i in sorted((-to_float(u), i) for i, u in utility.singles.items())])
        reached, asked_by, free = [root], dict(dead_ends), None
        for j in reached:
            fresh = [i for i in wanted[j] if i not in asked_by]
            asked_by |= dict.fromkeys(fresh, j)
            if (free := next((i for i in fresh if i not in holder), None)) is not None:
                break
            reached += [holder[i] for i in fresh]
        if free is None:
            crowd, dead_ends = crowd or sorted(reached), asked_by
        while free is not None:
            j = holder[free] = asked_by[free]
            released = held.get(j)
            held[j], free = free, released
    return [{held[j]} if j in held else set() for j in range(len(instance.agents))], crowd
