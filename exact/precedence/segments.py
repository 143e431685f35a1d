"""A smaller graph with the same LP: no implied arcs, and one node for each unbranched chain."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from certificates.numbers import add_up
from exact.precedence.instance import Precedence
from exact.precedence.speedup import Speedup

_MOST_JOBS_REDUCED = 30_000  # The sets of ancestors take a bit for each pair of jobs.


@dataclass
class Segment:
    """An unbranched chain of jobs. A path through one passes all, so they carry equal flow."""

    jobs: list[int]
    after: list[int]
    """The indices of earlier segments."""
    sizes: dict[Speedup, Fraction] = field(default_factory=dict)
    """The jobs' total size by speed-up, where it is positive."""


def segments(instance: Precedence, members: Sequence[int]) -> list[Segment]:
    """Divide the graph on some jobs, given in topological order, into segments in that order."""
    after = _essential_arcs(instance, members)
    fan_out = defaultdict[int, int](int)
    for earlier in after.values():
        for i in earlier:
            fan_out[i] += 1
    found: list[Segment] = []
    home: dict[int, int] = {}
    for j, earlier in after.items():
        if len(earlier) == 1 and fan_out[earlier[0]] == 1:
            home[j] = home[earlier[0]]
            found[home[j]].jobs.append(j)
        else:
            home[j] = len(found)
            found.append(Segment([j], [home[i] for i in earlier]))
    for segment in found:
        sizes = defaultdict(list)
        for job in map(instance.jobs.__getitem__, segment.jobs):
            if job.size:
                sizes[job.speedup].append(job.size)
        segment.sizes = {speedup: add_up(alike) for speedup, alike in sizes.items()}
    return found


def _essential_arcs(instance: Precedence, members: Sequence[int]) -> dict[int, list[int]]:
    """Return each member's predecessors, without those that another of them waits for."""
    place = {j: k for k, j in enumerate(members)}
    after = {j: [i for i in instance.jobs[j].after if i in place] for j in members}
    if len(members) > _MOST_JOBS_REDUCED:
        return after
    ancestors: dict[int, int] = {}
    for j in members:
        reached, kept = 1 << place[j], []
        for i in sorted(after[j], key=place.__getitem__, reverse=True):
            if not reached >> place[i] & 1:
                reached |= ancestors[i]
                kept.append(i)
        ancestors[j], after[j] = reached, kept
    return after
