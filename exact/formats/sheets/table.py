"""Find the table in a sheet: its header, its column of names, and its rows of data."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from certificates.document import quote
from certificates.numbers import add_up
from certificates.phrases import listed
from exact.core.errors import InvalidInput
from exact.formats.request import Request
from exact.formats.sheets import headers
from exact.formats.sheets.cells import Cell, Row, Sheet, column_name, distinct_names
from exact.formats.sheets.numerals import Numerals, is_number

_LIKE_A_VALUE = re.compile(r"[-+~<>$€£#=]|[.,]?\d|(inf|infinity|nan)$", re.IGNORECASE)
_ROUNDED_TOTAL = Fraction(1, 100)


@dataclass(frozen=True)
class Table:
    columns: list[Cell]
    """The headers, apart from those above names and remarks."""
    rows: list[Row]
    name_column: int | None
    of_agents: bool
    separator: str | None

    def records(
        self, columns: Sequence[Cell], request: Request, notes: list[str]
    ) -> tuple[dict[str, Row], Numerals]:
        """Return the rows by name, and the reader for the numbers in some of the columns."""
        cells = [row[c.column] for row in self.rows for c in columns if c.column in row]
        numerals = Numerals(cells, request.decimal, self.separator, notes)
        if dash := next((cell for cell in cells if cell.says_nothing), None):
            notes.append(f"The {quote(dash.text)} in {dash}, and any like it, was read as empty.")
        rows = self.rows[:-1] if self._ends_in_totals(columns, numerals, notes) else self.rows
        if self.name_column is None:
            return {str(number): row for number, row in enumerate(rows, 1)}, numerals
        for row in rows:
            if self.name_column not in row:
                Cell(row_number(row), self.name_column, "").refuse("must hold the name of its row")
        names = distinct_names(row[self.name_column] for row in rows)
        return dict(zip(names, rows, strict=True)), numerals

    def _ends_in_totals(self, columns: Sequence[Cell], read: Numerals, notes: list[str]) -> bool:
        """A last row called "Total" is left out only if it does add up the others."""
        *rows, last = self.rows
        name = None if self.name_column is None else last.get(self.name_column)
        if not rows or name is None or name.label.rstrip(":") not in headers.TOTAL:
            return False
        for total in filled(last, columns):
            cells = (cell for row in rows for cell in filled(row, [total]))
            due = add_up(read.time(cell, "the value").number() for cell in cells)
            if abs(read.time(total, "the total").number() - due) > _ROUNDED_TOTAL * due:
                notes.append(f"Row {name.row} was kept, since {total} is not its column's sum.")
                return False
        notes.append(f"Row {name.row} was skipped: it holds the totals.")
        return True


def filled(row: Row, columns: Sequence[Cell]) -> list[Cell]:
    """Return the cells of a row that hold a value, under some headers."""
    cells = (row.get(header.column) for header in columns)
    return [cell for cell in cells if cell is not None and not cell.says_nothing]


def row_number(row: Row) -> int:
    return next(iter(row.values())).row


def find_table(sheet: Sheet, request: Request, notes: list[str]) -> Table:
    """Return a sheet's table, with a note on whatever is left out."""
    lines = [row for row in sheet.rows if not all(cell.says_nothing for cell in row.values())]
    if not lines:
        raise InvalidInput("the sheet is empty")
    start = headers.header_index(lines)
    header, *rows = lines[start:]
    if start:
        notes.append(f"The header is row {row_number(header)}; what is above it was skipped.")
    if rows and _holds_units(rows[0], header):
        headers.require_one_unit(rows[0].values())
        notes.append(f"Row {row_number(rows.pop(0))} was skipped: it holds units.")
    if not rows:
        raise InvalidInput(f"there are no rows under the header, which is row {row_number(header)}")
    used = sorted({*header, *(column for row in rows for column in row)})
    if used[0] in header and headers.looks_like_data(header):
        raise InvalidInput(
            f"row {row_number(header)} looks like data; the table needs a header above it, "
            "such as job,1,2,4 or job,cpu,gpu or agent,house,car"
        )
    of_agents = request.model == "fair" or (
        request.model is None and any(c.label in headers.AGENT for c in header.values())
    )
    names = _name_column(header, rows, used, of_agents)
    columns, skipped = [], []
    for column in used:
        if column not in header and column > (used[0] if names is None else names):
            stray = next(row[column] for row in rows if column in row)
            hint = "; a comma inside a cell needs quotes around the cell" * (sheet.separator == ",")
            stray.refuse(f"holds {quote(stray.text)}, but its column has no header{hint}")
        if column != names and column in header and not _is_aside(header[column], rows):
            columns.append(header[column])
        elif column != names:
            skipped.append(header[column].text if column in header else column_name(column))
    note_unused(skipped, notes)
    if not columns:
        raise InvalidInput(
            f"the header, row {row_number(header)}, has no column of numbers; "
            "cells are separated by commas, semicolons or tabs"
        )
    return Table(columns, rows, names, of_agents, sheet.separator)


def note_unused(columns: Sequence[str], notes: list[str]) -> None:
    if columns:
        notes.append(f"Columns that were not used: {listed(columns)}.")


def _holds_units(row: Row, header: Row) -> bool:
    """Tell whether a row holds only units, or only words where a name and numbers belong."""
    cells = [cell for cell in row.values() if not cell.says_nothing]
    nameless = any(headers.heads_names(cell) and i not in row for i, cell in header.items())
    if nameless and not headers.has_number(row):
        return True
    return all(map(headers.is_unit, cells))


def _name_column(header: Row, rows: list[Row], used: list[int], of_agents: bool) -> int | None:
    """Names come first, unless only another column looks like them. Agents may have none."""
    first = used[0]
    labelled = [column for column, cell in header.items() if headers.heads_names(cell)]
    wordy = [
        column
        for column in used
        if _is_text(column, rows)
        and not (column in header and header[column].label in headers.AFTER | headers.REMARK)
    ]
    if labelled:
        return next((column for column in labelled if column in wordy), labelled[0])
    if first not in header:
        return first
    texts = [row[first].text for row in rows if first in row and not row[first].says_nothing]
    if 2 * sum(map(is_number, texts)) <= len(texts) and texts:
        return first
    if not wordy and not of_agents:
        header[first].refuse(
            f"heads numbers, where the jobs' names belong: call it 'job', not "
            f"{quote(header[first].text)}, if they are names, or give --model fair for valuations"
        )
    return next(iter(wordy), None)


def _is_text(column: int, rows: list[Row]) -> bool:
    cells = [row[column] for row in rows if column in row and not row[column].says_nothing]
    return bool(cells) and not any(_LIKE_A_VALUE.match(c.text) or is_number(c.text) for c in cells)


def _is_aside(header: Cell, rows: list[Row]) -> bool:
    """Tell whether a column holds remarks, totals or identifiers rather than data."""
    if header.label in headers.AFTER | headers.WEIGHT or headers.near_misses(header):
        return False
    known = header.label in headers.REMARK | headers.TOTAL or headers.heads_names(header)
    return known or (_is_text(header.column, rows) and headers.machine_count(header) is None)
