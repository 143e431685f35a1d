"""The kinds of witness that bound the optimum on identical machines from below."""

from fractions import Fraction
from functools import partial

from certificates import limits
from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.identical.instance import Instance, TimesByCount
from certificates.identical.packing import check_packing
from certificates.identical.work import check_area, check_knapsack, check_midpoint
from certificates.numbers import DOWN, show
from certificates.rationals import ONE
from certificates.sets.branching import check_branching
from certificates.sets.cases import JobsOnMachines
from certificates.sets.choices import Additive
from certificates.units import check_unit


def check_witness(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Refuse unless the witness proves optimum >= bound."""
    rules = {
        "longest-job": _check_longest_job,
        "area": check_area,
        "midpoint": check_midpoint,
        "knapsack": check_knapsack,
        "packing": check_packing,
        "branching": _check_branching,
        "unit": _check_unit,
    }
    rules[witness["kind"].choice(rules)](instance, witness, bound, audit)


def _check_longest_job(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    name = witness.record("kind", "job")[1].text()
    require(name in instance.jobs, f"{witness.place} names the unknown job {quote(name)}")
    time = instance.time(name, instance.machines, audit).low
    require_at_most(bound, time, "the lower bound", f"the least time of job {quote(name)}")
    audit.say(
        f"The bottleneck is job {quote(name)}: even on every machine it takes "
        f"{show(time, DOWN)} or more."
    )


def _check_branching(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    most = limits.NAMED_MACHINES
    if instance.machines > most:
        witness.refuse(f"is a branching proof, which is for at most {most:,} machines")
    speeds = dict.fromkeys(map(str, range(instance.machines)), ONE)
    jobs = {
        name: Additive(speeds, partial(curve.time, audit=audit), audit)
        for name, curve in instance.jobs.items()
    }
    check_branching(
        JobsOnMachines(speeds, jobs, profile=lambda machine: None), witness, bound, audit
    )


def _check_unit(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    def require_multiples(unit: Fraction) -> None:
        for name in instance.jobs:
            if not _divides(instance, name, unit, audit):
                failure = f"is no multiple of the unit {show(unit)}"
                require(False, f"a time of job {quote(name)} {failure}")

    inner = partial(check_witness, instance, audit=audit)
    check_unit(witness, bound, require_multiples, inner, audit)


def _divides(instance: Instance, job: str, unit: Fraction, audit: Audit) -> bool:
    """Tell whether the job's time on every number of machines is a multiple of the unit."""
    curve, machines = instance.jobs[job], instance.machines
    if isinstance(curve, TimesByCount):
        audit.spend(len(curve.numerators), unit, unit)
        top, bottom = unit.as_integer_ratio()
        times = zip(curve.numerators[:machines], curve.denominators, strict=False)
        return not any(p * bottom % (q * top) for p, q in times)
    audit.spend(8)
    least = instance.time(job, machines, audit).low
    for size in range(1, machines + 1):
        low, high = instance.time(job, size, audit)
        if low != high or low % unit:
            return False
        if high == least:  # The time never rises, so it stays the same from here on.
            break
    return True
