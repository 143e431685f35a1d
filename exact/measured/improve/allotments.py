"""Quick choices of a mode for each job, from which the searches start."""

from collections.abc import Iterator, Mapping, Sequence
from math import log2
from typing import Any

import numpy as np

from certificates.ranges import count
from exact.core.result import Result
from exact.measured.improve.ticks import Choice, Ticks
from exact.measured.instance import Measured

_LEAST_PRICE = 0.05
_MOST_HASTES = 8


def pool_prices(instance: Measured, witness: Mapping[str, Any] | None) -> list[float]:
    """Return the prices of LP(C) with the highest as 1; or all 1, if its bound was not the best."""
    quoted = {c["pool"]: c["price"] for c in (witness or {}).get("charges", ()) if "pool" in c}
    if not quoted:
        return [1.0] * len(instance.pools)
    highest = max(quoted.values())
    return [max(_LEAST_PRICE, float(quoted.get(pool, 0) / highest)) for pool in instance.pools]


def first_choices(ticks: Ticks, result: Result, prices: Sequence[float]) -> Iterator[Choice]:
    """Yield the result's own modes. For a graph, go on with ever more weight on speed.

    With the *haste* h, a job takes the mode with the least time x (h + price x size).
    """
    instance = ticks.instance
    held = {slot.job: (slot.pool, count(slot.machines)) for slot in result.schedule or ()}  # type: ignore[arg-type]
    last = [
        next(mode for mode in own if (instance.pools[mode.pool], mode.size) == held[job.name])
        for job, own in zip(instance.jobs, ticks.modes, strict=True)
    ]
    yield last
    if not instance.arcs:
        return
    most = 4 * max(instance.machines)
    for haste in np.geomspace(1 / 4, most, min(_MOST_HASTES, round(log2(16 * most)))).tolist():
        choice = [
            min(own, key=lambda mode: mode.time * (haste + prices[mode.pool] * mode.size))
            for own in ticks.modes
        ]
        if choice != last:
            yield (last := choice)
