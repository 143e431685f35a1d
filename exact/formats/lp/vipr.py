"""Write a linear program and the proof of its outcome in VIPR 1.0.

The format is that of Cheung, Gleixner and Steffy, "Verifying Integer Programming Results".
"""

from collections.abc import Mapping
from fractions import Fraction

from certificates.numbers import spell
from exact.core.errors import InvalidInput
from exact.core.rationals import to_fmpq, to_fraction
from exact.formats.lp.names import plain_names
from exact.lp.factor import ZERO
from exact.lp.problem import Problem, Row, Variable, is_crossed, row_coefficients
from exact.lp.solution import Solution


def vipr_text(problem: Problem, solution: Solution) -> str:
    """Return the proof of an optimum or of infeasibility.

    Of the solution, only the status, the value, the point and the duals or the Farkas
    multipliers are read. VIPR has no constant in the objective, so it is left out.
    """
    if solution.status == "unbounded":
        raise InvalidInput("the problem is unbounded, which VIPR cannot express")
    n = len(problem.variables)
    bounded: list[Variable | Row] = [*problem.variables, *problem.rows]
    sides = [{j: Fraction(1)} for j in range(n)] + row_coefficients(problem)
    constraints: list[tuple[str, str]] = []
    numbers: dict[tuple[int, str], int] = {}  # Of the constraints, by what they bound and how.
    for k, (each, side) in enumerate(zip(bounded, sides, strict=True)):
        equation = k >= n and each.lower == each.upper
        for sense, bound in (("G", each.lower), ("L", each.upper)):
            if bound is not None:
                if not equation:
                    name = f"{each.name}_{'lower' if sense == 'G' else 'upper'}"
                    constraints.append((name, f"{sense} {spell(bound)} {_vector(side)}"))
                elif sense == "G":
                    constraints.append((each.name, f"E {spell(bound)} {_vector(side)}"))
                numbers[k, sense] = len(constraints) - 1
    constraints = constraints or [("trivial", "G 0 0")]
    *labels, conclusion = plain_names([*(name for name, _ in constraints), "conclusion"])

    costs = {j: variable.cost for j, variable in enumerate(problem.variables)}
    lines = [f"% The objective's constant, {spell(problem.constant)}, is left out."]
    lines = lines if problem.constant else []
    lines += ["VER 1.0", f"VAR {n}", *plain_names(v.name for v in problem.variables), "INT 0"]
    lines += [f"OBJ {'max' if problem.maximize else 'min'}", _vector(costs)]
    lines.append(f"CON {len(constraints)} {sum(k < n for k, _ in numbers)}")
    lines += (f"{label} {text}" for label, (_, text) in zip(labels, constraints, strict=True))
    if solution.value is None:
        weights = _contradiction(problem, bounded, solution)
        gap = sum(w * _bound(bounded[k], sense) for (k, sense), w in weights.items())
        lines += ["RTP infeas", "SOL 0"]
        claim = f"G {spell(gap)} 0"
    else:
        weights = _weights(problem, solution.duals, costs, maximize=problem.maximize)
        value = spell(solution.value - problem.constant)
        point = _vector(dict(enumerate(solution.point)))
        lines += [f"RTP range {value} {value}", "SOL 1", f"optimum {point}"]
        claim = f"{'L' if problem.maximize else 'G'} {value} OBJ"
    reason = _vector({numbers[key]: weight for key, weight in weights.items()})
    return "\n".join([*lines, "DER 1", f"{conclusion} {claim} {{ lin {reason} }} -1", ""])


def _contradiction(
    problem: Problem, bounded: list[Variable | Row], solution: Solution
) -> dict[tuple[int, str], Fraction]:
    for k, each in enumerate(bounded):
        if is_crossed(each):
            return {(k, "G"): Fraction(1), (k, "L"): Fraction(-1)}
    return _weights(problem, solution.farkas, {}, maximize=False)


def _weights(
    problem: Problem, duals: tuple[Fraction, ...], costs: Mapping[int, Fraction], *, maximize: bool
) -> dict[tuple[int, str], Fraction]:
    """Return the multipliers of the bounds that add up to the costs: reduced costs, then duals."""
    y = [to_fmpq(dual) for dual in duals]
    reduced = [
        to_fraction(
            to_fmpq(costs.get(j, 0)) - sum((y[i] * to_fmpq(a) for i, a in v.column.items()), ZERO)
        )
        for j, v in enumerate(problem.variables)
    ]
    return {
        (k, "G" if (weight > 0) != maximize else "L"): weight
        for k, weight in enumerate([*reduced, *duals])
        if weight
    }


def _bound(bounded: Variable | Row, sense: str) -> Fraction:
    return (bounded.lower if sense == "G" else bounded.upper) or Fraction(0)


def _vector(entries: Mapping[int, Fraction]) -> str:
    pairs = [f"{index} {spell(value)}" for index, value in entries.items() if value]
    return " ".join([str(len(pairs)), *pairs])
