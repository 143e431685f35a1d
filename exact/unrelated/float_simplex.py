"""The simplex method of ``structured``, run in floats to find an optimal basis quickly.

Nothing here is trusted: the exact simplex starts from the basis, and proves it or pivots on. See
that module for the words *key* and *working matrix*.
"""

import numpy as np

from exact.unrelated.relaxation import Floats, Integers
from exact.unrelated.structured import SLACK, Basis

_ENTRIES_PRICED_AT_ONCE = 20_000
_PIVOTS_BETWEEN_INVERSIONS = 200
_NOISE = 1e-11


def propose_basis(coefficients: Floats, previous: Basis | None = None) -> Basis | None:
    """Return a basis that looks optimal, or None if the numbers are past the floats' range.

    ``previous``, an optimal basis for similar coefficients, shortens the way.
    """
    least = coefficients.min(axis=1)
    if not 0 < least.sum() < np.inf:
        return None
    with np.errstate(all="ignore"):
        # Scale so that the optimum is at least 1; a pair far dearer than that is of no use.
        scaled = coefficients * (coefficients.shape[1] / least.sum())
        simplex = _Simplex(np.where(scaled < 1e18, scaled, np.inf))
        try:
            simplex.start(previous)
            simplex.run()
        except np.linalg.LinAlgError:
            return None
    others = zip(simplex.jobs[1:].tolist(), simplex.machines[1:].tolist(), strict=True)
    return Basis(simplex.keys.tolist(), list(others))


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


class _Simplex:
    """Position 0 of the working basis is T; position p holds the pair (jobs[p], machines[p])."""

    def __init__(self, a: Floats) -> None:
        self.a, (self.n, self.m) = a, a.shape
        self.missing = np.where(np.isinf(a), np.inf, 0)
        self.finite = np.where(np.isinf(a), 0, a)
        self.block = 0

    def start(self, previous: Basis | None) -> None:
        if previous is not None and self._adopt(previous):
            return
        self.keys = _greedy_keys(self.a, _rough_prices(self.a))
        fullest = self._key_loads().argmax()
        self.jobs, self.machines = np.full(self.m, SLACK), np.arange(self.m)
        self.machines[0], self.machines[fullest] = fullest, 0
        self._invert()

    def _adopt(self, basis: Basis) -> bool:
        self.keys = np.array(basis.keys)
        self.jobs, self.machines = np.array([(SLACK, 0), *basis.others]).T.copy()
        try:
            self._invert()
        except np.linalg.LinAlgError:
            return False
        return bool(self.values.min() > -_NOISE and self._sums(self.values).max() < 1 + _NOISE)

    def _key_loads(self) -> Floats:
        return np.bincount(self.keys, self.a[np.arange(self.n), self.keys], self.m)  # type: ignore[return-value]

    def _invert(self) -> None:
        pairs = np.flatnonzero(self.jobs != SLACK)
        j, i = self.jobs[pairs], self.machines[pairs]
        matrix = np.zeros((self.m, self.m))
        matrix[self.machines, np.arange(self.m)] = 1
        matrix[i, pairs], matrix[self.keys[j], pairs] = self.a[j, i], -self.a[j, self.keys[j]]
        matrix[:, 0] = -1
        self.inverse = np.linalg.inv(matrix)
        self.values = self.inverse @ -self._key_loads()

    def _sums(self, values: Floats) -> Floats:
        """Return at each position the sum over the positions of its job, and 0 for a slack."""
        sums = np.bincount(self.jobs + 1, values)
        sums[0] = 0
        return np.asarray(sums[self.jobs + 1])

    def run(self) -> None:
        for count in range(1, 20 * (self.n + self.m) + 100):
            entering = self._price()
            if entering is None or not self._pivot(*entering):
                return
            if count % _PIVOTS_BETWEEN_INVERSIONS == 0:
                self._invert()

    def _price(self) -> tuple[int, int] | None:
        prices = -self.inverse[0]
        if prices.min() < -_NOISE:
            return SLACK, int(prices.argmin())
        size = max(1, _ENTRIES_PRICED_AT_ONCE // self.m)
        for _ in range(0, self.n, size):
            first, rows = self.block, slice(self.block, self.block + size)
            self.block = first + size if first + size < self.n else 0
            costs = self.finite[rows] * prices + self.missing[rows]
            paid = costs[np.arange(len(costs)), self.keys[rows]]
            gains = paid * (1 - _NOISE) - costs.min(axis=1)
            j = int(gains.argmax())
            if gains[j] > _NOISE / 100:
                return first + j, int(costs[j].argmin())
        return None

    def _pivot(self, j: int, i: int) -> bool:
        """Bring a variable into the basis; or tell that rounding errors leave no way on."""
        rates: Floats = np.array(self.inverse[:, i], dtype=np.float64)
        if j != SLACK:
            rates = rates * self.a[j, i] - self.inverse[:, self.keys[j]] * self.a[j, self.keys[j]]
        own = (self.jobs == j) & (j != SLACK)
        key_values, key_rates = 1 - self._sums(self.values), own - self._sums(rates)
        # The ratio test: over the working variables, and then over their jobs' keys.
        values, falls = np.append(self.values, key_values), np.append(rates, key_rates)
        falls[0] = 0
        steps = np.where(falls > 1e-9, np.maximum(values, 0) / falls, np.inf)
        step = steps.min()
        if j != SLACK and not own.any() and step >= 1:  # The whole job moves.
            self.values -= rates
            self.keys[j] = i
            return True
        if not step < np.inf:
            return False
        is_key, p = divmod(int(np.where(steps <= step + 1e-13, falls, 0).argmax()), self.m)
        if is_key:  # The leaving key first changes places with the pair at position p.
            job = self.jobs[p]
            self.inverse[p] = -self.inverse[self.jobs == job].sum(axis=0)
            self.values[p], rates[p] = key_values[p], key_rates[p]
            self.keys[job] = self.machines[p]
        self.values -= step * rates
        row = self.inverse[p] / rates[p]
        self.inverse -= np.outer(rates, row)
        self.inverse[p], self.values[p], self.jobs[p], self.machines[p] = row, step, j, i
        return True
