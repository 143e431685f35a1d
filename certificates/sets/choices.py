"""Search the sets of machines that one job can take, for the fastest and for the cheapest.

Each kind of job has its own search. All rely on one fact: more machines never slow a job.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from certificates.audit import Audit
from certificates.powers import Interval
from certificates.set_functions.parts import over_common_denominator


class PriceList(NamedTuple):
    """What a job pays for a set of machines: their prices, times the time for which it holds them.

    Only a set on which the job takes less than the deadline is on offer.
    """

    prices: Mapping[str, int]
    deadline: Fraction
    weight: Callable[[Fraction], Fraction | int] | None = None
    """If given, the job pays for weight(time / deadline) instead. It is >= 0 and never falls."""

    def billed_time(self, time: Fraction) -> Fraction | int:
        return time if self.weight is None else self.weight(time / self.deadline)

    def price(self, machines: Collection[str]) -> int:
        return sum(self.prices.get(machine, 0) for machine in machines)


class Choices(ABC):
    """The sets that one job can take.

    The searches cover every set that has all the machines in ``held``, and any of ``spare``.
    """

    def __init__(self, machines: Collection[str], audit: Audit) -> None:
        self.machines, self.audit = machines, audit

    @abstractmethod
    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        """Return a lower bound on the time of those sets. ``held`` or ``spare`` is not empty."""

    @abstractmethod
    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], price_list: PriceList
    ) -> Fraction | int:
        """Return a lower bound on their cost, given that one of them beats the deadline."""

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
        self, held: Sequence[str], spare: Sequence[str], price_list: PriceList
    ) -> Fraction | int:
        costs = []
        for machine in held or spare:
            price, time = price_list.price([machine]), self.time(machine).low
            self.audit.spend(2, price, time, price_list.deadline)
            if time < price_list.deadline:
                costs.append(price * price_list.billed_time(time))
        return min(costs)

    def times(self) -> Iterator[Interval]:
        return map(self.time, self.machines)


class Additive(Choices):
    """A job whose speeds add up, and whose work never falls as its speed grows."""

    def __init__(
        self, speeds: Mapping[str, Fraction], time: Callable[[Fraction], Interval], audit: Audit
    ) -> None:
        super().__init__(speeds, audit)
        numerators, common = over_common_denominator(list(speeds.values()), audit)
        self.speeds = dict(zip(speeds, numerators, strict=True))
        self.total = sum(numerators)
        self.time = cache(lambda speed: time(Fraction(speed, common)))

    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        return self.time(sum(self.speeds[machine] for machine in (*held, *spare))).low

    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], price_list: PriceList
    ) -> Fraction | int:
        """Add the machines one by one, keeping the Pareto front of (price, speed)."""
        best = price_list.price([*held, *spare]) * price_list.billed_time(
            self.least_time(held, spare)
        )
        offers = [(price_list.price([machine]), self.speeds[machine]) for machine in spare]
        for offer in offers:
            self.audit.spend(len(offers).bit_length(), *offer)
        offers.sort(key=lambda offer: Fraction(*offer))
        costs: dict[tuple[int, int], Fraction | int] = {}
        sets = [(price_list.price(held), sum(self.speeds[machine] for machine in held))]
        for extra, gain in [*offers, (0, 0)]:
            kept, fastest = [], -1
            self.audit.spend(3 * len(sets), best, self.total, price_list.deadline)
            for price, speed in sorted(sets, key=lambda s: (s[0], -s[1])):
                if speed <= fastest:
                    continue
                fastest = speed
                if speed and (price, speed) not in costs:
                    time = self.time(speed).low
                    costs[price, speed] = cost = price * price_list.billed_time(time)
                    if time < price_list.deadline and cost < best:
                        best = cost
                # With machines that are dearer for their speed, the price of the work only rises.
                dearer = speed and price_list.weight is None and price * gain <= extra * speed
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
    """A job with no structure to use. The search is exponential in its number of machines."""

    def __init__(
        self, machines: Collection[str], time: Callable[[frozenset[str]], Interval], audit: Audit
    ) -> None:
        super().__init__(machines, audit)
        self.time = cache(time)

    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        return self.time(frozenset((*held, *spare))).low

    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], price_list: PriceList
    ) -> Fraction | int:
        """Branch and bound: take or leave each machine, dearest first."""
        order = sorted(spare, key=lambda machine: -price_list.price([machine]))
        best = price_list.price([*held, *spare]) * price_list.billed_time(
            self.least_time(held, spare)
        )
        pending = [(tuple(held), 0)]
        while pending:
            taken, k = pending.pop()
            self.audit.spend(10 + len(self.machines), best, price_list.deadline)
            if not taken and k == len(order):
                continue
            time = self.least_time(taken, order[k:])
            cost = price_list.price(taken) * price_list.billed_time(time)
            if time < price_list.deadline and cost < best:
                if price_list.price(order[k:]):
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
