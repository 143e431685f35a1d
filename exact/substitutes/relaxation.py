"""The LP (P), whose dual is the witness and whose columns make the configuration LP feasible.

With w(S, j) the share of the time in which job j runs on the set S, it is

    maximise θ:  Σ_j Σ_(S ∋ i) w(S, j) <= 1,   Σ_S g_j(S) w(S, j) >= θ,   Σ_S w(S, j) <= 1.

The paper has no such LP, and bisects on C. This one gives the least C at once, as 1/θ.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from operator import mul
from typing import TYPE_CHECKING

from exact.numbers import to_float
from exact.options import Options
from exact.set_functions.function import N
from exact.substitutes.generation import ExactPool, Optimum, Program, generate
from exact.substitutes.market import Column, Duals, ExactMarket, Market

if TYPE_CHECKING:
    from exact.substitutes.floats import FloatPool

_MARGIN = 1e-7  # Floats go this much past the goal, so that their answer survives exact checking.


@dataclass(frozen=True)
class Prices:
    """A rate t_j for each job and a price μ_i for each machine, which prove load >= bound.

    The bound is Σ t / (Σ μ + Σ U), where U_j is the largest t_j g_j(S) - μ(S).
    """

    rates: Sequence[Fraction]
    prices: Sequence[Fraction]
    bound: Fraction


@dataclass(frozen=True)
class Relaxation:
    witness: Prices
    deadline: Fraction | None
    """A value of 1/θ that the columns reach. None if a target was refuted first."""
    columns: Sequence[Column]


class Throughput(Program[N]):
    """(P) in a market's units. The centre is the best witness so far, and proves ``bound``."""

    def __init__(self, market: Market[N]) -> None:
        self.market = market
        self.bound: N = market.zero
        self.first = len(market.types.members)
        longest = market.needs.index(max(market.needs))
        rates = [market.zero + (j == longest) for j in range(len(market.needs))]
        self.consult(Duals(rates, (), [market.zero] * self.first))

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

    def consult(self, duals: Duals[N]) -> dict[Column, N]:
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


def relax(
    market: ExactMarket,
    options: Options,
    *,
    epsilon: Fraction = Fraction(0),
    target: Fraction | None = None,
) -> Relaxation:
    """Solve (P) until deadline <= (1 + ε) x bound, or deadline <= target, or target < bound.

    Floats go first, unless ``options.exact_only`` is set. Their witness and their point are
    measured exactly, and where these fall short the exact simplex goes on from their basis.
    """
    program: Throughput[Fraction] = Throughput(market)
    goal = None if target is None else target / market.horizon

    def settled(shares: Mapping[Column, Fraction], theta: Fraction) -> Relaxation | None:
        reached = theta * max((1 + epsilon) * program.bound, goal or 0) >= 1
        if not reached and (goal is None or program.bound <= goal):
            return None
        deadline = market.horizon / theta if reached else None
        return Relaxation(_witness(market, program), deadline, list(shares))

    if relaxation := settled({}, Fraction(0)):
        return relaxation
    columns, basis = list(market.fastest), None
    if not options.exact_only:
        pool, last = propose(market, options, epsilon, goal)
        if last and (centre := pool.program.centre) and (epsilon or goal):
            parts = centre.rates, (), centre.prices
            program.consult(Duals(*([market.rounded(Fraction(x)) for x in p] for p in parts)))
            shares = {column: market.rounded(Fraction(w)) for column, w in last.shares.items()}
            if relaxation := settled(shares, _throughput(market, shares)):
                return relaxation
        proposed, basis = pool.proposal()
        columns = proposed + columns
    exact = ExactPool(program, columns, basis, exact_only=options.exact_only)
    for optimum in generate(exact, lambda step: options.progress(f"the lower bound: {step}")):
        if relaxation := settled(optimum.shares, -optimum.value):
            return relaxation
    return Relaxation(
        _witness(market, program), market.horizon / -optimum.value, list(optimum.shares)
    )


def propose(
    market: ExactMarket, options: Options, epsilon: Fraction, goal: Fraction | None
) -> "tuple[FloatPool, Optimum[float] | None]":
    """Do the same in floats, and return the pool with its last optimum."""
    from exact.substitutes.floats import FloatPool

    program: Throughput[float] = Throughput(market.in_floats)
    pool, last = FloatPool(program, market.fastest), None
    slack, aim = 1 + to_float(epsilon), to_float(goal or Fraction(0))
    for last in generate(pool, lambda step: options.progress(f"the lower bound in floats: {step}")):
        reached = -last.value * max(slack * program.bound, aim) > 1 + _MARGIN
        if reached or (goal and program.bound > aim * (1 + _MARGIN)):
            break
    return pool, last


def _throughput(market: ExactMarket, shares: Mapping[Column, Fraction]) -> Fraction:
    """Return the θ of any shares, once they are scaled to fit the rows."""
    done, busy = [market.zero] * len(market.needs), [market.zero] * len(market.needs)
    used: dict[int, Fraction] = defaultdict(Fraction)
    for column, share in shares.items():
        done[column.job] += share * market.speed(column)
        busy[column.job] += share
        for k, count in market.types.counts(column.machines).items():
            used[k] += share * count / len(market.types.members[k])
    least = min(amount / need for amount, need in zip(done, market.needs, strict=True))
    return least and least / max(*busy, *used.values())


def _witness(market: ExactMarket, program: Throughput[Fraction]) -> Prices:
    duals = market.rescaled(program.centre or Duals((), (), ()))
    rates = [rate / unit for rate, unit in zip(duals.rates, market.units, strict=True)]
    prices = [duals.prices[k] for k in market.types.of]
    return Prices(rates, prices, program.bound * market.horizon)
