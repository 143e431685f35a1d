"""Slurm's accounting, as ``sacct -P`` or plain ``sacct`` prints it. Each job is rigid."""

import re

from certificates.document import quote
from exact.core.errors import InvalidInput
from exact.core.instance import counted
from exact.formats.request import Request
from exact.formats.sheets.cells import Cell
from exact.formats.sheets.exports.common import (
    one_job_a_row,
    suggesting,
    titles,
    without_failures,
)
from exact.formats.sheets.table import Table

_COMMAND = "sacct -P -X --format JobID,JobName,AllocCPUS,Elapsed,State"
_COUNTS = ("alloccpus", "ncpus", "alloctres", "reqcpus", "reqtres", "nnodes", "allocnodes")
_STEPS = ("batch", "extern")
_STEP = re.compile(r"[0-9][0-9_+]*\.")
_STATES = (
    *("COMPLETED", "COMPLETING", "CONFIGURING", "BOOT_FAIL", "CANCELLED", "DEADLINE", "FAILED"),
    *("NODE_FAIL", "OUT_OF_MEMORY", "PENDING", "PREEMPTED", "RUNNING", "REQUEUED", "RESIZING"),
    *("REVOKED", "SUSPENDED", "TIMEOUT"),
)


def recognises(table: Table) -> bool:
    """A table of one's own may well have the columns "job id" and "elapsed"."""
    identity = table.find("jobid", "jobidraw", "jobname")
    if table.find("alloccpus", "alloctres"):
        return bool(identity or table.find("maxrss", "totalcpu", "cputime"))
    if identity is None or not table.find("elapsed", "elapsedraw", "exitcode"):
        return False
    return identity.title.isalpha() or any(text.endswith(".batch") for text in identity.texts)


def prepare(table: Table, request: Request, notes: list[str]) -> tuple[Table, Request]:
    table = _without_steps(table, notes)
    if state := table.find("state"):
        table = without_failures(table, map(_fault, state.cells), notes)
    else:
        notes.append("There is no column State, so jobs that failed are among these.")
    time = table.find("elapsedraw", "elapsed")
    if time is None and request.time_column is None:
        raise InvalidInput(f"this is sacct output with no column Elapsed; run {_COMMAND}")
    if time and time.key == "elapsedraw":
        table = table.with_column(time.title, time.texts, "seconds")
    if any("gres/gpu=" in text for c in table.columns for text in c.texts):
        notes.append("The jobs' GPUs were not counted.")
    if count := table.find(*_COUNTS):
        table = table.with_column(count.title, map(_count, count.texts))
        request = suggesting(request, count_column=titles(count))
    names = one_job_a_row(table.find("jobname"), table.find("jobid", "jobidraw"))
    notes.append("sacct does not say which jobs wait for which, so none does.")
    return table, suggesting(request, name_column=names, time_column=titles(time))


def _fault(cell: Cell) -> str:
    """A state may be cut short, as in "CANCELLED+", or go on, as in "CANCELLED by 7"."""
    word = re.split("[ +]", cell.text.upper())[0]
    states = [state for state in _STATES if word and state.startswith(word)]
    if not states:
        cell.refuse(f"must be the state of a Slurm job, got {quote(cell.text)}")
    return "" if states[0] == "COMPLETED" else states[0]


def _without_steps(table: Table, notes: list[str]) -> Table:
    """A step, such as 101.batch or 101.0, is a part of the job 101."""
    identity, name = table.find("jobid", "jobidraw"), table.find("jobname")
    if identity is None:
        if name is None or any(text in _STEPS for text in name.texts):
            raise InvalidInput(f"without JobID, steps cannot be told from jobs; run {_COMMAND}")
        return table
    steps = [bool(_STEP.match(text)) for text in identity.texts]
    if name:  # Plain sacct cuts a long JobID short, and its step with it.
        pairs = zip(steps, identity.texts, name.texts, strict=True)
        steps = [step or (text.endswith("+") and own in _STEPS) for step, text, own in pairs]
    if all(steps):
        raise InvalidInput(f"this sacct output lists only steps, and no jobs; run {_COMMAND}")
    if any(steps):
        notes.append(f"Left out {counted(sum(steps), 'job step')}, as steps are parts of jobs.")
    return table.keeping([not step for step in steps])


def _count(text: str) -> str:
    """Read "cpu=8,mem=4G" as 8, and "2K" as 2048."""
    if cpus := re.search(r"(?:^|,)cpu=([0-9]+K?)(?:,|$)", text):
        text = cpus[1]
    return str(1024 * int(text[:-1])) if re.fullmatch("[0-9]{1,9}K", text) else text
