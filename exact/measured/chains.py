"""Chains of jobs, in which each waits for the one before it."""

from collections.abc import Iterable, Sequence
from typing import Any

from exact.core.rigid import Rigid, list_starts
from exact.measured.instance import Measured


def tails(times: Sequence[Any], successors: Sequence[Iterable[int]], order: Sequence[int]) -> Any:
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


def by_critical_path(instance: Measured, jobs: Sequence[Rigid]) -> list[tuple[Any, int]]:
    """List scheduling that prefers the job with the longest chain ahead of it."""
    lengths = tails([job.time for job in jobs], instance.successors, instance.order)
    order = sorted(instance.order, key=lengths.__getitem__, reverse=True)
    return list_starts(jobs, instance.machines, order, instance.successors)
