"""The exports of hyperfine, versions 1 and 2: a row for each command, with its median.

A scan has a column ``parameter_NAME`` for each parameter. The one that counts machines is taken
out of the command, so that the rows of one scan make one job.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from exact.core.errors import InvalidInput
from exact.formats.request import Request
from exact.formats.sheets.exports.common import (
    one_job_a_row,
    suggesting,
    titles,
    without_failures,
)
from exact.formats.sheets.meanings import Meaning
from exact.formats.sheets.roles import Choice, Doubt
from exact.formats.sheets.table import NONE, Column, Table

_TIMES = ("median", "time_wall_clock_median", "mean", "time_wall_clock_mean")
_IN_COMMAND = "number in command"
_FLAG = re.compile(
    r"(?:(?:^|\s)(?:-[jJtTpn@]|--?(?:np|jobs|(?:num[-_])?threads|cores|cpus|workers|procs))[ =]?"
    r"|NUM_THREADS=)([0-9]+)\b"
)


def recognises(table: Table) -> bool:
    first = table.find("command")
    old = all(map(table.find, ("mean", "stddev", "user", "system")))
    new = any(
        c.title.endswith("_stddev") and table.find(f"{c.title[:-7]}_unit") for c in table.columns
    )
    return bool(first and (old or new))


def prepare(table: Table, request: Request, notes: list[str]) -> tuple[Table, Request]:
    if (failed := table.find("failed_runs")) and (times := table.find("median")):
        notes.append(f"The medians leave out the runs that failed: {sum(failed.whole):,}.")
        faults = ("no run with exit code 0" * (not text) for text in times.texts)
        table = without_failures(table, faults, notes)
    time, unit = table.find(*_TIMES), table.find("time_wall_clock_unit")
    if time is None:
        raise InvalidInput("this hyperfine export lacks the metric time_wall_clock")
    table = table.with_column(time.title, time.texts, "seconds")
    if unit:
        renamed = replace(unit, header=unit.header._replace(text="unit"))
        table = replace(table, columns=[renamed if c is unit else c for c in table.columns])
    command = table["command"]
    parameters = [column for column in table.columns if column.title.startswith("parameter_")]
    flags = [match[1] if (match := _FLAG.search(text)) else "1" for text in command.texts]
    if not parameters and set(flags) != {"1"}:
        table = table.with_column(_IN_COMMAND, flags)
        parameters = table.columns[-1:]
    counts = table.named("--count-column", request.count_column)
    counts = _count_columns(parameters, request) if counts is None else counts
    for count in counts:
        table = table.with_column(command.title, _without(count, command.texts))
        command = table["command"]
    names = [command]
    for parameter in (column for column in parameters if column not in counts):
        pairs = set(zip(command.texts, parameter.texts, strict=True))
        names += [parameter] * (len(pairs) > len(set(command.texts)))
    named = titles(*names) if counts else one_job_a_row(*names)
    columns = {"name_column": named, "count_column": titles(*counts), "time_column": titles(time)}
    return table, suggesting(request, **columns)


def _count_columns(parameters: Sequence[Column], request: Request) -> list[Column]:
    whole = [column for column in parameters if column.whole and min(column.whole) > 0]
    sure = [column for column in whole if column.meaning in (Meaning.COUNT, Meaning.DEVICE)]
    if len(sure) == 1:
        return sure
    most = request.most_machines or 128
    if open_ := sure or [
        c for c in whole if c.meaning is not Meaning.SETTING and min(c.whole) <= most
    ]:
        choices: dict[str, Choice] = {f"{c} does": {"count_column": (c.title,)} for c in open_}
        choices["each command runs on one machine"] = {"count_column": (NONE,)}
        raise Doubt("it is unclear whether a parameter of the commands counts machines", choices)
    return []


def _without(count: Column, commands: Sequence[str]) -> list[str]:
    """Put {n} for each number that is the count in all the commands that differ only in numbers."""
    pieces = [re.split(r"([0-9]+)", command) for command in commands]
    alike = defaultdict(list)
    for split, value in zip(pieces, count.texts, strict=True):
        alike[tuple(split[::2])].append((split, value))
    for group in alike.values():
        for k in range(1, len(group[0][0]), 2):
            if all(split[k] == value for split, value in group):
                for split, _ in group:
                    split[k] = "{n}"
    return list(map("".join, pieces))
