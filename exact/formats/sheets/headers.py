"""Which row of a sheet is the header."""

import re
from collections.abc import Sequence
from itertools import pairwise

from exact.formats.sheets.cells import Cell, Row
from exact.formats.sheets.durations import UNIT_OF, parts
from exact.formats.sheets.meanings import AGENT
from exact.formats.sheets.numerals import whole_number

_NAME = re.compile(r"(jobs?|tasks?|agent|person|student|user)( ?(name|id))?|names?|id")
_BRACKETED = re.compile(r"[(\[][^()\[\]]*[)\]]")
_ROWS_SEARCHED = 60


def heads_names(cell: Cell) -> bool:
    return cell.label in AGENT or bool(_NAME.fullmatch(cell.label))


def is_unit(cell: Cell) -> bool:
    return cell.label in (*UNIT_OF, "unit", "units") or bool(_BRACKETED.fullmatch(cell.text))


def header_index(rows: Sequence[Row]) -> int:
    """Return where the header is: under any titles, export details and names of column groups."""
    best = 0
    for index, row in enumerate(rows[1:_ROWS_SEARCHED], 1):
        header = rows[best]
        follows = best == index - 1 and has_number(row) and not _is_labelled(row)
        if follows and (_rank(header)[0] or _heads(header, row)):
            break
        if _rank(row) > _rank(header) and (could_be_header(row) or list(header) == [0]):
            best = index
    return best


def could_be_header(row: Row) -> bool:
    """Tell whether a row's numbers, if any, are whole and in order, as a row of times is not."""
    counts = [whole_number(cell.text) for cell in row.values() if parts(cell.text)]
    if None in counts or any(cell.says_nothing for cell in row.values()):
        return False
    return _is_labelled(row) or all(a < b for a, b in pairwise(c for c in counts if c is not None))


def looks_like_data(row: Row) -> bool:
    return has_number(row) and not (_is_labelled(row) or could_be_header(row))


def has_number(row: Row) -> bool:
    return any(parts(cell.text) for cell in row.values())


def _heads(header: Row, row: Row) -> bool:
    """Tell whether words stand right above a row that is too wide or uneven to be a header."""
    return len(header) > 2 and not has_number(header) and not could_be_header(row)


def _is_labelled(row: Row) -> bool:
    return any(map(heads_names, row.values()))


def _rank(row: Row) -> tuple[bool, int]:
    """A header has the most cells, counting the corner above the names, which may be empty."""
    return _is_labelled(row) and len(row) > 1, len({0, *row})
