"""Instances with M♮-concave speeds."""

from collections.abc import Sequence
from typing import Any

from hypothesis import strategies as st

from exact.set_functions.reader import KINDS
from proofs_checks.strategies.set_functions import set_functions


@st.composite
def substitutes_instances(
    draw: st.DrawFn, *, max_jobs: int = 3, max_machines: int = 4, kinds: Sequence[str] = KINDS
) -> dict[str, Any]:
    """Draw an instance with speeds of the given kinds. By default exhaustive search solves it."""
    machines = [f"m{i}" for i in range(draw(st.sampled_from(range(max_machines, 0, -1))))]
    jobs = [
        {"name": f"j{j}", "speed": draw(set_functions(machines, kinds=kinds))}
        for j in range(draw(st.sampled_from(range(max_jobs, 0, -1))))
    ]
    return {"model": "substitutes", "machines": machines, "jobs": jobs}
