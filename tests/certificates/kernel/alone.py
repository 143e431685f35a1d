"""Ask the kernel with no other check in front of it."""

from fractions import Fraction

from certificates import FalseClaim, kernel


def accepts(certificate):
    try:
        kernel.confirm(certificate)
    except FalseClaim:
        return False
    return True


def schedule_alone(instance, schedule):
    """A certificate that claims only that a schedule is feasible, and its makespan."""
    value = str(max(Fraction(entry["end"]) for entry in schedule))
    absent = dict.fromkeys(("target", "witness", "guarantee", "rounding"))
    claims = {"schedule": schedule, "value": value, "lower_bound": "0"}
    return {"format": 1, "instance": instance, **absent, **claims}
