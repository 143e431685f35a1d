"""First columns for column generation, by tâtonnement: prices follow demand. Floats only.

The duals of an LP with few columns are far from the final ones, and the sets that jobs demand at
such prices overlap badly. Those demanded near an equilibrium fit together, and starting with them
saves about nine rounds in ten.
"""

from math import exp
from operator import mul

from exact.substitutes.market import Column, Duals
from exact.substitutes.throughput import Throughput

_FIRST_STEP, _LAST_STEP = 0.3, 0.002
_FEWEST_TYPES, _MOST_ROUNDS = 16, 300
_KEPT = 0.2  # The share of the rounds, at the end, whose columns are worth keeping.


def auction(program: Throughput[float]) -> dict[Column, float]:
    """Return good first columns with their speeds, and leave good duals in ``program.centre``.

    In each round a machine's price rises if more than one job demands it, and a job's rate rises
    if the set that it demands is too slow to meet the bound.
    """
    market = program.market
    types, needs = market.types, [max(need, 1e-30) for need in market.needs]
    if len(types.members) < _FEWEST_TYPES:
        return {}
    sizes, rounds = list(map(len, types.members)), min(2 * len(types.members), _MOST_ROUNDS)
    singles = [[speed.value(alike[:1]) for alike in types.members] for speed in market.speeds]
    rates = [1 / max(sum(map(mul, own, sizes)), 1) for own in singles]
    prices = [max(0, *map(mul, rates, offers)) for offers in zip(*singles, strict=True)]
    columns: dict[Column, float] = {}
    for done in range(rounds):
        due = sum(map(mul, rates, needs))
        rates, prices = [rate / due for rate in rates], [price / due for price in prices]
        demands = program.best_columns(Duals(rates, (), prices))
        if done >= (1 - _KEPT) * rounds:
            columns |= demands
        step = _FIRST_STEP * (_LAST_STEP / _FIRST_STEP) ** (done / rounds)
        for j, speed in enumerate(demands.values()):
            rates[j] *= exp(step / 2 * _clipped(1 - speed * program.bound / needs[j]))
        used = types.counts(i for column in demands for i in column.machines)
        prices = [p * exp(step * _clipped(used[k] / sizes[k] - 1)) for k, p in enumerate(prices)]
    return columns


def _clipped(excess: float) -> float:
    return max(-1, min(excess, 1))
