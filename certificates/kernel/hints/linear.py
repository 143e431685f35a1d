"""The witnesses for a linear program, with what they leave out: reduced costs, and the pivots."""

from fractions import Fraction
from typing import Any

from certificates.audit import Audit
from certificates.document import Field
from certificates.kernel.glue.common import Names, by_number
from certificates.lp.program import Program, Vector, dot, evaluate, vector
from certificates.lp.rank import pivots
from certificates.meter import active_meter


class _OnTheKernel(Audit):
    """Lets the hand-written rules propose, at the expense of the kernel's budget."""

    def charge(self, steps: int) -> None:
        active_meter().charge(steps)


def witness(certificate: Any, names: Names) -> Any:
    root, variables = Field(certificate), names["variable"]
    if certificate["status"] == "unbounded":
        return ("Ray", *(by_number(certificate[key], variables) for key in ("point", "ray")))
    program, audit = Program(root["instance"]), _OnTheKernel()
    if certificate["status"] == "infeasible":
        farkas = vector(root["farkas"], program.rows)
        return ("Farkas", _multipliers(program, farkas, {})) if farkas else ("CrossedBounds",)
    multipliers = _multipliers(program, vector(root["duals"], program.rows), program.costs)
    if "line" in certificate:
        return ("AlongLine", multipliers, by_number(certificate["line"], variables))

    point, prime = vector(root["point"], program.variables), certificate["vertex"]["prime"]
    tight = [
        k
        for k, constraint in enumerate(program.constraints)
        if evaluate(constraint.coefficients, point, audit) in (constraint.lower, constraint.upper)
    ]
    fixed, rows = set(tight), [k for k in tight if k >= len(variables)]
    loose = [name for name, k in variables.items() if k not in fixed]
    order = pivots([program.constraints[k].coefficients for k in rows], loose, prime, audit)
    found = [(variables[name], rows[k]) for name, k in order if k is not None]
    return ("AtVertex", multipliers, prime, found)


def _multipliers(program: Program, by_row: Vector, costs: Vector) -> list[tuple[int, Fraction]]:
    """Return a multiplier for each of the kernel's rows. A variable's is its reduced cost."""
    terms = {name: [(costs.get(name, Fraction(0)), Fraction(1))] for name in program.variables}
    for row, multiplier in by_row.items():
        for name, coefficient in program.rows[row].coefficients.items():
            terms[name].append((-multiplier, coefficient))
    audit = _OnTheKernel()
    reduced = [dot(pairs, audit) for pairs in terms.values()]
    weights = [*reduced, *(by_row.get(row, Fraction(0)) for row in program.rows)]
    return [(k, weight) for k, weight in enumerate(weights) if weight]
