"""Laminar families, in which any two sets are nested or disjoint."""

from collections.abc import Iterable, Sequence


class Crossing(Exception):
    """Two sets, given by their places, overlap and are not nested."""


class Forest:
    """The nesting of sets that are listed largest first. Takes linear time, or raises Crossing."""

    def __init__(self, sets: Sequence[Sequence[int]]) -> None:
        self.innermost: dict[int, int] = {}
        """For a member, the last set that holds it."""
        self.parents: list[int] = []
        """For a set, the last earlier one that holds it, or -1."""
        for k, members in enumerate(sets):
            holders = {self.innermost.get(i, -1) for i in members}
            if len(holders) > 1:
                raise Crossing(max(holders), k)
            self.parents.append(max(holders, default=-1))
            self.innermost.update(dict.fromkeys(members, k))

    def upwards(self, sets: Iterable[int]) -> list[int]:
        """Return these sets and all that hold them, each before its parent."""
        found = {-1}
        for k in sets:
            while k not in found:
                found.add(k)
                k = self.parents[k]
        return sorted(found, reverse=True)[:-1]
