"""Drop the candidates that have become unlikely, and propose sets that the machines would welcome.

Where a machine will probably have a gap, a short stay there costs almost nothing. So this finds
the wide, short sets that fill gaps, which are far too dear at the rates alone.
"""

from collections.abc import Iterator
from random import Random

import numpy as np

from exact.improve.schedules.beam.beliefs import Beliefs
from exact.improve.schedules.beam.candidates import Candidates, most_sets
from exact.improve.workload import Workload

_LEAST_CHANCE = 1e-5
_FULL_STAYS, _SHORTER_STAYS = 3, 13  # The times for which each job asks the machines' costs.
_MOST_SPEEDUP = 8
_LEAST_COST, _NOISE = 0.2, 0.3  # Of a machine, when a set is bought.
_UNLIKELY = 12  # A new set may cost this much more than the job's likeliest.


def renewed(workload: Workload, beliefs: Beliefs, rng: Random) -> Iterator[Candidates]:
    """Yield each job's candidates for the next round."""
    grid, effort = beliefs.grid, beliefs.effort
    shares = [1.0] * _FULL_STAYS + [rng.uniform(0.1, 1) ** 1.5 for _ in range(_SHORTER_STAYS)]
    stays = np.ceil(grid.last * np.array(shares)).astype(np.int64)
    costs = beliefs.costs(stays) if any(workload.malleable) else None
    for j, (job, chances) in enumerate(zip(beliefs.jobs, beliefs.chances(), strict=True)):
        likeliest = np.argsort(-chances, kind="stable")[: most_sets(workload)]
        kept = job.only(likeliest[chances[likeliest] > _LEAST_CHANCE])
        effort.spend(30)
        if costs is None or not workload.malleable[j]:
            yield kept
            continue
        alone, dearest = min(workload.time_rows[j]), kept.loads[0] @ beliefs.rates + _UNLIKELY
        new = {}
        for stay, own in zip(stays.tolist(), np.maximum(costs[j], 0).tolist(), strict=True):
            limit = (stay + 0.5) * grid.cell
            if limit < alone and (alone < _MOST_SPEEDUP * limit or stay == grid.last):
                offers = [
                    ((own[i] + _LEAST_COST) * (1 + _NOISE * rng.random()), i)
                    for i in workload.favourites[j]
                ]
                held = workload.cover(j, offers, limit)
                effort.spend(10 + len(offers) + 3 * len(held))
                if held and sum(own[i] for i in held) < dearest:
                    new[held] = workload.time(j, held)
        yield kept.joined(Candidates.of(new, workload.machines))
