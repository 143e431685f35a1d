"""The certificate of a linear program's outcome, for ``certificates.verify``."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from flint import fmpz

from certificates.audit import Audit
from certificates.checker import FORMAT
from certificates.lp.rank import dependent
from exact.core.errors import InvalidInput, located
from exact.core.output import Document, spelled
from exact.lp.problem import Problem, Row, Variable, row_coefficients
from exact.lp.solution import Solution


def certify(problem: Problem, solution: Solution) -> Document:
    """Return a certificate, as plain JSON values, of what ``solve`` found for this problem.

    >>> from certificates import verify
    >>> from exact.lp import solve
    >>> problem = Problem()
    >>> _ = problem.add_variable(cost=2, lower="1/4")
    >>> verify(certify(problem, solve(problem))).statement
    'the minimum is 0.5, at a vertex'
    """
    variables, rows = problem.variables, problem.rows
    if (len(solution.basis.variables), len(solution.basis.rows)) != (len(variables), len(rows)):
        raise InvalidInput("the solution is for a problem of another size; solve this one again")
    document: Document = {
        "format": FORMAT,
        "instance": instance_of(problem),
        "status": solution.status,
        "value": solution.value,
    }
    if solution.status == "infeasible":
        document["farkas"] = by_name(rows, solution.farkas)
    else:
        document["point"] = by_name(variables, solution.point)
    if solution.status == "unbounded":
        document["ray"] = by_name(variables, solution.ray)
    if solution.status == "optimal":
        document["duals"] = by_name(rows, solution.duals)
        if solution.line:
            document["line"] = by_name(variables, solution.line)
        else:
            document["vertex"] = {"prime": _prime(problem, solution)}
    return dict(spelled(document))


def instance_of(problem: Problem) -> Document:
    """Return a problem in the canonical form of a certificate, with its numbers not yet spelled."""
    names = [variable.name for variable in problem.variables]
    return {
        "model": "lp",
        "sense": "maximize" if problem.maximize else "minimize",
        "constant": problem.constant,
        "variables": [
            {"name": v.name, "cost": v.cost, "lower": v.lower, "upper": v.upper}
            for v in problem.variables
        ],
        "rows": [
            {**row._asdict(), "coefficients": {names[j]: a for j, a in terms.items()}}
            for row, terms in zip(problem.rows, row_coefficients(problem), strict=True)
        ],
    }


def by_name(owners: Sequence[Variable | Row], numbers: Sequence[Fraction]) -> dict[str, Fraction]:
    return {owner.name: number for owner, number in zip(owners, numbers, strict=True) if number}


def _prime(problem: Problem, solution: Solution) -> int:
    """Return a prime modulo which the basis is not singular. All but a few will do."""
    states = zip(problem.variables, solution.basis.variables, strict=True)
    basic = [variable for variable, state in states if state == "basic"]
    rows: dict[int, dict[str, Fraction]] = {}
    for variable in basic:
        for i, a in variable.column.items():
            if solution.basis.rows[i] != "basic":
                rows.setdefault(i, {})[variable.name] = a
    audit, names = Audit(), [variable.name for variable in basic]
    with located("the vertex cannot be certified"):
        for prime in _primes():
            audit.spend(100 + sum(map(len, rows.values())))
            if dependent(rows.values(), names, prime, audit) is None:
                break
    return prime


def _primes() -> Iterator[int]:
    return (odd for odd in range(2**30 - 1, 2, -2) if fmpz(odd).is_prime())
