"""A table of times, one job a row: by machine count, or by named machine."""

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction

from certificates.document import nearest, quote
from certificates.phrases import listed
from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.classical import classical_instance, classical_job
from exact.formats.request import Request
from exact.formats.sheets import headers
from exact.formats.sheets.cells import Cell, Row, distinct_names
from exact.formats.sheets.numerals import Numerals, note_clock_times
from exact.formats.sheets.table import Table, filled, note_unused, row_number

_ONE_MACHINE = ("time", "duration", "runtime")
_BETWEEN_NAMES = "\n;|, "


def read_timings(table: Table, request: Request, notes: list[str]) -> Document:
    request.allow("a table of times", "machines", "decimal")
    weight, after = _column(table, headers.WEIGHT), _column(table, headers.AFTER)
    columns = [cell for cell in table.columns if cell not in (weight, after)]
    counts = _counts(columns, request)
    model = request.model or ("precedence" if after else "identical")
    if request.model is None and (weight or not counts):
        if after:
            other = "weights" if weight else "named machines"
            choice = "unrelated or precedence" if counts else "unrelated"
            after.refuse(
                f"asks for precedence, which no model combines with {other}; "
                f"--model {choice} says what to keep"
            )
        model = "unrelated"
    weight = weight if model == "unrelated" else None
    after = after if model == "precedence" else None
    columns = list(counts) or columns
    if not columns:
        raise InvalidInput("the table has no column of times")
    headers.require_one_unit(cell for cell in columns if cell.label != cell.text.casefold())
    used = {*columns, weight, after}
    note_unused([cell.text for cell in table.columns if cell not in used], notes)

    rows, numerals = table.records([*columns, *filter(None, [weight])], request, notes)
    note_clock_times((cell for row in rows.values() for cell in filled(row, columns)), notes)
    times = {name: _times(name, row, columns, numerals, model) for name, row in rows.items()}
    if counts and request.machines:
        curves = ((name, _curve(t, counts, request.machines)) for name, t in times.items())
        jobs: list[Document] = [{"name": name, "time": curve} for name, curve in curves]
        document = {"model": model, "machines": request.machines, "jobs": jobs}
        how = f"times by machine count ({listed(sorted(counts.values()))})"
    else:
        machines = distinct_names(columns)
        jobs = [classical_job(name, {c.text: t[c] for c in t}) for name, t in times.items()]
        document = classical_instance(machines, jobs)
        how = f"times by machine ({listed(machines)}): each job runs on one machine"
    if weight:
        document["objective"] = "weighted-completion"
        how += f"; the column {quote(weight.text)} makes the objective weighted completion time"
        for job, (name, row) in zip(jobs, rows.items(), strict=True):
            for cell in filled(row, [weight]):
                job["weight"] = numerals.entry(cell, f"the weight of {quote(name)}").non_negative()
    if after:
        how += f"; the column {quote(after.text)} makes it a task graph"
        for job, row in zip(jobs, rows.values(), strict=True):
            job["after"] = _predecessors(row.get(after.column), rows)
    notes.append(f"Read as a table of {how}.")
    return document


def _column(table: Table, labels: Collection[str]) -> Cell | None:
    found = [cell for cell in table.columns if cell.label in labels]
    if len(found) > 1:
        found[1].refuse(f"repeats the column {quote(found[0].text)} of {found[0]}")
    return next(iter(found), None)


def _counts(columns: Sequence[Cell], request: Request) -> dict[Cell, int]:
    """Return the machine count of each column that has one; none if the headers are names."""
    found = {cell: count for cell in columns if (count := headers.machine_count(cell))}
    nouns = {noun: cell for cell, (_, noun) in found.items() if noun}
    if request.machines is None:
        alike = len(nouns) < 2 and all(count for count, _ in found.values())
        if request.model != "unrelated" and alike and 2 * len(found) > len(columns):
            raise InvalidInput(
                f"the headers {listed([cell.text for cell in found])} are machine counts, so "
                "--machines M must say how many there are; --model unrelated reads them as names"
            )
        if request.model not in (None, "unrelated"):
            raise InvalidInput(f"the {request.model} model needs --machines M")
        return {}
    if len(nouns) > 1:
        first, second, *_ = nouns.values()
        second.refuse(f"counts {quote(second.text)}, but {first} counts {quote(first.text)}")
    counts = {cell: count for cell, (count, _) in found.items()}
    counts = counts or {cell: 1 for cell in columns if cell.label in _ONE_MACHINE}
    if not counts:
        raise InvalidInput(
            "--machines needs headers that are machine counts, such as 1,2,4; "
            f"without it, {listed([cell.text for cell in columns])} are read as machines"
        )
    seen: dict[int, Cell] = {}
    for cell in columns:
        if not counts.get(cell) and any(map(str.isdigit, cell.text)):
            cell.refuse(f'must be a machine count, such as 4 or "4 cores", got {quote(cell.text)}')
        if cell in counts and seen.setdefault(counts[cell], cell) is not cell:
            cell.refuse(f"repeats the machine count of {seen[counts[cell]]}")
        if close := headers.near_misses(cell):
            cell.refuse(f"has the unknown header {quote(cell.text)}{nearest(cell.label, close)}")
    return counts


def _times(
    name: str, row: Row, columns: Sequence[Cell], numerals: Numerals, model: str
) -> dict[Cell, Fraction]:
    """Return a job's times by header. Only in a task graph may a job take no time."""
    role = f"the time of {quote(name)}"
    entries = {c: numerals.time(cell, role) for c in columns for cell in filled(row, [c])}
    if not entries:
        raise InvalidInput(f"row {row_number(row)} gives the job {quote(name)} no time at all")
    if model == "precedence" and not any(entry.number() for entry in entries.values()):
        return {}
    return {header: entry.positive() for header, entry in entries.items()}


def _curve(times: Mapping[Cell, Fraction], counts: Mapping[Cell, int], machines: int) -> Document:
    """Return the table up to the first count that covers the machines: later ones never matter."""
    if not times:
        return {"kind": "linear", "work": 0}
    points = sorted((counts[header], time) for header, time in times.items())
    return {"kind": "table", "points": points[: 1 + sum(k < machines for k, _ in points)]}


def _predecessors(cell: Cell | None, jobs: Collection[str]) -> list[str]:
    if cell is None or (cell.says_nothing and cell.text not in jobs):
        return []
    names = [cell.text]
    for mark in _BETWEEN_NAMES:  # Split only what is not yet a name, as names may hold commas.
        pieces = ([name] if name in jobs else name.split(mark) for name in names)
        split = [piece.strip() for parts in pieces for piece in parts if piece.strip()]
        if mark != " " or all(name in jobs for name in split):
            names = split
    for name in names:
        if name not in jobs:
            cell.refuse(f"names the unknown job {quote(name)}{nearest(name, jobs)}")
    return list(dict.fromkeys(names))
