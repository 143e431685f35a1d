"""An exact simplex for "minimise the largest load T" over the coefficients of LP(C).

It uses generalised upper bounds (Dantzig and Van Slyke). Each column has one entry in a job's row
and one in a machine's. One basic variable of each job is called its *key*, and is replaced by 1
minus the job's other shares, which removes the job's row. What remains is an m x m *working
matrix*, whatever the number of jobs. Its columns are T (all -1), the basic slacks, and a_ij e_i -
a_kj e_k for each other basic pair (i, j) whose job has its key on machine k.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from flint import fmpq

from exact.core.rationals import to_fraction
from exact.lp.factor import Factorization, Singular
from exact.unrelated.relaxation import Relaxation

SLACK = -1
"""The job of a machine's slack variable."""

Variable = tuple[int, int]
"""A pair (job, machine)."""

_JOBS_PRICED_AT_ONCE = 200


class Basis(NamedTuple):
    keys: list[int]
    """Each job's key machine."""
    others: list[Variable]
    """The m - 1 other basic variables, T aside."""


@dataclass(frozen=True)
class Vertex:
    """An optimal vertex, with prices y >= 0 for which sum_j min_i y_i a_ij = load x sum y."""

    load: Fraction
    shares: list[dict[int, Fraction]]
    """For each job, its positive x_ij by machine."""
    prices: list[Fraction]


def minimise_load(relaxation: Relaxation, start: Basis | None = None) -> tuple[Vertex, Basis]:
    """Return an optimal vertex and its basis, from any proposed basis, right or wrong.

    Pivots follow the most negative reduced cost in a block of jobs. After a run of
    pivots that gain nothing they follow Bland's rule, so the simplex cannot cycle.
    """
    simplex = _Simplex(relaxation, start)
    stalled = 0
    while entering := simplex.price(bland=stalled > relaxation.pairs.machines):
        stalled = 0 if simplex.pivot(entering) else stalled + 1
    return simplex.vertex(), Basis(simplex.keys, simplex.others)


class _Simplex:
    def __init__(self, relaxation: Relaxation, start: Basis | None) -> None:
        self.levels, self.a = relaxation.levels, relaxation.entry
        self.n, self.m = self.levels.shape
        self.block = 0
        self.keys: list[int] = []
        self.key_loads = [fmpq(0)] * self.m
        for j in range(self.n):
            if start and self.levels[j, start.keys[j]] >= 0:
                key = start.keys[j]
            else:
                key = min(relaxation.variables(j), key=lambda i: self._greedy_cost(j, i))
            self.keys.append(key)
            self.key_loads[key] += self.a(j, key)
        if start is None or not self._adopt(start.others):
            # The keys alone are always feasible, with T the load of the fullest machine.
            fullest = self.key_loads.index(max(self.key_loads))
            self.others = [(SLACK, i) for i in range(self.m) if i != fullest]
            self._factorise()

    def _greedy_cost(self, job: int, machine: int) -> fmpq:
        return self.key_loads[machine] + 8 * self.a(job, machine)

    def _adopt(self, others: list[Variable]) -> bool:
        """Take up a proposed basis, and tell whether it is a feasible one."""
        if any(j != SLACK and (self.levels[j, i] < 0 or i == self.keys[j]) for j, i in others):
            return False
        self.others = list(others)
        try:
            self._factorise()
        except Singular:
            return False
        return min(self._with_keys(self.values, 1).values(), default=0) >= 0

    def _column(self, variable: Variable) -> dict[int, fmpq]:
        j, i = variable
        if j == SLACK:
            return {i: fmpq(1)}
        return {i: self.a(j, i), self.keys[j]: -self.a(j, self.keys[j])}

    def _factorise(self) -> None:
        columns = [*map(self._column, self.others), dict.fromkeys(range(self.m), fmpq(-1))]
        self.matrix = Factorization(columns)
        *self.values, self.load = self.matrix.solve({i: -x for i, x in enumerate(self.key_loads)})
        self.prices = self.matrix.solve_transposed({self.m - 1: fmpq(-1)})

    def _with_keys(self, values: list[fmpq], whole: int) -> dict[Variable, fmpq]:
        """Return the working variables' values, and their keys': ``whole`` minus the job's sum."""
        result = defaultdict(lambda: fmpq(whole), zip(self.others, values, strict=True))
        for (j, _), value in zip(self.others, values, strict=True):
            if j != SLACK:
                result[j, self.keys[j]] -= value
        return dict(result)

    def price(self, *, bland: bool) -> Variable | None:
        """Return a variable of negative reduced cost, or None if the basis is optimal."""
        y = self.prices
        negative = [i for i in range(self.m) if y[i] < 0]
        if negative:
            return SLACK, negative[0] if bland else min(negative, key=y.__getitem__)
        if bland:
            every = ((j, i) for j, i in np.argwhere(self.levels >= 0).tolist())
            return next(
                (variable for cost, variable in self._reduced_costs(every) if cost < 0), None
            )
        order = np.array(sorted(range(self.m), key=y.__getitem__))
        for _ in range(0, self.n, _JOBS_PRICED_AT_ONCE):
            cost, variable = min(self._reduced_costs(self._next_candidates(order)))
            if cost < 0:
                return variable
        return None

    def _next_candidates(self, order: np.ndarray) -> Iterator[Variable]:
        """Yield, for the next block of jobs, the machines that are faster than all cheaper ones.

        Coefficients never rise with the speed, so no other machine can cost a job less.
        """
        first = self.block
        self.block = first + _JOBS_PRICED_AT_ONCE if first + _JOBS_PRICED_AT_ONCE < self.n else 0
        fastest = np.maximum.accumulate(
            self.levels[first : first + _JOBS_PRICED_AT_ONCE, order], axis=1
        )
        jobs, places = np.nonzero(np.diff(fastest, axis=1, prepend=-1))
        return zip((jobs + first).tolist(), order[places].tolist(), strict=True)

    def _reduced_costs(self, variables: Iterator[Variable]) -> Iterator[tuple[fmpq, Variable]]:
        job, paid = SLACK, fmpq(0)
        for j, i in variables:
            if j != job:
                job, paid = j, self.prices[self.keys[j]] * self.a(j, self.keys[j])
            cost = self.prices[i] * self.a(j, i)
            yield cost - paid if cost < paid else fmpq(0), (j, i)

    def pivot(self, entering: Variable) -> bool:
        """Bring a variable into the basis, and tell whether T fell."""
        values = self._with_keys(self.values, 1)
        rates = self._with_keys(self.matrix.solve(self._column(entering))[:-1], 0)
        if entering[0] != SLACK:
            key = entering[0], self.keys[entering[0]]
            values.setdefault(key, fmpq(1))
            rates[key] = rates.get(key, 0) + fmpq(1)
        step, (j, i) = min((values[v] / rate, v) for v, rate in rates.items() if rate > 0)
        self.others.append(entering)
        if j != SLACK and i == self.keys[j]:
            self.key_loads[i] -= self.a(j, i)
            i = self.keys[j] = next(machine for job, machine in self.others if job == j)
            self.key_loads[i] += self.a(j, i)
        self.others.remove((j, i))
        self._factorise()
        return bool(step > 0)

    def vertex(self) -> Vertex:
        shares = [{key: Fraction(1)} for key in self.keys]
        for (j, i), value in self._with_keys(self.values, 1).items():
            if j != SLACK:
                shares[j][i] = to_fraction(value)
        positive = [{i: x for i, x in sorted(job.items()) if x} for job in shares]
        return Vertex(to_fraction(self.load), positive, [to_fraction(y) for y in self.prices])
