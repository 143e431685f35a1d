"""The configuration LP for malleable jobs, in floats, by generating both columns and rows.

Each job takes a mix of sets, and each machine a mix of *configurations*: jobs with their times,
which add up to less than the deadline. A *link* says that a job holds a machine, at some level of
speed or a lower one, no more often than that machine's configurations allow. The dual of a link
is a surcharge on the price of the machine's time, and these become the witness's bands.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import inf
from typing import NamedTuple

import numpy as np

from exact.core.highs import new_highs, optimise
from exact.core.numbers import round_down, to_float
from exact.core.options import Effort
from exact.core.output import Document
from exact.improve.bounds.case import Case
from exact.improve.bounds.configurations import DUAL_SIMPLEX, PRIMAL_SIMPLEX
from exact.improve.bounds.deadlines import Proof
from exact.improve.bounds.knapsacks import best_choices
from exact.improve.bounds.levels import Covers, Levels
from exact.improve.bounds.price_checker import PriceChecker
from exact.improve.view import InstanceView
from exact.improve.workload import NOISE, Floats, Machines, Workload

_CELLS = 2_000  # In the highest deadline.
_REACHES = (32, 48)  # The levels that get links. A job that runs faster pays only for its time.
_STEADINESS = 0.7  # The share of the best prices so far in the next ones to be tried.
_STRIDE = 0.3  # The share of the open gap that the next deadline tries to close.
_LONGEST_STRIDE = 6  # In cells. A deadline is the dearer to refute, the nearer it is to the LP's.
_MOST_JOBS_FOR_A_MACHINE, _MOST_PAIRS = 8, 2_000
_MARGIN = 2e-5
_SCALE = 10**10  # The price of all machines until the deadline, in the witness.

Configuration = dict[int, int]
"""The level of each of a machine's jobs."""


class Prices(NamedTuple):
    by_cell: Floats
    """For each machine."""
    surcharges: Floats
    """By [job, level, machine]. Each is paid at its own level and at all lower ones."""

    def towards(self, other: "Prices", share: float) -> "Prices":
        return Prices(*(x + share * (y - x) for x, y in zip(self, other, strict=True)))

    def added_up(self) -> Floats:
        return np.cumsum(self.surcharges[:, ::-1], axis=1)[:, ::-1]


def suits_bands(workload: Workload) -> bool:
    """Tell whether the LP is small enough, with only a few jobs for each machine."""
    jobs, machines = workload.times.shape
    few = jobs <= _MOST_JOBS_FOR_A_MACHINE * machines and jobs * machines <= _MOST_PAIRS
    return few and workload.set_speed is None


def banded_bound(
    view: InstanceView, start: Sequence[float], low: Fraction, high: Fraction, effort: Effort
) -> tuple[Proof | None, list[list[Machines]]]:
    """Return the best bound found above ``low`` and up to ``high``, and each job's columns."""
    grid = round_down(high / _CELLS, 3)
    program, found = BandProgram(view, grid, start, high // grid), []
    proved = low // grid
    for reach in _REACHES:  # More links prove more, but slow the LP.
        program.reach, hope = reach, high // grid
        while proved < hope and effort.spend(0):
            cells = proved + min(1 + int(_STRIDE * (hope - proved)), _LONGEST_STRIDE)
            if prices := program.refute(cells, effort):
                found.append((proved := cells, prices))
            else:
                hope = cells - 1
    for cells, prices in reversed(found[-2:]):
        leaf = program.leaf(prices, cells)
        if PriceChecker(view).holds(Case.open(len(view.jobs)), leaf, cells * grid):
            return Proof(cells * grid, leaf), program.sets()
    return None, program.sets()


class BandProgram:
    """Minimises how many copies of each machine are needed. Deadlines are counted in cells."""

    def __init__(
        self, view: InstanceView, grid: Fraction, start: Sequence[float], most: int
    ) -> None:
        self.view, self.grid = view, grid
        self.jobs, self.machines = jobs, machines = view.workload.times.shape
        cell = to_float(grid / view.workload.unit)
        self._levels = Levels(view.workload, most * cell)
        self._cells = np.floor(self._levels.times / cell * (1 - NOISE))
        """By [job, level]: the time, rounded down."""
        self._depth = min(_REACHES[-1], self._cells.shape[1])
        self.reach = self._depth
        """New links are made only under this level."""
        by_cell = np.array(start) / sum(start) / most
        self._prices = Prices(by_cell, np.zeros((jobs, self._depth, machines)))
        self._sets: list[dict[Machines, tuple[int, int]]] = [{} for _ in range(jobs)]
        """For each job, the column and the level of each set."""
        self._configurations: list[list[tuple[int, Configuration]]] = [[] for _ in range(machines)]
        self._links: list[dict[int, dict[int, int]]] = [{} for _ in range(machines)]
        """The row of each link, by machine, job and level."""
        self._places: list[tuple[int, int, int]] = []
        """The job, the level and the machine of each link."""
        self._highs = highs = new_highs(presolve="off")
        for _ in range(jobs):
            highs.addRow(1, 1, 0, [], [])
        for _ in range(2 * machines):  # Their loads, and then their numbers of configurations.
            highs.addRow(-inf, 0, 0, [], [])
        highs.addCol(1, 0, inf, 2 * machines, jobs + np.arange(2 * machines), [-1] * 2 * machines)

    def refute(self, deadline: int, effort: Effort) -> Prices | None:
        """Return prices at which the jobs pay more than the machines earn before the deadline."""
        self._restrict(deadline)
        best, most, prices, duals = self._prices, 0.0, self._prices, None
        while effort.spend(0):
            payments, sets = self._cheapest_sets(prices, deadline, effort)
            gains, packed = self._best_configurations(prices, deadline, effort)
            ratio = payments.sum() / (gains.sum() + deadline * prices.by_cell.sum())
            if ratio > most:
                best, most = prices, ratio
            if most > 1 + _MARGIN:
                self._prices = best
                return best if most < inf else None
            grown = sum(self._add_set(job, held) for job, held in sets)
            grown += sum(map(self._add_configuration, range(self.machines), packed))
            if duals is not None and not grown:
                if prices is duals:
                    return None
                prices = duals
                continue
            if (duals := self._optimise(effort)) is None:
                return None
            prices = duals.towards(best, _STEADINESS)
        return None

    def sets(self) -> list[list[Machines]]:
        """Return, by job, each set that has been its cheapest."""
        return [list(sets) for sets in self._sets]

    def leaf(self, prices: Prices, deadline: int) -> Document:
        """Round the prices to whole numbers, and give each job as few bands as keep its payment."""
        effort, names = Effort(0), self.view.machines
        prices = Prices(*(np.rint(x * _SCALE) for x in prices))
        payments, _ = self._cheapest_sets(prices, deadline, effort)
        gains, _ = self._best_configurations(prices, deadline, effort)
        bands = {
            job.name: own
            for j, job in enumerate(self.view.jobs)
            if (own := list(self._bands(j, prices, payments[j], deadline)))
        }
        return {
            "kind": "configurations",
            "grid": self.grid,
            "jobs": bands,
            "prices": self._named(prices.by_cell),
            "gains": dict(zip(names, map(Fraction, gains.tolist()), strict=True)),
        }

    def _bands(self, job: int, prices: Prices, payment: float, deadline: int) -> Iterator[Document]:
        """Go from short times to long ones, and start a band where the last would be too cheap."""
        cells, least = self._cells[job], self._levels.least[job]
        levels = np.flatnonzero(cells[: self._depth] < deadline)
        flat = cells[levels, None] * prices.by_cell + prices.added_up()[job, levels]
        rows = np.vstack([flat, prices.by_cell])
        covers = Covers(self._levels, np.full(len(rows), job), rows, least + self._depth, Effort(0))
        band = None
        for row, level in reversed(list(enumerate(levels.tolist()))):
            costs = covers.costs[:, least + level]
            cost = costs[-1] * cells[level] if band is None else costs[band]
            if cost < payment and (band is None or cells[level] > cells[levels[band]]):
                band = row
                yield {"from": int(cells[level]), "prices": self._named(flat[row])}

    def _named(self, prices: Floats) -> dict[str, Fraction]:
        pairs = zip(self.view.machines, prices.tolist(), strict=True)
        return {name: Fraction(price) for name, price in pairs if price}

    def _cheapest_sets(
        self, prices: Prices, deadline: int, effort: Effort
    ) -> tuple[Floats, list[tuple[int, Machines]]]:
        """Return what each job pays. A level is searched with its surcharges only if it may win."""
        levels, jobs, surcharges = self._levels, np.arange(self.jobs), prices.added_up()
        in_time, width = self._cells < deadline, self._cells.shape[1]
        speeds = np.minimum(levels.least[:, None] + np.arange(width), width)
        plain = Covers(levels, jobs, np.tile(prices.by_cell, (self.jobs, 1)), width, effort)
        costs = np.full(in_time.shape, inf)
        costs[in_time] = np.take_along_axis(plain.costs, speeds, 1)[in_time] * self._cells[in_time]
        charged = np.zeros_like(in_time)
        charged[:, : self._depth] = surcharges.any(axis=2)
        known = np.where(charged, inf, costs).min(axis=1)
        own, level = np.nonzero(charged & (costs < known[:, None]))
        flat = self._cells[own, level, None] * prices.by_cell + surcharges[own, level]
        wanted = speeds[own, level]
        dear = Covers(levels, own, flat, int(wanted.max(initial=0)), effort)
        costs[own, level] = dear.costs[np.arange(len(own)), wanted]
        rows = dict(
            zip(zip(own.tolist(), level.tolist(), strict=True), range(len(own)), strict=True)
        )
        sets = []
        for job, best in enumerate(costs.argmin(axis=1).tolist()):
            covers, row = (dear, rows[job, best]) if (job, best) in rows else (plain, job)
            sets.append((job, covers.machines(row, speeds[job, best])))
        effort.spend(500 + self.jobs * (20 + self.machines))
        return costs.min(axis=1), sets

    def _best_configurations(
        self, prices: Prices, deadline: int, effort: Effort
    ) -> tuple[Floats, list[Configuration]]:
        """Return the most surcharges that each machine earns. Links without one fill the rest."""
        surcharges, gains, packed = prices.added_up(), np.zeros(self.machines), []
        trifle = 1e-9 * float(prices.by_cell.max() + prices.surcharges.max() / deadline)
        for i, links in enumerate(self._links):
            options = [(job, list(rows)) for job, rows in links.items()]
            groups = [
                [(size := int(self._cells[j, k]), surcharges[j, k, i] + trifle * size) for k in own]
                for j, own in options
            ]
            chosen = best_choices(groups, deadline - 1, effort)
            packed.append({options[g][0]: options[g][1][k] for g, k in chosen})
            gains[i] = sum(surcharges[job, level, i] for job, level in packed[i].items())
        return gains, packed

    def _optimise(self, effort: Effort) -> Prices | None:
        """Return the duals, or None if one copy of each machine is enough, with all links."""
        highs, first = self._highs, self.jobs + 2 * self.machines
        highs.setOptionValue("simplex_strategy", PRIMAL_SIMPLEX)  # Columns were added last.
        while optimise(highs):
            info, solution = highs.getInfo(), highs.getSolution()
            size = highs.getNumRow() + highs.getNumNz() // 4
            if not effort.spend(1_000 + size * (20 + info.simplex_iteration_count) // 40):
                break
            if info.objective_function_value > 1 + 2 * _MARGIN:
                duals = np.maximum(-np.array(solution.row_dual), 0)
                surcharges = np.zeros_like(self._prices.surcharges)
                for place, dual in zip(self._places, duals[first:].tolist(), strict=True):
                    surcharges[place] = dual
                return Prices(duals[self.jobs : self.jobs + self.machines] / _CELLS, surcharges)
            shares = solution.col_value
            used = [
                (job, level, i)
                for job, sets in enumerate(self._sets)
                for held, (column, level) in sets.items()
                if shares[column] > 1e-7 and level < self.reach
                for i in held
            ]
            if not sum(self._add_link(*place) for place in used):
                break
            highs.setOptionValue("simplex_strategy", DUAL_SIMPLEX)
        return None

    def _restrict(self, deadline: int) -> None:
        """Shut the columns that pass the deadline, and open the others."""
        sizes = {
            column: self._cells[job, level]
            for job, sets in enumerate(self._sets)
            for column, level in sets.values()
        }
        for i, configurations in enumerate(self._configurations):
            self._highs.changeCoeff(self.jobs + i, 0, -deadline / _CELLS)
            for column, levels in configurations:
                sizes[column] = sum(self._cells[place] for place in levels.items())
        uppers = [inf if size < deadline else 0 for size in sizes.values()]
        self._highs.changeColsBounds(len(sizes), list(sizes), [0] * len(sizes), uppers)

    def _add_set(self, job: int, held: Machines) -> bool:
        if held in self._sets[job]:
            return False
        level = self._levels.level(job, held)
        self._sets[job][held] = self._highs.getNumCol(), level
        entries = {job: 1.0} | {self.jobs + i: self._cells[job, level] / _CELLS for i in held}
        entries |= {row: 1.0 for i in held for row in self._rows(job, level, i)}
        self._highs.addCol(0, 0, inf, len(entries), list(entries), list(entries.values()))
        return True

    def _add_configuration(self, machine: int, levels: Configuration) -> bool:
        if not levels or any(levels == known for _, known in self._configurations[machine]):
            return False
        self._configurations[machine].append((self._highs.getNumCol(), levels))
        rows = [row for job, level in levels.items() for row in self._rows(job, level, machine)]
        count = self.jobs + self.machines + machine
        self._highs.addCol(0, 0, inf, 1 + len(rows), [count, *rows], [1] + [-1] * len(rows))
        return True

    def _add_link(self, job: int, level: int, machine: int) -> bool:
        rows = self._links[machine].setdefault(job, {})
        if level in rows:
            return False
        rows[level] = self._highs.getNumRow()
        self._places.append((job, level, machine))
        sets, configurations = self._sets[job].items(), self._configurations[machine]
        entries = {column: 1 for held, (column, k) in sets if k <= level and machine in held}
        entries |= {column: -1 for column, own in configurations if own.get(job, inf) <= level}
        self._highs.addRow(-inf, 0, len(entries), list(entries), list(entries.values()))
        self._add_configuration(machine, {job: level})
        return True

    def _rows(self, job: int, level: int, machine: int) -> list[int]:
        """Return the links that count a job on a machine at this level."""
        return [row for k, row in self._links[machine].get(job, {}).items() if level <= k]
