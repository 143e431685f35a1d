"""Charges, as docs/specification/measured.md defines them, for times in ticks."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from exact.core.output import Document
from exact.measured.improve.ticks import Mode, Ticks


class PoolCharge(NamedTuple):
    """Counts a pool's machines in whole groups, and time in whole ``parts`` of the bound, if any.

    One job, the ``padded`` one, gets as many imaginary machines as make no further group.
    """

    pool: int
    group: int = 1
    parts: int = 0
    padded: int | None = None

    def padding(self, machines: Sequence[int]) -> int:
        return self.group - 1 - machines[self.pool] % self.group


class Chain(NamedTuple):
    jobs: tuple[int, ...]


Charge = PoolCharge | Chain
Prices = Mapping[Charge, int]


def supply(charge: Charge, machines: Sequence[int], bound: int) -> int:
    if isinstance(charge, Chain):
        return bound
    return machines[charge.pool] // charge.group * (charge.parts - 1 if charge.parts else bound)


def affordable(
    prices: Prices, modes: Sequence[Sequence[Mode]], machines: Sequence[int], bound: int
) -> list[list[Mode]] | None:
    """Return the modes that the prices leave to a schedule that ends before a bound, if any."""
    on_chains = [0] * len(modes)
    on_pools: dict[int, list[tuple[int, int, int, int | None, int]]] = {}
    for charge, price in prices.items():
        if isinstance(charge, Chain):
            for j in charge.jobs:
                on_chains[j] += price
        else:
            terms = price, charge.group, charge.parts, charge.padded, charge.padding(machines)
            on_pools.setdefault(charge.pool, []).append(terms)

    def cost(j: int, mode: Mode) -> int:
        total = on_chains[j] * mode.time
        for price, group, parts, padded, padding in on_pools.get(mode.pool, ()):
            groups = (mode.size + padding * (j == padded)) // group
            total += price * groups * (parts * mode.time // bound if parts else mode.time)
        return total

    costs = [[cost(j, mode) for mode in own] for j, own in enumerate(modes)]
    slack = sum(price * supply(charge, machines, bound) for charge, price in prices.items())
    slack -= sum(map(min, costs))
    # Time itself is supplied for less than the bound.
    slack -= any(isinstance(charge, Chain) or not charge.parts for charge in prices)
    if slack < 0:
        return None
    return [
        [mode for mode, cost in zip(own, priced, strict=True) if cost <= most]
        for own, priced in zip(modes, costs, strict=True)
        for most in [min(priced) + slack]
    ]


def charges_document(prices: Prices, ticks: Ticks) -> list[Document]:
    """Name the jobs and pools. Time is priced by the unit there, and not by the tick."""
    instance, found = ticks.instance, []
    for charge, price in prices.items():
        entry: Document
        if isinstance(charge, Chain):
            entry = {"chain": [instance.jobs[j].name for j in charge.jobs]}
        else:
            entry = {"pool": instance.pools[charge.pool]}
            if charge.group > 1:
                entry["group"] = charge.group
            if charge.padded is not None:
                padding = charge.padding(instance.machines)
                entry["padding"] = {instance.jobs[charge.padded].name: padding}
            if charge.parts:
                entry["parts"] = charge.parts
        found.append(entry | {"price": price * (ticks.tick if "parts" in entry else Fraction(1))})
    return found
