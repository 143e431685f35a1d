"""The paper's configuration LP (GS). For a target C, and with G_j = C g_j, it is

minimise Σ |S| w(S, j):  Σ_j Σ_(S ∋ i) w(S, j) <= 1,   Σ_S (2 G_j(S) - 1) w(S, j) >= 1.
"""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from typing import TYPE_CHECKING

from exact.core.numbers import to_float
from exact.core.options import Options
from exact.set_functions.function import N
from exact.substitutes.generation import ExactPool, Program, generate
from exact.substitutes.market import Column, Duals, ExactMarket, MachineMarket
from exact.substitutes.pair import Pair, Usage
from exact.substitutes.relaxation import Prices, relax
from exact.substitutes.speeds import ExactSpeed

if TYPE_CHECKING:
    from exact.substitutes.floats import FloatPool


class Configuration(Program[N]):
    """(GS) in the scaled units of a ``MachineMarket``.

    Job j's row is Σ (2 speed - e_j) w >= e_j, where its *effort* e_j is its least time divided by
    the target. The ``centre`` is a moving average of the duals.
    """

    def __init__(self, market: MachineMarket[N], target: N) -> None:
        self.market = market
        self.first = len(market.types.members)
        self.efforts: list[N] = [need / target for need in market.needs]

    def job_rows(self) -> list[tuple[N | None, N | None]]:
        return [(effort, None) for effort in self.efforts]

    def job_entries(self, column: Column, speed: N) -> tuple[dict[int, N], N]:
        entries = {self.first + column.job: 2 * speed - self.efforts[column.job]}
        return entries, self.market.zero + len(column.machines)

    def read(self, duals: Sequence[N]) -> Duals[N]:
        multipliers = [max(y, self.market.zero) for y in duals[self.first :]]
        charges = [y * effort for y, effort in zip(multipliers, self.efforts, strict=True)]
        return Duals([2 * y for y in multipliers], charges, [1 - y for y in duals[: self.first]])

    def best_columns(self, duals: Duals[N]) -> dict[Column, N]:
        self.centre = duals
        return self.market.demands(self.market.rescaled(duals))


def optimal_pair(
    speeds: Sequence[ExactSpeed], machines: int, target: Fraction, options: Options
) -> Pair | Prices:
    """Return optimal primal and dual solutions of (GS), or prices that refute the target.

    There must be a job. The LP (P) serves as phase 1, since it refutes more targets than Farkas
    multipliers of (GS) would.

    >>> from exact.set_functions.laminar import Laminar
    >>> count = Laminar("additive", Fraction(0), dict.fromkeys(range(4), Fraction(1)))
    >>> optimal_pair([count, count], 4, Fraction(1, 2), Options())[0].shares
    {frozenset({0, 1, 2, 3}): Fraction(1, 3)}
    >>> optimal_pair([count, count], 4, Fraction(1, 3), Options()).bound > Fraction(1, 3)
    True
    """
    market = ExactMarket.of(speeds, machines)
    relaxation = relax(market, options, target=target)
    if relaxation.witness.bound > target:
        return relaxation.witness
    return configure(market, target, relaxation.columns, options)


def configure(
    market: ExactMarket, target: Fraction, columns: Sequence[Column], options: Options
) -> Pair:
    """Solve (GS) exactly, from columns with which (P) reaches θ >= 1/target (Lemma 1)."""
    basis = None
    if not options.exact_only:
        proposed, basis = propose(market, target, columns, options).columns_and_basis()
        columns = [*proposed, *columns]
    program: Configuration[Fraction] = Configuration(market, target / market.horizon)
    pool = ExactPool(program, columns, basis, exact_only=options.exact_only)
    *_, optimum = generate(pool, lambda step: options.progress(f"the configuration LP: {step}"))

    shares: list[dict[frozenset[int], Fraction]] = [defaultdict(Fraction) for _ in market.speeds]
    for column, share in optimum.shares.items():
        for held, weight in market.types.spread(column.machines):
            shares[column.job][held] += share * weight
    duals = market.rescaled(program.read(optimum.duals))
    prices = [duals.prices[k] for k in market.types.of]
    return [
        Usage(speed, target, multiplier, prices, dict(used))
        for speed, multiplier, used in zip(market.speeds, duals.charges, shares, strict=True)
    ]


def propose(
    market: ExactMarket, target: Fraction, columns: Sequence[Column], options: Options
) -> "FloatPool":
    """Solve (GS) in floats, and return the pool, from whose basis the exact simplex starts."""
    from exact.substitutes.floats import FloatPool

    pool = FloatPool(Configuration(market.in_floats, to_float(target / market.horizon)), columns)
    for _ in generate(pool, lambda step: options.progress(f"the configurations in floats: {step}")):
        pass
    return pool
