"""The proofs of the three outcomes: an optimum, infeasibility and unboundedness."""

from fractions import Fraction
from math import isqrt

from certificates.audit import Audit, Verified, require, require_at_most, require_equal
from certificates.document import Field, quote
from certificates.lp.program import Constraint, Program, Vector, dot, evaluate, vector
from certificates.lp.rank import dependent
from certificates.numbers import DOWN, UP, show
from certificates.rationals import ONE, ZERO

LARGEST_PRIME = 2**31 - 1
_COMMON = ("format", "instance", "status", "value")


def check(root: Field, audit: Audit) -> Verified:
    with audit.metering(root.value):
        return _check_outcome(root, audit)


def _check_outcome(root: Field, audit: Audit) -> Verified:
    status = root["status"].choice(("optimal", "infeasible", "unbounded"))
    program = Program(root["instance"])
    value = None
    if status == "optimal":
        value = root["value"].number()
        statement = _optimal(root, program, value, audit)
    else:
        root["value"].expect(root["value"].value is None, f"be null when the status is {status}")
        statement = (_infeasible if status == "infeasible" else _unbounded)(root, program, audit)
    steps = tuple(audit.steps)
    return Verified(model="lp", statement=statement, steps=steps, value=value, status=status)


def _optimal(root: Field, program: Program, value: Fraction, audit: Audit) -> str:
    shape = "line" if "line" in root.value else "vertex"
    root.record(*_COMMON, "point", "duals", shape)
    point = vector(root["point"], program.variables)
    tight = _feasible(program, point, audit)
    reached = program.constant + evaluate(program.costs, point, audit)
    require_equal(value, reached, "the value", "the objective at the point")
    audit.say(f"The objective there is {show(value)}.")

    duals = vector(root["duals"], program.rows)
    bound = _combine(program, duals, program.costs, audit, from_above=program.maximize)
    require_equal(value, program.constant + bound, "the value", "the bound that the duals prove")
    relation, rounding = ("<=", UP) if program.maximize else (">=", DOWN)
    audit.say(
        "The duals and the reduced costs combine the bounds into: "
        f"objective {relation} {show(value, rounding)}. So the point is optimal."
    )
    claim = f"the {'maximum' if program.maximize else 'minimum'} is {show(value)}"
    if shape == "line":
        _line(program, vector(root["line"], program.variables), audit)
        return f"{claim}, and there is no vertex"
    _vertex(program, tight, root["vertex"], audit)
    return f"{claim}, at a vertex"


def _infeasible(root: Field, program: Program, audit: Audit) -> str:
    root.record(*_COMMON, "farkas")
    farkas = vector(root["farkas"], program.rows)
    if farkas:
        bound = _combine(program, farkas, {}, audit, from_above=False)
        claim = f"0 >= {show(bound, DOWN)}"
        require(bound > 0, f"the Farkas multipliers give {claim}, which is no contradiction")
        audit.say(f"The Farkas multipliers combine the bounds into {claim}, which is false.")
    else:
        crossed = [
            c.label
            for c in program.constraints
            if c.lower is not None and c.upper is not None and c.lower > c.upper
        ]
        require(bool(crossed), "there are no Farkas multipliers, and no bounds cross")
        audit.say(f"The lower bound of {crossed[0]} is above its upper bound.")
    return "the linear program is infeasible"


def _unbounded(root: Field, program: Program, audit: Audit) -> str:
    root.record(*_COMMON, "point", "ray")
    _feasible(program, vector(root["point"], program.variables), audit)
    ray = vector(root["ray"], program.variables)
    for constraint in program.constraints:
        slope = evaluate(constraint.coefficients, ray, audit)
        label = constraint.label
        require(slope >= 0 or constraint.lower is None, f"the ray lowers {label} past its bound")
        require(slope <= 0 or constraint.upper is None, f"the ray raises {label} past its bound")
    gain = evaluate(program.costs, ray, audit)
    change = f"the objective changes by {show(gain)} for each step along the ray"
    require(gain > 0 if program.maximize else gain < 0, f"{change}, which is no improvement")
    audit.say(f"No bound is ever in the way of the ray, and {change}.")
    return "the linear program is unbounded"


def _feasible(program: Program, point: Vector, audit: Audit) -> set[int]:
    """Confirm every bound, and return the indices of the constraints that are at one."""
    tight = set()
    for index, constraint in enumerate(program.constraints):
        level, label = evaluate(constraint.coefficients, point, audit), constraint.label
        if constraint.lower is not None:
            require_at_most(constraint.lower, level, f"the lower bound of {label}", "its value")
        if constraint.upper is not None:
            require_at_most(level, constraint.upper, f"the value of {label}", "its upper bound")
        if level in (constraint.lower, constraint.upper):
            tight.add(index)
    audit.say(
        f"The point meets the bounds of every variable ({len(program.variables):,}) "
        f"and of every row ({len(program.rows):,})."
    )
    return tight


def _combine(
    program: Program, multipliers: Vector, costs: Vector, audit: Audit, *, from_above: bool
) -> Fraction:
    """Return a bound on costs . x, as a sum of multiples of the rows' and variables' bounds."""
    terms = {name: [(costs.get(name, ZERO), ONE)] for name in program.variables}
    weighted: list[tuple[Fraction, Constraint]] = []
    for row, multiplier in multipliers.items():
        weighted.append((multiplier, program.rows[row]))
        opposite = -multiplier
        for name, coefficient in program.rows[row].coefficients.items():
            terms[name].append((opposite, coefficient))
    weighted += [(dot(terms[name], audit), bounds) for name, bounds in program.variables.items()]
    products = []
    for weight, constraint in weighted:
        if weight:
            side = "upper" if (weight > 0) == from_above else "lower"
            bound = getattr(constraint, side)
            if bound is None:
                failure = f"has the multiplier {show(weight)}, but no {side} bound"
                require(False, f"{constraint.label} {failure}")
            if bound:
                products.append((weight, bound))
    return dot(products, audit)


def _vertex(program: Program, tight: set[int], proof: Field, audit: Audit) -> None:
    prime = proof.record("prime")[0].count(2, LARGEST_PRIME)
    require(all(prime % d for d in range(2, isqrt(prime) + 1)), f"{prime} is not a prime")
    loose = [name for index, name in enumerate(program.variables) if index not in tight]
    rows = enumerate(program.rows.values(), len(program.variables))
    free = dependent(
        (row.coefficients for index, row in rows if index in tight), loose, prime, audit
    )
    require(
        free is None,
        f"the point is not shown to be a vertex: modulo {prime}, "
        f"the bounds that it is at do not determine variable {quote(free)}",
    )
    audit.say(f"The bounds that it is at have full rank modulo {prime}, so it is a vertex.")


def _line(program: Program, line: Vector, audit: Audit) -> None:
    require(bool(line), "the line has no direction")
    for constraint in program.constraints:
        if constraint.lower is not None or constraint.upper is not None:
            slope = evaluate(constraint.coefficients, line, audit)
            require_equal(slope, 0, f"the line's slope in {constraint.label}", "the slope allowed")
    audit.say("A whole line through every feasible point is feasible, so there is no vertex.")
