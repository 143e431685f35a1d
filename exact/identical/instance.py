"""Instances on identical machines, which are only counted."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import count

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
        if not isinstance(self.shape, tuple):
            return {"name": self.name, "time": spelled(self.shape.document())}
        points = [[k, spell(t)] for k, t in zip(_counts(len(self.shape)), self.shape, strict=True)]
        return {"name": self.name, "time": {"kind": "table", "points": points}}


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
    table = entry.value
    if type(table) is not dict or table.keys() != {"kind", "points"} or table["kind"] != "table":
        return None
    if type(points := table["points"]) is not list:
        return None
    times, before = [], (0, 1)
    for size, point in enumerate(points, 1):
        if type(point) not in (list, tuple) or len(point) != 2:
            return None
        speed = point[0]
        if not (speed == size if type(speed) is int else type(speed) is str and speed == str(size)):
            return None
        try:
            times.append(rational(point[1]))
        except ValueError:
            return None
        top, bottom = times[-1].as_integer_ratio()
        earlier, later = before[0] * bottom, top * before[1]  # Over their common denominator.
        if top <= 0 or (size > 1 and (later > earlier or size * later < (size - 1) * earlier)):
            return None
        before = top, bottom
    return tuple(times) or None


@lru_cache(maxsize=1)
def _counts(last: int) -> list[str]:
    return [str(k) for k in range(1, last + 1)]
