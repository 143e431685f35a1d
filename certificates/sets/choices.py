"""The sets of machines that a job can take, in three kinds of job. More machines never slow one."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from certificates.audit import Audit
from certificates.powers import Interval
from certificates.set_functions.parts import whole


class Tariff(NamedTuple):
    """A set S costs prices(S) x ``measure`` of its time, which must be under the deadline."""

    prices: Mapping[str, int]
    deadline: Fraction
    weight: Callable[[Fraction], Fraction | int] | None = None
    """Of a time, given as a share of the deadline. It never falls, and is never negative."""

    def measure(self, time: Fraction) -> Fraction | int:
        return time if self.weight is None else self.weight(time / self.deadline)

    def price(self, machines: Collection[str]) -> int:
        return sum(self.prices.get(machine, 0) for machine in machines)


class Choices(ABC):
    """``held`` are machines that the job must use, and ``spare`` the others that it may."""

    def __init__(self, machines: Collection[str], audit: Audit) -> None:
        self.machines, self.audit = machines, audit

    @abstractmethod
    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        """Return at most the time on any such set, of which there is one."""

    @abstractmethod
    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], tariff: Tariff
    ) -> Fraction | int:
        """Return at most the cost of any such set. The least time is under the deadline."""

    @abstractmethod
    def times(self) -> Iterator[Interval]:
        """Yield every time that the job can take."""


class OneMachine(Choices):
    """A job that runs as fast as on the best of its machines. So it is given just one."""

    def __init__(
        self, machines: Collection[str], time: Callable[[str], Interval], audit: Audit
    ) -> None:
        super().__init__(machines, audit)
        self.time = cache(time)

    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        return min(self.time(machine).low for machine in held or spare)

    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], tariff: Tariff
    ) -> Fraction | int:
        costs = []
        for machine in held or spare:
            price, time = tariff.price([machine]), self.time(machine).low
            self.audit.spend(2, price, time, tariff.deadline)
            if time < tariff.deadline:
                costs.append(price * tariff.measure(time))
        return min(costs)

    def times(self) -> Iterator[Interval]:
        return map(self.time, self.machines)


class Additive(Choices):
    """A job whose speeds add up, and whose work never falls as its speed grows."""

    def __init__(
        self, speeds: Mapping[str, Fraction], time: Callable[[Fraction], Interval], audit: Audit
    ) -> None:
        super().__init__(speeds, audit)
        numerators, common = whole(list(speeds.values()), audit)
        self.speeds = dict(zip(speeds, numerators, strict=True))
        self.total = sum(numerators)
        self.time = cache(lambda speed: time(Fraction(speed, common)))

    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        return self.time(sum(self.speeds[machine] for machine in (*held, *spare))).low

    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], tariff: Tariff
    ) -> Fraction | int:
        """Add the machines one by one, keeping the least price of each speed that is not beaten."""
        best = tariff.price([*held, *spare]) * tariff.measure(self.least_time(held, spare))
        offers = [(tariff.price([machine]), self.speeds[machine]) for machine in spare]
        for offer in offers:
            self.audit.spend(len(offers).bit_length(), *offer)
        offers.sort(key=lambda offer: Fraction(*offer))
        costs: dict[tuple[int, int], Fraction | int] = {}
        sets = [(tariff.price(held), sum(self.speeds[machine] for machine in held))]
        for extra, gain in [*offers, (0, 0)]:
            kept, fastest = [], -1
            self.audit.spend(3 * len(sets), best, self.total, tariff.deadline)
            for price, speed in sorted(sets, key=lambda s: (s[0], -s[1])):
                if speed <= fastest:
                    continue
                fastest = speed
                if speed and (price, speed) not in costs:
                    time = self.time(speed).low
                    costs[price, speed] = cost = price * tariff.measure(time)
                    if time < tariff.deadline and cost < best:
                        best = cost
                # With machines that are dearer for their speed, the price of the work only rises.
                dearer = speed and tariff.weight is None and price * gain <= extra * speed
                if not (dearer and costs[price, speed] >= best):
                    kept += [(price, speed), (price + extra, speed + gain)]
            sets = kept
        return best

    def times(self) -> Iterator[Interval]:
        sums = {0}
        for gain in self.speeds.values():
            self.audit.spend(len(sums), self.total)
            for speed in sorted({speed + gain for speed in sums} - sums):
                yield self.time(speed)
                if self.time(speed).high != self.time(self.total).low:  # Else more is no faster.
                    sums.add(speed)


class AnySet(Choices):
    """A job whose sets are tried one by one, which only a few machines allow."""

    def __init__(
        self, machines: Collection[str], time: Callable[[frozenset[str]], Interval], audit: Audit
    ) -> None:
        super().__init__(machines, audit)
        self.time = cache(time)

    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        return self.time(frozenset((*held, *spare))).low

    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], tariff: Tariff
    ) -> Fraction | int:
        """Take or leave each machine, dearest first, while that may lead to a cheaper set."""
        order = sorted(spare, key=lambda machine: -tariff.price([machine]))
        best = tariff.price([*held, *spare]) * tariff.measure(self.least_time(held, spare))
        pending = [(tuple(held), 0)]
        while pending:
            taken, k = pending.pop()
            self.audit.spend(10 + len(self.machines), best, tariff.deadline)
            if not taken and k == len(order):
                continue
            time = self.least_time(taken, order[k:])
            cost = tariff.price(taken) * tariff.measure(time)
            if time < tariff.deadline and cost < best:
                if tariff.price(order[k:]):
                    pending += [((*taken, order[k]), k + 1), (taken, k + 1)]
                else:
                    best = cost
        return best

    def times(self) -> Iterator[Interval]:
        sets: list[frozenset[str]] = [frozenset()]
        for machine in self.machines:
            self.audit.spend(len(sets) * (10 + len(self.machines)))
            larger = [held | {machine} for held in sets]
            yield from map(self.time, larger)
            sets += larger
