"""The revised primal simplex method with bounded variables, in exact arithmetic.

While some basic variables break their bounds, the objective is the sum of their
violations. No step lets another variable break a bound, so that set only shrinks.
Under one objective, a step either lowers it or is degenerate, and a long run of
degenerate steps goes on by Bland's rule, which cannot cycle. So the method ends.
"""

from collections.abc import Callable, Container, Mapping, Sequence
from fractions import Fraction

from flint import fmpq

from exact.core.rationals import to_fmpq, to_fraction
from exact.lp.factor import ZERO
from exact.lp.problem import Problem
from exact.lp.solution import Solution
from exact.lp.tableau import ONE, Tableau, magnitude

_PATIENCE = 200  # Degenerate steps in a row, beyond one for each row, before Bland's rule.
_NOTHING = Fraction(0)


class Simplex:
    """Pivots a tableau until it proves one of the three outcomes."""

    def __init__(self, problem: Problem, tableau: Tableau, progress: Callable[[str], None]) -> None:
        self.problem, self.tableau, self._progress = problem, tableau, progress
        self.pivots = 0
        self._weights: dict[int, int] = {}

    def finish(self, suspect: int | None = None) -> Solution:
        """Pivot for as long as it takes.

        The ``suspect`` is tried first: a basic variable that may be unable to
        reach its bounds, or another that may improve for ever.
        """
        while (solution := self._phase(suspect, may_pivot=True)) is None:
            pass
        return solution

    def confirm(self, suspect: int | None = None) -> Solution | None:
        """Return the solution if the present basis proves it."""
        return self._phase(suspect, may_pivot=False)

    def _phase(self, suspect: int | None, *, may_pivot: bool) -> Solution | None:
        """Minimise one objective. Return None when a variable comes back within its bounds."""
        tableau = self.tableau
        broken = tableau.violations()
        chosen = [suspect] if suspect in broken else list(broken)
        costs = {j: ONE if broken[j] > 0 else -ONE for j in chosen} or tableau.costs
        duals = tableau.duals(costs)
        reduced = tableau.reduced_costs(costs, duals)
        first, stalled = self.pivots, 0
        while improving := tableau.improving(reduced):
            bland = stalled >= _PATIENCE + tableau.num_rows
            entering = min(improving) if bland else self._steepest(improving, reduced)
            if suspect in improving and self.pivots == first:
                entering = suspect
            solved = tableau.factors.solve(tableau.columns[entering])
            sign = 1 if reduced[entering] < 0 else -1
            block = self._ratio_test(entering, sign, solved, broken, bland=bland)
            if block is None:
                return Solution(
                    status="unbounded",
                    point=self._point(),
                    ray=self._direction(entering, sign, solved),
                    basis=tableau.basis(),
                    pivots=self.pivots,
                )
            if not may_pivot:
                return None
            length, position = block
            stalled = 0 if length else stalled + 1
            if position is not None:
                self._reprice(reduced, entering, position, solved)
            self._step(entering, sign * length, position, solved)
            if broken and len(tableau.violations()) < len(broken):
                return None
        if self.pivots > first:
            duals = tableau.duals(costs)
        if broken:
            farkas = _fractions(duals)
            return Solution(
                status="infeasible", farkas=farkas, basis=tableau.basis(), pivots=self.pivots
            )
        return self._optimum(duals)

    def _steepest(self, improving: list[int], reduced: Mapping[int, fmpq]) -> int:
        """Choose by the reduced cost for the length of the edge, both in powers of two."""
        weights, columns = self._weights, self.tableau.columns
        for j in improving:
            if j not in weights:
                weights[j] = max([0, *map(magnitude, columns[j].values())])
        return max(improving, key=lambda j: magnitude(reduced[j]) - weights[j])

    def _ratio_test(
        self,
        entering: int,
        sign: int,
        solved: Sequence[fmpq],
        broken: Container[int],
        *,
        bland: bool,
    ) -> tuple[fmpq, int | None] | None:
        """Return how far a variable can move, and the position that stops it, if anything does.

        The position is None if its own other bound stops it.
        """
        tableau = self.tableau
        lower, upper = tableau.lower[entering], tableau.upper[entering]
        shortest = None if lower is None or upper is None else upper - lower
        ties: list[int] = []
        for position, entry in enumerate(solved):
            if not entry:
                continue
            j = tableau.basic[position]
            value, lower, upper = tableau.values[j], tableau.lower[j], tableau.upper[j]
            rising = (entry < ZERO) == (sign > 0)
            if j not in broken:
                bound = upper if rising else lower
            elif lower is not None and value < lower:
                bound = lower if rising else None
            else:
                bound = None if rising else upper
            if bound is not None:
                length = abs((bound - value) / entry)
                if shortest is None or length < shortest:
                    shortest, ties = length, [position]
                elif length == shortest:
                    ties.append(position)
        if shortest is None:
            return None
        if bland:
            return shortest, min(ties, key=tableau.basic.__getitem__, default=None)
        fixed = [position for position in ties if tableau.basic[position] in tableau.fixed]
        return shortest, max(fixed or ties, key=lambda k: abs(solved[k]), default=None)

    def _reprice(
        self, reduced: dict[int, fmpq], entering: int, position: int, solved: Sequence[fmpq]
    ) -> None:
        """Update the reduced costs for a pivot, and the edges' lengths as in Harris's Devex."""
        weights, pivot = self._weights, solved[position]
        ratio = reduced[entering] / pivot
        growth = max(0, *(magnitude(entry) for entry in solved if entry)) - magnitude(pivot)
        for j, entry in self.tableau.row(position).items():
            if cost := reduced.get(j, ZERO) - ratio * entry:
                reduced[j] = cost
            else:
                del reduced[j]
            weights[j] = max(weights.get(j, 0), magnitude(entry) + growth)
        leaving = self.tableau.basic[position]
        reduced[leaving], weights[leaving] = -ratio, growth

    def _step(
        self, entering: int, step: fmpq, position: int | None, solved: Sequence[fmpq]
    ) -> None:
        self.pivots += 1
        self._progress(f"exact simplex: step {self.pivots:,}")
        self.tableau.move(entering, step, solved)
        if position is None:
            self.tableau.rest(entering)
        else:
            self.tableau.exchange(entering, position, solved)

    def _optimum(self, duals: Sequence[fmpq]) -> Solution:
        tableau = self.tableau
        line = self._reach_vertex()
        sign = -1 if self.problem.maximize else 1
        total = sum((cost * tableau.values[j] for j, cost in tableau.costs.items()), ZERO)
        return Solution(
            status="optimal",
            value=to_fraction(sign * total + to_fmpq(self.problem.constant)),
            point=self._point(),
            duals=_fractions([sign * y for y in duals]),
            line=line,
            basis=tableau.basis(),
            pivots=self.pivots,
        )

    def _reach_vertex(self) -> tuple[Fraction, ...]:
        """Make the free variables basic, or return a line, which shows that there is no vertex.

        At an optimum their reduced costs are 0, so neither the value nor the duals change.
        """
        tableau = self.tableau
        for j in [j for j, state in enumerate(tableau.states) if state == "zero"]:
            solved = tableau.factors.solve(tableau.columns[j])
            for sign in (1, -1):
                if block := self._ratio_test(j, sign, solved, (), bland=False):
                    self._step(j, sign * block[0], block[1], solved)
                    break
            else:
                return self._direction(j, 1, solved)
        return ()

    def _point(self) -> tuple[Fraction, ...]:
        return _fractions(self.tableau.values[: self.tableau.num_variables])

    def _direction(self, entering: int, sign: int, solved: Sequence[fmpq]) -> tuple[Fraction, ...]:
        direction = [ZERO] * len(self.tableau.states)
        direction[entering] = fmpq(sign)
        for j, entry in zip(self.tableau.basic, solved, strict=True):
            direction[j] = -sign * entry
        return _fractions(direction[: self.tableau.num_variables])


def _fractions(numbers: Sequence[fmpq]) -> tuple[Fraction, ...]:
    return tuple(to_fraction(number) if number else _NOTHING for number in numbers)
