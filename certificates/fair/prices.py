"""Prices at which the agents, to reach a level, must pay more than all the items cost."""

from collections.abc import Collection, Mapping
from fractions import Fraction
from math import ceil

from certificates.audit import Audit, require
from certificates.document import Field
from certificates.fair.instance import Instance
from certificates.numbers import add_up, show
from certificates.phrases import listed
from certificates.set_functions.parts import read_weights

Barred = Mapping[str, Collection[str]]
"""The items that each agent may not take."""

_MOST_PRICE = 10**15
_MOST_STEPS = 10**6


def check_rates(
    instance: Instance, case: Field, level: Fraction, barred: Barred, audit: Audit
) -> str:
    """An agent pays at least rate x level, less the most surplus that any bundle leaves it."""
    _, by_agent, by_item = case.record("kind", "rates", "prices")
    prices, bills = read_weights(by_item, instance.items), {}
    for agent, rate in read_weights(by_agent, instance.utilities).items():
        asked = {}
        for item, value in instance.item_values(agent, audit).items():
            audit.spend(3, rate, value, level, prices.get(item, 0))
            excess = value if item in barred[agent] else max(value - level, Fraction(0))
            asked[item] = prices.get(item, 0) + rate * excess
        audit.spend(2, rate, level)
        bills[agent] = rate * level - instance.utilities[agent].surplus(rate, asked, audit)
    return _require_overspent(case, level, bills, prices)


def check_knapsack(
    instance: Instance, case: Field, level: Fraction, barred: Barred, audit: Audit
) -> str:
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
            audit.spend(2, values[item], level)
            size, price = min(ceil(values[item] * steps / level), steps), prices.get(item, 0)
            rests = [0] * size + cheapest
            cheapest = [
                old if old <= rest + price else rest + price
                for old, rest in zip(cheapest, rests, strict=False)
            ]
        bills[agent] = Fraction(cheapest[steps])
    return _require_overspent(case, level, bills, {i: Fraction(p) for i, p in prices.items()})


def _require_overspent(
    case: Field, level: Fraction, bills: Mapping[str, Fraction], prices: Mapping[str, Fraction]
) -> str:
    paid, cost = add_up(bills.values()), add_up(prices.values())
    require(
        paid > cost,
        f"{case.place}: the agents must pay {show(paid)}, not more than the items' {show(cost)}",
    )
    agents, items = _largest(bills), _largest(prices)
    if not items:
        return f"The bottleneck is {agents}, for whom all the items fall short of {show(level)}."
    return (
        f"Put prices on the items, {show(cost)} in all; the dearest are {items}. For bundles "
        f"worth {show(level)} each, the agents {agents} would pay at least {show(paid)}, "
        "which is more."
    )


def _largest(amounts: Mapping[str, Fraction]) -> str:
    names = sorted(amounts, key=amounts.__getitem__, reverse=True)
    return listed([name for name in names if amounts[name] > 0])
