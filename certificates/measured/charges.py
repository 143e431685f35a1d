"""Charges: prices for what the jobs use, and all that a schedule shorter than L can supply.

A charge on a *chain* prices the time of jobs that run one after another. A charge on a *pool*
prices its machines, counted in whole groups, for a time that may be counted in whole parts of L.
"""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from certificates import limits
from certificates.audit import Audit, require
from certificates.document import Field, quote
from certificates.measured.instance import Instance, Option, known
from certificates.rationals import ZERO


class PoolCharge(NamedTuple):
    price: Fraction
    group: int
    padding: Mapping[str, int]
    parts: int | None


class Charges:
    """The jobs of a schedule that ends at C < L cost at most ``rate`` x C + ``fixed``."""

    def __init__(
        self,
        instance: Instance,
        field: Field,
        bound: Fraction,
        orders: Mapping[tuple[str, str], bool],
        audit: Audit,
    ) -> None:
        """``orders`` marks pairs of jobs that a chain may link, beside the instance's arcs."""
        self.instance, self.bound, self.audit = instance, bound, audit
        self.rate = self.fixed = ZERO
        self.on_chains: dict[str, Fraction] = {}
        self.on_pools = defaultdict[str, list[PoolCharge]](list)
        for charge in field.elements():
            price = charge["price"].number()
            require(price > 0, f"{charge.place} has no positive price")
            if "chain" in charge.keys():
                self._add_chain(charge.record("chain", "price")[0], price, orders)
            else:
                self._add_pool(charge, price)

    def _add_chain(
        self, field: Field, price: Fraction, orders: Mapping[tuple[str, str], bool]
    ) -> None:
        chain = [known(element, self.instance.jobs, "job") for element in field.elements()]
        for first, then in pairwise(chain):
            if (first, then) not in self.instance.arcs and not orders.get((first, then)):
                require(False, f"{field.place}: {quote(then)} does not come after {quote(first)}")
        for job in chain:
            self.on_chains[job] = self.on_chains.get(job, 0) + price
        self.rate += price

    def _add_pool(self, charge: Field, price: Fraction) -> None:
        named, _ = charge.record("pool", "price", optional=("group", "padding", "parts"))
        pool, most = known(named, self.instance.pools, "pool"), limits.COUNTED_MACHINES
        group = charge.get("group", 1).count(1, most)
        parts = charge["parts"].count(1, most) if "parts" in charge.keys() else None
        padding = {job: extra.count(0, most) for job, extra in charge.get("padding", {}).items()}
        for job in padding:
            known(Field(job, f"{charge.place}.padding"), self.instance.jobs, "job")
        groups = (self.instance.pools[pool] + sum(padding.values())) // group
        if parts is None:
            self.rate += price * groups
        else:
            self.fixed += price * groups * (parts - 1)
        self.on_pools[pool].append(PoolCharge(price, group, padding, parts))

    def cost(self, job: str, option: Option) -> Fraction:
        charges = self.on_pools.get(option.pool, ())
        self.audit.spend(1 + len(charges))
        rate: Fraction | int = self.on_chains.get(job, 0)
        fixed: Fraction | int = 0
        for price, group, padding, parts in charges:
            if groups := (option.size + padding.get(job, 0)) // group:
                if parts is None:
                    rate = rate + price * groups if rate else price * groups
                else:
                    fixed += price * (groups * (parts * option.time // self.bound))
        return rate * option.time + fixed if fixed else rate * option.time

    @property
    def supply(self) -> Fraction:
        return self.rate * self.bound + self.fixed

    def breaks(self, cost: Fraction, allowance: Fraction) -> bool:
        """Compare a cost with what is left of the supply. With a rate, C < L leaves even less."""
        return cost >= allowance if self.rate else cost > allowance
