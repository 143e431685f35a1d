"""A linear program, built a variable and a row at a time."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from numbers import Integral
from typing import NamedTuple

from certificates.document import quote
from exact.core.errors import InvalidInput
from exact.core.numbers import Number, rational


class Variable(NamedTuple):
    name: str
    cost: Fraction
    lower: Fraction | None
    upper: Fraction | None
    column: dict[int, Fraction]
    """The coefficients that are not zero, by row."""


class Row(NamedTuple):
    name: str
    lower: Fraction | None
    upper: Fraction | None


class Problem:
    """Minimise or maximise ``constant + cost . x``, with bounds on x and on the rows of A x.

    Variables and rows are known by their indices, counted from 0 in the order of
    their adding. A bound of None is no bound. A problem only grows, so the basis
    of any earlier solution can start a later ``solve``.
    """

    def __init__(self, *, maximize: bool = False, constant: Number = 0) -> None:
        self.maximize = maximize
        self.constant = _number(constant, "objective", None, "constant")
        self._variables: list[Variable] = []
        self._rows: list[Row] = []
        self._variable_names: set[str] = set()
        self._row_names: set[str] = set()

    def __repr__(self) -> str:
        return f"<Problem with {len(self.variables)} variables and {len(self.rows)} rows>"

    @property
    def variables(self) -> Sequence[Variable]:
        """Each variable's ``name``, ``cost``, ``lower``, ``upper`` and ``column``, to read."""
        return self._variables

    @property
    def rows(self) -> Sequence[Row]:
        """Each row's ``name``, ``lower`` and ``upper``, to read."""
        return self._rows

    def add_variable(
        self,
        column: Mapping[int, Number] | None = None,
        *,
        cost: Number = 0,
        lower: Number | None = 0,
        upper: Number | None = None,
        name: str | None = None,
    ) -> int:
        """Add a variable, with its coefficients in the rows so far, and return its index."""
        name = _new_name(name, "variable", f"x{len(self._variables)}", self._variable_names)
        self._variables.append(
            Variable(
                name,
                _number(cost, "variable", name, "cost"),
                None if lower is None else _number(lower, "variable", name, "lower bound"),
                None if upper is None else _number(upper, "variable", name, "upper bound"),
                _coefficients(column, "variable", name, "row", len(self._rows)),
            )
        )
        self._variable_names.add(name)
        return len(self._variables) - 1

    def add_row(
        self,
        coefficients: Mapping[int, Number] | None = None,
        *,
        lower: Number | None = None,
        upper: Number | None = None,
        name: str | None = None,
    ) -> int:
        """Add ``lower <= coefficients . x <= upper``, and return the row's index."""
        index = len(self._rows)
        name = _new_name(name, "row", f"r{index}", self._row_names)
        entries = _coefficients(coefficients, "row", name, "variable", len(self._variables))
        self._rows.append(
            Row(
                name,
                None if lower is None else _number(lower, "row", name, "lower bound"),
                None if upper is None else _number(upper, "row", name, "upper bound"),
            )
        )
        self._row_names.add(name)
        for j, value in entries.items():
            self._variables[j].column[index] = value
        return index


def row_coefficients(problem: Problem) -> list[dict[int, Fraction]]:
    """Return the matrix by rows."""
    rows: list[dict[int, Fraction]] = [{} for _ in problem.rows]
    for j, variable in enumerate(problem.variables):
        for i, value in variable.column.items():
            rows[i][j] = value
    return rows


def is_crossed(bounded: Variable | Row) -> bool:
    """Say whether the bounds alone leave no value."""
    return bounded.lower is not None and bounded.upper is not None and bounded.lower > bounded.upper


def _new_name(name: str | None, noun: str, default: str, taken: set[str]) -> str:
    if name is None:
        while default in taken:
            default += "_"
        return default
    if not isinstance(name, str) or not name:
        raise InvalidInput(f"a {noun}'s name must be a text that is not empty, got {quote(name)}")
    if name in taken:
        raise InvalidInput(f"there is already a {noun} named {quote(name)}")
    return str(name)


def _number(value: Number, noun: str, name: str | None, role: str) -> Fraction:
    if type(value) is Fraction:
        return value
    try:
        return rational(value)
    except ValueError as rule:
        owner = f"the {noun}" if name is None else f"{noun} {quote(name)}"
        hint = "; None stands for no bound" if role.endswith("bound") else ""
        raise InvalidInput(f"{owner}: the {role} {rule}, got {quote(value)}{hint}") from None


def _coefficients(
    given: Mapping[int, Number] | None, noun: str, name: str, other: str, count: int
) -> dict[int, Fraction]:
    if given is None:
        return {}
    if type(given) is not dict and not isinstance(given, Mapping):
        raise InvalidInput(
            f"{noun} {quote(name)}: the coefficients must map {other}s to numbers, "
            f"got {quote(given)}"
        )
    entries = {}
    for index, value in given.items():
        if not (type(index) is int or isinstance(index, Integral)) or not 0 <= index < count:
            raise InvalidInput(
                f"{noun} {quote(name)}: {quote(index)} is not the index of a {other}; "
                f"there are {count} so far"
            )
        if number := _number(value, noun, name, "coefficient"):
            entries[int(index)] = number
    return entries
