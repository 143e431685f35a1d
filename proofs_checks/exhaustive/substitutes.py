"""The least makespan, and the least load, under speeds that are set functions."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from proofs_checks.exhaustive.set_functions import values
from proofs_checks.exhaustive.sets import best_schedule


def optimum(document: Mapping[str, Any]) -> tuple[Fraction, Fraction]:
    best = best_schedule(set_times(document))
    return best, best


def set_times(document: Mapping[str, Any]) -> list[dict[frozenset[str], Fraction]]:
    """Return each job's time on every set that can run it."""
    speeds = (values(job["speed"], document["machines"]) for job in document["jobs"])
    return [{held: 1 / speed for held, speed in job.items() if speed} for job in speeds]


def least_load(document: Mapping[str, Any]) -> Fraction:
    """Return the least, over all assignments of sets, of the largest total time on a machine."""
    machines = document["machines"]
    reachable = {(Fraction(0),) * len(machines)}
    for times in set_times(document):
        useful = [
            [time * (machine in held) for machine in machines]
            for held, time in times.items()
            if all(times.get(held - {machine}) != time for machine in held)
        ]
        reachable = {
            tuple(map(Fraction.__add__, loads, added)) for loads in reachable for added in useful
        }
    return min(max(loads, default=Fraction(0)) for loads in reachable)
