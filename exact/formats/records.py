"""JSON that holds a table: a list of objects, an object on each line, or a tool's export.

hyperfine and Google Benchmark are given the columns of their own CSV. The durations of
pytest-split are an object from each test to its seconds, and in early versions a list of pairs.
"""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from statistics import median
from typing import Any

from certificates import limits
from certificates.document import Numeral, parse_json
from exact.core.entries import Entry
from exact.core.errors import InvalidInput, located
from exact.core.output import Document
from exact.formats.request import Request
from exact.formats.sheets import read_table
from exact.formats.sheets.durations import UNIT_OF
from exact.formats.sheets.exports.common import suggesting
from exact.formats.sheets.table import Table
from exact.formats.source import Source

_OWN_KEYS = ("model", "machines", "jobs", "format", "pools", "items", "agents")
_TEST = re.compile("::|test|spec", re.IGNORECASE)
_RUN_KEYS = ("name", "iterations", "real_time", "cpu_time", "time_unit", "aggregate_name")


def recognises(source: Source) -> bool:
    if source.has_json_lines:
        return True
    value = source.json
    if isinstance(value, Mapping):
        exported = _first(value.get("results"), "command") or _first(
            value.get("benchmarks"), "real_time"
        )
        durations = bool(value) and all(map(_is_number, value.values()))
        return (exported or durations) and not any(key in value for key in _OWN_KEYS)
    return (
        isinstance(value, list)
        and bool(value)
        and (isinstance(value[0], dict) or _is_pair(value[0]))
    )


def read(source: Source, request: Request) -> Document:
    value = _lines(source) if source.has_json_lines else source.parsed
    entry = Entry(value)
    if isinstance(value, Mapping) and isinstance(value.get("results"), list):
        records = list(map(_hyperfine, entry["results"].elements()))
    elif isinstance(value, Mapping) and isinstance(value.get("benchmarks"), list):
        flags = (*_RUN_KEYS, "error_occurred", "skipped")
        runs = entry["benchmarks"].elements()
        keys = [key for key in flags if any(key in run.keys() for run in runs)]
        records = [{key: run.get(key).value for key in (*_RUN_KEYS[:4], *keys)} for run in runs]
    elif isinstance(value, Mapping) or all(_is_pair(element.value) for element in entry.elements()):
        pairs = value.items() if isinstance(value, Mapping) else value
        if request.time_column is None and not any(_TEST.search(name) for name, _ in pairs):
            raise InvalidInput(
                "this is neither an instance, which has the key 'model', nor the durations of "
                "tests; if each key is a job and its number a time, give --time-column duration"
            )
        table = _table([{"name": name, "duration": time} for name, time in pairs])
        request = suggesting(request, name_column=["name"], time_column=["duration"])
        return read_table(replace(table, origin="test durations"), request, source.notes)
    else:
        records = [{key: field.value for key, field in e.items()} for e in entry.elements()]
    return read_table(_table(records), request, source.notes)


def _first(value: Any, key: str) -> bool:
    return isinstance(value, list) and any(isinstance(v, dict) and key in v for v in value[:1])


def _is_number(value: Any) -> bool:
    return type(value) in (int, Numeral)


def _is_pair(value: Any) -> bool:
    return (
        type(value) is list and len(value) == 2 and type(value[0]) is str and _is_number(value[1])
    )


def _lines(source: Source) -> list[Any]:
    values = []
    for number, line in enumerate(source.text.split("\n"), 1):
        with located(f"line {number}"):
            values += [parse_json(line)] if line.strip() else []
    return values


def _hyperfine(result: Entry) -> dict[str, Any]:
    """Return a command's row. Its time is the median of the runs that ended well, if any did."""
    record = {key: result.get(key).value for key in ("command", "mean", "stddev", "user", "system")}
    record["command"] = (result["name"] if result.get("name").value else result["command"]).text()
    if "measurements" in result.keys():
        runs = []
        for run in result["measurements"].elements():
            clock = run["time_wall_clock"]
            clock["unit"].expect(UNIT_OF.get(clock["unit"].text()) == "seconds", "be second")
            runs.append((clock["value"], run.get("exit_code", 0).value))
    else:
        times = result.get("times", []).elements()
        codes = [code.value for code in result.get("exit_codes", [0] * len(times)).elements()]
        runs = list(zip(times, codes, strict=False))
    good = [time.non_negative() for time, code in runs if code == 0]
    if "measurements" in result.keys() or len(good) < len(runs):
        record["median"] = str(median(good)) if good else None
    else:
        record["median"] = result["median" if "median" in result.keys() else "mean"].value
    if len(good) < len(runs):
        record["failed_runs"] = len(runs) - len(good)
    for name, parameter in result.get("parameters", {}).items():
        nested = isinstance(parameter.value, Mapping)
        record[f"parameter_{name}"] = (parameter["value"] if nested else parameter).value
    if result.get("parameter").value is not None:
        record["parameter_"] = result["parameter"].value
    return record


def _table(records: Sequence[Mapping[str, Any]]) -> Table:
    keys = list(dict.fromkeys(key for record in records for key in record))
    if len(keys) * len(records) > limits.PAIRS:
        raise InvalidInput(f"the table has over {limits.PAIRS:,} cells, which is the limit")
    rows = ([_text(record.get(key)) for key in keys] for record in records)
    return Table.of(keys, enumerate(rows, 1))


def _text(value: Any) -> str:
    if isinstance(value, list) and all(isinstance(element, str) for element in value):
        return "\n".join(value)
    if value is None or isinstance(value, str):
        return str(value or "")
    return json.dumps(value, ensure_ascii=False)
