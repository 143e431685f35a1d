"""A table of additive valuations: agents in rows, items in columns."""

from certificates.document import quote
from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.additive import additive_instance
from exact.formats.request import Request
from exact.formats.sheets.cells import column_name, distinct_names
from exact.formats.sheets.table import Table, filled, row_number


def read_valuations(table: Table, request: Request, notes: list[str]) -> Document:
    request.allow("a table of valuations", "decimal")
    items = distinct_names(table.columns)
    item_in = {header.column: header.text for header in table.columns}
    rows, numerals = table.records(table.columns, request, notes)
    valuations = {}
    for name, row in rows.items():
        cells, role = filled(row, table.columns), f"the value to agent {quote(name)}"
        if not cells:
            raise InvalidInput(
                f"row {row_number(row)} gives the agent {quote(name)} no value at all; "
                "write 0 if it wants nothing"
            )
        valuations[name] = {
            item_in[cell.column]: numerals.entry(cell, role).non_negative() for cell in cells
        }
    names = "no column of names, so they are numbered from 1"
    if table.name_column is not None:
        names = f"their names in column {column_name(table.name_column)}"
    notes.append(f"Read as additive valuations: items in columns, agents in rows, with {names}.")
    return additive_instance(items, valuations)
