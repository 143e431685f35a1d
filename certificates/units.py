"""Rounding a bound up: if all times are multiples of a unit, then so is the optimum."""

from collections.abc import Callable
from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field
from certificates.numbers import show


def check_unit(
    witness: Field,
    bound: Fraction,
    require_multiples: Callable[[Fraction], None],
    check_inner: Callable[[Field, Fraction], None],
    audit: Audit,
) -> None:
    """Confirm a bound that is a weaker one, rounded up to a multiple of the unit.

    ``require_multiples(unit)`` refuses unless every job time under the bound is a multiple.
    ``check_inner`` checks the witness of the weaker bound, which may be of any kind.
    """
    _, stated, weaker, inner = witness.record("kind", "unit", "lower_bound", "witness")
    unit, proved = stated.number(), weaker.number()
    require(min(unit, proved) > 0, f"{witness.place} needs a positive unit and lower_bound")
    require_multiples(unit)
    check_inner(inner, proved)
    rounded = -(-proved // unit) * unit
    require_at_most(bound, rounded, "the lower bound", "the next multiple of the unit")
    audit.say(
        f"Every time that matters is a multiple of {show(unit)}, and so is the optimum: "
        f"the bound {show(proved)} rounds up to {show(rounded)}."
    )
