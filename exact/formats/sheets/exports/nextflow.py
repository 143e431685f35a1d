"""The trace file of a Nextflow run. Each task is rigid.

``realtime`` is the time that a task ran. ``duration`` also counts its wait in the queue, and
``time`` is only what it asked for. A bare number is in milliseconds.
"""

from exact.core.errors import InvalidInput
from exact.formats.request import Request
from exact.formats.sheets.exports.common import (
    one_job_a_row,
    suggesting,
    titles,
    without_failures,
)
from exact.formats.sheets.numerals import estimate
from exact.formats.sheets.table import Table

_FINISHED = ("COMPLETED", "CACHED")
_BUSY_PERCENT = 150


def recognises(table: Table) -> bool:
    own = [table.find(label) for label in ("hash", "native_id", "%cpu")]
    common = [table.find(label) for label in ("task_id", "realtime")]
    return any(own) and any(common) and bool(table.find("name", "process", "hash"))


def prepare(table: Table, request: Request, notes: list[str]) -> tuple[Table, Request]:
    if status := table.find("status"):
        faults = ((text or "?") * (text.upper() not in _FINISHED) for text in status.texts)
        table = without_failures(table, faults, notes)
    for column in filter(None, map(table.find, ("realtime", "duration"))):
        table = table.with_column(column.title, column.texts, "milliseconds")
    time, count, load = table.find("realtime", "duration"), table.find("cpus"), table.find("%cpu")
    if request.time_column is None:
        if time is None:
            raise InvalidInput("this Nextflow trace has no column realtime; add it to trace.fields")
        if time is table.find("duration"):
            notes.append("There is no column realtime; duration includes the wait in the queue.")
    loads = (estimate(text.rstrip("%")) or 0 for text in (load.texts if load else ()))
    if count is None and (busy := sum(percent > _BUSY_PERCENT for percent in loads)):
        notes.append(
            f"There is no column cpus, so each task holds one machine, though by %cpu {busy:,} "
            "used more; add cpus to trace.fields."
        )
    notes.append("A trace does not say which tasks wait for which, so none does.")
    names = one_job_a_row(table.find("name", "process"), table.find("task_id", "hash"))
    columns = {"name_column": names, "count_column": titles(count), "time_column": titles(time)}
    return table, suggesting(request, **columns)
