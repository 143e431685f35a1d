"""The restricted master LP of column generation, in HiGHS and floats. Nothing is trusted."""

from collections.abc import Iterable, Mapping
from typing import Any

import highspy
import numpy as np

from exact.core.highs import PRIMAL_SIMPLEX, new_highs, optimise
from exact.lp import Basis
from exact.lp.solution import State
from exact.substitutes.generation import Optimum, Program
from exact.substitutes.market import Column

_OPTIONS: dict[str, Any] = {
    "simplex_strategy": PRIMAL_SIMPLEX,  # New columns leave the last basis feasible.
    "presolve": "off",
    "small_matrix_value": 1e-12,
    "primal_feasibility_tolerance": 1e-9,
    "dual_feasibility_tolerance": 1e-9,
}
_DOUBT = 1e-9
_ROUNDS_FOR_A_ROW = 50


class FloatPool:
    """A ``generation.Pool`` that keeps one HiGHS solver, and its factorisation, between rounds."""

    def __init__(self, program: Program[float], columns: Iterable[Column]) -> None:
        self.program, self.rows = program, program.rows()
        self.highs = new_highs(**_OPTIONS, simplex_iteration_limit=1000 + 100 * len(self.rows))
        for lower, upper in self.rows:
            bounds = -np.inf if lower is None else lower, np.inf if upper is None else upper
            self.highs.addRow(*bounds, 0, [], [])
        self.columns: dict[Column, None] = {}
        self.waiting = program.other_variables()
        self.first = len(self.waiting)
        self.rounds_left = _ROUNDS_FOR_A_ROW * len(self.rows)
        self.last_pruned = np.inf
        for column in columns:
            self.add(column, program.market.speed(column))

    def add(self, column: Column, speed: float) -> bool:
        if column in self.columns:
            return False
        self.columns[column] = None
        self.waiting.append(self.program.entries(column, speed))
        return True

    def solve(self) -> Optimum[float] | None:
        self.rounds_left -= 1
        if not self._add_to_highs(self.waiting):
            return None
        self.waiting = []
        if not optimise(self.highs) or not self.rounds_left:
            return None
        value, found = self.highs.getObjectiveValue(), self.highs.getSolution()
        point = zip(self.columns, found.col_value[self.first :], strict=True)
        optimum = Optimum(value, {column: w for column, w in point if w > 0}, found.row_dual)
        if len(self.columns) > 4 * len(self.rows) and self.exceeds(self.last_pruned, value):
            self.last_pruned = value  # Pruning only after progress cannot cycle.
            self._prune(np.array(found.col_dual[self.first :]), 2 * len(self.rows))
        return optimum

    def exceeds(self, left: float, right: float) -> bool:
        return left > right + _DOUBT * (1 + abs(right))

    def columns_and_basis(self) -> tuple[list[Column], Basis | None]:
        """Return the columns, and the last basis on them, for an exact pool to start from."""
        basis = self.highs.getBasis()
        if not basis.valid:
            return list(self.columns), None
        basic = highspy.HighsBasisStatus.kBasic
        variables: list[State] = ["basic" if s == basic else "lower" for s in basis.col_status]
        rows: list[State] = ["basic" if s == basic else "lower" for s in basis.row_status]
        return list(self.columns), Basis(tuple(variables), tuple(rows))

    def _add_to_highs(self, variables: list[tuple[dict[int, float], float]]) -> bool:
        count = len(variables)
        columns: list[Mapping[int, float]] = [entries for entries, _ in variables]
        starts = np.cumsum([0, *map(len, columns)], dtype=np.int32)
        status = self.highs.addCols(
            count,
            np.array([cost for _, cost in variables]),
            np.zeros(count),
            np.full(count, np.inf),
            starts[-1],
            starts[:-1],
            np.array([row for column in columns for row in column], dtype=np.int32),
            np.array([entry for column in columns for entry in column.values()]),
        )
        return bool(status != highspy.HighsStatus.kError)

    def _prune(self, reduced_costs: Any, keep: int) -> None:
        """Drop the columns that are furthest from entering the basis."""
        dropped = reduced_costs > max(np.partition(reduced_costs, keep)[keep], _DOUBT)
        places = np.flatnonzero(dropped).astype(np.int32) + self.first
        self.highs.deleteCols(len(places), places)
        self.columns = {c: None for c, gone in zip(self.columns, dropped, strict=True) if not gone}
