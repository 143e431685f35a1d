"""The paper's three families. Every job takes max(work / speed, floor)."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from exact.core.output import Document

FIBONACCI_RATIO = Fraction(987, 610)
"""Stands in for the golden ratio wherever numbers must be rational."""


class Job(NamedTuple):
    """Its numbers are rational, or belong to any other field."""

    name: str
    work: Any
    floor: Any
    speeds: Mapping[str, Any]


def golden(k: int, phi: Any = FIBONACCI_RATIO) -> list[Job]:
    """A.5: k pairs of jobs each share a machine, and one more job needs any of these machines."""
    one = phi / phi
    pairs = [
        Job(f"{side}{g}", one, phi / 2, {f"shared{g}": 2 * one / phi, f"own-{side}{g}": 2 - phi})
        for g in range(k)
        for side in ("left", "right")
    ]
    return [*pairs, Job("extra", one, one, {f"shared{g}": one for g in range(k)})]


def restricted(k: int) -> list[Job]:
    """A.6: k jobs each have a machine of their own, and want a second from a pool of k - 1."""
    pool = {f"pool{i}": 1 for i in range(k - 1)}
    return [Job(f"job{j}", 2, 1, {f"own{j}": 1, **pool}) for j in range(k)]


def uniform(k: int) -> list[Job]:
    """A.7: 2k + 1 jobs each want a speed of 2, from k fast machines and 2k slow ones."""
    speeds = {f"fast{i}": 2 for i in range(k)} | {f"slow{i}": 1 for i in range(2 * k)}
    return [Job(f"job{j}", 2, 1, speeds) for j in range(2 * k + 1)]


FAMILIES: Mapping[str, Callable[[int], list[Job]]] = {
    "unrelated": golden,
    "restricted": restricted,
    "uniform": uniform,
}


def machines_of(jobs: list[Job]) -> list[str]:
    return list(dict.fromkeys(machine for job in jobs for machine in job.speeds))


def document(jobs: list[Job]) -> Document:
    """Return the instance of jobs whose numbers are rational."""
    entries = [
        {"name": name, "time": {"kind": "linear", "work": work, "floor": floor}, "speeds": speeds}
        for name, work, floor, speeds in jobs
    ]
    return {"model": "unrelated", "machines": machines_of(jobs), "jobs": entries}
