"""Prices at which the agents, to reach a level, must pay more than all the items cost."""

from collections.abc import Collection, Mapping
from fractions import Fraction
from math import ceil

from certificates.audit import Audit, require
from certificates.document import Field
from certificates.fair.instance import Instance
from certificates.numbers import DOWN, UP, add_up, show
from certificates.phrases import Finding, listed
from certificates.rationals import ZERO, rational
from certificates.set_functions.parts import read_weights

Barred = Mapping[str, Collection[str]]
"""The items that each agent may not take."""

_MOST_PRICE = 10**15
_MOST_STEPS = 10**6


def check_rates(
    instance: Instance, case: Field, level: Fraction, barred: Barred, audit: Audit
) -> Finding:
    """An agent pays at least rate x level, less the most surplus that any bundle leaves it."""
    _, by_agent, by_item = case.record("kind", "rates", "prices")
    prices, bills = read_weights(by_item, instance.items), {}
    for agent, rate in read_weights(by_agent, instance.utilities).items():
        asked = {}
        for item, value in instance.item_values(agent, audit).items():
            excess = value if item in barred[agent] else max(value - level, ZERO)
            asked[item] = prices.get(item, 0) + rate * excess
        bills[agent] = rate * level - instance.utilities[agent].surplus(rate, asked, audit)
    return _require_overspent(case, level, bills, prices)


def check_knapsack(
    instance: Instance, case: Field, level: Fraction, barred: Barred, audit: Audit
) -> Finding:
    """An agent pays at least the cheapest way to the level, with values rounded up to steps."""
    _, count, by_item = case.record("kind", "steps", "prices")
    steps = count.count(1, _MOST_STEPS)
    prices = {item: price.count(0, _MOST_PRICE) for item, price in by_item.items()}
    require(prices.keys() <= instance.items, f"{by_item.place} has an unknown item")
    unaffordable, bills = sum(prices.values()) + 1, {}
    for agent in instance.utilities:
        values = instance.item_values(agent, audit)
        audit.spend((1 + len(values)) * (1 + steps // 4))
        cheapest = [0] + [unaffordable] * steps  # The least price of so many steps, or more.
        for item in values.keys() - barred[agent]:
            size, price = min(ceil(values[item] * steps / level), steps), prices.get(item, 0)
            rests = [0] * size + cheapest
            cheapest = [
                old if old <= rest + price else rest + price
                for old, rest in zip(cheapest, rests, strict=False)
            ]
        bills[agent] = rational(cheapest[steps])
    return _require_overspent(case, level, bills, {i: rational(p) for i, p in prices.items()})


def _require_overspent(
    case: Field, level: Fraction, bills: Mapping[str, Fraction], prices: Mapping[str, Fraction]
) -> Finding:
    paid, cost = add_up(bills.values()), add_up(prices.values())
    if paid <= cost:
        failure = f"the agents must pay {show(paid)}, not more than the items' {show(cost)}"
        require(False, f"{case.place}: {failure}")

    def finding() -> str:
        agents, items, worth = _largest(bills), _largest(prices), show(level, UP)
        if not items:
            return f"The bottleneck is {agents}: the items open to each fall short of {worth}."
        return (
            f"Put prices on the items, {show(cost, UP)} in all; the dearest are {items}. For "
            f"bundles worth {worth} each, of the items open to them, the agents {agents} "
            f"would pay at least {show(paid, DOWN)}, which is more."
        )

    return finding


def _largest(amounts: Mapping[str, Fraction]) -> str:
    names = sorted(amounts, key=amounts.__getitem__, reverse=True)
    return listed([name for name in names if amounts[name] > 0])
