"""A task graph whose rates are concave, with its jobs in an order that the arcs follow."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from certificates import limits
from certificates.audit import Audit, require
from certificates.curves import Amdahl, Curve, Linear, Power, Table, read_curve
from certificates.document import Field, quote
from certificates.errors import FalseClaim
from certificates.numbers import show
from certificates.precedence.speedup import Speedup
from certificates.rationals import ONE, ZERO


class Job(NamedTuple):
    """A job is done once its speed-up's rate, summed over time, reaches its size."""

    size: Fraction
    speedup: Speedup
    after: frozenset[str]


@dataclass(frozen=True)
class Instance:
    machines: int
    continuous: bool
    jobs: Mapping[str, Job]
    """Each job comes later than its predecessors."""


def read_instance(field: Field, audit: Audit) -> Instance:
    _, count, allocation, entries = field.record("model", "machines", "allocation", "jobs")
    machines = count.count(1, limits.COUNTED_MACHINES)
    continuous = allocation.choice(("integral", "continuous")) == "continuous"
    named, jobs, speedups = entries.named("job"), {}, dict[Curve, Speedup]()
    order = TopologicalSorter[str]()
    for name, entry in named.items():
        _, time, listed = entry.record("name", "time", "after")
        size, curve = _factored(read_curve(time, allow_zero=True))
        if isinstance(curve, Table):
            _require_concave(curve, time.place)
        speedup = speedups.setdefault(curve, Speedup(curve, machines, continuous, audit))
        after = listed.names(limits.FILE_BYTES)
        for other in after:
            if other not in named:
                require(False, f"{listed.place} names the unknown job {quote(other)}")
        jobs[name] = Job(size, speedup, frozenset(after))
        order.add(name, *after)
    try:
        return Instance(machines, continuous, {name: jobs[name] for name in order.static_order()})
    except CycleError as error:
        raise FalseClaim(f"job {quote(error.args[1][0])} lies on a cycle") from None


def _factored(curve: Curve) -> tuple[Fraction, Curve]:
    """Write a curve as a size times a table, or times a formula with work 1."""
    if isinstance(curve, Table):
        return ONE, curve
    if isinstance(curve, Power):
        return curve.work, Power(ONE, curve.exponent)
    if isinstance(curve, Amdahl):
        return curve.work, Amdahl(ONE, curve.serial)
    if not curve.work:
        return curve.floor, Amdahl(ONE, ONE)
    return curve.work, Linear(ONE, curve.floor / curve.work)


def _require_concave(table: Table, place: str) -> None:
    start, rate, previous = ZERO, ZERO, None
    for speed, time in zip(table.speeds, table.times, strict=True):
        slope = (1 / time - rate) / (speed - start)
        if previous is not None and slope > previous:
            require(False, f"{place}: the rate is not concave at speed {show(start)}")
        start, rate, previous = speed, 1 / time, slope
