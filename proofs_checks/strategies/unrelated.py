"""Instances on unrelated, uniform and restricted machines."""

from collections.abc import Sequence
from typing import Any, Literal

from hypothesis import strategies as st

from proofs_checks.strategies.curves import rationals, time_curves


@st.composite
def unrelated_instances(
    draw: st.DrawFn,
    *,
    max_jobs: int = 4,
    max_machines: int = 3,
    speeds: Literal["unrelated", "uniform", "restricted"] = "unrelated",
    norms: Sequence[int | str] = (1,),
    irrational: bool = False,
    weighted: bool = False,
) -> dict[str, Any]:
    """Draw an instance with whole or fractional speeds. By default exhaustive search can solve it.

    Each job takes one of the ``norms``. ``irrational`` allows power curves, and ``weighted``
    makes the objective weighted completion time.
    """
    machines = [f"m{i}" for i in range(draw(st.sampled_from(range(max_machines, 0, -1))))]
    speed = rationals(draw(st.sampled_from([6, 2])), denominator=draw(st.sampled_from([1, 1, 3])))
    jobs = []
    for j in range(draw(st.sampled_from(range(max_jobs, 0, -1)))):
        job: dict[str, Any] = {"name": f"j{j}", "time": draw(time_curves(irrational=irrational))}
        if speeds != "uniform":
            usable = [machine for machine in machines if draw(st.integers(0, 3)) < 3]
            own = st.just(draw(speed)) if speeds == "restricted" else speed
            job["speeds"] = {m: draw(own) for m in usable or [draw(st.sampled_from(machines))]}
        if norms != (1,):
            job["norm"] = draw(st.sampled_from(norms))
        if weighted:
            job["weight"] = draw(st.sampled_from([1, 2, 5, "1/2", 0]))
        jobs.append(job)
    return {
        "model": "unrelated",
        "objective": "weighted-completion" if weighted else "makespan",
        "machines": {m: draw(speed) for m in machines} if speeds == "uniform" else machines,
        "jobs": jobs,
    }
