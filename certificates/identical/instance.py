"""An instance on identical machines, and each job's time on a number of them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from operator import ge, le, mul

from certificates import limits
from certificates.audit import Audit
from certificates.curves import Curve, read_curve
from certificates.document import Field
from certificates.powers import Interval
from certificates.rationals import rational

_SHORT_AND_POSITIVE = re.compile(r"[1-9][0-9]{0,99}(/[1-9][0-9]{0,99})?")


@dataclass(frozen=True)
class TimesByCount:
    """A job's times on 1, 2, 3, ... machines, kept as integers since there may be very many."""

    numerators: Sequence[int]
    denominators: Sequence[int]

    def time(self, speed: Fraction, audit: Audit) -> Interval:
        k = min(speed.numerator, len(self.numerators)) - 1
        time = rational(self.numerators[k], self.denominators[k])
        return Interval(time, time)


@dataclass(frozen=True)
class Instance:
    machines: int
    jobs: Mapping[str, Curve | TimesByCount]

    def time(self, job: str, size: int, audit: Audit) -> Interval:
        """Enclose a job's time on so many machines."""
        return self.jobs[job].time(rational(size), audit)


def read_instance(field: Field) -> Instance:
    _, machines, entries = field.record("model", "machines", "jobs")
    jobs: dict[str, Curve | TimesByCount] = {}
    for name, entry in entries.named("job").items():
        _, curve = entry.record("name", "time")
        jobs[name] = _read_times_by_count(curve) or read_curve(curve)
    return Instance(machines.count(1, limits.COUNTED_MACHINES), jobs)


def _read_times_by_count(field: Field) -> TimesByCount | None:
    """Read a valid table of that form quickly. All else is left to the reader of any curve."""
    if field["kind"].value != "table":
        return None
    points = field.record("kind", "points")[1].value
    if type(points) is not list or {*map(type, points)} != {list} or {*map(len, points)} != {2}:
        return None
    speeds, times = [point[0] for point in points], [point[1] for point in points]
    if {*map(type, speeds + times)} != {str} or speeds != [*map(str, range(1, len(points) + 1))]:
        return None
    if not all(map(_SHORT_AND_POSITIVE.fullmatch, times)):
        return None
    tops = [int(time.partition("/")[0]) for time in times]
    bottoms = [int(time.partition("/")[2] or 1) for time in times]
    # Each time and the next, over their common denominator.
    this, following = [*map(mul, tops, bottoms[1:])], [*map(mul, tops[1:], bottoms)]
    work_grows = all(map(le, map(mul, count(1), this), map(mul, count(2), following)))
    return TimesByCount(tops, bottoms) if work_grows and all(map(ge, this, following)) else None
