"""The tables that tools write.

Each tool has a module with ``recognises(table)`` and ``prepare(table, request, notes)``. That
leaves out the rows that are no finished jobs, and fills in the options that name columns.
"""

from dataclasses import replace

from exact.formats.request import Request
from exact.formats.sheets.exports import (
    counts_in_names,
    google_benchmark,
    hyperfine,
    nextflow,
    sacct,
    snakemake,
)
from exact.formats.sheets.meanings import Meaning
from exact.formats.sheets.table import Table

_TOOLS = {
    "sacct output": sacct,
    "a Nextflow trace": nextflow,
    "Snakemake benchmarks": snakemake,
    "a hyperfine export": hyperfine,
    "Google Benchmark output": google_benchmark,
}


def prepared(table: Table, request: Request, notes: list[str]) -> tuple[Table, Request]:
    """Return the table and the request, as the tool that wrote the table would have them read."""
    for origin, tool in _TOOLS.items():
        if tool.recognises(table):
            table, request = tool.prepare(table, request, notes)
            return replace(table, origin=origin), request
    # Beside a column for each count, or for each machine, a name is only a name.
    timed = any(column.meaning is Meaning.TIME for column in table.columns) or request.time_column
    if timed and table.origin is None and request.most_machines:
        table = counts_in_names.prepare(table, request)
    return table, request
