"""Lower bounds on the makespan wherever a job takes a set of machines: docs/specification/sets.md.

A model describes its jobs as ``JobsOnMachines``, and these rules need nothing else.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import partial

from certificates.audit import Audit, require
from certificates.document import Field, quote
from certificates.numbers import show
from certificates.sets.branching import check_branching
from certificates.sets.cases import Case, JobsOnMachines
from certificates.sets.configurations import check_configurations
from certificates.sets.leaves import check_priced_sets
from certificates.units import check_unit

KINDS = ("sets", "configurations", "branching", "unit")


def check_witness(
    problem: JobsOnMachines,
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
        audit.say(check_priced_sets(problem, Case(), witness, bound, audit)())
    elif kind == "configurations":
        audit.say(check_configurations(problem, Case(), witness, bound, audit)())
    elif kind == "branching":
        check_branching(problem, witness, bound, audit)
    else:
        multiples = partial(_require_multiples, problem, bound)
        check_unit(witness, bound, multiples, check_inner, audit)


def _require_multiples(problem: JobsOnMachines, bound: Fraction, unit: Fraction) -> None:
    for name, job in problem.jobs.items():
        for low, high in job.times():
            if low < bound and (low != high or low % unit):
                require(False, f"job {quote(name)} can take {show(low)}, no multiple of the unit")
