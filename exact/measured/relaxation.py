"""LP(C): share each job among the pools, so that no pool gets more area than it has by time C.

In each pool a job takes its option of least area, among those of time at most C. Every schedule
that ends by C gives a point of LP(C), so the least feasible C is a lower bound.
"""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from flint import fmpq

from exact import lp
from exact.core.options import Options
from exact.core.rationals import to_fmpq, to_fraction
from exact.measured.instance import Measured

_JOBS_IN_AN_LP = 60  # at first, apart from a few for each pool
_GUESSES = 300


class Offer(NamedTuple):
    """An option of a job, by its index."""

    time: fmpq
    area: fmpq
    option: int


Offers = Mapping[int, Offer]
"""A job's offer to each pool that can run it."""


class Point(NamedTuple):
    """A vertex that minimises the ``load``: the largest area for a machine, in any pool."""

    load: fmpq
    prices: Sequence[fmpq]
    """For a unit of area in each pool. At these, the jobs pay for the load on every machine."""
    support: Sequence[Offers]
    """The offers on which each job has a share."""


class Relaxation(NamedTuple):
    deadline: fmpq
    """The least C for which LP(C) is feasible."""
    support: Sequence[Offers]
    prices: Sequence[fmpq]
    """They refute every makespan under C. There are none if some job is that long."""


def least_deadline(instance: Measured, options: Options) -> Relaxation:
    """Find the least C. The offers change only at a job's time, so bisect over those times."""
    fronts = [_fronts(instance, j) for j in range(len(instance.jobs))]
    longest = max(min(front[0].time for front in job.values()) for job in fronts)
    times = {offer.time for job in fronts for front in job.values() for offer in front}
    steps = sorted(time for time in times if time >= longest)
    points: dict[int, Point] = {}

    def at(step: int) -> Point:
        if step not in points:
            options.progress(f"solving LP(C), round {len(points) + 1}")
            offers = [_offers(job, steps[step]) for job in fronts]
            points[step] = _least_load(offers, instance.machines, options)
        return points[step]

    # The first step whose load is met before the next step begins lies in [low, high].
    low, high, step = 0, len(steps) - 1, len(steps) - 1
    while low < high:
        reach = bisect_right(steps, at(step).load) - 1
        if reach <= step:
            low, high = max(low, reach), step
        else:
            low, high = step + 1, min(high, reach)
        step = low if len(points) == 1 else (low + high) // 2
    point = at(low)
    if point.load >= steps[low]:
        return Relaxation(point.load, point.support, point.prices)
    return Relaxation(steps[low], point.support, at(low - 1).prices if low else ())


def _fronts(instance: Measured, j: int) -> dict[int, list[Offer]]:
    """Return, for each pool, the job's options by rising time and falling area."""
    listed = []
    for index, (pool, size, time) in enumerate(instance.jobs[j].options):
        exact = to_fmpq(time)
        listed.append((pool, Offer(exact, exact * size, index)))
    fronts: dict[int, list[Offer]] = {}
    for pool, offer in sorted(listed):
        front = fronts.setdefault(pool, [])
        if not front or offer.area < front[-1].area:
            front.append(offer)
    return fronts


def _offers(fronts: Mapping[int, Sequence[Offer]], deadline: fmpq) -> Offers:
    return {
        pool: front[count - 1]
        for pool, front in fronts.items()
        if (count := bisect_right(front, deadline, key=lambda offer: offer.time))
    }


def _least_load(jobs: Sequence[Offers], machines: Sequence[int], options: Options) -> Point:
    """Solve an LP for a few doubtful jobs, with each of the others in its likely pool.

    That is optimal if, at the LP's prices, none of the others is cheaper elsewhere.
    """
    homes = [next(iter(job)) for job in jobs]
    doubtful = [j for j, job in enumerate(jobs) if len(job) > 1]
    room = _JOBS_IN_AN_LP + 4 * len(machines)
    if len(doubtful) > room and not options.exact_only:
        homes, doubtful = _guess(jobs, machines)
    else:
        room = len(doubtful)
    while True:
        point = _solve(jobs, homes, sorted(doubtful[:room]), machines, options)
        costs = ((j, _costs(jobs[j], point.prices)) for j in doubtful[room:])
        if all(cost[homes[j]] == min(cost.values()) for j, cost in costs):
            return point
        room *= 3


def _costs(job: Offers, prices: Sequence[fmpq]) -> dict[int, fmpq]:
    return {pool: prices[pool] * offer.area for pool, offer in job.items()}


def _guess(jobs: Sequence[Offers], machines: Sequence[int]) -> tuple[list[int], list[int]]:
    """Return each job's likely pool, and the jobs that have a choice, the most doubtful first.

    In floats, raise the prices of crowded pools, while the jobs choose ever more sharply.
    """
    counts = np.array([len(job) for job in jobs])
    firsts = np.cumsum(counts) - counts
    pools = np.array([pool for job in jobs for pool in job])
    scale = max(min(offer.area for offer in job.values()) for job in jobs) or fmpq(1)
    areas = (min(offer.area / scale, fmpq(10**30)) for job in jobs for offer in job.values())
    sizes = np.array([max(float(area), 1e-30) for area in areas])
    logs, prices = np.log(sizes), np.zeros(len(machines))
    for softness in np.geomspace(1, 1e-4, _GUESSES):
        excess = logs + prices[pools]
        excess -= np.repeat(np.minimum.reduceat(excess, firsts), counts)
        shares = np.exp(-np.minimum(excess / softness, 200))
        shares /= np.repeat(np.add.reduceat(shares, firsts), counts)
        loads = np.bincount(pools, shares * sizes, len(machines)) / machines
        prices += softness * np.log(np.maximum(loads / loads.max(), 0.1))
    ranked = np.lexsort((excess, np.repeat(np.arange(len(jobs)), counts)))
    choosing = np.flatnonzero(counts > 1)
    margins = excess[ranked[firsts[choosing] + 1]]
    return pools[ranked[firsts]].tolist(), choosing[np.argsort(margins, kind="stable")].tolist()


def _solve(
    jobs: Sequence[Offers],
    homes: Sequence[int],
    free: Sequence[int],
    machines: Sequence[int],
    options: Options,
) -> Point:
    support: list[dict[int, Offer]] = [{p: job[p]} for job, p in zip(jobs, homes, strict=True)]
    for j in free:
        support[j] = {}
    fixed = [fmpq(0)] * len(machines)
    for job in support:
        for pool, offer in job.items():
            fixed[pool] += offer.area

    problem = lp.Problem()
    for area in fixed:
        problem.add_row(lower=to_fraction(area))
    problem.add_variable(dict(enumerate(machines)), cost=1, lower=None)
    pairs = []
    for j in free:
        row = problem.add_row(lower=1, upper=1)
        for pool, offer in jobs[j].items():
            problem.add_variable({row: 1, pool: -to_fraction(offer.area)})
            pairs.append((j, pool))
    solution = lp.solve(problem, exact_only=options.exact_only)
    for (j, pool), share in zip(pairs, solution.point[1:], strict=True):
        if share:
            support[j][pool] = jobs[j][pool]
    prices = list(map(to_fmpq, solution.duals[: len(machines)]))
    return Point(to_fmpq(solution.value or Fraction(0)), prices, support)
