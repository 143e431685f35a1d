"""What a branching proof has assumed so far."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Self

Indices = frozenset[int]


class Case(NamedTuple):
    """By job: the machines that it uses, those that it does not, and the jobs that end first."""

    used: Sequence[Indices]
    barred: Sequence[Indices]
    earlier: Sequence[Indices]

    @classmethod
    def open(cls, jobs: int) -> Self:
        return cls(*[[frozenset()] * jobs] * 3)

    def using(self, job: int, machine: int) -> Self:
        return self._replace(used=_grown(self.used, [job], {machine}))

    def barring(self, job: int, machines: Iterable[int]) -> Self:
        return self._replace(barred=_grown(self.barred, [job], set(machines)))

    def ordering(self, first: int, second: int) -> Self:
        later = [second, *(j for j, ended in enumerate(self.earlier) if second in ended)]
        return self._replace(earlier=_grown(self.earlier, later, {first, *self.earlier[first]}))

    def ordered(self, one: int, other: int) -> bool:
        return one in self.earlier[other] or other in self.earlier[one]

    def apart(self, one: int, other: int) -> bool:
        """Tell whether two jobs cannot run at the same time."""
        return self.ordered(one, other) or not self.used[one].isdisjoint(self.used[other])


def _grown(sets: Sequence[Indices], jobs: Iterable[int], extra: set[int]) -> list[Indices]:
    grown = list(sets)
    for job in jobs:
        grown[job] |= extra
    return grown
