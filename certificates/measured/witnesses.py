"""The kinds of witness that bound the optimum of measured jobs from below."""

from fractions import Fraction
from functools import partial

from certificates.audit import Audit, require
from certificates.document import Field, quote
from certificates.measured.cases import check_cases, first_case, require_overcharged
from certificates.measured.charges import Charges
from certificates.measured.instance import Instance
from certificates.numbers import DOWN, UP, add_up, show
from certificates.phrases import listed, top_shares
from certificates.units import check_unit


def check_witness(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Refuse unless the witness proves optimum >= bound."""
    kind = witness["kind"].choice(("prices", "cases", "unit"))
    if kind == "prices":
        _check_prices(instance, witness.record("kind", "charges")[1], bound, audit)
    elif kind == "cases":
        check_cases(instance, witness.record("kind", "steps")[1], bound, audit)
    else:
        inner = partial(check_witness, instance, audit=audit)
        check_unit(witness, bound, partial(_require_multiples, instance, bound), inner, audit)


def _check_prices(instance: Instance, field: Field, bound: Fraction, audit: Audit) -> None:
    charges, case = Charges(instance, field, bound, {}, audit), first_case(instance, bound)
    least = require_overcharged(case, charges, field.place)
    for job, options in case.options.items():
        if not options:
            time = show(min(option.time for option in instance.jobs[job]), DOWN)
            audit.say(f"The bottleneck is job {quote(job)}: its fastest option takes {time}.")
            return
    total, supply = add_up(least.values()), charges.supply
    charged = []
    if charges.on_pools:
        charged.append(f"the machines of {listed(list(charges.on_pools))}")
    if charges.on_chains:
        charged.append(f"the time along chains of jobs, through {listed(list(charges.on_chains))}")
    audit.say(
        f"Put prices on {' and on '.join(charged)}. A schedule that ends before "
        f"{show(bound, DOWN)} supplies {'less than' if charges.rate else 'at most'} "
        f"{show(supply, UP)}, but in their cheapest options the jobs cost {show(total, DOWN)}. "
        f"The dearest are {top_shares(least, total)}."
    )


def _require_multiples(instance: Instance, bound: Fraction, unit: Fraction) -> None:
    for job, options in first_case(instance, bound).options.items():
        if any(option.time % unit for option in options):
            require(False, f"a time of job {quote(job)} is no multiple of the unit {show(unit)}")
