"""A basis of a linear program, and the exact quantities that follow from it.

Each row gets a variable s_i for its value, numbered after the n true variables.
The problem is then to minimise c . z subject to [A, -I] z = 0 and bounds on z.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property

from flint import fmpq, fmpz

from exact.core.rationals import to_fmpq
from exact.lp.factor import ZERO, Factorization, Singular
from exact.lp.problem import Problem, Row, Variable
from exact.lp.solution import Basis, State

ONE = fmpq(1)
_UPDATES = 12  # Pivots between factorisations. Updates hold long numbers, so they are few.


class Tableau:
    """The basic variables, their factorised columns, and the value of every variable."""

    def __init__(self, problem: Problem, basis: Basis) -> None:
        variables, rows = problem.variables, problem.rows
        bounded: list[Variable | Row] = [*variables, *rows]
        self.num_variables, self.num_rows = len(variables), len(rows)
        self.columns = [{i: to_fmpq(a) for i, a in v.column.items()} for v in variables]
        self.columns += [{i: -ONE} for i in range(len(rows))]
        self.costs = {
            j: -to_fmpq(v.cost) if problem.maximize else to_fmpq(v.cost)
            for j, v in enumerate(variables)
            if v.cost
        }
        self.lower = [_bound(each.lower) for each in bounded]
        self.upper = [_bound(each.upper) for each in bounded]
        self.start(states_of(problem, basis))

    def start(self, states: Sequence[State]) -> None:
        """Move to a basis, mending it if it has the wrong size or is singular."""
        self.states = list(states)
        self.basic = [j for j, state in enumerate(states) if state == "basic"]
        for j in self.basic[self.num_rows :]:
            self.states[j] = resting(self.lower[j], self.upper[j])
        del self.basic[self.num_rows :]
        self._factorize()
        self.values = [self._resting_value(j) for j in range(len(states))]
        rhs: dict[int, fmpq] = {}
        for value, column in zip(self.values, self.columns, strict=True):
            if value:
                for i, entry in column.items():
                    rhs[i] = rhs.get(i, ZERO) - entry * value
        for j, value in zip(self.basic, self.factors.solve(rhs), strict=True):
            self.values[j] = value

    def basis(self) -> Basis:
        return split(self.states, self.num_variables)

    def violations(self) -> dict[int, fmpq]:
        """Return by how much each variable is over (+) or under (-) its bounds, if it is."""
        found = {}
        for j in self.basic:
            value, lower, upper = self.values[j], self.lower[j], self.upper[j]
            if lower is not None and value < lower:
                found[j] = value - lower
            elif upper is not None and value > upper:
                found[j] = value - upper
        return found

    def duals(self, costs: Mapping[int, fmpq]) -> list[fmpq]:
        basic_costs = {k: costs[j] for k, j in enumerate(self.basic) if j in costs}
        return self.factors.solve_transposed(basic_costs)

    def reduced_costs(self, costs: Mapping[int, fmpq], duals: Sequence[fmpq]) -> dict[int, fmpq]:
        """Return a positive multiple of the reduced costs of the variables that are not basic."""
        scale = _common_denominator(duals)  # Whole duals spare a long gcd for each entry.
        prices = [y * scale for y in duals]
        reduced = {}
        for j, state in enumerate(self.states):
            if state != "basic":
                cost = costs[j] * scale if j in costs else ZERO
                for i, entry in self.columns[j].items():
                    if price := prices[i]:
                        cost -= price * entry
                if cost:
                    reduced[j] = cost
        return reduced

    def improving(self, reduced: Mapping[int, fmpq]) -> list[int]:
        """Return the variables that are free to move against their reduced costs."""
        states, fixed = self.states, self.fixed
        return [
            j
            for j, cost in reduced.items()
            if states[j] != ("lower" if cost > ZERO else "upper") and j not in fixed
        ]

    def row(self, position: int) -> dict[int, fmpq]:
        """Return one row of B^-1 [A, -I], on the variables that are not basic."""
        states = self.states
        row: dict[int, fmpq] = {}
        for i, weight in enumerate(self.factors.solve_transposed({position: ONE})):
            if weight:
                for j, entry in self._rows[i]:
                    if states[j] != "basic":
                        row[j] = row[j] + weight * entry if j in row else weight * entry
        return {j: entry for j, entry in row.items() if entry}

    def move(self, entering: int, step: fmpq, solved: Sequence[fmpq]) -> None:
        """Change a variable by a step, given its solved column, keeping every row true."""
        if step:
            self.values[entering] += step
            for j, entry in zip(self.basic, solved, strict=True):
                if entry:
                    self.values[j] -= step * entry

    def exchange(self, entering: int, position: int, solved: Sequence[fmpq]) -> None:
        """Make a variable basic in place of one that has reached a bound."""
        self.rest(self.basic[position])
        self.basic[position], self.states[entering] = entering, "basic"
        self._updates += 1
        if self._updates > _UPDATES:
            self._factorize()
        else:
            self.factors.replace(position, solved)

    def rest(self, j: int) -> None:
        """Record which of its bounds a variable has reached."""
        self.states[j] = "lower" if self.values[j] == self.lower[j] else "upper"

    @cached_property
    def fixed(self) -> set[int]:
        bounds = enumerate(zip(self.lower, self.upper, strict=True))
        return {j for j, (lower, upper) in bounds if upper is not None and lower == upper}

    @cached_property
    def _rows(self) -> list[list[tuple[int, fmpq]]]:
        rows: list[list[tuple[int, fmpq]]] = [[] for _ in range(self.num_rows)]
        for j, column in enumerate(self.columns):
            for i, entry in column.items():
                rows[i].append((j, entry))
        return rows

    def _factorize(self) -> None:
        self._updates = 0
        missing = self.num_rows - len(self.basic)
        try:
            self.factors = Factorization([self.columns[j] for j in self.basic] + [{}] * missing)
        except Singular as singular:
            for position in reversed(singular.columns):
                if position < len(self.basic):
                    j = self.basic.pop(position)
                    self.states[j] = resting(self.lower[j], self.upper[j])
            for i in singular.rows:
                self.basic.append(self.num_variables + i)
                self.states[self.num_variables + i] = "basic"
            self.factors = Factorization([self.columns[j] for j in self.basic])

    def _resting_value(self, j: int) -> fmpq:
        state = self.states[j]
        bound = self.lower[j] if state == "lower" else self.upper[j] if state == "upper" else None
        return ZERO if bound is None else bound


def resting(lower: object, upper: object, wish: State = "lower") -> State:
    """Return the state nearest to a wish that a variable with these bounds can have."""
    if wish == "basic" or (wish == "upper" and upper is not None):
        return wish
    return "lower" if lower is not None else "upper" if upper is not None else "zero"


def states_of(problem: Problem, basis: Basis) -> list[State]:
    """Return the states of the variables and then the rows, with those added since the basis."""
    wishes = list(basis.variables)
    wishes += ["lower"] * (len(problem.variables) - len(basis.variables))
    wishes += basis.rows
    wishes += ["basic"] * (len(problem.rows) - len(basis.rows))
    bounded: list[Variable | Row] = [*problem.variables, *problem.rows]
    return [resting(b.lower, b.upper, wish) for b, wish in zip(bounded, wishes, strict=True)]


def split(states: Sequence[State], num_variables: int) -> Basis:
    return Basis(tuple(states[:num_variables]), tuple(states[num_variables:]))


def magnitude(number: fmpq) -> int:
    """Return log2 of a number's size, to within 1."""
    return int(number.p.bit_length() - number.q.bit_length())


def _bound(bound: Fraction | None) -> fmpq | None:
    return None if bound is None else to_fmpq(bound) if bound else ZERO


def _common_denominator(numbers: Sequence[fmpq]) -> fmpz:
    """Return the least common denominator, or 1 if it is much longer than any one of them."""
    denominators = [number.q for number in numbers]
    limit = 3 * max((q.bit_length() for q in denominators), default=0) + 1000
    common = fmpz(1)
    for denominator in denominators:
        common = common.lcm(denominator)
        if common.bit_length() > limit:
            return fmpz(1)
    return common
