"""An instance of fair allocation, read with its hypotheses."""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, field
from fractions import Fraction

from certificates.audit import Audit
from certificates.document import Field
from certificates.set_functions import SetFunction, read_set_function
from certificates.set_functions.laminar import Laminar
from certificates.set_functions.table import Table


@dataclass(frozen=True)
class Instance:
    items: Set[str]
    utilities: Mapping[str, SetFunction]
    _item_values: dict[str, dict[str, Fraction]] = field(default_factory=dict)

    @property
    def is_additive(self) -> bool:
        return all(utility.kind == "additive" for utility in self.utilities.values())

    def item_values(self, agent: str, audit: Audit) -> Mapping[str, Fraction]:
        """Return what each item alone is worth to an agent, where that is positive."""
        if agent not in self._item_values:
            utility = self.utilities[agent]
            if isinstance(utility, Laminar) and utility.kind == "additive":
                values = utility.weights
            else:
                items = utility.bits if isinstance(utility, Table) else utility.weights
                values = {item: utility.value([item], audit) for item in items}
            self._item_values[agent] = {item: value for item, value in values.items() if value}
        return self._item_values[agent]

    def by_agent(self, listed: Field) -> dict[str, Field]:
        """Return the fields of an object that has each agent once."""
        listed.expect(listed.keys() == self.utilities.keys(), "have each agent as a key, only")
        return dict(listed.items())


def read_instance(root: Field, audit: Audit) -> Instance:
    _, names, agents = root.record("model", "items", "agents")
    items = set(names.names())
    utilities = {
        name: read_set_function(agent.record("name", "utility")[1], items, audit)
        for name, agent in agents.named("agent", partners=len(items)).items()
    }
    agents.expect(bool(utilities), "hold at least one agent")
    return Instance(items, utilities)


def defining_numbers(utility: SetFunction) -> Iterable[Fraction]:
    """Return numbers such that every bundle's utility is a sum of some of them."""
    if isinstance(utility, Table):
        return utility.values
    if isinstance(utility, Laminar):
        increments = (x for group in utility.forest.groups for x in group.increments)
        return [*utility.weights.values(), *increments]
    return [weight for row in utility.weights.values() for weight in row.values()]
