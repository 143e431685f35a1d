"""Instances of the measured model."""

from typing import Any

from hypothesis import strategies as st

from proofs_checks.strategies.curves import rationals

_MOST_OPTIONS = 3


@st.composite
def measured_instances(
    draw: st.DrawFn,
    *,
    max_jobs: int = 5,
    max_machines: int = 4,
    max_pools: int = 3,
    after: bool = False,
) -> dict[str, Any]:
    """Draw jobs whose times follow no law, and may be 0. By default exhaustive search can solve it.

    ``max_machines`` is for each pool. ``after`` lets jobs wait for others.
    """
    sizes = st.sampled_from(range(max_machines, 0, -1))
    pools = {f"p{p}": draw(sizes) for p in range(draw(st.integers(1, max_pools)))}
    places = [(pool, count) for pool, size in pools.items() for count in range(1, size + 1)]
    whole = st.sampled_from([5, 4, 6, 3, 7, 2, 9, 1, 12, 0])
    times = draw(st.sampled_from([whole, whole, whole | rationals()]))
    most = draw(st.sampled_from([_MOST_OPTIONS, 2, 1]))
    jobs: list[dict[str, Any]] = []
    for j in range(draw(st.sampled_from(range(max_jobs, 0, -1)))):
        chosen = draw(st.permutations(places))[: most - draw(st.integers(0, most - 1))]
        options = [{"pool": pool, "count": count, "time": draw(times)} for pool, count in chosen]
        earlier = [job["name"] for job in jobs if after and draw(st.integers(0, 3)) == 3]
        jobs.append({"name": f"j{j}", "options": options, "after": earlier})
    return {"model": "measured", "pools": pools, "jobs": draw(st.permutations(jobs))}
