"""What the families are made of: members, weights, and sets that are nested or disjoint."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from typing import NamedTuple

from certificates import limits
from certificates.audit import require
from certificates.document import Field, quote


class Group(NamedTuple):
    """At most ``capacity`` members are used, and the k-th to be used earns increment k."""

    members: Sequence[str]
    capacity: int
    increments: Sequence[Fraction] = ()


class Forest:
    """A laminar family, largest set first. The number -1 stands for no group."""

    def __init__(self, field: Field, groups: Sequence[Group]) -> None:
        self.groups = sorted(groups, key=lambda group: -len(group.members))
        self.innermost: dict[str, int] = {}
        self.parents: list[int] = []
        for k, group in enumerate(self.groups):
            holders = {self.innermost.get(member, -1) for member in group.members}
            require(len(holders) <= 1, f"{field.place} has two sets that cross")
            self.parents.append(max(holders, default=-1))
            self.innermost.update(dict.fromkeys(group.members, k))


def read_members(field: Field, ground: Collection[str]) -> list[str]:
    return _known(field, field.names(), ground)


def read_weights(field: Field, ground: Collection[str]) -> dict[str, Fraction]:
    """Read name -> number >= 0."""
    weights = field.numbers()
    for name in _known(field, list(weights), ground):
        if weights[name].numerator < 0:
            require(False, f"{field.place} is negative for {quote(name)}")
    return weights


def read_limits(field: Field, ground: Collection[str]) -> Forest:
    groups = []
    for element in field.elements():
        members, count = element.record("members", "count")
        groups.append(Group(read_members(members, ground), count.count(0, limits.NAMED_MACHINES)))
    return Forest(field, groups)


def _known(field: Field, names: list[str], ground: Collection[str]) -> list[str]:
    for name in names:
        if name not in ground:
            require(False, f"{field.place} has the unknown name {quote(name)}")
    return names
