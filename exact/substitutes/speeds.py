"""What the LPs and the rounding need of a speed function, and types of equal machines."""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from math import gcd
from typing import Protocol

from exact.set_functions.function import N


class Speed(Protocol[N]):
    """An M♮-concave g that is 0 on the empty set and positive on some set.

    Every ``SetFunction`` that is not 0 throughout is one. A speed need not be monotone,
    except on the machines that are slow for it.
    """

    def value(self, members: Iterable[int]) -> N:
        """Return g(S)."""

    def demand(self, rate: N, prices: Sequence[N], start: Collection[int] = ()) -> frozenset[int]:
        """Return a set S that maximises rate x g(S) - prices(S), among those that hold start."""

    def role(self, member: int) -> Hashable:
        """Return a label such that machines with equal labels can stand in for one another."""


class ExactSpeed(Speed[Fraction], Protocol):
    def in_floats(self, unit: Fraction) -> Speed[float]:
        """Return g / unit in floats."""


class Types:
    """The machines, grouped into *types* that are interchangeable for every job.

    The machines of a type share one row of the LP, and one price. ``members[k]`` lists those of
    type k, and ``of[i]`` is the type of machine i.
    """

    def __init__(self, speeds: Sequence[ExactSpeed], machines: int) -> None:
        alike = defaultdict(list)
        for i in range(machines):
            alike[tuple(speed.role(i) for speed in speeds)].append(i)
        self.members = list(alike.values())
        found = {i: k for k, members in enumerate(self.members) for i in members}
        self.of = [found[i] for i in range(machines)]

    def counts(self, machines: Iterable[int]) -> Counter[int]:
        return Counter(map(self.of.__getitem__, machines))

    def first(self, machines: Iterable[int]) -> tuple[int, ...]:
        """Return the set that stands for all those with as many machines of each type."""
        counts = sorted(self.counts(machines).items())
        return tuple([i for k, count in counts for i in self.members[k][:count]])

    def spread(self, machines: Iterable[int]) -> Iterator[tuple[frozenset[int], Fraction]]:
        """Yield sets with as many machines of each type as this one, and weights of sum 1.

        Together they use all the machines of a type equally. As a parameter runs from 0 to 1, the
        choice within each type goes once through its cyclic shifts, so there are no more sets
        than machines.
        """
        wheels = []
        for k, count in self.counts(machines).items():
            size = len(self.members[k])
            wheels.append((self.members[k] * 2, count, size // gcd(size, count), size))
        ticks = {Fraction(tick, turns) for _, _, turns, _ in wheels for tick in range(turns + 1)}
        for now, later in pairwise(sorted(ticks)):
            held: list[int] = []
            for ring, count, turns, size in wheels:
                shift = now.numerator * turns // now.denominator * count % size
                held += ring[shift : shift + count]
            yield frozenset(held), later - now
