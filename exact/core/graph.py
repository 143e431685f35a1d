"""Jobs that wait for others: read ``after``, order the jobs by it, and find long chains."""

from collections.abc import Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import Any

from certificates.document import nearest, quote
from exact.core.entries import Entry
from exact.core.errors import InvalidInput

_LONGEST_CYCLE_SHOWN = 50


def read_after(job: Entry, index: Mapping[str, int]) -> tuple[int, ...]:
    """Return the indices of a job's predecessors, in rising order."""
    after = set()
    for other in job.get("after", []).elements():
        if other.text() not in index:
            unknown = quote(other.value) + nearest(other.value, index)
            job.refuse(f"comes after the unknown job {unknown}")
        after.add(index[other.value])
    return tuple(sorted(after))


def topological_order(names: Sequence[str], after: Sequence[Sequence[int]]) -> tuple[int, ...]:
    """Return the jobs' indices, each later than those of its predecessors, or refuse a cycle."""
    try:
        return tuple(TopologicalSorter(dict(enumerate(after))).static_order())
    except CycleError as error:
        cycle = [quote(names[j]) for j in error.args[1]]
    if len(cycle) > _LONGEST_CYCLE_SHOWN:
        skipped = len(cycle) - _LONGEST_CYCLE_SHOWN
        cycle[_LONGEST_CYCLE_SHOWN - 2 : -2] = [f"({skipped:,} more)"]
    raise InvalidInput(f"the jobs wait for each other in a cycle: {' -> '.join(cycle)}")


def successors_of(after: Sequence[Sequence[int]]) -> list[list[int]]:
    successors: list[list[int]] = [[] for _ in after]
    for j, predecessors in enumerate(after):
        for i in predecessors:
            successors[i].append(j)
    return successors


def tails(
    times: Sequence[Any], successors: Sequence[Iterable[int]], order: Sequence[int]
) -> list[Any]:
    """Return, for each job, the length of the longest chain that starts with it."""
    lengths = list(times)
    for j in reversed(order):
        if successors[j]:
            lengths[j] += max([lengths[k] for k in successors[j]])
    return lengths


def chain_from(j: int, lengths: Sequence[Any], successors: Sequence[Iterable[int]]) -> list[int]:
    """Return the longest chain that starts with a job, given the ``tails``."""
    chain = [j]
    while successors[chain[-1]]:
        chain.append(max(successors[chain[-1]], key=lengths.__getitem__))
    return chain
