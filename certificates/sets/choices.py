"""Search the sets of machines that one job can take, for the fastest and for the cheapest.

Each kind of job has its own search. All rely on one fact: more machines never slow a job.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, cmp_to_key
from itertools import combinations

from certificates.audit import Audit, require_room
from certificates.meter import product_steps
from certificates.powers import Interval
from certificates.rationals import over_common_denominator, rational

_FEW_SETS = 100


@dataclass(frozen=True)
class PriceList:
    """What a job pays for a set of machines: their prices, times the time for which it holds them.

    Only a set on which the job takes less than the deadline is on offer.
    """

    prices: Mapping[str, int]
    deadline: Fraction
    weight: Callable[[Fraction], Fraction | int] | None = None
    """If given, the job pays for weight(time / deadline) instead. It is >= 0 and never falls."""

    @cached_property
    def total(self) -> int:
        return sum(self.prices.values())

    def billed_time(self, time: Fraction) -> Fraction | int:
        return time if self.weight is None else self.weight(time / self.deadline)

    def price(self, machines: Collection[str]) -> int:
        return sum(self.prices.get(machine, 0) for machine in machines)


class FlatPrices(PriceList):
    """A job pays the prices of its machines once, however long it holds them."""

    def billed_time(self, time: Fraction) -> int:
        return 1


class Choices(ABC):
    """The sets that one job can take.

    The searches cover every set that has all the machines in ``held``, and any of ``spare``.
    """

    def __init__(self, machines: Collection[str], audit: Audit) -> None:
        self.machines, self.audit = machines, audit

    def has_a_set(self, held: Sequence[str], spare: Sequence[str]) -> bool:
        return bool(held or spare)

    @abstractmethod
    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        """Return a lower bound on the time of those sets, given that there is one."""

    def least_times_with(
        self, held: Sequence[str], spare: Sequence[str]
    ) -> Iterator[tuple[str, Fraction]]:
        """Yield each machine of those sets, with a lower bound on the time of any that holds it."""
        least = self.least_time(held, spare)
        return ((machine, least) for machine in (*held, *spare))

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
        self._time, self._times = time, dict[str, Interval]()

    def time(self, machine: str) -> Interval:
        known = self._times.get(machine)
        return known or self.audit.remember(self._times, machine, self._time(machine), 0)

    def has_a_set(self, held: Sequence[str], spare: Sequence[str]) -> bool:
        return len(held) <= 1 and super().has_a_set(held, spare)

    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        return min(self.time(machine).low for machine in held or spare)

    def least_times_with(
        self, held: Sequence[str], spare: Sequence[str]
    ) -> Iterator[tuple[str, Fraction]]:
        return ((machine, self.time(machine).low) for machine in held or spare)

    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], price_list: PriceList
    ) -> Fraction | int:
        costs = []
        for machine in held or spare:
            price, time = price_list.price([machine]), self.time(machine).low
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
        numerators, common = over_common_denominator(list(speeds.values()))
        self.speeds = dict(zip(speeds, numerators, strict=True))
        self.total = sum(numerators)
        self._time: Callable[[int], Interval] = lambda speed: time(rational(speed, common))
        self._times: dict[str, Interval] = {}

    def time(self, speed: int) -> Interval:
        key = hex(speed)  # Integers could be chosen so that their hashes collide.
        known = self._times.get(key)
        return known or self.audit.remember(self._times, key, self._time(speed), len(key))

    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        self.audit.spend(1 + (len(held) + len(spare)) // 8, self.total)
        return self.time(sum(self.speeds[machine] for machine in (*held, *spare))).low

    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], price_list: PriceList
    ) -> Fraction | int:
        """Add the machines one by one, keeping the Pareto front of (price, speed)."""
        self.audit.spend(len(held) + len(spare), price_list.total)
        dearest = price_list.price([*held, *spare])
        best = dearest * price_list.billed_time(self.least_time(held, spare))
        offers = [(price_list.prices.get(machine, 0), self.speeds[machine]) for machine in spare]
        # The cost of comparing two sets by their price for a unit of speed.
        steps = 2 * product_steps(dearest.bit_length(), self.total.bit_length()) - 1
        self.audit.spend(steps * len(offers) * len(offers).bit_length() // 2)
        offers.sort(key=cmp_to_key(_by_price_for_speed))
        # A set is its price, its speed, and its cost once that is known.
        sets: list[tuple[int, int, Fraction | int | None]]
        sets = [(price_list.price(held), sum(self.speeds[machine] for machine in held), None)]
        for extra, gain in [*offers, (0, 0)]:
            kept: list[tuple[int, int, Fraction | int | None]] = []
            fastest = -1
            self.audit.spend(steps * len(sets))
            if len(sets) > _FEW_SETS:
                require_room(2 * len(sets), dearest, self.total, best)
            for price, speed, cost in sorted(sets, key=lambda s: (s[0], -s[1])):
                if speed <= fastest:
                    continue
                fastest = speed
                if speed and cost is None:
                    time = self.time(speed).low
                    cost = price * price_list.billed_time(time)
                    if cost < best and time < price_list.deadline:
                        best = cost
                # With machines that are dearer for their speed, the price of the work only rises.
                dearer = price_list.weight is None and price * gain <= extra * speed
                if cost is None or not dearer or cost < best:
                    kept += [(price, speed, cost), (price + extra, speed + gain, None)]
            sets = kept
        return best

    def times(self) -> Iterator[Interval]:
        sums, seen, least = [0], set(), self.time(self.total).low
        for gain in self.speeds.values():
            self.audit.spend(len(sums), self.total)
            for speed in [speed + gain for speed in sums]:
                if (key := hex(speed)) not in seen:
                    seen.add(key)
                    require_room(len(seen), self.total)
                    yield (time := self._time(speed))
                    if time.high != least:  # Else more is no faster.
                        sums.append(speed)


def _by_price_for_speed(one: tuple[int, int], other: tuple[int, int]) -> int:
    return one[0] * other[1] - other[0] * one[1]


class AnySet(Choices):
    """A job with no structure to use. The search is exponential in its number of machines."""

    def __init__(
        self, machines: Collection[str], time: Callable[[Sequence[str]], Interval], audit: Audit
    ) -> None:
        super().__init__(machines, audit)
        self._time, self._times = time, dict[tuple[str, ...], Interval]()

    def least_time(self, held: Sequence[str], spare: Sequence[str]) -> Fraction:
        chosen = {*held, *spare}
        key = tuple(filter(chosen.__contains__, self.machines))
        known = self._times.get(key)
        return (known or self.audit.remember(self._times, key, self._time(key), 8 * len(key))).low

    def least_cost(
        self, held: Sequence[str], spare: Sequence[str], price_list: PriceList
    ) -> Fraction | int:
        """Branch and bound: take or leave each machine, dearest first."""
        self.audit.spend(len(held) + len(spare), price_list.total)
        order = sorted(spare, key=lambda machine: -price_list.price([machine]))
        dearest = price_list.price([*held, *spare])
        best = dearest * price_list.billed_time(self.least_time(held, spare))
        pending = [(tuple(held), 0)]
        while pending:
            taken, k = pending.pop()
            self.audit.spend(5 + len(self.machines) // 2, dearest)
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
        for size in range(1, len(self.machines) + 1):
            for chosen in combinations(self.machines, size):
                self.audit.spend(5 + size)
                yield self._time(chosen)
