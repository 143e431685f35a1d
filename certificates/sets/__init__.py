"""Lower bounds on the makespan wherever a job takes a set of machines: docs/specification/sets.md.

A model describes its jobs as a ``Shop``, and these rules need nothing else from it.
"""

from collections.abc import Callable
from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.numbers import show
from certificates.sets.branching import check_branching
from certificates.sets.cases import Case, Shop
from certificates.sets.leaves import check_priced_sets

KINDS = ("sets", "branching", "unit")


def check_witness(
    shop: Shop,
    witness: Field,
    bound: Fraction,
    check_inner: Callable[[Field, Fraction], None],
    audit: Audit,
) -> None:
    """Refuse unless a witness of these kinds proves optimum >= bound.

    ``check_inner`` is the model's rule for a witness of any kind.
    """
    kind = witness["kind"].choice(KINDS)
    if kind == "sets":
        audit.say(check_priced_sets(shop, Case(), witness, bound, audit)())
    elif kind == "branching":
        check_branching(shop, witness, bound, audit)
    else:
        _check_unit(shop, witness, bound, check_inner, audit)


def _check_unit(
    shop: Shop,
    witness: Field,
    bound: Fraction,
    check_inner: Callable[[Field, Fraction], None],
    audit: Audit,
) -> None:
    _, stated, weaker, inner = witness.record("kind", "unit", "lower_bound", "witness")
    unit, proved = stated.number(), weaker.number()
    require(min(unit, proved) > 0, f"{witness.place} needs a positive unit and lower_bound")
    for name, job in shop.jobs.items():
        for low, high in job.times():
            audit.spend(2, low, unit)
            if low < bound and (low != high or low % unit):
                require(False, f"job {quote(name)} can take {show(low)}, no multiple of the unit")
    check_inner(inner, proved)
    rounded = -(-proved // unit) * unit
    require_at_most(bound, rounded, "the lower bound", "the next multiple of the unit")
    audit.say(
        f"Every time under {show(bound)} is a multiple of {show(unit)}, and so is any shorter "
        f"optimum: the bound {show(proved)} rounds up to {show(rounded)}."
    )
