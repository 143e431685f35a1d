"""The simplex of ``network`` in floats, to find an optimal basis quickly.

Nothing here is trusted: the exact simplex starts from the basis, and proves it or pivots on.
"""

from contextlib import suppress

import numpy as np

from exact.unrelated.network import SLACK, Basis, Network, Variable
from exact.unrelated.relaxation import Floats, Integers

_ENTRIES_PRICED_AT_ONCE = 20_000
_JOBS_SEEN_AT_ONCE = 2_000
_PIVOTS_BETWEEN_SETTLINGS = 200
_LEAST_GAIN = 1e-11


def propose_basis(coefficients: Floats, previous: Basis | None = None) -> Basis | None:
    """Return a basis that looks optimal, or None if the numbers are past the floats' range.

    ``previous``, an optimal basis for similar coefficients, shortens the way.
    """
    with np.errstate(all="ignore"):
        least = coefficients.min(axis=1).sum()
        if not 0 < least < np.inf:
            return None
        # Scale so that the optimum is at least 1; a pair far dearer than that is of no use.
        scaled = np.maximum(coefficients * (coefficients.shape[1] / least), 1e-100)
        simplex = _Simplex(np.where(scaled < 1e18, scaled, np.inf))
        with suppress(ArithmeticError):
            simplex.start(previous)
            simplex.run()
    return simplex.basis()


def _rough_prices(a: Floats) -> Floats:
    """Let every job take its cheapest machine, and raise the prices of those that fill up."""
    n, m = a.shape
    prices = np.ones(m)
    for step in np.geomspace(0.2, 0.005, 40):
        choice = (a * prices).argmin(axis=1)
        loads = np.bincount(choice, a[np.arange(n), choice], m)
        prices *= np.exp(step * np.clip(loads / loads.mean() - 1, -1, 1))
    return prices


def _greedy_keys(a: Floats, prices: Floats) -> Integers:
    """Assign the jobs, largest first, each to its cheapest machine; a full one costs more."""
    costs = a * prices
    level = costs.min(axis=1).sum() / prices.sum()
    loads, keys = np.zeros(len(prices)), np.zeros(len(a), dtype=np.intp)
    for j in np.argsort(-costs.min(axis=1), kind="stable"):
        excess = np.maximum((loads + a[j]) / level - 1, 0)
        keys[j] = i = (costs[j] * (1 + excess + 1e-6 * loads / level)).argmin()
        loads[i] += a[j, i]
    return keys


class _Simplex(Network):
    one, noise = 1.0, 1e-9

    def __init__(self, a: Floats) -> None:
        super().__init__(a.shape[1], a.shape[0])
        self.a, self.block = a, 0

    def coefficient(self, job: int, machine: int) -> float | None:
        a = self.a.item(job, machine)
        return a if a < np.inf else None

    def start(self, previous: Basis | None) -> None:
        jobs = np.arange(self.n)
        if previous is None:
            keys = _greedy_keys(self.a, _rough_prices(self.a))
        else:
            keys = np.array(previous.keys)
            lost = np.isinf(self.a[jobs, keys])
            keys[lost] = self.a[lost].argmin(axis=1)
        self.adopt(keys.tolist(), self.a[jobs, keys].tolist(), previous.others if previous else [])

    def run(self) -> None:
        for count in range(1, 50 * (self.n + self.m) + 100):
            entering = self._price()
            if entering is None:
                return
            self.pivot(*entering)
            if count % _PIVOTS_BETWEEN_SETTLINGS == 0:
                self.settle()

    def _prices(self) -> Floats:
        """Multiply the ratios of prices on each way to the root, in strides that double."""
        jobs = self.parents[: self.m]
        heads = jobs == SLACK
        above = np.where(heads, np.arange(self.m), self.parents[jobs])
        prices = np.where(heads, 1, self.weights[jobs] / self.weights[: self.m])
        for _ in range((self.m - 1).bit_length()):
            prices *= prices[above]
            above = above[above]
        prices[above != self.root] = 0
        return np.asarray(prices / prices.sum())

    def _price(self) -> Variable | None:
        """Return the variable of the most negative reduced cost in the next block that has one."""
        prices = self._prices()
        # Among the machines that cost nothing, a job should choose one that suits it and has room.
        room = self.values[: self.m] * (self.parents[: self.m] == SLACK) / self.load
        asked = np.where(prices > 0, prices, 1e-100 * (1 - 0.3 * room))
        size, seen = max(1, _ENTRIES_PRICED_AT_ONCE // self.m), 0
        while seen < self.n:
            first, end = self.block, min(self.block + _JOBS_SEEN_AT_ONCE, self.n)
            jobs = first + np.flatnonzero(prices[self.keys[first:end]])[:size]
            end = jobs.item(-1) + 1 if len(jobs) == size else end
            self.block, seen = end % self.n, seen + end - first
            if len(jobs):
                costs = self.a[jobs]
                costs *= asked
                paid = prices[self.keys[jobs]] * self.weights[self.m + jobs]
                gains = paid * (1 - _LEAST_GAIN) - costs.min(axis=1)
                best = gains.argmax()
                if gains[best] > 1e-50:
                    return jobs.item(best), int(costs[best].argmin())
        return None

    def leaving(self, nodes: Integers, rates: Floats) -> int:
        """Among near equals the one that falls fastest leaves, which keeps the errors small."""
        steps = np.where(rates > self.noise, np.maximum(self.values[nodes], 0) / rates, np.inf)
        step = steps.min()
        if not step < np.inf:
            raise FloatingPointError("rounding errors leave no variable to leave the basis")
        return int(np.where(steps <= step + 1e-13, rates, 0).argmax())
