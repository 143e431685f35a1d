"""The heaviest matching of members into slots, with limits on the slots that are used."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from heapq import heappop, heappush

from exact.core.output import Document
from exact.set_functions.forest import Forest
from exact.set_functions.function import M, N, SetFunction
from exact.set_functions.laminar import Group

_SOURCE, _SINK = -1, -2


@dataclass(frozen=True)
class Matching(SetFunction[N]):
    slots: tuple[str, ...]
    weights: Mapping[int, Mapping[int, N]]
    """By member, and then by slot. All are positive."""
    limits: tuple[Group[N], ...]
    """Groups of slots, largest first."""

    def value(self, members: Iterable[int]) -> N:
        return sum(self.credits(members).values(), self.zero)

    def credits(self, members: Iterable[int]) -> dict[int, N]:
        weights = self.weights
        matched = self._match({i: weights[i] for i in members if i in weights})
        return {i: weights[i][slot] for i, slot in matched.items()}

    def _demand(self, rate: N, prices: Sequence[N]) -> Iterable[int]:
        gains: dict[int, dict[int, N]] = defaultdict(dict)
        for i, weights in self.weights.items():
            for slot, weight in weights.items():
                if (gain := rate * weight - prices[i]) > 0:
                    gains[i][slot] = gain
        return self._match(gains)

    def _match(self, gains: Mapping[int, Mapping[int, N]]) -> dict[int, int]:
        """Return the slot of each member in a heaviest matching, by successive shortest paths.

        Flow runs from the members through the slots, and up the forest of limits. The nodes
        are the slots, then the limits, then the members.
        """
        forest, first_limit = self._forest, len(self.slots)
        first_member = first_limit + len(self.limits)
        costs: dict[int, dict[int, N]] = defaultdict(dict)
        room: dict[tuple[int, int], int] = defaultdict(int)

        def link(tail: int, head: int, cost: N, capacity: int = 1) -> None:
            if capacity:
                costs[tail][head], room[tail, head] = cost, capacity

        def limit_node(k: int) -> int:
            return _SINK if k < 0 else first_limit + k

        slots: list[int] = sorted({slot for row in gains.values() for slot in row})
        limits: list[int] = forest.upwards(forest.innermost.get(slot, -1) for slot in slots)
        for i, row in gains.items():
            link(_SOURCE, first_member + i, self.zero)
            for slot, gain in row.items():
                link(first_member + i, slot, -gain)
        for slot in slots:
            link(slot, limit_node(forest.innermost.get(slot, -1)), self.zero)
        for k in limits:
            link(limit_node(k), limit_node(forest.parents[k]), self.zero, self.limits[k].count)

        top = max((max(row.values()) for row in gains.values()), default=self.zero)
        heights = dict.fromkeys([*slots, *map(limit_node, limits), _SINK], -top)
        heights |= dict.fromkeys([_SOURCE, *costs[_SOURCE]], self.zero)
        while (before := _shortest_path(costs, heights)) and heights[_SINK] < heights[_SOURCE]:
            head = _SINK
            while head != _SOURCE:
                tail = before[head]
                link(head, tail, -costs[tail][head], room[head, tail] + 1)
                room[tail, head] -= 1
                if not room[tail, head]:
                    del costs[tail][head]
                head = tail
        return {i - first_member: slot for slot in slots for i in costs[slot] if i >= first_member}

    @cached_property
    def _forest(self) -> Forest:
        return Forest([limit.members for limit in self.limits])

    def role(self, member: int) -> Hashable:
        return tuple(self.weights.get(member, {}).items())

    def _mentioned(self) -> Iterable[int]:
        return self.weights

    def converted(self, convert: Callable[[N], M]) -> "Matching[M]":
        weights = {i: {s: convert(w) for s, w in row.items()} for i, row in self.weights.items()}
        limits: list[Group[M]] = [Group(limit.members, limit.count) for limit in self.limits]
        return Matching(self.kind, convert(self.zero), self.slots, weights, tuple(limits))

    def document(self, names: Sequence[str]) -> Document:
        slots: Document = {slot: {} for slot in self.slots}
        for i, row in self.weights.items():
            for slot, weight in row.items():
                slots[self.slots[slot]][names[i]] = weight
        limits = [limit.limit(self.slots) for limit in self.limits]
        return {"kind": self.kind, "slots": slots, "limits": limits}


def _shortest_path(costs: Mapping[int, Mapping[int, N]], heights: dict[int, N]) -> dict[int, int]:
    """Return each node's predecessor on the way to the sink, or nothing if there is no way.

    This is Dijkstra's method. The heights make every cost non-negative, before and after;
    afterwards the sink's height over the source is the path's cost.
    """
    before: dict[int, int] = {}
    settled: dict[int, N] = {}
    known = {_SOURCE: heights[_SOURCE] * 0}
    queue = [(known[_SOURCE], _SOURCE)]
    while queue:
        distance, tail = heappop(queue)
        if tail in settled:
            continue
        settled[tail] = distance
        if tail == _SINK:
            for node, nearer in settled.items():
                heights[node] += nearer - distance
            return before
        level = distance + heights[tail]
        for head, cost in costs[tail].items():
            if head not in settled:
                further = level + cost - heights[head]
                if head not in known or further < known[head]:
                    known[head], before[head] = further, tail
                    heappush(queue, (further, head))
    return {}
