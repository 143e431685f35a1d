"""Local search for shorter schedules on identical machines, in floats.

A *horizon* is a time by which all jobs are to end. ``levelling`` moves and resizes jobs under
it until no moment needs more machines than there are, and then the horizon is lowered.
"""

from collections.abc import Iterable, Iterator, Sequence
from heapq import heappop, heappush
from math import ceil
from random import Random

from flint import fmpq

from exact.core.options import Effort
from exact.identical.improve.levelling import Levelling, Shape
from exact.identical.timetable import PlannedJob
from exact.identical.timing import Timing

_CELLS = 256, 512, 128, 1024  # in the lower bound, from one round to the next
_STRIDE = 0.25  # of the distance from the horizon to the lower bound
_PATIENCE = 400  # sweeps under one horizon, in the first rounds
_CELLS_IN_A_STEP = 512  # A move on a finer grid counts as more than one step.
_SHAPES_IN_A_STEP = 5
_SAME = 1 + 1e-12


class HorizonSearch:
    """``record`` is the best makespan so far, over the lower bound."""

    def __init__(
        self, jobs: Sequence[Timing], machines: int, bound: fmpq, value: fmpq, effort: Effort
    ) -> None:
        self.jobs, self.machines, self.bound, self.effort = jobs, machines, bound, effort
        self.record = float(value / bound)
        self._too_coarse = 0
        """On a grid of up to so many cells, the rounded times leave no room under the record."""

    def plans(self, unit: fmpq | None, rounds: Iterable[int]) -> Iterator[list[PlannedJob]]:
        """Yield ever shorter plans, until the effort is spent or the finest grid sees no gap.

        If all times are multiples of a unit that is not too fine, a cell is one unit long.
        """
        for number in rounds:
            finest = max(_CELLS)
            if (
                self.record < 1 + 1 / finest
                or self._too_coarse == finest
                or not self.effort.spend()
            ):
                return
            cycle, turn = divmod(number, len(_CELLS))
            if _CELLS[turn] > self._too_coarse:
                yield from self._round(_CELLS[turn], unit, _PATIENCE * (1 + cycle), Random(number))

    def _round(
        self, fineness: int, unit: fmpq | None, patience: int, rng: Random
    ) -> Iterator[list[PlannedJob]]:
        """Start afresh, and lower the horizon as long as the jobs come to fit under it."""
        cell = self.bound / fineness
        if unit is not None and self.bound <= unit * max(fineness, _CELLS[0]):
            cell = unit
        cells = float(self.bound / cell)
        horizon = ceil(self.record * cells)
        grid = Levelling(self.jobs, self.machines, cell, horizon, rng)
        self.effort.spend(len(self.jobs) + grid.shape_count // _SHAPES_IN_A_STEP)
        while self.record > _SAME and self.effort.spend(0):
            horizon = min(horizon, ceil(self.record * cells / _SAME))
            horizon -= max(1, int(_STRIDE * (horizon - cells)))
            if horizon < cells or not grid.aim(horizon):
                self._too_coarse = fineness
                return
            plan, fits = self._level(grid, cells, patience)
            if plan:
                yield plan
            if not fits:
                return

    def _level(self, grid: Levelling, cells: float, patience: int) -> tuple[list[PlannedJob], bool]:
        """Return the last plan that set a record, and whether the horizon was met."""
        plan: list[PlannedJob] = []
        for _ in range(patience):
            moves, fits = grid.sweep()
            for queue in grid.queues():
                if (ratio := _makespan(queue, self.machines) / cells) * _SAME < self.record:
                    self.record = ratio
                    plan = [
                        PlannedJob(rank, j, shape.size) for rank, (j, shape) in enumerate(queue)
                    ]
            steps = 1 + moves * (1 + grid.horizon // _CELLS_IN_A_STEP) + len(self.jobs) // 4
            going = self.effort.spend(steps)
            if fits or self.record * cells <= grid.horizon * _SAME:
                return plan, True
            if not going:
                break
        return plan, False


def _makespan(queue: Sequence[tuple[int, Shape]], machines: int) -> float:
    """Return the end of the ``timetable`` for this order, with the true times and not the cells."""
    free, now = machines, 0.0
    running: list[tuple[float, int]] = []
    for _, shape in queue:
        while free < shape.size:
            now, released = heappop(running)
            free += released
        free -= shape.size
        heappush(running, (now + shape.time, shape.size))
    return max(running)[0]
