"""Instances whose single machines are slow, so that their LPs reach steps 2 and 3."""

from typing import Any

from hypothesis import strategies as st


@st.composite
def wide_instances(draw: st.DrawFn, slowness: int) -> dict[str, Any]:
    """Draw a few jobs on about F = ``slowness`` machines each, which are of one or two types."""
    jobs = draw(st.sampled_from([3, 2, 1, 4]))
    machines = [f"m{i}" for i in range(slowness * jobs + draw(st.integers(0, 2 * slowness)))]
    odd = draw(st.integers(0, 3))

    def speed() -> dict[str, Any]:
        values = dict.fromkeys(machines, 2) | dict.fromkeys(machines[:odd], draw(st.integers(1, 4)))
        count = len(machines) // draw(st.sampled_from([1, 1, jobs]))
        return {"kind": "best", "count": count, "values": values}

    listed = [{"name": f"j{j}", "speed": speed()} for j in range(jobs)]
    return {"model": "substitutes", "machines": machines, "jobs": listed}


@st.composite
def side_by_side(draw: st.DrawFn, slowness: int) -> dict[str, Any]:
    """Draw three clusters with no machine in common, made for steps 1, 2 and 3.

    Alone on m > F n machines of speed 1, n jobs take step 2 if n <= 2, and else step 3.
    """
    clusters = [(1, 1, 2 * slowness)]
    for jobs in (draw(st.integers(1, 2)), draw(st.integers(3, 4))):
        clusters.append((jobs, slowness * jobs + draw(st.integers(1, 3)), 1))
    machines, listed = [], []
    for k, (jobs, count, speed) in enumerate(clusters):
        own = [f"m{k}.{i}" for i in range(count)]
        machines += own
        function = {"kind": "additive", "values": dict.fromkeys(own, speed)}
        listed += [{"name": f"j{k}.{j}", "speed": function} for j in range(jobs)]
    return {"model": "substitutes", "machines": machines, "jobs": listed}
