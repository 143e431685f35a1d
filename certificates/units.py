"""Rounding a bound up: if all times are multiples of a unit, then so is the optimum."""

from collections.abc import Callable
from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field
from certificates.numbers import DOWN, show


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
    # Times from the bound upwards were not tested, so nothing above the bound is proved.
    audit.say(
        f"Every time under {show(bound, DOWN)} that a job can take is a multiple of {show(unit)}. "
        "A shorter optimum would be a multiple too, and the bound so far leaves none. "
        f"So the optimum is at least {show(bound, DOWN)}."
    )
