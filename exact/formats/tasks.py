"""What the readers of task graphs have in common."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from certificates.numbers import show
from exact.core.entries import Entry
from exact.core.errors import InvalidInput
from exact.core.instance import counted
from exact.core.output import Document
from exact.curves.reader import read_exponent
from exact.formats.request import Request
from exact.formats.source import Source


class Task(NamedTuple):
    name: str
    work: Fraction
    """The time on one machine."""
    after: Iterable[str]
    serial: Fraction | None = None
    """The serial share, where the file gives one."""
    cores: int = 1
    """The machines on which ``work`` was measured, where the file says so."""


def _rigid(task: Task) -> Document:
    options = [{"count": task.cores, "time": task.work}]
    return {"name": task.name, "options": options, "after": list(task.after)}


def task_graph(tasks: Sequence[Task], what: str, source: Source, request: Request) -> Document:
    """Return an instance in which tasks without a curve of their own get the requested one."""
    request.allow(what, "machines", "serial", "exponent")
    if request.machines is None:
        raise InvalidInput(f"{what} does not say how many machines there are; give --machines")
    shape: Document | None = None
    treatment = "stayed sequential; --serial or --exponent would give a speed-up"
    if request.serial is not None:
        Entry(request.serial, "--serial").expect(0 <= request.serial <= 1, "be from 0 to 1")
        shape = {"kind": "amdahl", "serial": request.serial}
        treatment = f"got Amdahl's curve with the serial share {show(request.serial)}"
    if request.exponent is not None:
        exponent = Entry(request.exponent, "--exponent")
        exponent.expect(0 < request.exponent <= 1, "be above 0 and at most 1")
        shape = {"kind": "power", "exponent": read_exponent(exponent)}
        treatment = f"got the power curve with the exponent {show(request.exponent)}"
    parallel = counted(sum(task.cores > 1 for task in tasks), "task")
    if request.is_unbroken and shape is None and all(task.serial is None for task in tasks):
        source.notes.append(
            f"Read as {what}: each task is rigid, and runs without interruption on "
            + ("its coreCount." if any(task.cores > 1 for task in tasks) else "one machine.")
        )
        return {"model": "measured", "pools": request.machines, "jobs": list(map(_rigid, tasks))}
    if any(task.cores > 1 for task in tasks):
        source.notes.append(
            f"The coreCount of {parallel} was left out, as if each ran on one machine. "
            "--no-preemption, with no --serial or --exponent, makes each task hold its cores."
        )

    def time(task: Task) -> Document:
        if task.serial is not None:
            return {"kind": "amdahl", "work": task.work, "serial": task.serial}
        return {"work": task.work, **(shape or {"kind": "linear", "floor": task.work})}

    own = sum(task.serial is not None for task in tasks)
    parts = [f"{counted(own, 'task')} kept the file's curve"] if own else []
    if own < len(tasks) or not own:
        parts.append(f"{counted(len(tasks) - own, 'task')} {treatment}")
    source.notes.append(f"Read as {what}: {', and '.join(parts)}.")
    jobs = [{"name": task.name, "time": time(task), "after": list(task.after)} for task in tasks]
    return {"model": "precedence", "machines": request.machines, "jobs": jobs}
