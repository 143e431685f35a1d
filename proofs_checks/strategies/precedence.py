"""Task graphs with concave rates."""

from fractions import Fraction
from typing import Any, Literal

from hypothesis import strategies as st

from proofs_checks.strategies.curves import rationals, time_curves


@st.composite
def concave_curves(draw: st.DrawFn, *, irrational: bool = False) -> dict[str, Any]:
    """Draw a curve whose rate is concave. Now and then it is sequential, or takes no time."""
    curve = draw(time_curves(irrational=irrational))
    if curve["kind"] == "table":
        points = curve["points"][:1]
        slope = 1 / (points[0][0] * points[0][1])
        for gap, kept in draw(st.lists(st.tuples(rationals(4), st.integers(0, 4)), max_size=3)):
            (speed, time), slope = points[-1], slope * Fraction(kept, 4)
            points.append([speed + gap, 1 / (1 / time + slope * gap)])
        return {"kind": "table", "points": points}
    twist = draw(st.sampled_from(["none", "no time", "sequential", "none", "none"]))
    if twist == "sequential":
        return {"kind": "linear", "work": curve["work"], "floor": curve["work"]}
    return curve | {"work": 0} if twist == "no time" else curve


@st.composite
def precedence_instances(
    draw: st.DrawFn,
    *,
    max_jobs: int = 5,
    max_machines: int = 4,
    allocation: Literal["integral", "continuous"] = "integral",
    irrational: bool = False,
    one_power: bool = False,
) -> dict[str, Any]:
    """Draw a task graph, with its jobs in any order. By default exhaustive search can solve it.

    ``irrational`` allows power curves. With ``one_power`` every job has one, and all have the
    same exponent.
    """
    curves = concave_curves(irrational=irrational)
    if one_power:
        exponent = st.just(draw(st.sampled_from(["1/2", "2/3", "1/10", "9/10", "1"])))
        curves = st.fixed_dictionaries(
            {"kind": st.just("power"), "work": rationals(30), "exponent": exponent}
        )
    sparseness = draw(st.sampled_from([2, 1, 4]))
    jobs = [
        {
            "name": f"j{j}",
            "time": draw(curves),
            "after": [f"j{i}" for i in range(j) if draw(st.integers(0, sparseness)) == 1],
        }
        for j in range(draw(st.sampled_from(range(max_jobs, 0, -1))))
    ]
    return {
        "model": "precedence",
        "machines": draw(st.sampled_from(range(max_machines, 0, -1))),
        "allocation": allocation,
        "jobs": draw(st.permutations(jobs)),
    }
