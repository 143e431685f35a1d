"""The optimum on unrelated machines, for either objective and any norm."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from proofs_checks.exhaustive.curves import HIGH, LOW, power, time
from proofs_checks.exhaustive.sets import best_schedule, subsets


def optimum(document: Mapping[str, Any]) -> tuple[Fraction, Fraction]:
    weights = [Fraction(job.get("weight", 1)) for job in document["jobs"]]
    counted = None if document["objective"] == "makespan" else weights
    low, high = (
        [set_times(document, job, side) for job in document["jobs"]] for side in (LOW, HIGH)
    )
    least = best_schedule(low, counted)
    return least, least if low == high else best_schedule(high, counted)


def set_times(
    document: Mapping[str, Any], job: Mapping[str, Any], side: int
) -> dict[frozenset[str], Fraction]:
    """Return a job's time on every set of the machines that can run it."""
    listed = job.get("speeds", document["machines"])
    speeds = {machine: Fraction(speed) for machine, speed in listed.items() if Fraction(speed)}
    norm = job.get("norm", document["norm"])

    def speed(held: frozenset[str]) -> Fraction:
        if norm == "inf" or len(held) == 1:
            return max(speeds[machine] for machine in held)
        total = sum(power(speeds[machine], Fraction(norm), 1 - side) for machine in held)
        return power(Fraction(total), 1 / Fraction(norm), 1 - side)

    return {held: time(job["time"], speed(held), side) for held in subsets(speeds)}
