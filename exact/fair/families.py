"""Random instances of fair allocation. Jobs stand for agents, and machines for items."""

from collections.abc import Callable
from random import Random

from exact.core.output import Document


def goods(rng: Random, jobs: int, machines: int) -> Document:
    """Additive values: each item has a common worth up to 100, which each agent sees with noise."""
    return _instance(rng, jobs, machines, lambda values: {"kind": "additive", "values": values})


def baskets(rng: Random, jobs: int, machines: int) -> Document:
    """The values of goods, but only an agent's best two to five items count."""
    return _instance(
        rng,
        jobs,
        machines,
        lambda values: {"kind": "best", "count": rng.randint(2, 5), "values": values},
    )


def _instance(
    rng: Random, agents: int, items: int, utility: Callable[[dict[str, int]], Document]
) -> Document:
    worth = {f"i{i}": rng.randint(1, 100) for i in range(items)}

    def agent(j: int) -> Document:
        values = {item: rng.randint((w + 1) // 2, 3 * w // 2) for item, w in worth.items()}
        return {"name": f"a{j}", "utility": utility(values)}

    return {"model": "fair", "items": list(worth), "agents": [agent(j) for j in range(agents)]}


FAMILIES = {"goods": goods, "baskets": baskets}
