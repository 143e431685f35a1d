"""The witnesses for fair allocation."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from certificates.kernel.glue.common import Names, by_number, members
from certificates.kernel.hints.set_functions import Proposer, number
from certificates.meter import active_meter
from certificates.rationals import ZERO

Choice = tuple[int, int, bool]
"""An item, an agent, and whether the item is reserved for that agent or withheld from it."""


def witness(certificate: Any, names: Names) -> Any:
    agents, given = certificate["instance"]["agents"], certificate["witness"]
    utilities = Proposer([agent["utility"] for agent in agents], names["item"])
    if given["kind"] == "hall":
        return ("Witness", utilities.oracle, ("Hall", members(given["agents"], names["agent"])))
    nodes, choices = iter(given["cases"]), list[Choice]()

    def subtree() -> Any:
        node = next(nodes)
        if node["kind"] == "split":
            split, cases = (names["item"][node["item"]], names["agent"][node["agent"]]), []
            for reserved in (True, False):
                choices.append((*split, reserved))
                cases.append(subtree())
                choices.pop()
            return ("Split", *split, *cases)
        prices = by_number(node["prices"], names["item"])
        if node["kind"] == "knapsack":
            return ("Knapsack", node["steps"], prices)
        terms = _Terms(utilities, number(given["level"]), choices, prices)
        rates = by_number(node["rates"], names["agent"])
        return ("Rates", [(j, (rate, terms.tolls(j, number(rate)))) for j, rate in rates], prices)

    tree = subtree()
    if list(nodes):
        raise ValueError("the cases go on after their tree has ended")
    return ("Witness", utilities.oracle, ("Level", given["level"], given["unit"], tree))


class _Terms:
    """The prices that a leaf with rates asks of each agent."""

    def __init__(
        self,
        utilities: Proposer,
        level: Fraction,
        choices: Sequence[Choice],
        prices: Sequence[tuple[int, str]],
    ) -> None:
        self.utilities, self.level, self.choices = utilities, level, choices
        self.prices = {item: number(price) for item, price in prices}

    def tolls(self, agent: int, rate: Fraction) -> list[tuple[int, Fraction]]:
        if (utility := self.utilities.solver(agent)) is None:
            return []
        active_meter().charge(len(self.choices) // 4)
        barred = {item for item, named, reserved in self.choices if (named == agent) != reserved}

        def asked(item: int) -> Fraction:
            price, value = self.prices.get(item, ZERO), utility.alone(item)
            if item in barred:
                return price + rate * value
            return price + rate * (value - self.level) if value > self.level else price

        return self.utilities.tolls(agent, rate, asked)
