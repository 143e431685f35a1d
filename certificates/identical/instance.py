"""An instance on identical machines, and each job's time on a number of them."""

import dataclasses
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import gcd

from certificates import limits
from certificates.audit import Audit
from certificates.curves import Curve, read_curve
from certificates.document import Field
from certificates.powers import Interval
from certificates.rationals import in_lowest_terms, rational

_SHORT_AND_POSITIVE = re.compile(r"([1-9][0-9]{0,99})(?:/([1-9][0-9]{0,99}))?")
_STEPS_FOR_A_TIME = 4


@dataclass(slots=True)
class TimesByCount:
    """A job's times on 1, 2, 3, ... machines, kept as integers since there may be very many."""

    numerators: Sequence[int]
    denominators: Sequence[int]
    alone: Interval = dataclasses.field(init=False)
    """The time on one machine, which most jobs of a large instance take."""

    def __post_init__(self) -> None:
        self.alone = _exactly(self.numerators[0], self.denominators[0])

    def time(self, speed: Fraction, audit: Audit) -> Interval:
        return self.time_on(speed.numerator, audit)

    def time_on(self, size: int, audit: Audit) -> Interval:
        audit.charge(_STEPS_FOR_A_TIME)
        k = min(size, len(self.numerators)) - 1
        return _exactly(self.numerators[k], self.denominators[k]) if k else self.alone


def _exactly(top: int, bottom: int) -> Interval:
    common = gcd(top, bottom)
    time = in_lowest_terms(top // common, bottom // common)
    return Interval(time, time)


@dataclass(frozen=True)
class Instance:
    machines: int
    jobs: Mapping[str, Curve | TimesByCount]

    def time(self, job: str, size: int, audit: Audit) -> Interval:
        """Enclose a job's time on so many machines."""
        curve = self.jobs[job]
        if isinstance(curve, TimesByCount):
            return curve.time_on(size, audit)
        return curve.time(rational(size), audit)


def read_instance(field: Field) -> Instance:
    _, machines, entries = field.record("model", "machines", "jobs")
    jobs: dict[str, Curve | TimesByCount] = {}
    for name, entry in entries.named("job").items():
        _, curve = entry.record("name", "time")
        jobs[name] = _read_times_by_count(curve) or read_curve(curve)
    return Instance(machines.count(1, limits.COUNTED_MACHINES), jobs)


def _read_times_by_count(field: Field) -> TimesByCount | None:
    """Read a valid table of that form quickly. All else is left to the reader of any curve."""
    table = field.value
    if type(table) is not dict or table.keys() != {"kind", "points"} or table["kind"] != "table":
        return None
    if type(points := table["points"]) is not list or not points:
        return None
    tops: list[int] = []
    bottoms: list[int] = []
    for size, point in enumerate(points, 1):
        if type(point) is not list or len(point) != 2:
            return None
        speed, time = point
        if type(speed) is not str or type(time) is not str or speed != str(size):
            return None
        if not (match := _SHORT_AND_POSITIVE.fullmatch(time)):
            return None
        top, bottom = int(match[1]), int(match[2] or 1)
        if tops:  # The time before and this one, over their common denominator.
            before, this = tops[-1] * bottom, top * bottoms[-1]
            if this > before or size * this < (size - 1) * before:
                return None
        tops.append(top)
        bottoms.append(bottom)
    return TimesByCount(tops, bottoms)
