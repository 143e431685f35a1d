"""Tables, whatever file they came in. Each step has a module:

1. ``cells`` and ``table`` find the header and the columns in a sheet;
2. ``exports`` knows the tools that write such tables;
3. ``guess`` gives each column a role, by what ``meanings`` makes of its header and ``signs`` of
   its numbers; or else it stops, and ``doubts`` shows the ways to go on;
4. ``runs`` collects each job's times, and ``timings`` chooses the model for them.

``valuations`` takes the place of the last three for fair allocation.
"""

from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.request import COLUMN_OPTIONS, Request
from exact.formats.sheets.cells import Sheet
from exact.formats.sheets.doubts import settle
from exact.formats.sheets.table import Table, find_table
from exact.formats.sheets.timings import read_timings
from exact.formats.sheets.valuations import holds_valuations, read_valuations


def read_sheet(sheet: Sheet, request: Request, notes: list[str]) -> Document:
    """Return the instance in a sheet, and add to ``notes`` how it was read."""
    return read_table(find_table(sheet, request, notes), request, notes)


def read_table(table: Table, request: Request, notes: list[str]) -> Document:
    if request.model == "substitutes":
        raise InvalidInput("a spreadsheet cannot hold the substitutes model; write it as JSON")
    if holds_valuations(table, request):
        return read_valuations(table, request, notes)
    request.allow("a table of times", "machines", "pools", "decimal", *COLUMN_OPTIONS)
    return read_timings(settle(table, request, notes), request, notes)
