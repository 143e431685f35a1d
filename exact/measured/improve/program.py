"""An LP in floats that proposes prices for charges, and adds the charges that it needs as cuts.

Each job is shared among its modes. A charge is a row: the jobs' use of it, over its supply, is
at most a *load*, which is minimised. A load above 1 refutes the bound, with the duals as prices.
"""

from collections.abc import Iterable, Iterator, Sequence
from math import ceil
from typing import Any, NamedTuple

import numpy as np

from exact.core.graph import chain_from, tails
from exact.core.highs import new_highs, optimise
from exact.core.options import Effort
from exact.measured.improve.charges import Chain, Charge, PoolCharge, Prices, supply
from exact.measured.improve.ticks import Mode

_PARTS = 0, 2, 3, 4, 5, 6, 8, 11
_MOST_GROUPS = 12  # for one pool
_CUTS_IN_A_ROUND = 3  # for one pool
_NOTICEABLE = 1e-6
_SPARE_ROWS = 30
_STEPS_IN_A_ROUND = 300  # A step is about a microsecond.
_PRICE_BITS = 30


class Graph(NamedTuple):
    """The instance's arcs, and those that a case adds."""

    successors: Sequence[Sequence[int]]
    order: Sequence[int]


class Advice(NamedTuple):
    load: float
    prices: Prices
    shares: list[list[tuple[Mode, float]]]
    """For each job, its modes that have a share."""


class ChargeProgram:
    def __init__(
        self,
        modes: Sequence[Sequence[Mode]],
        machines: Sequence[int],
        bound: int,
        cuts: Iterable[Charge],
    ) -> None:
        self.machines, self.bound = machines, bound
        self._columns = [(j, mode) for j, own in enumerate(modes) for mode in own]
        self._places = {(j, mode.option): c for c, (j, mode) in enumerate(self._columns)}
        table = np.array([(j, mode.pool, mode.size) for j, mode in self._columns])
        self._job, self._pool, self._size = table.T
        self._time = np.array([mode.time / bound for _, mode in self._columns])
        self._jobs, self._rows = len(modes), list[Charge]()
        self._groups = {
            pool: _groups(set(self._size[self._pool == pool].tolist()), machines[pool])
            for pool in sorted(set(self._pool.tolist()))
        }
        # For each measure of time and each column, the share of the supply that a group takes.
        self._lengths = np.array(
            [
                [(q * mode.time // bound) / (q - 1) for _, mode in self._columns]
                if q
                else self._time
                for q in _PARTS
            ]
        )

        count, self._highs = len(self._columns), new_highs(presolve="off")
        self._all = np.arange(count, dtype=np.int32)
        costs, upper = np.append(np.zeros(count), 1), np.append(np.ones(count), np.inf)
        self._highs.addCols(count + 1, costs, np.zeros(count + 1), upper, 0, [], [], [])
        firsts, ones = np.searchsorted(self._job, range(len(modes))), np.ones(len(modes))
        self._highs.addRows(len(modes), ones, ones, count, firsts, self._all, np.ones(count))
        self._add(dict.fromkeys([*map(PoolCharge, self._groups), *cuts]))

    def advise(
        self, modes: Sequence[Sequence[Mode]], graph: Graph, rounds: int, effort: Effort
    ) -> Advice | None:
        """Solve for these modes, and add cuts until the load is above 1 or none is violated."""
        upper = np.zeros(len(self._all))
        upper[[self._places[j, mode.option] for j, own in enumerate(modes) for mode in own]] = 1
        self._highs.changeColsBounds(len(upper), self._all, np.zeros(len(upper)), upper)
        self._drop(row for row, charge in enumerate(self._rows) if _is_broken(charge, graph))
        for left in reversed(range(rounds)):
            if not optimise(self._highs):
                return None
            solution = self._highs.getSolution()
            *values, load = solution.col_value
            duals, shares = solution.row_dual[self._jobs :], np.array(values)
            pivots = self._highs.getInfoValue("simplex_iteration_count")[1]
            work = len(values) + self._highs.getNumNz() // 20 * (1 + pivots // 4)
            going = effort.spend(_STEPS_IN_A_ROUND * (1 + len(self._groups)) + work)
            if load > 1 + _NOTICEABLE or not (left and going):
                break
            least = load + max(_NOTICEABLE, (1 - load) / 4)
            cuts = [*self._pool_cuts(shares, least), *self._chains(shares, least, graph)]
            known = set(self._rows)
            if not (cuts := [cut for cut in cuts if cut not in known]):
                break
            self._add(cuts)
        scale = max(self.machines) * self.bound << _PRICE_BITS
        prices = {
            charge: price
            for charge, dual in zip(self._rows, duals, strict=True)
            if dual < -1e-9
            and (price := ceil(-dual * 2**40) * scale // supply(charge, self.machines, self.bound))
        }
        shift = max(0, min(prices.values(), default=0).bit_length() - _PRICE_BITS)
        if len(self._rows) > len(prices) + 2 * _SPARE_ROWS:
            idle = [row for row, charge in enumerate(self._rows) if charge not in prices]
            self._drop(row for row in idle[:-_SPARE_ROWS] if row >= len(self._groups))
        support: list[list[tuple[Mode, float]]] = [[] for _ in modes]
        for column in np.flatnonzero(shares > _NOTICEABLE).tolist():
            j, mode = self._columns[column]
            support[j].append((mode, values[column]))
        return Advice(load, {charge: p >> shift for charge, p in prices.items()}, support)

    def _pool_cuts(self, shares: Any, least: float) -> Iterator[Charge]:
        """Yield, for each pool, the charges with the highest loads above the least."""
        for pool, groups in self._groups.items():
            used = np.flatnonzero((shares > _NOTICEABLE) & (self._pool == pool))
            if not len(used):
                continue
            sizes, machines, jobs = self._size[used], self.machines[pool], self._job[used]
            lengths = self._lengths[:, used] * shares[used]
            whole = sizes // groups
            gains = (sizes + groups - 1 - machines % groups) // groups - whole
            firsts = np.flatnonzero(np.append(True, jobs[1:] != jobs[:-1]))
            padded = np.add.reduceat(gains[:, None] * lengths, firsts, axis=2)
            loads = (whole @ lengths.T + padded.max(axis=2)) / (machines // groups)
            for place in np.argsort(-loads, axis=None, kind="stable")[:_CUTS_IN_A_ROUND].tolist():
                g, q = divmod(place, len(_PARTS))
                if loads[g, q] > least:
                    job = int(jobs[firsts[padded[g, q].argmax()]]) if padded[g, q].any() else None
                    yield PoolCharge(pool, int(groups[g, 0]), _PARTS[q], job)

    def _chains(self, shares: Any, least: float, graph: Graph) -> Iterator[Charge]:
        """Yield, for each job on too long a chain, its longest one, unless it has been covered."""
        if not any(graph.successors):
            return
        times = np.bincount(self._job, shares * self._time).tolist()
        ahead = tails(times, graph.successors, graph.order)
        heads, before = [0.0] * len(times), dict[int, int]()
        for j in graph.order:
            for k in graph.successors[j]:
                if heads[j] + times[j] > heads[k]:
                    heads[k], before[k] = heads[j] + times[j], j
        covered: set[int] = set()
        for j in sorted(graph.order, key=lambda j: -heads[j] - ahead[j]):
            if heads[j] + ahead[j] > least and j not in covered:
                back = [j]
                while back[-1] in before:
                    back.append(before[back[-1]])
                chain = (*back[:0:-1], *chain_from(j, ahead, graph.successors))
                covered.update(chain)
                yield Chain(chain)

    def _add(self, charges: Iterable[Charge]) -> None:
        for charge in charges:
            if isinstance(charge, Chain):
                marks = np.zeros(self._jobs)
                marks[list(charge.jobs)] = 1
                row = self._time * marks[self._job]
            else:
                sizes = self._size + charge.padding(self.machines) * (self._job == charge.padded)
                groups = sizes // charge.group / (self.machines[charge.pool] // charge.group)
                row = (
                    groups * self._lengths[_PARTS.index(charge.parts)] * (self._pool == charge.pool)
                )
            row = np.append(row, -1)
            columns = np.flatnonzero(row).astype(np.int32)
            self._highs.addRow(-np.inf, 0, len(columns), columns, row[columns])
            self._rows.append(charge)

    def _drop(self, rows: Iterable[int]) -> None:
        if gone := list(rows):
            self._highs.deleteRows(len(gone), np.array(gone, dtype=np.int32) + self._jobs)
            for row in reversed(gone):
                del self._rows[row]


def _groups(sizes: set[int], machines: int) -> Any:
    """Return, as a column, the sizes of a group that are worth trying: the jobs' own, and 1."""
    largest = {machines // size: size for size in sorted(sizes, reverse=True)}
    chosen = {*sorted(largest.values())[-_MOST_GROUPS:], *sorted(sizes)[-_MOST_GROUPS:]}
    return np.array(sorted({1, *chosen}))[:, None]


def _is_broken(charge: Charge, graph: Graph) -> bool:
    if not isinstance(charge, Chain):
        return False
    links = zip(charge.jobs, charge.jobs[1:], strict=False)
    return any(then not in graph.successors[first] for first, then in links)
