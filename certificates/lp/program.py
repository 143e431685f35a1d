"""A linear program, read as a list of bounded linear forms."""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from certificates.audit import Audit
from certificates.document import Field, nearest, quote
from certificates.meter import gcd, product_steps
from certificates.rationals import ONE, rational

_SHORT = 2**200

Vector = Mapping[str, Fraction]
"""Numbers by name. One that is left out is 0."""


@dataclass(frozen=True)
class Constraint:
    """lower <= coefficients . x <= upper: a row, or one variable's bounds."""

    label: str
    coefficients: Vector
    lower: Fraction | None
    upper: Fraction | None


class Program:
    def __init__(self, instance: Field) -> None:
        _, sense, constant, variables, rows = instance.record(
            "model", "sense", "constant", "variables", "rows"
        )
        self.maximize = sense.choice(("minimize", "maximize")) == "maximize"
        self.constant = constant.number()
        self.costs: dict[str, Fraction] = {}
        self.variables: dict[str, Constraint] = {}
        self.rows: dict[str, Constraint] = {}
        for name, variable in variables.named("variable").items():
            _, cost, *bounds = variable.record("name", "cost", "lower", "upper")
            self.costs[name] = cost.number()
            self.variables[name] = _constraint("variable", name, {name: ONE}, bounds)
        for name, row in rows.named("row").items():
            _, terms, *bounds = row.record("name", "coefficients", "lower", "upper")
            self.rows[name] = _constraint("row", name, vector(terms, self.variables), bounds)
        self.constraints = [*self.variables.values(), *self.rows.values()]


def _constraint(noun: str, name: str, coefficients: Vector, bounds: list[Field]) -> Constraint:
    lower, upper = (None if bound.value is None else bound.number() for bound in bounds)
    return Constraint(f"{noun} {quote(name)}", coefficients, lower, upper)


def vector(field: Field, known: Collection[str]) -> Vector:
    numbers = field.numbers()
    for name in numbers:
        if name not in known:
            field.refuse(f"has the unknown name {quote(name)}{nearest(name, known)}")
    return {name: number for name, number in numbers.items() if number}


def evaluate(coefficients: Vector, point: Vector, audit: Audit) -> Fraction:
    return dot(((a, point[name]) for name, a in coefficients.items() if name in point), audit)


def dot(pairs: Iterable[tuple[Fraction, Fraction]], audit: Audit) -> Fraction:
    """Return a sum of products. Reducing only at the end spares a long gcd for each term."""
    numerator, denominator = 0, 1
    for a, b in pairs:
        (p, q), (r, s) = a.as_integer_ratio(), b.as_integer_ratio()
        if (abs(p) | q | abs(r) | s | abs(numerator) | denominator) < _SHORT:
            audit.charge(2)
            top, bottom = p * r, q * s
            common = math.gcd(denominator, bottom)
        else:
            audit.charge(2 * product_steps((abs(p) | q).bit_length(), (abs(r) | s).bit_length()))
            top, bottom = p * r, q * s
            common = gcd(denominator, bottom)
            new, old = (x.bit_length() - common.bit_length() for x in (bottom, denominator))
            audit.charge(
                product_steps(new, numerator.bit_length() + 2 * denominator.bit_length())
                + product_steps(old, top.bit_length() + common.bit_length())
            )
        missing = bottom // common
        numerator = numerator * missing + top * (denominator // common)
        denominator *= missing
    return rational(numerator, denominator)
