"""Spreadsheets, whatever file they came in: from cells to a table, and from that to an instance."""

from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.request import Request
from exact.formats.sheets.cells import Sheet
from exact.formats.sheets.table import find_table
from exact.formats.sheets.timings import read_timings
from exact.formats.sheets.valuations import read_valuations


def read_sheet(sheet: Sheet, request: Request, notes: list[str]) -> Document:
    """Return the instance in a sheet, and add to ``notes`` how it was read."""
    if request.model == "substitutes":
        raise InvalidInput("a spreadsheet cannot hold the substitutes model; write it as JSON")
    table = find_table(sheet, request, notes)
    return (read_valuations if table.of_agents else read_timings)(table, request, notes)
