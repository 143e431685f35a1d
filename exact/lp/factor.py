"""Sparse LU factorisation in exact arithmetic.

No pivot is too small for rationals, so pivots are chosen for sparsity alone:
first the singletons, which change no entry, then by Markowitz's rule.
"""

from collections.abc import Iterator, Mapping, Sequence
from heapq import heappop, heappush

from flint import fmpq

Entries = list[tuple[int, fmpq]]
ZERO = fmpq(0)
_CANDIDATES = 3  # The shortest rows, and columns, that are searched for each pivot.


class Singular(ArithmeticError):
    """The matrix has no inverse.

    It would have one if its ``columns`` were replaced by the unit vectors of its ``rows``.
    """

    def __init__(self, rows: list[int], columns: list[int]) -> None:
        super().__init__(f"the matrix is {len(rows)} short of full rank")
        self.rows, self.columns = rows, columns


class Factorization:
    """A square matrix B, given by its sparse columns, ready to solve systems.

    >>> matrix = Factorization([{0: fmpq(2), 1: fmpq(1)}, {0: fmpq(1), 1: fmpq(3)}])
    >>> matrix.solve({0: fmpq(2), 1: fmpq(3)})
    [3/5, 4/5]
    """

    def __init__(self, columns: Sequence[Mapping[int, fmpq]]) -> None:
        self._size = len(columns)
        self._pivots: list[tuple[int, int, fmpq, Entries]] = []  # With the rest of their rows.
        self._lower: list[tuple[int, Entries]] = []
        self._updates: list[tuple[int, fmpq, Entries]] = []
        self._rows: list[dict[int, fmpq]] = [{} for _ in columns]
        self._columns: list[set[int]] = []
        for j, column in enumerate(columns):
            self._columns.append({i for i, value in column.items() if value})
            for i in self._columns[j]:
                self._rows[i][j] = column[i]
        self._eliminate_singletons()
        if len(self._pivots) < self._size:
            self._eliminate_nucleus()
        if len(self._pivots) < self._size:
            indices = set(range(self._size))
            raise Singular(
                rows=sorted(indices - {pivot[0] for pivot in self._pivots}),
                columns=sorted(indices - {pivot[1] for pivot in self._pivots}),
            )

    def solve(self, rhs: Mapping[int, fmpq]) -> list[fmpq]:
        """Return x with B x = rhs."""
        b = self._dense(rhs)
        for row, multipliers in self._lower:
            if value := b[row]:
                for i, multiplier in multipliers:
                    b[i] -= multiplier * value
        x = [ZERO] * self._size
        for row, column, pivot, rest in reversed(self._pivots):
            value = b[row]
            for j, entry in rest:
                if x[j]:
                    value -= entry * x[j]
            if value:
                x[column] = value / pivot
        for column, pivot, rest in self._updates:
            if x[column]:
                value = x[column] = x[column] / pivot
                for j, entry in rest:
                    x[j] -= entry * value
        return x

    def solve_transposed(self, rhs: Mapping[int, fmpq]) -> list[fmpq]:
        """Return y with y B = rhs."""
        c = self._dense(rhs)
        for column, pivot, rest in reversed(self._updates):
            value = c[column]
            for j, entry in rest:
                if c[j]:
                    value -= entry * c[j]
            c[column] = value / pivot
        y = [ZERO] * self._size
        for row, column, pivot, rest in self._pivots:
            if c[column]:
                value = y[row] = c[column] / pivot
                for j, entry in rest:
                    c[j] -= entry * value
        for row, multipliers in reversed(self._lower):
            for i, multiplier in multipliers:
                if y[i]:
                    y[row] -= multiplier * y[i]
        return y

    def replace(self, column: int, solved: Sequence[fmpq]) -> None:
        """Replace one column of B by the vector a, given ``solved = self.solve(a)``."""
        rest = [(j, value) for j, value in enumerate(solved) if value and j != column]
        self._updates.append((column, solved[column], rest))

    def _dense(self, vector: Mapping[int, fmpq]) -> list[fmpq]:
        dense = [ZERO] * self._size
        for index, value in vector.items():
            dense[index] = value
        return dense

    def _eliminate_singletons(self) -> None:
        rows, columns = self._rows, self._columns
        waiting = [j for j, column in enumerate(columns) if len(column) == 1]
        while waiting:
            if len(columns[j := waiting.pop()]) == 1:
                changed, _ = self._eliminate(min(columns[j]), j)
                waiting += [k for k in changed if len(columns[k]) == 1]
        waiting = [i for i, row in enumerate(rows) if len(row) == 1]
        while waiting:
            if len(rows[i := waiting.pop()]) == 1:
                _, below = self._eliminate(i, min(rows[i]))
                waiting += [k for k in below if len(rows[k]) == 1]

    def _eliminate_nucleus(self) -> None:
        rows, columns = self._rows, self._columns
        row_heap = sorted((len(row), i) for i, row in enumerate(rows) if row)
        column_heap = sorted((len(column), j) for j, column in enumerate(columns) if column)
        while True:
            entries = [(i, j) for j in _shortest(column_heap, columns) for i in columns[j]]
            entries += [(i, j) for i in _shortest(row_heap, rows) for j in rows[i]]
            if not entries:
                return
            _, i, j = min(((len(rows[i]) - 1) * (len(columns[j]) - 1), i, j) for i, j in entries)
            changed, below = self._eliminate(i, j)
            for k in changed:
                heappush(column_heap, (len(columns[k]), k))
            for k in below:
                heappush(row_heap, (len(rows[k]), k))

    def _eliminate(self, i: int, j: int) -> tuple[dict[int, fmpq], set[int]]:
        """Pivot on an entry, and return the other columns and the other rows that it touched."""
        rows, columns = self._rows, self._columns
        top, below = rows[i], columns[j]
        rows[i], columns[j] = {}, set()
        pivot = top.pop(j)
        below.remove(i)
        rest = list(top.items())
        for k in top:
            columns[k].remove(i)
        self._pivots.append((i, j, pivot, rest))
        if below:
            multipliers = [(r, rows[r].pop(j) / pivot) for r in below]
            self._lower.append((i, multipliers))
            for r, multiplier in multipliers:
                row = rows[r]
                for k, entry in rest:
                    if value := row.get(k, ZERO) - multiplier * entry:
                        row[k] = value
                        columns[k].add(r)
                    else:
                        del row[k]
                        columns[k].remove(r)
        return top, below


def _shortest(
    heap: list[tuple[int, int]], lines: Sequence[dict[int, fmpq] | set[int]]
) -> Iterator[int]:
    """Yield the few shortest lines that are not empty, dropping the heap's stale entries."""
    found: dict[int, int] = {}
    while heap and len(found) < _CANDIDATES:
        length, index = heappop(heap)
        if 0 < length == len(lines[index]):
            found[index] = length
    for index, length in found.items():
        heappush(heap, (length, index))
        yield index
