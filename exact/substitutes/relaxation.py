"""Solve the LP (P) of ``throughput``, for a lower bound and for columns that come near it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

from exact.core.numbers import to_float
from exact.core.options import Options
from exact.substitutes.auction import auction
from exact.substitutes.generation import ExactPool, Optimum, generate
from exact.substitutes.market import Column, Duals, ExactMarket
from exact.substitutes.throughput import Throughput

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
            program.best_columns(Duals(*([market.rounded(Fraction(x)) for x in p] for p in parts)))
            shares = {column: market.rounded(Fraction(w)) for column, w in last.shares.items()}
            if relaxation := settled(shares, _throughput(market, shares)):
                return relaxation
        proposed, basis = pool.columns_and_basis()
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
    """Solve (P) in floats as far as ``relax`` needs. Return the pool, and its last optimum."""
    from exact.substitutes.floats import FloatPool

    program: Throughput[float] = Throughput(market.in_floats)
    pool, last = FloatPool(program, market.fastest), None
    options.progress("the lower bound in floats: adjusting prices")
    for column, speed in auction(program).items():
        pool.add(column, speed)
    slack, aim = 1 + to_float(epsilon), to_float(goal or Fraction(0))
    for last in generate(pool, lambda step: options.progress(f"the lower bound in floats: {step}")):
        reached = -last.value * max(slack * program.bound, aim) > 1 + _MARGIN
        refuted = goal and program.bound > aim * (1 + _MARGIN)
        if reached or refuted or not pool.exceeds(1, -last.value):  # No θ is above 1.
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
