"""Instances on identical machines, which are only counted."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import count
from operator import ge, le, mul

from certificates import limits
from certificates.numbers import spell
from exact.core.entries import Entry
from exact.core.instance import Instance, counted
from exact.core.numbers import rational
from exact.core.output import Document, spelled
from exact.curves import Curve, Table
from exact.curves.reader import read_curve


@dataclass(frozen=True)
class Job:
    name: str
    shape: Curve | tuple[Fraction, ...]
    """A curve; or, for a table with the speeds 1, 2, 3, ..., just its times."""

    @cached_property
    def curve(self) -> Curve:
        if isinstance(self.shape, Curve):
            return self.shape
        return Table(tuple(zip(map(Fraction, count(1)), self.shape, strict=False)))

    def document(self) -> Document:
        if isinstance(self.shape, Curve):
            return {"name": self.name, "time": spelled(self.shape.document())}
        points = list(map(list, zip(_counts(len(self.shape)), self._spelled_times, strict=True)))
        return {"name": self.name, "time": {"kind": "table", "points": points}}

    @cached_property
    def _spelled_times(self) -> list[str]:
        return [] if isinstance(self.shape, Curve) else list(map(spell, self.shape))


@dataclass(frozen=True, kw_only=True, repr=False)
class Identical(Instance):
    model = "identical"
    machines: int
    jobs: tuple[Job, ...]

    def __str__(self) -> str:
        return f"{counted(len(self.jobs), 'job')} on {counted(self.machines, 'identical machine')}"

    def document(self) -> Document:
        """Each job spells itself, as long tables are too slow to walk through twice."""
        return super().document() | {"jobs": [job.document() for job in self.jobs]}

    def _fields(self) -> Document:
        return {"machines": self.machines}


def read(entry: Entry, repairs: list[str] | None) -> Identical:
    _, machines, entries = entry.record("model", "machines", "jobs")
    jobs = []
    for name, job in entries.named("job").items():
        _, time = job.record("name", "time")
        jobs.append(Job(name, _read_times(time) or _shape(read_curve(time, repairs))))
    return Identical(machines=machines.count(1, limits.COUNTED_MACHINES), jobs=tuple(jobs))


def _shape(curve: Curve) -> Curve | tuple[Fraction, ...]:
    if isinstance(curve, Table) and all(s == k for k, (s, _) in enumerate(curve.points, 1)):
        return tuple(time for _, time in curve.points)
    return curve


def _read_times(entry: Entry) -> tuple[Fraction, ...] | None:
    """Read a valid table with the speeds 1, 2, 3, ... quickly, and leave all else unread."""
    if not isinstance(entry.value, Mapping) or entry.value.get("kind") != "table":
        return None
    points = entry.record("kind", "points")[1].value
    if type(points) is not list or {*map(type, points)} - {list, tuple}:
        return None
    if {*map(len, points)} != {2}:
        return None
    speeds = [point[0] for point in points]
    plain = {*map(type, speeds)} in ({int}, {str})
    if not plain or speeds not in (list(range(1, len(points) + 1)), _counts(len(points))):
        return None
    try:
        times = tuple(rational(point[1]) for point in points)
    except ValueError:
        return None
    tops, bottoms = [t.numerator for t in times], [t.denominator for t in times]
    earlier, later = list(map(mul, tops, bottoms[1:])), list(map(mul, tops[1:], bottoms))
    works = map(mul, count(1), earlier), map(mul, count(2), later)
    return times if tops[-1] > 0 and all(map(ge, earlier, later)) and all(map(le, *works)) else None


@lru_cache(maxsize=1)
def _counts(last: int) -> list[str]:
    return [str(k) for k in range(1, last + 1)]
