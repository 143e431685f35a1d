"""Lower bounds from bin packing, which see how few jobs fit together on a machine.

Time under a bound L is cut into T cells, and a job's *class* is the number of whole cells in its
time. The classes on one machine add up to at most T - 1. A linear program in floats proposes a
weight for each class, such that the jobs outweigh all that the machines can carry.
"""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from flint import fmpq

from exact.core.highs import new_highs, optimise
from exact.core.numbers import round_down
from exact.core.options import Effort
from exact.core.rationals import to_fmpq, to_fraction
from exact.identical.bounds import Bound
from exact.identical.timing import Timing

_CELLS = 120  # It has many divisors, so that L/2, L/3, L/4, ... end a class.
_MOST_UNITS = 200  # With a cell for each unit, no time is rounded.
_FULL = 10**6  # the weight that one machine carries
_PROBES = 7
_WORTH_A_PROBE = fmpq(1, 500)  # of the bound

Classes = dict[int, int]
"""For each class that a job can have, the least size that gives it."""


def packing_bound(
    jobs: Sequence[Timing], machines: int, low: fmpq, high: fmpq, unit: fmpq | None, effort: Effort
) -> Bound | None:
    """Bisect for a bound above low, which is at least every job's least time, and at most high."""
    found, guess = None, high
    for probe in range(_PROBES):
        if high - low < _WORTH_A_PROBE * low or not effort.spend(len(jobs)):
            break
        cells = _CELLS
        if unit is not None and guess <= _MOST_UNITS * unit:
            cells = int((guess / unit).ceil())
            guess = cells * unit
            if probe and guess >= high:
                break
        options = [classes(job, guess, cells) for job in jobs]
        if not effort.spend(sum(map(len, options))):
            break
        weights = proposed_weights(options, cells)
        if _outweigh(options, weights, machines):
            found, low = Bound(guess, {"kind": "packing", "weights": weights}), guess
        else:
            high = guess
        guess = to_fmpq(round_down(to_fraction(low + high) / 2, 4))
        if unit is not None:
            guess = ((low + high) / (2 * unit)).floor() * unit
        if guess <= low:
            break
    return found


def classes(job: Timing, bound: fmpq, cells: int) -> Classes:
    cell, found, above = bound / cells, {}, cells
    while above and (size := job.least(cell * above, strict=True)):
        above = int((job.time(size) / cell).floor())
        found[above] = size
    return found


def _outweigh(jobs: Sequence[Classes], weights: Sequence[int], machines: int) -> bool:
    heaviest = [0]
    for cells in range(1, len(weights)):
        heaviest.append(max(map(int.__add__, weights[1 : cells + 1], reversed(heaviest))))
    least = (min(size * weights[c] for c, size in job.items()) for job in jobs)
    return sum(least) > machines * heaviest[-1]


def proposed_weights(jobs: Sequence[Classes], cells: int) -> list[int]:
    """Maximise the jobs' least weights, with w(a) + w(b) <= w(a + b) <= 1 for each class b in use.

    The variables are the weights, and then each job's least weight.
    """
    used = sorted({c for job in jobs for c in job} - {0})
    rows: list[dict[int, int]] = [
        {cells + j: 1, c: -size} for j, job in enumerate(jobs) for c, size in job.items()
    ]
    known = set(used)
    for b in used:
        parts = (a for a in range(used[0], cells - b) if a >= b or a not in known)
        rows += [{a: 1, b: 1 + (a == b), a + b: -1} for a in parts]

    highs = new_highs()
    count = cells + len(jobs)
    upper = np.array([0.0] + [1.0] * (cells - 1) + [np.inf] * len(jobs))
    highs.addCols(count, -1.0 * np.isinf(upper), np.zeros(count), upper, 0, [], [], [])
    starts = np.cumsum([0, *map(len, rows)], dtype=np.int32)
    columns = np.array([column for row in rows for column in row], dtype=np.int32)
    entries = np.array([entry for row in rows for entry in row.values()], dtype=float)
    sides = np.full(len(rows), -np.inf), np.zeros(len(rows))
    highs.addRows(len(rows), *sides, starts[-1], starts[:-1], columns, entries)
    if not optimise(highs):
        return [0] * cells
    values = highs.getSolution().col_value
    return list(accumulate((round(_FULL * values[c]) * (c in known) for c in range(cells)), max))
