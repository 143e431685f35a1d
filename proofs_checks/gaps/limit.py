"""A family's gap as a formula in k, which is proved or else fitted, and its limit."""

from collections.abc import Mapping

import sympy

K = sympy.Symbol("k", positive=True)
_HALF = sympy.Rational(1, 2)
PROVED = {"restricted": (2 * K - 1) / K, "uniform": 2 * K / (K + _HALF)}
"""The optimum over the least feasible C, by ``families`` in formal/Statements/Relaxation.v."""
SIZES = range(1, 7)
"""Three sizes fix the formula, and the others test it."""


def fitted(gaps: Mapping[int, sympy.Expr]) -> sympy.Expr:
    """Return (a k + b) / (k + c) through all the gaps, or raise if there is no such formula.

    >>> fitted({k: sympy.Rational(3 * k, k + 1) for k in SIZES})
    3*k/(k + 1)
    """
    a, b, c = unknowns = sympy.symbols("a b c")
    equations = [sympy.expand(a * k + b - gap * (k + c)) for k, gap in gaps.items()]
    for solution in sympy.linsolve(equations, unknowns):
        a, b, c = (sympy.expand(sympy.radsimp(x)) for x in solution)
        return (a * K + b) / (K + c)
    raise ArithmeticError("the gaps fit no formula (a k + b) / (k + c)")


def limit(formula: sympy.Expr) -> sympy.Expr:
    return sympy.limit(formula, K, sympy.oo)
