"""A lower bound on weighted completion time: all the machines, at their prices, are one server."""

from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field
from certificates.numbers import DOWN, add_up, show
from certificates.phrases import top_shares
from certificates.rationals import ONE, ZERO
from certificates.unrelated.instance import Instance
from certificates.unrelated.prices import read_prices

_GRID = 2**64


def check_queue(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Confirm the bound that Smith's rule gives for the jobs' mean busy times."""
    _, priced = witness.record("kind", "prices")
    prices = read_prices(priced, instance.machines)
    total = add_up(prices.values())
    require(total > 0, f"{priced.place} are all zero")
    services, terms = {}, {}
    speeds, cheapest = None, dict[Fraction, Fraction]()
    for name, job in instance.jobs.items():
        if job.speeds is not speeds:  # Jobs that take the machines' own speeds share them.
            speeds, cheapest = job.speeds, {}
            for machine, speed in speeds.items():
                cheapest[speed] = min(cheapest.get(speed, prices[machine]), prices[machine])
        costs = (price * job.curve.time(speed, audit).low for speed, price in cheapest.items())
        services[name] = min(costs) / total
    # Services are rounded down to a common grid, so that their running sum stays short.
    step = max(services.values(), default=ZERO) / _GRID or ONE
    ticks = {name: service // step for name, service in services.items()}
    waited = 0
    weighty = [job for job in instance.jobs.values() if job.weight]
    for job in sorted(weighty, key=lambda job: ticks[job.name] / job.weight):
        middle = step * (2 * waited + ticks[job.name]) / 2
        terms[job.name] = job.weight * (middle + job.time(job.speeds, audit).low / 2)
        waited += ticks[job.name]
    proved = add_up(terms.values())
    require_at_most(bound, proved, "the lower bound", "what the prices prove")
    audit.say(
        "Put a price on each machine's time, and see all the machines as one server that earns "
        "their price. Each job needs that server for its cheapest cost at least, and in the best "
        f"order of service the weighted completion time is {show(proved, DOWN)} or more."
    )
    audit.say(
        f"The bottleneck: the dearest machines are {top_shares(prices, total)}, "
        f"and the jobs that add most are {top_shares(terms, proved)}."
    )
