"""The heaviest matching and its dual, by the Hungarian method on a flow through the limits."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from heapq import heappop, heappush

from certificates.audit import require_room
from certificates.kernel.hints.set_functions.forest import ROOT, Forest, Proposal, number
from certificates.meter import active_meter, product_steps
from certificates.rationals import ZERO, over_common_denominator, rational


class Matching:
    """As in the kernel, slot s is one more group, whose number is s + the number of limits."""

    def __init__(
        self, edges: Sequence[tuple[str, int, int, str]], limits: Sequence[tuple[list[int], int]]
    ) -> None:
        self.first_slot = len(limits)
        self.members: dict[int, list[tuple[int, Fraction]]] = defaultdict(list)
        for _, member, slot, weight in edges:
            self.members[member].append((self.first_slot + slot, number(weight)))
        slots = range(1 + max((slot for _, _, slot, _ in edges), default=-1))
        groups = [*limits, *(([slot], 1) for slot in slots)]
        self.parents = Forest([held for held, _ in groups]).parents
        self.counts = [count for _, count in groups]
        self.usable = {ROOT: True}
        for k, parent in self.parents.items():
            self.usable[k] = self.usable[parent] and self.counts[k] > 0

    def alone(self, member: int) -> Fraction:
        return max((weight for k, weight in self.members[member] if self.usable[k]), default=ZERO)

    def best(self, rate: Fraction, prices: Mapping[int, Fraction]) -> Proposal:
        """Maximise rate x g(S) - prices(S) over the members that have a price."""
        gains = {
            (i, k): gain
            for i in prices.keys() & self.members.keys()
            for k, weight in self.members[i]
            if (gain := rate * weight - prices[i]).numerator > 0
        }
        numerators, denominator = over_common_denominator(list(gains.values()))
        require_room(2 * len(numerators), largest := max(numerators, default=0))
        active_meter().charge(1 + len(prices) + len(gains) + len(self.counts))
        network, sources = _Network(product_steps(largest.bit_length(), 0)), dict[int, int]()
        for k, parent in self.parents.items():
            network.link(k, parent, 0, self.counts[k])
        for (i, k), numerator in zip(gains, numerators, strict=True):
            network.link(sources.setdefault(i, ROOT - 1 - i), k, numerator, 1)
        for source in sources.values():
            network.link(source, ROOT, 0, 1)  # A member may stay out of the matching.
            network.send_from(source)
        fee = network.potential
        tolls = ((k, fee[k] - fee[parent]) for k, parent in self.parents.items())
        return (
            [(i, k - self.first_slot) for i, k in gains if not network.room[sources[i]][k]],
            [(k, rational(toll, denominator)) for k, toll in tolls if toll > 0],
        )


class _Network:
    """Each arc that has room leads to a potential at least its gain higher. That of ROOT is 0."""

    def __init__(self, steps_for_an_arc: int) -> None:
        self.steps_for_an_arc = steps_for_an_arc
        self.gain: dict[int, dict[int, int]] = defaultdict(dict)
        self.room: dict[int, dict[int, int]] = defaultdict(dict)
        self.potential: dict[int, int] = defaultdict(int)

    def link(self, tail: int, head: int, gain: int, capacity: int) -> None:
        self.gain[tail][head], self.room[tail][head] = gain, capacity
        self.gain[head][tail] = -gain
        self.room[head].setdefault(tail, 0)

    def send_from(self, source: int) -> None:
        """Send one unit to ROOT along the path that gains most, which Dijkstra's method finds."""
        potential, settled, before = self.potential, dict[int, int](), {}
        potential[source] = min(potential[k] - gain for k, gain in self.gain[source].items())
        heap = [(0, False, source, source)]
        while ROOT not in settled:
            distance, _, tail, previous = heappop(heap)
            if tail in settled:
                continue
            settled[tail], before[tail] = distance, previous
            if tail != ROOT:
                active_meter().charge(len(self.room[tail]) * self.steps_for_an_arc)
                for head, room in self.room[tail].items():
                    if room > 0 and head not in settled:
                        slack = potential[head] - potential[tail] - self.gain[tail][head]
                        heappush(heap, (distance + slack, head != ROOT, head, tail))
        for node, distance in settled.items():
            potential[node] += settled[ROOT] - distance
        head = ROOT
        while head != source:
            self.room[before[head]][head] -= 1
            self.room[head][before[head]] += 1
            head = before[head]
