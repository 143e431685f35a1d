"""Greedy choices from the innermost group outwards, and tolls from the outermost inwards.

``best(rate, prices)`` maximises rate x g(S) - prices(S) over the members that have a price.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import chain, repeat
from operator import itemgetter

from certificates.kernel.hints.set_functions.forest import ROOT, Forest, Proposal, number
from certificates.meter import active_meter
from certificates.rationals import ZERO


class Matroid:
    def __init__(
        self, values: Sequence[tuple[int, str]], limits: Sequence[tuple[list[int], int]]
    ) -> None:
        self.members = {i: number(value) for i, value in values}
        self.forest = Forest([held for held, _ in limits])
        self.counts = [count for _, count in limits]

    def alone(self, member: int) -> Fraction:
        group = self.forest.innermost.get(member, ROOT)
        while group != ROOT and self.counts[group]:
            active_meter().charge(1)
            group = self.forest.parents[group]
        return self.members[member] if group == ROOT else ZERO

    def best(self, rate: Fraction, prices: Mapping[int, Fraction]) -> Proposal:
        """A group and those around it charge in all the best gain that any of them turns away."""
        active_meter().charge(1 + len(prices) // 2 + len(self.counts))
        offers, refused = defaultdict(list), {}
        for i in prices.keys() & self.members.keys():
            if (gain := rate * self.members[i] - prices[i]).numerator > 0:
                offers[self.forest.innermost.get(i, ROOT)].append((gain, i))
        for k, parent in reversed(self.forest.parents.items()):
            own, count = offers.pop(k, []), self.counts[k]
            active_meter().charge(len(own) // 8)
            if len(own) > count:
                own.sort(key=itemgetter(0), reverse=True)
                refused[k] = own[count][0]
            offers[parent] += own[:count]
        fees, tolls = {ROOT: ZERO}, []
        for k, parent in self.forest.parents.items():
            fees[k] = fees[parent]
            if k in refused and refused[k] > fees[parent]:
                fees[k] = refused[k]
                tolls.append((k, fees[k] - fees[parent]))
        return [(i, i) for _, i in offers[ROOT]], tolls


class Concave:
    def __init__(self, groups: Sequence[tuple[list[int], list[str]]]) -> None:
        self.forest = Forest([held for held, _ in groups])
        self.members = self.forest.innermost
        self.increments = [[number(x) for x in increments] for _, increments in groups]
        self.firsts = {ROOT: ZERO}
        for k, parent in self.forest.parents.items():
            self.firsts[k] = sum(self.increments[k][:1], self.firsts[parent])

    def alone(self, member: int) -> Fraction:
        return self.firsts[self.members[member]]

    def best(self, rate: Fraction, prices: Mapping[int, Fraction]) -> Proposal:
        """A group pays the least toll that covers its next increment and its last member."""
        active_meter().charge(1 + len(prices) // 2 + 2 * len(self.increments))
        gains, steps = defaultdict(list), {}
        for i in prices.keys() & self.members.keys():
            gains[self.members[i]].append(-prices[i])
        for k, parent in reversed(self.forest.parents.items()):
            own = gains[k]
            own.sort(reverse=True)
            steps[k] = [rate * x for x in self.increments[k][: len(own) + 1]]
            gains[parent] += [x + y for x, y in zip(own, steps[k], strict=False)]
            gains[parent] += own[len(steps[k]) :]
        paid, tolls = {ROOT: ZERO}, []
        for k, parent in self.forest.parents.items():
            toll, increments = ZERO, chain(steps[k], repeat(ZERO))
            for gain in gains[k]:
                wanted, step = -(gain + paid[parent]), next(increments)
                if wanted >= step:
                    break
                toll = wanted
            else:
                step = next(increments)
            toll = max(toll, step)
            paid[k] = paid[parent] + toll
            tolls.append((k, toll))
        return [], tolls
