"""Instances of fair allocation."""

from typing import Any

from hypothesis import strategies as st

from exact.set_functions.reader import KINDS
from proofs_checks.strategies.set_functions import set_functions


@st.composite
def fair_instances(
    draw: st.DrawFn, *, max_agents: int = 3, max_items: int = 5, additive: bool = False
) -> dict[str, Any]:
    """Draw an instance with utilities of any family. By default exhaustive search can solve it."""
    items = [f"i{i}" for i in range(draw(st.sampled_from(range(max_items, 0, -1))))]
    utility = set_functions(items, kinds=("additive",) if additive else KINDS)
    count = draw(st.sampled_from(range(max_agents, 0, -1)))
    agents = [{"name": f"a{j}", "utility": draw(utility)} for j in range(count)]
    return {"model": "fair", "items": items, "agents": agents}
