"""What headers mean, and which row of a sheet is the header."""

import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from itertools import pairwise

from exact.formats.sheets.cells import Cell, Row
from exact.formats.sheets.numerals import is_number, whole_number

AGENT = frozenset(("agent", "agents", "person", "people", "participant", "player", "respondent"))
WEIGHT = frozenset(("weight", "weights"))
AFTER = frozenset(("after", "depends on", "dependencies", "predecessor", "predecessors"))
TOTAL = frozenset(("total", "totals", "grand total", "sum"))
REMARK = frozenset(("note", "notes", "comment", "comments", "remark", "remarks", "description"))

_NAME = re.compile(r"(jobs?|tasks?|agent|person|student|user)( ?(name|id))?|names?|id")
_COUNT = re.compile(r"(?:[kmnp] ?= ?)?(\d{1,13})[ -]?([^\W\d]*)")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]$")
_TIME_UNITS = {
    "nanoseconds": ("ns",),
    "microseconds": ("us", "µs", "μs"),
    "milliseconds": ("ms", "msec"),
    "seconds": ("s", "sec", "secs", "second"),
    "minutes": ("min", "mins", "minute"),
    "hours": ("h", "hr", "hrs", "hour"),
    "days": ("day",),
}
_UNIT_OF = {short: unit for unit, shorts in _TIME_UNITS.items() for short in (unit, *shorts)}
_ROWS_SEARCHED = 30


def heads_names(cell: Cell) -> bool:
    return cell.label in AGENT or bool(_NAME.fullmatch(cell.label))


def machine_count(cell: Cell) -> tuple[int, str] | None:
    """Return the count in a header, and the stem of what it counts.

    >>> [machine_count(Cell(1, 1, text)) for text in ("4", "16 Cores (s)", "gpu 2")]
    [(4, ''), (16, 'cor'), None]
    """
    if (count := whole_number(cell.text)) is not None:
        return count, ""
    match = _COUNT.fullmatch(cell.label)
    return match and (int(match[1]), match[2][:3])


def near_misses(cell: Cell) -> list[str]:
    """Return "weight" or "after", if the header looks like a slip for it."""
    return get_close_matches(cell.label, ("weight", "after"), n=1, cutoff=0.8)


def is_unit(cell: Cell) -> bool:
    return cell.label in (*_UNIT_OF, "unit", "units") or bool(_BRACKETED.match(cell.text))


def require_one_unit(cells: Iterable[Cell]) -> None:
    """Refuse headers with different units, since their times would be compared as they stand."""
    found: dict[str, Cell] = {}
    for cell in cells:
        bracketed = _BRACKETED.search(cell.text)
        if unit := _UNIT_OF.get((bracketed[1] if bracketed else cell.text).lower()):
            found.setdefault(unit, cell)
    if len(found) > 1:
        (one, first), (other, second), *_ = found.items()
        second.refuse(f"is in {other}, but {first} is in {one}; give all times in one unit")


def header_index(rows: Sequence[Row]) -> int:
    """Return where the header is: under any titles, export details and names of column groups."""
    best = 0
    for index, row in enumerate(rows[1:_ROWS_SEARCHED], 1):
        header = rows[best]
        if _rank(header)[0] and best == index - 1 and has_number(row) and not _is_labelled(row):
            break
        if _rank(row) > _rank(header) and (could_be_header(row) or list(header) == [0]):
            best = index
    return best


def could_be_header(row: Row) -> bool:
    """Tell whether a row's numbers, if any, are whole and in order, as a row of times is not."""
    counts = [machine_count(cell) for cell in row.values() if is_number(cell.text)]
    if None in counts or any(cell.says_nothing for cell in row.values()):
        return False
    return _is_labelled(row) or all(a < b for a, b in pairwise(filter(None, counts)))


def looks_like_data(row: Row) -> bool:
    return has_number(row) and not (_is_labelled(row) or could_be_header(row))


def has_number(row: Row) -> bool:
    return any(is_number(cell.text) for cell in row.values())


def _is_labelled(row: Row) -> bool:
    return any(map(heads_names, row.values()))


def _rank(row: Row) -> tuple[bool, int]:
    """A header has the most cells, counting the corner above the names, which may be empty."""
    return _is_labelled(row) and len(row) > 1, len({0, *row})
