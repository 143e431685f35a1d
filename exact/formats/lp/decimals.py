"""Restate a linear program in finite decimals, which is all that most solvers read."""

import math
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from certificates.numbers import spell
from exact.lp.problem import Problem, is_crossed, row_coefficients

_SCALE_BITS = 400  # A row that needs a longer factor is summed in parts.


def in_decimals(problem: Problem) -> Problem:
    """Return a problem with the same optimum, in finite decimals, with no constant.

    The variables and rows keep their indices, and the variables their meanings. Each
    row is multiplied by a factor from 1 to 10. A bound that is no finite decimal
    becomes a row, and such an objective a new variable that a row defines.
    """
    return _Restatement(problem).result()


def spell_decimal(number: Fraction) -> str:
    """Write a finite decimal exactly, and any other number as "p/q".

    >>> [spell_decimal(Fraction(text)) for text in ("-1/8", "1200", "1e-30", "1/3")]
    ['-0.125', '1200', '1e-30', '1/3']
    """
    if _awkward(number.denominator) > 1:
        return spell(number)
    places = number.denominator.bit_length()
    sign, digits, _ = Decimal(number.numerator * 10**places // number.denominator).as_tuple()
    kept = bytes(digits).rstrip(b"\0")
    decimal = Decimal((sign, tuple(kept), len(digits) - len(kept) - places if kept else 0))
    return format(decimal, "f" if abs(decimal.adjusted()) < 12 else "e")


class _Restatement:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.restated = Problem(maximize=problem.maximize)
        self.later: list[tuple[dict[int, Fraction], Fraction | None, Fraction | None]] = []

    def result(self) -> Problem:
        problem, restated = self.problem, self.restated
        costs = {j: v.cost for j, v in enumerate(problem.variables) if v.cost}
        direct = not problem.constant and _factor(costs.values()) == 1
        for j, v in enumerate(problem.variables):
            lower, upper = v.lower, v.upper
            if lower is not None and _factor([lower]) > 1:
                self.later.append(({j: Fraction(1)}, lower, None))
                lower = None
            if upper is not None and (_factor([upper]) > 1 or is_crossed(v)):
                self.later.append(({j: Fraction(1)}, None, upper))
                upper = None
            cost = v.cost if direct else 0
            restated.add_variable(cost=cost, lower=lower, upper=upper, name=v.name)
        if not direct:
            self._define(self._shortened(costs), constant=problem.constant, cost=1)
        for row, terms in zip(problem.rows, row_coefficients(problem), strict=True):
            terms, upper = self._shortened(terms), row.upper
            if is_crossed(row):
                self.later.append((terms, None, upper))
                upper = None
            self._add_row(terms, row.lower, upper, row.name)
        for terms, lower, upper in self.later:
            self._add_row(terms, lower, upper, None)
        return restated

    def _shortened(self, terms: dict[int, Fraction]) -> dict[int, Fraction]:
        """Return the same sum, over new variables for its parts if its factor would be long."""
        parts: list[dict[int, Fraction]] = [{}]
        factor = 1
        for j in sorted(terms, key=lambda j: _awkward(terms[j].denominator)):
            own = _awkward(terms[j].denominator)
            if factor % own and (factor := math.lcm(factor, own)).bit_length() > _SCALE_BITS:
                parts.append({})
                factor = own
            parts[-1][j] = terms[j]
        parts = [part for part in parts if part]
        return terms if len(parts) < 2 else {self._define(part): Fraction(1) for part in parts}

    def _define(
        self, terms: dict[int, Fraction], *, constant: Fraction = Fraction(0), cost: int = 0
    ) -> int:
        """Add a free variable that equals a sum plus a constant."""
        total = self.restated.add_variable(cost=cost, lower=None)
        self.later.append(({**terms, total: Fraction(-1)}, -constant, -constant))
        return total

    def _add_row(
        self,
        terms: dict[int, Fraction],
        lower: Fraction | None,
        upper: Fraction | None,
        name: str | None,
    ) -> None:
        factor = _factor([*terms.values(), *(bound for bound in (lower, upper) if bound)])
        scale = Fraction(factor, 10 ** Decimal(factor).adjusted())
        self.restated.add_row(
            terms if factor == 1 else {j: a * scale for j, a in terms.items()},
            lower=None if lower is None else lower * scale,
            upper=None if upper is None else upper * scale,
            name=name,
        )


def _factor(numbers: Iterable[Fraction]) -> int:
    """Return the least whole factor that makes all the numbers finite decimals."""
    return math.lcm(*{_awkward(number.denominator) for number in numbers})


@lru_cache(maxsize=4096)
def _awkward(denominator: int) -> int:
    """Return a denominator without its factors 2 and 5."""
    return denominator // math.gcd(denominator, pow(10, denominator.bit_length(), denominator))
