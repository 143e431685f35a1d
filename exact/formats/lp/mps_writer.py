"""Write a linear program as MPS for other solvers."""

from collections.abc import Iterator
from fractions import Fraction

from exact.formats.lp.decimals import in_decimals, spell_decimal
from exact.formats.lp.mps import NOT_LINEAR, SECTIONS
from exact.formats.lp.names import plain_names
from exact.lp.problem import Problem, Row, Variable

_RESERVED = {*SECTIONS, *NOT_LINEAR, "MAX", "MIN", "MARKER", "RANGE", "BOUND"}


def mps_text(problem: Problem, *, ratios: bool = False) -> str:
    """Return free MPS for a problem with the same optimum, as ``in_decimals`` restates it.

    With ``ratios`` the problem is written as it stands, with "p/q" for numbers that are no
    finite decimals. QSopt_ex reads those; most solvers do not, and some misread them. No
    row's bounds may then be crossed.
    """
    if not ratios:
        problem = in_decimals(problem)
    *row_names, objective = plain_names([*(row.name for row in problem.rows), "COST"], _RESERVED)
    rows = list(zip(row_names, problem.rows, strict=True))
    names = plain_names((variable.name for variable in problem.variables), _RESERVED)
    variables = list(zip(names, problem.variables, strict=True))

    lines = ["NAME          PROBLEM", *(["OBJSENSE", "    MAX"] if problem.maximize else [])]
    lines += ["ROWS", f" N  {objective}", *(f" {_kind(row)}  {name}" for name, row in rows)]
    lines.append("COLUMNS")
    for name, variable in variables:
        if variable.cost or not variable.column:
            lines.append(_line("", name, objective, variable.cost))
        lines += (_line("", name, row_names[i], a) for i, a in variable.column.items())
    lines.append("RHS")
    if problem.constant:
        lines.append(_line("", "RHS", objective, -problem.constant))
    ranges = []
    for name, row in rows:
        if rhs := row.upper if row.lower is None else row.lower:
            lines.append(_line("", "RHS", name, rhs))
        if row.lower is not None and row.upper is not None and row.lower != row.upper:
            ranges.append(_line("", "RANGE", name, row.upper - row.lower))
    bounds = [line for name, variable in variables for line in _bounds(name, variable)]
    for heading, section in (("RANGES", ranges), ("BOUNDS", bounds)):
        lines += [heading, *section] if section else []
    return "\n".join([*lines, "ENDATA", ""])


def _kind(row: Row) -> str:
    if row.lower is None:
        return "N" if row.upper is None else "L"
    return "E" if row.lower == row.upper else "G"


def _bounds(name: str, variable: Variable) -> Iterator[str]:
    lower, upper = variable.lower, variable.upper
    if lower == upper:
        yield _line("FR" if lower is None else "FX", "BOUND", name, lower)
        return
    if lower != 0 or (upper is not None and upper < 0):
        yield _line("MI" if lower is None else "LO", "BOUND", name, lower)
    if upper is not None:
        yield _line("UP", "BOUND", name, upper)


def _line(kind: str, first: str, second: str, number: Fraction | None) -> str:
    """Lay out fields so that, if they are short, they are fixed MPS as well."""
    value = "" if number is None else spell_decimal(number)
    return f" {kind:2} {first:8}  {second:8}  {value}".rstrip()
