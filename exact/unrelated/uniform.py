"""The rounding for uniform machines, where every job sees the same speeds."""

from exact.unrelated.oriented import MachinesByJob, Oriented
from exact.unrelated.threshold import HALF


def round_uniform(point: Oriented) -> MachinesByJob:
    """Give each job its parent if x >= 1/2 there, and otherwise the children of ``choose``.

        makespan <= 3C.

    This is Theorem 1.4. The point must come from ``exchange.rearrange``.
    """
    placed, shared = point.on_parents(HALF), shared_machines(point)
    return [
        [placed[j]] if j in placed else choose(point, j, shared)[1]
        for j in range(len(point.shares))
    ]


def shared_machines(point: Oriented) -> set[int]:
    """Return the machines that carry more than one job."""
    seen: set[int] = set()
    shared: set[int] = set()
    for shares in point.shares:
        shared |= seen & shares.keys()
        seen |= shares.keys()
    return shared


def choose(point: Oriented, job: int, shared: set[int]) -> tuple[str, list[int]]:
    """Return the paper's case for a job that is not sent to its parent, and its machines.

    * b.i: some child is fast. The job takes the fastest.
    * b.ii: the children that are not ``shared`` can do its critical work γ_j f_j(γ_j) within 3C.
      The job takes those.
    * b.iii: neither. The job takes all its children.
    """
    relaxation, children = point.relaxation, point.children(job)
    speeds = relaxation.jobs[job].speeds.by_machine
    if fast := [i for i in children if relaxation.is_fast(job, i)]:
        return "b.i", [max(fast, key=speeds.__getitem__)]
    exclusive = [i for i in children if i not in shared]
    work = relaxation.critical[job] * relaxation.critical_times[job]
    if 3 * point.target * sum(speeds[i] for i in exclusive) >= work:
        return "b.ii", exclusive
    return "b.iii", children
