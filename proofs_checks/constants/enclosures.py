"""Rational bounds on SymPy expressions, from mpmath's interval arithmetic."""

from collections.abc import Mapping
from fractions import Fraction
from functools import reduce
from operator import add, mul
from typing import Any

import sympy as sp
from mpmath.ctx_iv import MPIntervalContext
from mpmath.libmp import to_rational

from certificates.powers import Interval

_INTERVALS = MPIntervalContext()
_INTERVALS.prec = 200
_HALVINGS = 60

Values = Mapping[sp.Symbol, Fraction]


def enclose(expression: sp.Expr, values: Values) -> Interval:
    """Return bounds on an expression's value, which are equal if its arithmetic is rational.

    >>> enclose(sp.Rational(7, 3), {}).high, float(enclose(sp.E, {}).low)
    (Fraction(7, 3), 2.718281828459045)
    """
    powers = expression.atoms(sp.Pow)
    if all(power.exp.subs(values).is_Integer for power in powers):
        exact = expression.subs(values)
        if exact.is_Rational:
            return Interval(Fraction(exact.p, exact.q), Fraction(exact.p, exact.q))
    return _ends(_evaluate(expression, {x: _interval(v, v) for x, v in values.items()}))


def least(expression: sp.Expr, variable: sp.Symbol, values: Values) -> tuple[Interval, Interval]:
    """Enclose the place and the value of the minimum on (0, 1), where the slope has one root."""
    slope, low, high = expression.diff(variable), Fraction(0), Fraction(1)
    fixed = {symbol: _interval(value, value) for symbol, value in values.items()}
    for _ in range(_HALVINGS):
        middle = low + (high - low) * Fraction(499, 1000)  # Never exactly on a simple root.
        sign = _ends(_evaluate(slope, fixed | {variable: _interval(middle, middle)}))
        if sign.low <= 0 <= sign.high:
            break
        low, high = (low, middle) if sign.low > 0 else (middle, high)
    value = _evaluate(expression, fixed | {variable: _interval(low, high)})
    return Interval(low, high), _ends(value)


def _evaluate(expression: sp.Expr, values: Mapping[sp.Symbol, Any]) -> Any:
    """Walk the expression itself, as SymPy's own evaluation does not round outward."""
    if expression.is_Symbol:
        return values[expression]
    if expression.is_Rational:
        return _INTERVALS.mpf(expression.p) / expression.q
    if expression is sp.E:
        return _INTERVALS.exp(1)
    parts = [_evaluate(part, values) for part in expression.args]
    if expression.is_Pow:
        return parts[0] ** (int(expression.exp) if expression.exp.is_Integer else parts[1])
    if expression.func is sp.exp:
        return _INTERVALS.exp(*parts)
    return reduce({sp.Add: add, sp.Mul: mul}[expression.func], parts)


def _interval(low: Fraction, high: Fraction) -> Any:
    left, right = (_INTERVALS.mpf(x.numerator) / x.denominator for x in (low, high))
    return _INTERVALS.mpf([left.a, right.b])


def _ends(interval: Any) -> Interval:
    return Interval(*(Fraction(*map(int, to_rational(end))) for end in interval._mpi_))
