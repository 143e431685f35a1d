"""The heaviest matching of members into slots, with limits on the slots that are used."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from fractions import Fraction

from certificates.audit import Audit, require_room
from certificates.document import Field
from certificates.rationals import over_common_denominator, rational
from certificates.set_functions.parts import Forest, read_limits, read_weights

Node = tuple[str, str | int]
_SOURCE: Node = ("source", 0)
_SINK: Node = ("limit", -1)


@dataclass(frozen=True)
class Matching:
    kind = "matching"
    weights: Mapping[str, Mapping[str, Fraction]]
    """By member, and then by slot."""
    forest: Forest

    def value(self, members: Collection[str], audit: Audit) -> Fraction:
        audit.spend(len(members) // 4)
        gains = {(i, slot): w for i in members for slot, w in self.weights.get(i, {}).items()}
        return self._heaviest(gains, audit)

    def surplus(self, rate: Fraction, prices: Mapping[str, Fraction], audit: Audit) -> Fraction:
        gains = {}
        for name, weights in self.weights.items():
            for slot, weight in weights.items():
                if (gain := rate * weight - prices.get(name, 0)) > 0:
                    gains[name, slot] = gain
        return self._heaviest(gains, audit)

    def _heaviest(self, gains: Mapping[tuple[str, str], Fraction], audit: Audit) -> Fraction:
        """Send flow through members, slots and limits, along longest paths while they gain."""
        numerators, denominator = over_common_denominator(list(gains.values()))
        require_room(2 * len(numerators), max(numerators, default=0))
        audit.spend(15 + 2 * (len(gains) + len(self.forest.groups)))
        length: dict[tuple[Node, Node], int] = {}
        room: Counter[tuple[Node, Node]] = Counter()

        def link(tail: Node, head: Node, gain: int, capacity: int) -> None:
            length[tail, head], length[head, tail], room[tail, head] = gain, -gain, capacity

        for (name, slot), gain in zip(gains, numerators, strict=True):
            link(_SOURCE, ("member", name), 0, 1)
            link(("member", name), ("slot", slot), gain, 1)
            link(("slot", slot), ("limit", self.forest.innermost.get(slot, -1)), 0, 1)
        for k, group in reversed(list(enumerate(self.forest.groups))):
            link(("limit", k), ("limit", self.forest.parents[k]), 0, group.capacity)

        total, largest = 0, max(numerators, default=0)
        while True:
            arcs = [(*arc, length[arc]) for arc, left in room.items() if left]
            reach, before, changed = {_SOURCE: 0}, {}, True
            while changed:  # Bellman and Ford. A heaviest flow leaves no cycle that gains.
                audit.spend(len(room), largest)
                changed = False
                for tail, head, gain in arcs:
                    if tail in reach and (head not in reach or reach[tail] + gain > reach[head]):
                        reach[head], before[head], changed = reach[tail] + gain, tail, True
            if reach.get(_SINK, 0) <= 0:
                return rational(total, denominator)
            total, head = total + reach[_SINK], _SINK
            while head != _SOURCE:
                room[before[head], head] -= 1
                room[head, before[head]] += 1
                head = before[head]


def read_matching(field: Field, ground: Collection[str]) -> Matching:
    _, slots, listed = field.record("kind", "slots", "limits")
    weights: dict[str, dict[str, Fraction]] = {}
    for slot, row in slots.items():
        for name, weight in read_weights(row, ground).items():
            weights.setdefault(name, {})[slot] = weight
    return Matching(weights, read_limits(listed, slots.keys()))
