"""Instances on identical machines."""

from fractions import Fraction
from typing import Any

from hypothesis import strategies as st

from proofs_checks.strategies.curves import time_curves

_LONGEST_TABLE = 8


@st.composite
def identical_instances(
    draw: st.DrawFn,
    *,
    max_jobs: int = 5,
    min_machines: int = 1,
    max_machines: int = 4,
    irrational: bool = False,
) -> dict[str, Any]:
    """Draw an instance of tables and formulas. By default exhaustive search can solve it.

    ``irrational`` allows power curves.
    """
    machines = max_machines - draw(st.integers(0, max_machines - min_machines))
    tables = _whole_tables(machines)
    others = time_curves(irrational=irrational) | _scaled_formulas(machines)
    curves = draw(st.sampled_from([tables, tables | others, others]))
    count = draw(st.sampled_from(range(max_jobs, 0, -1)))
    jobs = [{"name": f"j{j}", "time": draw(curves)} for j in range(count)]
    return {"model": "identical", "machines": machines, "jobs": jobs}


@st.composite
def _whole_tables(draw: st.DrawFn, machines: int) -> dict[str, Any]:
    """Draw a whole time for each size, often at one of the two ends that monotony allows."""
    points = [[1, time := draw(st.sampled_from([12, 24, 48]) | st.integers(1, 60))]]
    for size in range(2, min(machines, _LONGEST_TABLE) + 1):
        linear = -(-time * (size - 1) // size)
        time = draw(st.sampled_from([linear, time]) | st.integers(linear, time))
        points.append([size, time])
    return {"kind": "table", "points": points}


@st.composite
def _scaled_formulas(draw: st.DrawFn, machines: int) -> dict[str, Any]:
    """Draw a job that makes good use of some share of the machines, however many there are."""
    time, size = draw(st.integers(1, 12)), draw(st.integers(1, machines))
    if draw(st.booleans()):
        return {"kind": "linear", "work": time * size, "floor": time}
    return {"kind": "amdahl", "work": time * size, "serial": Fraction(1, size)}
