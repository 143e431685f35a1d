"""Column generation, for both of the model's LPs, in Fractions or in floats.

A *program* describes an LP with a column for every job and set of machines. A *pool* holds the
few columns found so far, and solves the LP on those: the restricted master problem. At its duals
each job demands its best set (see ``market``), which joins the pool if it would help.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Generic, Protocol

from exact import lp
from exact.set_functions.function import N
from exact.substitutes.market import Column, Duals, MachineMarket


@dataclass(frozen=True)
class Optimum(Generic[N]):
    """The solution on a pool."""

    value: N
    shares: Mapping[Column, N]
    """Those that are positive."""
    duals: Sequence[N]


class Program(ABC, Generic[N]):
    """An LP to minimise, with a variable for each column.

    Its first rows limit the use of each *type* of interchangeable machines. The jobs' rows
    follow.
    """

    market: MachineMarket[N]
    centre: Duals[N] | None = None
    """The stability centre: good earlier duals. The latest ones swing from round to round."""

    @abstractmethod
    def job_rows(self) -> list[tuple[N | None, N | None]]:
        """Return the lower and upper bounds of the other rows."""

    @abstractmethod
    def job_entries(self, column: Column, speed: N) -> tuple[dict[int, N], N]:
        """Return a column's coefficients in the other rows, and its cost."""

    def other_variables(self) -> list[tuple[dict[int, N], N]]:
        return []

    @abstractmethod
    def read(self, duals: Sequence[N]) -> Duals[N]:
        """Return the rows' duals as the jobs' rates and charges, and the machines' prices."""

    @abstractmethod
    def best_columns(self, duals: Duals[N]) -> dict[Column, N]:
        """Return each job's best column at these duals, with its speed. May update ``centre``."""

    def rows(self) -> list[tuple[N | None, N | None]]:
        rows: list[tuple[N | None, N | None]] = [
            (None, self.market.zero + len(alike)) for alike in self.market.types.members
        ]
        return rows + self.job_rows()

    def entries(self, column: Column, speed: N) -> tuple[dict[int, N], N]:
        entries, cost = self.job_entries(column, speed)
        zero, counts = self.market.zero, self.market.types.counts(column.machines)
        return {k: zero + count for k, count in counts.items()} | entries, cost


class Pool(Protocol[N]):
    program: Program[N]

    def add(self, column: Column, speed: N) -> bool:
        """Add a column, and tell whether it is new."""

    def solve(self) -> Optimum[N] | None:
        """Return the optimum, starting from the last one; or None if floats fail."""

    def exceeds(self, left: N, right: N) -> bool:
        """Tell whether left > right, beyond doubt."""


def generate(pool: Pool[N], progress: Callable[[str], None]) -> Iterator[Optimum[N]]:
    """Yield the optimum on a growing pool. The last is optimal over all the columns.

    This uses Wentges's dual smoothing. Columns are first sought at the points 1/8 and 1/128 of
    the way from the program's ``centre`` to the latest duals, and at those duals themselves only
    if neither point gives a useful one.
    """
    program, market = pool.program, pool.program.market

    def towards(duals: Duals[N], parts: int) -> Duals[N]:
        def blend(old: Sequence[N], new: Sequence[N]) -> list[N]:
            return [market.rounded(x + (y - x) / parts) for x, y in zip(old, new, strict=True)]

        centre = program.centre or duals
        return Duals(blend(centre.rates, duals.rates), (), blend(centre.prices, duals.prices))

    def extend(point: Duals[N], duals: Duals[N]) -> bool:
        added = False
        for column, speed in program.best_columns(point).items():
            if pool.exceeds(market.surplus(column, speed, duals), duals.charges[column.job]):
                added |= pool.add(column, speed)
        return added

    rounds = 0
    while optimum := pool.solve():
        rounds += 1
        progress(f"round {rounds:,}")
        yield optimum
        duals = program.read(optimum.duals)
        quick = market.rescaled(duals)
        added = [extend(towards(duals, parts), quick) for parts in (8, 128)]
        if not (any(added) or extend(duals, quick)):
            return


class ExactPool:
    """A pool for the exact simplex. Its first columns must make the program feasible."""

    def __init__(
        self,
        program: Program[Fraction],
        columns: Iterable[Column],
        basis: lp.Basis | None,
        *,
        exact_only: bool,
    ) -> None:
        self.program, self.basis, self.exact_only = program, basis, exact_only
        self.problem, self.variables = lp.Problem(), dict[Column, int]()
        for lower, upper in program.rows():
            self.problem.add_row(lower=lower, upper=upper)
        for entries, cost in program.other_variables():
            self.problem.add_variable(entries, cost=cost)
        for column in columns:
            self.add(column, program.market.speed(column))

    def add(self, column: Column, speed: Fraction) -> bool:
        if column in self.variables:
            return False
        entries, cost = self.program.entries(column, speed)
        self.variables[column] = self.problem.add_variable(entries, cost=cost)
        return True

    def solve(self) -> Optimum[Fraction]:
        solution = lp.solve(self.problem, basis=self.basis, exact_only=self.exact_only)
        if solution.value is None:
            raise ValueError(f"the first columns leave the program {solution.status}")
        self.basis, point = solution.basis, solution.point
        shares = {column: point[k] for column, k in self.variables.items() if point[k]}
        return Optimum(solution.value, shares, solution.duals)

    def exceeds(self, left: Fraction, right: Fraction) -> bool:
        return left > right
