"""The output of Google Benchmark, as CSV, JSON or console text. A job is one iteration.

A name holds its count, as in ``BM_sort/1024/threads:4``. Repetitions are followed by rows of
statistics, whose names end in ``_mean``, ``_median`` and so on.
"""

import re

from exact.formats.request import Request
from exact.formats.sheets.exports.common import suggesting, titles, without_failures
from exact.formats.sheets.table import Column, Table

_THREADS = re.compile(r"/threads:([0-9]+)")
_ENDING = re.compile(r"(.*)_([A-Za-z0-9]+)")
_PREFERRED = ("", "median", "mean")
_COMPLEXITY = ("BigO", "RMS")


def recognises(table: Table) -> bool:
    saved = all(map(table.find, ("name", "iterations", "real_time", "cpu_time")))
    labels = [column.header.label for column in table.columns[:4]]
    return saved or labels == ["benchmark", "time", "cpu", "iterations"]


def prepare(table: Table, request: Request, notes: list[str]) -> tuple[Table, Request]:
    for flag in ("error_occurred", "skipped"):
        if column := table.find(flag):
            faults = (flag * (text.lower() == "true") for text in column.texts)
            table = without_failures(table, faults, notes)
    name = table.find("name") or table.columns[0]
    runs = _runs(name, table.find("aggregate_name"))
    best = {base: _rank(kind) for base, kind in sorted(runs, key=lambda run: -_rank(run[1]))}
    kept = [_rank(kind) == best[base] < len(_PREFERRED) for base, kind in runs]
    if not all(kept):
        notes.append(f"Rows of statistics were left out: {kept.count(False):,}.")
    table = table.with_column(name.title, (_THREADS.sub("", base) for base, _ in runs))
    counts = [match[1] if (match := _THREADS.search(base)) else "1" for base, _ in runs]
    count = ["threads"] * (set(counts) != {"1"})
    table = (table.with_column("threads", counts) if count else table).keeping(kept)
    time = table.find("real_time") or table.columns[1]
    table = table.with_column(time.title, time.texts, time.unit or "nanoseconds")
    notes.append("A job is one iteration of its benchmark.")
    columns = {"name_column": titles(name), "count_column": count, "time_column": titles(time)}
    return table, suggesting(request, **columns)


def _runs(names: Column, statistics: Column | None) -> list[tuple[str, str]]:
    """Return each row's benchmark, and its statistic if it has one."""
    known, runs = set(names.texts), []
    for k, name in enumerate(names.texts):
        match = _ENDING.fullmatch(name)
        if statistics and statistics.texts[k]:
            runs.append((name.removesuffix(f"_{statistics.texts[k]}"), statistics.texts[k]))
        elif (
            match and not statistics and (f"{match[1]}_stddev" in known or match[2] in _COMPLEXITY)
        ):
            runs.append((match[1], match[2]))
        else:
            runs.append((name, ""))
    return runs


def _rank(statistic: str) -> int:
    return _PREFERRED.index(statistic) if statistic in _PREFERRED else len(_PREFERRED)
