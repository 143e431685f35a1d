"""A layout for a directed pseudoforest, in which each node has at most one parent."""

from collections import defaultdict
from collections.abc import Hashable, Mapping
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)


def on_cycles(parents: Mapping[Node, Node | None]) -> list[Node]:
    """Return one node of each cycle.

    >>> on_cycles({"a": None, "b": "a", "c": "x", "x": "y", "y": "x"})
    ['x']
    """
    found = []
    reached_from: dict[Node, Node] = {}
    for start in parents:
        if start in reached_from:
            continue
        node: Node | None = start
        while node is not None and node not in reached_from:
            reached_from[node], node = start, parents[node]
        if node is not None and reached_from[node] == start:
            found.append(node)
    return found


def lay_out(parents: Mapping[Node, Node | None]) -> dict[Node, tuple[int, float]]:
    """Return each node's depth and row in a forest, with half a row between the trees.

    >>> lay_out({"a": None, "b": "a", "c": "a", "x": None})
    {'c': (1, 1.0), 'b': (1, 0.0), 'a': (0, 0.5), 'x': (0, 2.5)}
    """
    children = defaultdict(list)
    for node, parent in parents.items():
        children[parent].append(node)
    places: dict[Node, tuple[int, float]] = {}
    row = 0.0
    for root in children[None]:
        order, stack = [], [(root, 0)]
        while stack:
            node, depth = stack.pop()
            order.append((node, depth, row))
            row += not children[node]
            stack += [(child, depth + 1) for child in reversed(children[node])]
        for node, depth, top in reversed(order):
            rows = [places[child][1] for child in children[node]] or [top]
            places[node] = depth, (rows[0] + rows[-1]) / 2
        row += 0.5
    return places
