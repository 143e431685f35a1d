"""The approximation scheme for many machines (Theorem 1, Corollary 1)."""

from collections.abc import Sequence

from flint import fmpq

from exact.identical.timetable import PlannedJob
from exact.identical.timing import Timing

_HALVINGS = 30


def side_by_side(jobs: Sequence[Timing], deadline: fmpq) -> list[PlannedJob]:
    """Start every job at time 0, on the fewest machines that meet the deadline.

    For a deadline of (1 + ε) omega, a job on k > 1 machines has (k - 1) x deadline below its
    work at omega. So under m / (1 + ε) + n machines are used, which is at most m as soon as
    m >= n (1 + 1/ε). The paper asks for m > 8n/ε, and bisects on the deadline.
    """
    sizes = (job.least(deadline) or job.machines for job in jobs)
    return [PlannedJob(fmpq(0), j, size) for j, size in enumerate(sizes)]


def tightest_side_by_side(
    jobs: Sequence[Timing], machines: int, low: fmpq, high: fmpq
) -> list[PlannedJob] | None:
    """Bisect for the least deadline from low to high at which all jobs can start at time 0."""

    def fits(deadline: fmpq) -> bool:
        return sum(job.least(deadline) or machines + 1 for job in jobs) <= machines

    if len(jobs) > machines:
        return None
    if fits(low):
        return side_by_side(jobs, low)
    if not fits(high):
        return None
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if fits(middle) else (middle, high)
    return side_by_side(jobs, high)
