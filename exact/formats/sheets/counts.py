"""Headers that are machine counts: 4, "4 cores", "threads=4", "core4", "serial"."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from certificates.document import nearest, quote
from certificates.phrases import listed
from exact.core.errors import InvalidInput
from exact.formats.request import Request
from exact.formats.sheets.meanings import COUNTED, DEVICE, SERIAL, Meaning, split_unit
from exact.formats.sheets.numerals import whole_number
from exact.formats.sheets.roles import Doubt
from exact.formats.sheets.table import Column

_NUMBER_FIRST = re.compile(r"(?:[kmnp] ?= ?)?(\d{1,13})[ -]?([^\W\d]*)")
_SIZES = ("k", "kb", "mb", "gb")
_FILLERS = ("time", "runtime", "elapsed", "wall", "mean", "avg", "median", "on", "with", "num")
_SURE_NOUNS = COUNTED | {
    "thread",
    "np",
    "nt",
    "nproc",
    "nprocs",
    "nthreads",
    "ncores",
    "omp",
    "mpi",
}
_NOUNS = _SURE_NOUNS | DEVICE | {"", "node", "worker", "machine", "rank", "t", "p", "n", "j", "c"}


class _Count(NamedTuple):
    number: int
    noun: str
    is_sure: bool
    """Whether it could not just as well be the name of a machine, as "gpu2" could."""


def counts_in_headers(columns: Sequence[Column], request: Request) -> dict[Column, int]:
    """Return the machine count of each column that has one; none if the headers are names."""
    found = {c: count for c in columns if (count := header_count(c.header.text, c.header.label))}
    numbers = [count.number for count in found.values()]
    nouns = {count.noun[:3]: column for column, count in found.items() if count.noun}
    sure = all(count.is_sure for count in found.values())
    in_a_row = sorted(numbers) == list(range(1, len(numbers) + 1))
    if request.most_machines is None:
        spaced = not in_a_row and list(nouns) == ["cor"]
        alike = len(nouns) < 2 and all(numbers) and (sure or spaced)
        if request.model != "unrelated" and alike and 2 * len(found) > len(columns):
            raise InvalidInput(
                f"the headers {listed([column.title for column in found])} are machine counts, so "
                "--machines M must say how many there are; --model unrelated reads them as names"
            )
        return {}
    if not found or (not sure and len(found) == 1):
        return {}
    if len(nouns) > 1:
        first, second, *_ = (column.header for column in nouns.values())
        second.refuse(f"counts {quote(second.text)}, but {first} counts {quote(first.text)}")
    if not sure and in_a_row and "cor" not in nouns and request.time_column is None:
        titles = [column.title for column in found]
        raise Doubt(
            f"the headers {listed(titles)} may count machines, name them, or number the runs",
            {"they count machines": {"time_column": tuple(titles)}},
            "If each is a machine, leave out --machines. If they are runs, head them run1, run2.",
        )
    counts = {column: count.number for column, count in found.items()}
    serial = [c for c in columns if SERIAL & set(split_unit(c.header.text)[0]) and c not in counts]
    if len(serial) == 1 and 1 not in numbers:
        counts[serial[0]] = 1
    _require_clear(columns, counts)
    return counts


def header_count(text: str, label: str) -> _Count | None:
    """Return the count in a header, which is also given as a label, and what it counts.

    >>> header_count("gpu2", "gpu2"), header_count("v100", "v100")
    (_Count(number=2, noun='gpu', is_sure=False), None)
    """
    if (number := whole_number(text)) is not None:
        return _Count(number, "", True)
    rest, unit = split_unit(text)
    if (match := _NUMBER_FIRST.fullmatch(label)) and match[2] not in _SIZES:
        return _Count(int(match[1]), "" if unit and len(rest) == 1 else match[2], True)
    numbers = [word for word in rest if word.isdecimal()]
    others = [word for word in rest if word not in (*numbers, *_FILLERS)]
    noun = " ".join(
        others[-1:] if len(others) == 2 and others[0] in ("n", "omp", "mpi") else others
    )
    if len(numbers) != 1 or noun not in _NOUNS or len(numbers[0]) > 13 or "." in text:
        return None
    leads = rest.index(numbers[0]) < len(rest) - 1
    return _Count(
        int(numbers[0]), noun, noun in _SURE_NOUNS or "=" in text or (leads and bool(noun))
    )


def _require_clear(columns: Sequence[Column], counts: Mapping[Column, int]) -> None:
    seen: dict[int, Column] = {}
    for column in columns:
        cell = column.header
        if not counts.get(column) and any(map(str.isdigit, cell.text)):
            cell.refuse(f'must be a machine count, such as 4 or "4 cores", got {quote(cell.text)}')
        if column in counts and seen.setdefault(counts[column], column) is not column:
            cell.refuse(f"repeats the machine count of {seen[counts[column]].header}")


def refuse_slips(columns: Sequence[Column]) -> None:
    """A header that looks like a slip for "weight" or "after" must not just be left out."""
    for cell in (column.header for column in columns if column.meaning is Meaning.UNKNOWN):
        if close := get_close_matches(cell.label, ("weight", "after"), n=1, cutoff=0.8):
            cell.refuse(f"has the unknown header {quote(cell.text)}{nearest(cell.label, close)}")
