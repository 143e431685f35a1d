"""Find a unit of which all times are multiples, as the optimum then is too."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import islice
from math import gcd, lcm
from typing import Any

from exact.improve.view import InstanceView

Witness = Mapping[str, Any]

_MOST_TIMES = 1_000_000
_MOST_SETS = 20_000  # Where they must be tried one by one.
_FINEST = 10**9  # A unit that goes into the makespan more often is of no use.


def common_unit(view: InstanceView, value: Fraction) -> Fraction | None:
    """Return the largest unit of all the times under a makespan, and of that makespan."""
    if not all(job.is_rational for job in view.jobs):
        return None
    if not view.speeds_add_up and sum(2 ** len(job.usable) for job in view.jobs) > _MOST_SETS:
        return None
    (top, bottom), count = value.as_integer_ratio(), 0
    times = (time for job in view.jobs for time in job.times())
    for count, time in enumerate(islice(times, _MOST_TIMES), 1):  # noqa: B007
        p, q = time.as_integer_ratio()
        if (bottom % q or p % top) and time < value:
            top, bottom = gcd(top, p), lcm(bottom, q)
            if value * bottom > _FINEST * top:
                return None
    return Fraction(top, bottom) if count < _MOST_TIMES else None


def rounded_up(
    bound: Fraction, witness: Witness, unit: Fraction | None
) -> tuple[Fraction, Witness]:
    if not (unit and bound % unit):
        return bound, witness
    outer = {"kind": "unit", "unit": unit, "lower_bound": bound, "witness": witness}
    return bound + -bound % unit, outer
