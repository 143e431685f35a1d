"""Jobs that cannot run at the same time: cliques of them, and a schedule with its longest chain."""

from collections.abc import Sequence
from fractions import Fraction

from exact.core.options import Effort
from exact.improve.bounds.case import Case, Indices


def long_clique(
    case: Case, times: Sequence[Fraction], deadline: Fraction, effort: Effort
) -> list[int] | None:
    """Return jobs that are pairwise apart and take at least the deadline, if there are any."""
    jobs = sorted(range(len(times)), key=times.__getitem__)
    if times[jobs[-1]] >= deadline:
        return jobs[-1:]
    pending: list[tuple[list[int], Fraction, list[int]]] = [
        ([], deadline, [job for job in jobs if case.used[job]])
    ]
    while pending:
        clique, missing, candidates = pending.pop()
        if missing <= 0:
            return clique
        total = Fraction(0)  # Of a job and the shorter ones, which alone may join it.
        for place, job in enumerate(candidates):
            effort.spend(5)
            if (total := total + times[job]) >= missing:
                effort.spend(place)
                apart = [other for other in candidates[:place] if case.apart(job, other)]
                pending.append(([*clique, job], missing - times[job], apart))
    return None


def arrange(
    case: Case, sets: Sequence[Indices], times: Sequence[Fraction]
) -> tuple[list[int], list[int]]:
    """Return an order of the jobs that the case allows, and a chain that is as long as it is.

    The next job is one that can start soonest; among those, the widest and longest. In the
    chain, each job shares a machine with the one before it, or must follow it.
    """
    waiting = dict.fromkeys(range(len(sets)), Fraction(0))
    ends: dict[int, Fraction] = {}
    causes: dict[int, int] = {}
    while waiting:
        ready = (job for job in waiting if case.earlier[job] <= ends.keys())
        job = min(ready, key=lambda j: (waiting[j], -len(sets[j]), -times[j]))
        ends[job] = end = waiting.pop(job) + times[job]
        for other, start in waiting.items():
            if end > start and (job in case.earlier[other] or sets[job] & sets[other]):
                waiting[other], causes[other] = end, job
    chain = [max(ends, key=ends.__getitem__)]
    while chain[-1] in causes:
        chain.append(causes[chain[-1]])
    return list(ends), chain[::-1]
