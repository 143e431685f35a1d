"""The families whose structure is a forest: additive, best, matroid and concave."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Generic

from exact.core.output import Document
from exact.set_functions.forest import Forest
from exact.set_functions.function import M, N, SetFunction


@dataclass(frozen=True)
class Group(Generic[N]):
    """At most ``count`` of the members are used, and the k-th to be used earns increment k."""

    members: tuple[int, ...]
    count: int
    increments: tuple[N, ...] = ()

    def limit(self, names: Sequence[str]) -> Document:
        return {"members": [names[i] for i in self.members], "count": self.count}


@dataclass(frozen=True)
class Laminar(SetFunction[N]):
    """g(S) is the most that a subset of S earns in weights and increments, within the counts."""

    weights: Mapping[int, N]
    groups: tuple[Group[N], ...] = ()
    """Largest first."""

    def value(self, members: Iterable[int]) -> N:
        weights = self.weights
        if not self.groups:
            return sum([weights[i] for i in members if i in weights], self.zero)
        return sum(self.credits(members).values(), self.zero)

    def credits(self, members: Iterable[int]) -> dict[int, N]:
        losses = [(-self.weights[i], i) for i in members if i in self.weights]
        return {i: -loss for loss, i in self._merge(losses)}

    def _demand(self, rate: N, prices: Sequence[N]) -> Iterable[int]:
        losses = [(prices[i] - rate * weight, i) for i, weight in self.weights.items()]
        if self.kind != "concave":
            losses = [offer for offer in losses if offer[0] < 0]
        return [i for loss, i in self._merge(losses, rate) if loss < 0]

    def _merge(self, losses: list[tuple[N, int]], rate: N | int = 1) -> list[tuple[N, int]]:
        """Return the members that the greedy algorithm takes, each with its *loss*: minus its gain.

        Within a group, it takes members in the order of their gains from the groups inside that
        one. So one sort for each group does the work of all its rounds.
        """
        forest = self._forest
        waiting = defaultdict(list)
        for offer in losses:
            waiting[forest.innermost.get(offer[1], -1)].append(offer)
        for k in forest.upwards(waiting):
            kept = sorted(waiting[k])[: self.groups[k].count]
            for place, increment in enumerate(self.groups[k].increments[: len(kept)]):
                kept[place] = (kept[place][0] - rate * increment, kept[place][1])
            waiting[forest.parents[k]] += kept
        return waiting[-1]

    @cached_property
    def _forest(self) -> Forest:
        return Forest([group.members for group in self.groups])

    def role(self, member: int) -> Hashable:
        return self.weights.get(member), self._forest.innermost.get(member)

    def _mentioned(self) -> Iterable[int]:
        return self.weights

    def converted(self, convert: Callable[[N], M]) -> "Laminar[M]":
        weights = {i: convert(weight) for i, weight in self.weights.items()}
        groups = (Group(g.members, g.count, tuple(map(convert, g.increments))) for g in self.groups)
        return Laminar(self.kind, convert(self.zero), weights, tuple(groups))

    def document(self, names: Sequence[str]) -> Document:
        document: Document = {"kind": self.kind}
        if self.kind == "concave":
            groups = [
                {"members": [names[i] for i in group.members], "increments": group.increments}
                for group in self.groups
            ]
            return document | {"groups": groups}
        document["values"] = {names[i]: weight for i, weight in self.weights.items()}
        if self.kind == "best":
            document["count"] = self.groups[0].count
        if self.kind == "matroid":
            document["limits"] = [group.limit(names) for group in self.groups]
        return document
