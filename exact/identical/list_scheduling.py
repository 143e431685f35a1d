"""List scheduling of jobs whose sizes are fixed (Corollary 3)."""

from collections.abc import Sequence

from exact.core.rigid import Rigid, list_starts
from exact.identical.timetable import PlannedJob
from exact.identical.timing import Timing, falling


def list_schedule(
    jobs: Sequence[Timing], machines: int, sizes: Sequence[int], order: Sequence[int]
) -> list[PlannedJob]:
    """Whenever machines come free, start each waiting job that fits, and pass over the others.

    In any order, makespan <= 2 max(average work, longest time). Takes O(n log n) steps.
    """
    rigid = [Rigid(0, size, job.time(size)) for job, size in zip(jobs, sizes, strict=True)]
    return [PlannedJob(start, j, sizes[j]) for start, j in list_starts(rigid, [machines], order)]


def longest_first(jobs: Sequence[Timing], sizes: Sequence[int]) -> list[int]:
    return falling([job.time(size) for job, size in zip(jobs, sizes, strict=True)])
