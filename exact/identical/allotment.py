"""The allotment of Ludwig and Tiwari (Lemma 2)."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate
from operator import itemgetter
from typing import NamedTuple

from flint import fmpq

from exact.identical.timing import Timing, shortened, total


class Allotment(NamedTuple):
    sizes: list[int]
    omega: fmpq
    """The larger of the average work on a machine and the longest time."""


def best_allotment(jobs: Sequence[Timing], machines: int, allowed: Sequence[int]) -> Allotment:
    """Return the allotment into the allowed sizes whose omega is least.

    With all sizes allowed, omega <= optimum. The paper prints omega as a minimum, in error.

    For a limit x, each job does least work on its least size with a time of at most x. That
    work falls as x grows, so the best x among all the jobs' times is found by halving: each
    job keeps a span of candidates, and a probe at the weighted median of the spans' middles
    discards a quarter of them. That makes O(log(n |allowed|)) rounds of O(n log n) steps.
    """
    every_size = len(allowed) == machines

    def index(size: int | None) -> int:
        if size is None:
            return len(allowed)
        return size - 1 if every_size else bisect_left(allowed, size)

    spans = {j: (0, len(allowed)) for j in range(len(jobs))}
    best = Allotment([], fmpq(0))
    least_average = shortened(total(job.work(1) for job in jobs) / machines)
    lowest = max([least_average, *(job.time(allowed[-1]) for job in jobs)])

    def limits() -> Iterator[fmpq]:
        # A bound from each side comes first, and mostly leaves few candidates between them.
        yield lowest
        yield shortened(best.omega)
        while spans:
            middles = [(jobs[j].time(allowed[(a + b) // 2]), b - a) for j, (a, b) in spans.items()]
            middles.sort(key=itemgetter(0))
            weights = list(accumulate(weight for _, weight in middles))
            yield middles[bisect_left(weights, (weights[-1] + 1) // 2)][0]

    for limit in limits():
        chosen = [index(job.least(limit)) for job in jobs]
        too_low = len(allowed) in chosen
        if not too_low:
            sizes = [allowed[i] for i in chosen]
            times = [job.time(size) for job, size in zip(jobs, sizes, strict=True)]
            average = total(job.work(k) for job, k in zip(jobs, sizes, strict=True)) / machines
            omega, too_low = max(average, *times), average > limit
            if not best.sizes or omega < best.omega:
                best = Allotment(sizes, omega)
            if omega <= lowest:
                break
        for j, (a, b) in list(spans.items()):
            if too_low:
                b = min(b, chosen[j])
            else:
                a = max(a, index(jobs[j].least(limit, strict=True)))
            spans[j] = a, b
            if a >= b:
                del spans[j]
    return best
