"""The LP (P), whose dual is the witness and whose columns make the configuration LP feasible.

With w(S, j) the share of the time in which job j runs on the set S, it is

    maximise θ:  Σ_j Σ_(S ∋ i) w(S, j) <= 1,   Σ_S g_j(S) w(S, j) >= θ,   Σ_S w(S, j) <= 1.

The paper has no such LP, and bisects on C. This one gives the least C at once, as 1/θ.
"""

from collections.abc import Sequence
from operator import mul

from exact.set_functions.function import N
from exact.substitutes.generation import Program
from exact.substitutes.market import Column, Duals, MachineMarket


class Throughput(Program[N]):
    """(P) in the scaled units of a ``MachineMarket``.

    ``centre`` holds the duals that prove the best lower bound so far, and ``bound`` is that
    bound.
    """

    def __init__(self, market: MachineMarket[N]) -> None:
        self.market = market
        self.bound: N = market.zero
        self.first = len(market.types.members)
        longest = market.needs.index(max(market.needs))
        rates = [market.zero + (j == longest) for j in range(len(market.needs))]
        self.best_columns(Duals(rates, (), [market.zero] * self.first))

    def job_rows(self) -> list[tuple[N | None, N | None]]:
        zero = self.market.zero
        return [(zero, None), (None, zero + 1)] * len(self.market.needs)

    def job_entries(self, column: Column, speed: N) -> tuple[dict[int, N], N]:
        row, zero = self.first + 2 * column.job, self.market.zero
        return {row: speed, row + 1: zero + 1}, zero

    def other_variables(self) -> list[tuple[dict[int, N], N]]:
        needs = {self.first + 2 * j: -need for j, need in enumerate(self.market.needs)}
        return [(needs, self.market.zero - 1)]

    def read(self, duals: Sequence[N]) -> Duals[N]:
        first, zero = self.first, self.market.zero
        rates = [max(y, zero) for y in duals[first::2]]
        charges = [-y for y in duals[first + 1 :: 2]]
        return Duals(rates, charges, [max(-y, zero) for y in duals[:first]])

    def best_columns(self, duals: Duals[N]) -> dict[Column, N]:
        market = self.market
        quick = market.rescaled(duals)
        demands = market.demands(quick)
        due = sum(map(mul, quick.rates, market.needs), market.zero)
        supply = sum(map(mul, quick.prices, map(len, market.types.members)), market.zero)
        for column, speed in demands.items():
            supply += market.surplus(column, speed, quick)
        if supply > 0 and due > self.bound * supply:
            self.bound, self.centre = due / supply, duals
        return demands
