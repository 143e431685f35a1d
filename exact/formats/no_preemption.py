"""Turn a task graph into a measured instance, in which no task is interrupted or resized."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor

from certificates.document import quote
from certificates.numbers import show
from exact.core.entries import Entry
from exact.core.errors import InvalidInput
from exact.core.instance import counted
from exact.core.numbers import round_up
from exact.curves import Curve, Linear, Table
from exact.curves.reader import read_points
from exact.measured.instance import ONLY_POOL, Job, Measured, Option
from exact.precedence.instance import Precedence, read

_EVERY_COUNT = 32  # Past it, each count is an eighth above the one before.
_DIGITS = 9
_NO_TIME = {"kind": "linear", "work": 0}


def read_without_preemption(entry: Entry, repairs: list[str] | None) -> Measured:
    """Read a task graph. Unless its tables are to be repaired, they need meet no hypothesis."""
    if repairs is not None:
        return without_preemption(read(entry, repairs))
    tables, jobs = {}, []
    for name, job in entry["jobs"].named("job").items():
        if job["time"]["kind"].value == "table":
            tables[name] = Table(tuple(read_points(job["time"])))
        jobs.append({**job.value, "time": _NO_TIME} if name in tables else job.value)
    graph = read(Entry({**entry.value, "jobs": jobs}), None)
    restored = tuple(job._replace(curve=tables.get(job.name, job.curve)) for job in graph.jobs)
    return without_preemption(replace(graph, jobs=restored))


def without_preemption(graph: Precedence) -> Measured:
    """Give each task an option for each count: its table's own, or those of a formula."""
    machines = graph.machines
    counts = list(range(1, min(machines, _EVERY_COUNT) + 1))
    while counts[-1] < machines:
        counts.append(min(machines, counts[-1] * 9 // 8))
    jobs, rounded, thinned = [], 0, 0
    for name, curve, _, _, after in graph.jobs:
        if isinstance(curve, Table):
            options = _measured_options(name, curve, machines)
        else:
            options = _options(curve, counts, machines)
            rounded += any(time != curve.time(Fraction(size)) for _, size, time in options)
            thinned += len(options) < options[-1].size
        jobs.append(Job(name, options, after))
    notes = ["No task is interrupted, and each keeps its machines until it ends."]
    if thinned:
        notes.append(
            f"Past {_EVERY_COUNT} machines, the counts of {counted(thinned, 'task')} rise by an "
            "eighth at a time. The bound holds for these counts."
        )
    if rounded:
        notes.append(
            f"The irrational times of {counted(rounded, 'task')} were rounded up, by at most a "
            "billionth. The bound holds for the rounded times."
        )
    return Measured(
        pools=(ONLY_POOL,),
        machines=(machines,),
        jobs=tuple(jobs),
        order=graph.order,
        notes=(*graph.notes, *notes),
        repairs=graph.repairs,
    )


def _measured_options(name: str, table: Table, machines: int) -> tuple[Option, ...]:
    points = [(speed, time) for speed, time in table.points if speed <= machines and not speed % 1]
    if not points:
        raise InvalidInput(
            f"job {quote(name)} has no time for a whole count of at most {machines:,} machines: "
            f"its table starts at {show(table.points[0][0])}"
        )
    return tuple(Option(0, int(speed), time) for speed, time in points)


def _options(curve: Curve, counts: Iterable[int], machines: int) -> tuple[Option, ...]:
    """Return a formula's options at these counts and at its corner, as long as it gets faster."""
    if isinstance(curve, Linear) and curve.floor:
        corner = min(max(curve.work / curve.floor, Fraction(1)), Fraction(machines))
        counts = sorted({*counts, floor(corner), ceil(corner)})
    options, least = [], curve.time(Fraction(machines))
    for count in counts:
        time = curve.time(Fraction(count))
        is_exact = time == curve.time_below(Fraction(count)) if not curve.is_rational else True
        options.append(Option(0, count, time if is_exact else round_up(time, _DIGITS)))
        if time == least:
            break
    return tuple(options)
