"""The families whose structure is a forest: additive, best, matroid and concave."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from certificates import limits
from certificates.audit import Audit, require
from certificates.document import Field
from certificates.numbers import add_up
from certificates.rationals import ONE, ZERO
from certificates.set_functions.parts import Forest, Group, read_limits, read_members, read_weights


@dataclass(frozen=True)
class Laminar:
    """A function on groups of members, any two of which are nested or disjoint.

    A subset earns its members' weights, and from each group one increment for each member that
    it has there. g(S) is the most that a subset of S earns, with no group over its capacity.
    """

    kind: str
    weights: Mapping[str, Fraction]
    forest: Forest

    def value(self, members: Collection[str], audit: Audit) -> Fraction:
        audit.spend(len(members) // 4)
        gains = {name: self.weights[name] for name in members if name in self.weights}
        return self._best(gains, ONE, audit)

    def surplus(self, rate: Fraction, prices: Mapping[str, Fraction], audit: Audit) -> Fraction:
        gains = {}
        for name, weight in self.weights.items():
            gains[name] = rate * weight - prices.get(name, 0)
        return self._best(gains, rate, audit)

    def _best(self, gains: Mapping[str, Fraction], rate: Fraction, audit: Audit) -> Fraction:
        """Work up the forest: the best k members of a group earn the first k of its list."""
        forest, lists = self.forest, defaultdict(list)
        for name, gain in gains.items():
            lists[forest.innermost.get(name, -1)].append(gain)
        audit.spend(4 + len(gains) // 2 + 2 * len(forest.groups))
        for k, group in reversed(list(enumerate(forest.groups))):
            kept = sorted(lists.pop(k, ()), reverse=True)[: group.capacity]
            for place, increment in enumerate(group.increments[: len(kept)]):
                kept[place] += rate * increment
            lists[forest.parents[k]] += kept
        return add_up(gain for gain in lists[-1] if gain.numerator > 0)


def read_laminar(field: Field, ground: Collection[str]) -> Laminar:
    kind = field["kind"].text()
    if kind == "concave":
        listed = field.record("kind", "groups")[1]
        forest = Forest(listed, [_read_group(group, ground) for group in listed.elements()])
        return Laminar(kind, dict.fromkeys(forest.innermost, ZERO), forest)
    extra = {"additive": (), "best": ("count",), "matroid": ("limits",)}[kind]
    weights = read_weights(field.record("kind", "values", *extra)[1], ground)
    if kind == "best":
        group = Group(list(weights), field["count"].count(0, limits.NAMED_MACHINES))
        return Laminar(kind, weights, Forest(field, [group]))
    return Laminar(kind, weights, read_limits(field.get("limits", []), ground))


def _read_group(field: Field, ground: Collection[str]) -> Group:
    held, listed = field.record("members", "increments")
    members, increments = read_members(held, ground), [x.number() for x in listed.elements()]
    for first, second in pairwise([*increments, ZERO]):
        require(first >= second, f"{listed.place} rise, or are negative")
    return Group(members, len(members), increments)
