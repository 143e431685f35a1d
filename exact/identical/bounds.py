"""Lower bounds on the makespan, each with its witness.

A schedule shorter than L has work under m L, and its jobs of length L/2 or more all run at its
midpoint. So L is a lower bound if every set of jobs that fits there leaves work of m L or more.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from flint import fmpq

from exact.core.options import Effort
from exact.core.output import Document
from exact.core.rationals import to_fraction
from exact.identical.instance import Identical
from exact.identical.timing import Formula, Tabulated, Timing, shortened, total

_TABLE_STEPS = 100_000  # for one knapsack table, unless a guarantee needs it
_PROBES = 24
_UNIT_STEPS = 20_000  # times that are evaluated in search of a unit


class Bound(NamedTuple):
    value: fmpq
    witness: Document


class _Item(NamedTuple):
    """A job's least size and work when it is shorter than L, and when shorter than L/2."""

    size: int
    work: fmpq
    half_size: int | None
    half_work: fmpq | None


@dataclass(frozen=True)
class Prover:
    instance: Identical
    jobs: Sequence[Timing]

    def longest_job(self) -> Bound:
        times = [job.time(self.instance.machines) for job in self.jobs]
        name = self.instance.jobs[times.index(max(times))].name
        return Bound(max(times), {"kind": "longest-job", "job": name})

    def simple(self, bound: fmpq) -> Bound:
        """Prove a bound of at most omega: one job is that long, or the work that large."""
        if (longest := self.longest_job()).value >= bound:
            return longest
        sizes = self._named([job.least(bound, strict=True) for job in self.jobs])
        return Bound(bound, {"kind": "area", "sizes": sizes})

    def probe(self, guess: fmpq, steps: int | None = _TABLE_STEPS) -> Bound:
        """Return the best bound that the sizes needed under a guess can prove.

        The guess is above every job's least time. If ``steps`` is None, the knapsack is solved
        as far as needed: the bound is under the guess only if no witness proves the guess.
        """
        machines = self.instance.machines
        items = [_item(job, guess) for job in self.jobs]
        # The sizes are needed up to this bound, and no further.
        limit = min(_needed_until(self.jobs, items), default=2 * guess)
        price = _best_price(items, machines, limit)
        costs, width, switches = [], 0, []
        for size, own, _, other in items:
            at_midpoint = own + price * size
            if other is not None and other < at_midpoint:
                costs.append(other)
                switches.append((at_midpoint - other, size))
            else:
                costs.append(at_midpoint)
                width += size
                if other is not None:
                    switches.append((other - at_midpoint, -size))
        work = total(costs) - price * machines
        gap = machines * (guess if steps is None else limit) - work
        extra = _least_extra(switches, machines - width, price, gap, steps)
        witness: Document = {
            "kind": "knapsack" if extra else "midpoint",
            "price": to_fraction(price),
            "sizes": self._named([item.size for item in items]),
            "half_sizes": self._named([item.half_size for item in items]),
        }
        return Bound(shortened(min(limit, (work + extra) / machines)), witness)

    def raised(self, bound: Bound, ceiling: fmpq, effort: Effort) -> Bound:
        """Bisect for the best bound under a ceiling, starting just above the one in hand."""
        guess = bound.value + (ceiling - bound.value) / 2**20
        for _ in range(_PROBES):
            if bound.value >= ceiling or not effort.spend(len(self.jobs)):
                break
            found = self.probe(guess)
            if found.value < guess:
                ceiling = guess
            if found.value > bound.value:
                bound = found
            elif (ceiling - bound.value) * 2**20 <= bound.value:
                break
            guess = shortened((bound.value + ceiling) / 2)
        return bound

    def rounded_up(self, bound: Bound, unit: fmpq) -> Bound:
        """Round a bound up to a multiple of the unit, and past it if a probe refutes that too."""
        value = (bound.value / unit).ceil() * unit
        # All works are multiples of the unit, so work above m x value is a whole unit above it.
        guess = value + unit / (2 * self.instance.machines)
        if (found := self.probe(guess)).value > value:
            bound, value = found, (found.value / unit).ceil() * unit
        if value == bound.value:
            return bound
        weaker = {"lower_bound": to_fraction(bound.value), "witness": bound.witness}
        return Bound(value, {"kind": "unit", "unit": to_fraction(unit), **weaker})

    def _named(self, sizes: Sequence[int | None]) -> Document:
        return {job.name: size for job, size in zip(self.instance.jobs, sizes, strict=True)}


def _item(job: Timing, guess: fmpq) -> _Item:
    size, half = job.least(guess, strict=True) or job.machines, job.least(guess / 2, strict=True)
    return _Item(size, job.work(size), half, None if half is None else job.work(half))


def _needed_until(jobs: Sequence[Timing], items: Sequence[_Item]) -> Iterator[fmpq]:
    for job, item in zip(jobs, items, strict=True):
        if item.size > 1:
            yield job.time(item.size - 1)
        if item.half_size != 1:
            yield 2 * job.time(item.half_size - 1 if item.half_size else job.machines)


def _best_price(items: Sequence[_Item], machines: int, bound: fmpq) -> fmpq:
    """Fill the midpoint greedily, and return the saving per machine of the first job left out."""
    idle = machines - sum(item.size for item in items if item.half_work is None)
    savings = sorted(
        ((half_work - work) / size, size)
        for size, work, _, half_work in items
        if half_work is not None
    )
    if idle < 0:
        return machines * bound
    while savings and idle >= savings[-1][1]:
        idle -= savings.pop()[1]
    return savings[-1][0] if savings else fmpq(0)


def _least_extra(
    switches: list[tuple[fmpq, int]], idle: int, price: fmpq, gap: fmpq, steps: int | None
) -> fmpq:
    """Return what whole jobs add to the priced work, up to the gap; or 0 if that takes too long.

    A switch moves a job to its dearer side, and each idle machine forfeits the price.
    """
    if gap <= 0 or price == 0:
        return fmpq(0)
    table, spent = {idle: fmpq(0)}, 0
    for penalty, width in sorted((switch for switch in switches if switch[0] < gap), reverse=True):
        spent += len(table)
        if steps is not None and spent > steps:
            return fmpq(0)
        for left, cost in list(table.items()):
            if (cost := cost + penalty) < table.get(left - width, gap):
                table[left - width] = cost
    return min([gap, *(cost + price * left for left, cost in table.items() if left >= 0)])


def common_unit(jobs: Sequence[Timing], machines: int) -> fmpq | None:
    """Return the largest number that divides every time, if the times are few and rational."""
    unit, steps = fmpq(0), _UNIT_STEPS
    for job in jobs:
        if isinstance(job, Tabulated) and isinstance(job.sizes, range):
            times = job.times
        elif isinstance(job, Formula | Tabulated):
            last = job.least(job.time(machines)) or machines
            if (steps := steps - last + 1) < 0:
                return None
            times = [job.time(size) for size in range(1, last + 1)]
        else:
            return None
        for time in times:
            unit = unit.gcd(time)
        if unit * 10**12 < times[0]:
            return None
    return unit
