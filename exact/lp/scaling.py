"""A linear program in floats, scaled by powers of two so that any rationals fit."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from exact.core.numbers import to_float
from exact.lp.problem import Problem, Row, Variable

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

_COMFORTABLE = 24  # Entries between 2^-24 and 2^24 are left for HiGHS to scale.
_LARGEST = 48  # HiGHS refuses entries past 10^15.
_PASSES = 10
_ZERO = Fraction(0)


class Wide:
    """Numbers as float mantissas with exponents of any size."""

    def __init__(self, numbers: Sequence[Fraction]) -> None:
        self.mantissas, exponents = np.frexp(np.array([to_float(x) for x in numbers], dtype=float))
        self.exponents: Integers = exponents.astype(np.int64)
        for k in np.flatnonzero(np.isinf(self.mantissas) | (self.mantissas == 0)).tolist():
            if number := numbers[k]:
                exponent = number.numerator.bit_length() - number.denominator.bit_length()
                self.mantissas[k] = to_float(number / Fraction(2) ** exponent)
                self.exponents[k] = exponent

    def scaled(self, shifts: Integers | int) -> Floats:
        """Return each number times 2^shift, cut down to a size that HiGHS takes."""
        return shifted(self.mantissas, np.minimum(self.exponents + shifts, _LARGEST))

    def sizes(self, shifts: Integers | int) -> Integers:
        """Return the exponents, after shifting, of the numbers that are not zero."""
        sizes: Integers = (self.exponents + shifts)[self.mantissas != 0]
        return sizes


class Scaled:
    """The problem as a minimisation, with the variables first and then the rows' values.

    Number j of these is counted in units of 2^units[j], and the objective in units
    of 2^cost_unit. The matrix is stored by columns.
    """

    def __init__(self, problem: Problem) -> None:
        variables = problem.variables
        n = self.num_variables = len(variables)
        self.num_rows = len(problem.rows)
        lengths = np.array([len(v.column) for v in variables], dtype=np.int64)
        self.starts = np.concatenate([[0], np.cumsum(lengths)])
        self.rows = np.array([i for v in variables for i in v.column], dtype=np.int64)
        self.columns = np.repeat(np.arange(n), lengths)
        entries = Wide([a for v in variables for a in v.column.values()])
        self.units = self._balance(entries.exponents)
        self.entries = entries.scaled(self.units[self.columns] - self.units[n + self.rows])

        bounded: list[Variable | Row] = [*variables, *problem.rows]
        lower, upper = [b.lower for b in bounded], [b.upper for b in bounded]
        wide = [Wide([bound or _ZERO for bound in side]) for side in (lower, upper)]
        self.units += _middle(np.concatenate([side.sizes(-self.units) for side in wide]))
        self.lower = np.where([b is None for b in lower], -np.inf, wide[0].scaled(-self.units))
        self.upper = np.where([b is None for b in upper], np.inf, wide[1].scaled(-self.units))

        costs = Wide([v.cost for v in variables])
        self.cost_unit = _middle(costs.sizes(self.units[:n]))
        self.costs = costs.scaled(self.units[:n] - self.cost_unit) * (-1 if problem.maximize else 1)

    def _balance(self, exponents: Integers) -> Integers:
        """Return units that bring each row's and each column's median entry near to 1.

        With means, one entry of 10^400 would spoil all the others in its row and column.
        """
        n, m = self.num_variables, self.num_rows
        by_column, by_row = np.zeros(n, dtype=np.int64), np.zeros(m, dtype=np.int64)
        if np.abs(exponents).max(initial=0) > _COMFORTABLE:
            for _ in range(_PASSES):
                by_row = _medians(self.rows, exponents + by_column[self.columns], m)
                by_column = _medians(self.columns, by_row[self.rows] - exponents, n)
        return np.concatenate([by_column, by_row])


def shifted(numbers: Any, exponents: Integers | int) -> Floats:
    """Return each number times 2^exponent: 0 or an infinity past the floats' range."""
    with np.errstate(over="ignore", under="ignore"):
        result: Floats = np.ldexp(numbers, np.clip(exponents, -5000, 5000).astype(np.int32))
    return result


def _medians(groups: Integers, values: Integers, count: int) -> Integers:
    """Return each group's median, or 0 for an empty group."""
    sizes = np.bincount(groups, minlength=count)
    starts = np.cumsum(sizes) - sizes
    ordered = np.append(values[np.lexsort((values, groups))], 0)
    medians = (ordered[starts + (sizes - 1) // 2] + ordered[starts + sizes // 2]) // 2
    return np.where(sizes > 0, medians, 0)


def _middle(exponents: Integers) -> int:
    """Return the median exponent, or 0 if numbers of that size are fine as they are."""
    middle = int(np.median(exponents)) if len(exponents) else 0
    return middle if abs(middle) > 10 else 0
