"""Lower bounds from a price on each machine's time: weak duality for the paper's LPs."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction
from operator import itemgetter

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.numbers import DOWN, UP, add_up, show
from certificates.phrases import top_shares
from certificates.rationals import ZERO
from certificates.unrelated.instance import Instance, Job
from certificates.unrelated.relaxation import coefficient, read_critical_speeds, require_needed


def read_prices(field: Field, machines: Collection[str]) -> dict[str, Fraction]:
    """Read machine -> price >= 0. A machine that is left out is free."""
    prices = field.numbers()
    for machine, price in prices.items():
        require(machine in machines, f"{field.place} has the unknown machine {quote(machine)}")
        require(price >= 0, f"{field.place} is negative for machine {quote(machine)}")
    return dict.fromkeys(machines, ZERO) | prices


class PricedMachines:
    """Machine prices, and the least that a job which takes under the deadline must pay."""

    def __init__(self, prices: Mapping[str, Fraction], deadline: Fraction, audit: Audit) -> None:
        self.prices, self.deadline, self.audit = prices, deadline, audit
        self.rank = {name: k for k, name in enumerate(sorted(prices, key=prices.__getitem__))}
        self._last: tuple[object, list[str]] = None, []

    def cheapest(
        self, job: Job, critical: Fraction | None
    ) -> tuple[Fraction, str, Fraction] | None:
        """Return (price x a, machine, a) where that cost is least, for a the LP's coefficient.

        ``critical`` is the job's critical speed. Returns None if no machine is fast enough.
        """
        if critical is not None:
            require_needed(job, critical, self.deadline, self.audit)
        offers = []
        for machine in self._undominated(job.speeds):
            a = coefficient(job, job.speeds[machine], critical, self.audit).low
            if job.norm is not None or a < self.deadline:
                offers.append((self.prices[machine] * a, machine, a))
        return min(offers, key=itemgetter(0), default=None)

    def _undominated(self, speeds: Mapping[str, Fraction]) -> list[str]:
        """Return the machines that are faster than every cheaper one."""
        if self._last[0] is not speeds:  # Jobs that take the machines' own speeds share them.
            front, fastest, seen = [], ZERO, set()
            for machine in sorted(speeds, key=self.rank.__getitem__):
                if id(speed := speeds[machine]) not in seen:  # Equal speeds are mostly one object.
                    seen.add(id(speed))
                    if speed > fastest:
                        front.append(machine)
                        fastest = speed
            self._last = speeds, front
        return self._last[1]

    def bill(self, purchases: Iterable[tuple[str, Fraction]]) -> Fraction:
        """Add up price x time over (machine, time), with one long product for each machine."""
        times = defaultdict(list)
        for machine, time in purchases:
            times[machine].append(time)
        return add_up(self.prices[machine] * add_up(times[machine]) for machine in times)


def check_prices(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Confirm sum_j min_i y_i a_ij >= L sum_i y_i, which no shorter schedule allows."""
    _, priced, listed = witness.record("kind", "prices", "critical_speeds")
    seller = PricedMachines(read_prices(priced, instance.machines), bound, audit)
    critical = read_critical_speeds(listed, instance.jobs.values())
    total = add_up(seller.prices.values())
    require(total > 0, f"{priced.place} are all zero")
    offers = {}
    for name, job in instance.jobs.items():
        if offer := seller.cheapest(job, critical.get(name)):
            offers[name] = offer
    # A job with no offer cannot end in time at all, so leaving it out only weakens the proof.
    cost = seller.bill(offer[1:] for offer in offers.values())
    require_at_most(bound, cost / total, "the lower bound", "what the prices prove")
    audit.say(
        f"Put a price on each machine's time. In a schedule shorter than {show(bound, DOWN)}, the "
        "jobs would still have to pay the price of all the machines for a time of "
        f"{show(cost / total, DOWN)} or more. There is not that much time, so there is no such "
        "schedule."
    )
    paid = {name: offer[0] for name, offer in offers.items()}
    audit.say(
        f"The bottleneck: the dearest machines are {top_shares(seller.prices, total)}, and the "
        f"jobs that pay most are {top_shares(paid, cost)}."
    )


def check_intervals(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Confirm a dual solution of the interval-indexed LP for weighted completion time."""
    _, first, intervals = witness.record("kind", "origin", "intervals")
    origin, entries = first.number(), intervals.elements()
    require(
        origin > 0 and bool(entries), f"{witness.place} needs a positive origin and an interval"
    )
    span, width = 1 << len(entries), len(instance.machines) + len(instance.jobs)
    audit.spend(len(entries) * width, span, span, origin)
    fastest = {name: job.time(job.speeds, audit) for name, job in instance.jobs.items()}
    for name, time in fastest.items():
        require_at_most(origin, time.low, first.place, f"the least time of job {quote(name)}")
    deadline = origin * span
    horizon = add_up(time.high for time in fastest.values())
    require(horizon < deadline, f"the intervals end by the horizon, {show(horizon)}")

    least, supply = dict[str, Fraction](), []
    later = dict.fromkeys(instance.machines, ZERO)
    for entry in reversed(entries):
        priced, listed = entry.record("prices", "critical_speeds")
        prices = read_prices(priced, instance.machines)
        supply.append(deadline * add_up(prices.values()))
        later = {machine: add_up((later[machine], price)) for machine, price in prices.items()}
        seller = PricedMachines(later, deadline, audit)
        named = listed.keys()
        jobs = [
            job
            for name, job in instance.jobs.items()
            if fastest[name].low < deadline or name in named
        ]
        critical = read_critical_speeds(listed, jobs)
        deadline /= 2
        for job in jobs:
            if offer := seller.cheapest(job, critical.get(job.name)):
                cost = job.weight * deadline + offer[0]
                least[job.name] = min(least.get(job.name, cost), cost)
    cost = add_up(least.values())
    require_at_most(bound, cost - add_up(supply), "the lower bound", "what the prices prove")
    audit.say(
        f"Cut time into {len(entries)} doubling intervals, and price each machine in each. "
        f"For waiting and for machines the jobs pay at least {show(cost, DOWN)}, of which the "
        f"machines take at most {show(add_up(supply), UP)}. "
        f"The jobs that pay most are {top_shares(least, cost)}."
    )
