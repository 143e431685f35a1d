"""What was rounded, and the checker's own table of the algorithm's ratios."""

from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.claims import Rounding, Theorem
from certificates.curves import Power
from certificates.document import Field, quote
from certificates.precedence.instance import Instance
from certificates.rationals import ZERO
from certificates.slots import require_each_once

ROUNDING_SHARE = Fraction(9, 10)
"""The part of ε that the rounding may use up. The rest is for the LP."""


def check_algorithm(instance: Instance, field: Field) -> None:
    field.choice(("proportional",))


def check_rounding(instance: Instance, rounding: Rounding, audit: Audit) -> Theorem:
    """Confirm that the allotments meet (3'), (4') and (5') of Claim 4 at the target."""
    [listed] = rounding.model_fields("allotments")
    rows = [element.record("job", "share", "time") for element in listed.elements()]
    working = {name: job for name, job in instance.jobs.items() if job.size}
    require_each_once([name.text() for name, _, _ in rows], working, listed.place)
    times, area = {}, ZERO
    for name, *numbers in rows:
        job, (share, time) = working[name.value], (number.number() for number in numbers)
        who = f"{listed.place}: job {quote(name.value)}"
        require(0 < share <= instance.machines, f"{who} has its share out of range")
        rate = job.speedup.rate(share)
        require(job.size <= time * rate, f"{who} needs more time on its share")
        times[name.value], area = time, area + share * time
    what = f"{listed.place}: the machine time"
    require_at_most(area, instance.machines * rounding.target, what, "machines x target")

    ends: dict[str, Fraction] = {}
    for last, job in instance.jobs.items():
        ready = max((ends[other] for other in job.after), default=ZERO)
        ends[last] = ready + times.get(last, 0)
    longest = max(ends.values(), default=0)
    require_at_most(longest, rounding.target, f"{listed.place}: the longest chain", "the target")

    curves = {job.speedup.curve for job in working.values()}
    one_power = len(curves) <= 1 and all(isinstance(curve, Power) for curve in curves)
    base = 1 if instance.continuous and one_power else 2
    return Theorem(base + ROUNDING_SHARE * rounding.epsilon, base + rounding.epsilon)
