"""Names that hold a machine count, such as "make -j 4" or "solver_8_threads".

Rows whose names differ only in it may be the runs of one job. Two further columns are offered
for that reading: the name without the count, and the count if no other column has it.
"""

import re
from collections import defaultdict
from collections.abc import Sequence

from exact.formats.request import Request
from exact.formats.sheets.meanings import Meaning
from exact.formats.sheets.roles import Doubt
from exact.formats.sheets.table import Column, Table, count_in

_NOUN = r"(?:threads?|cores?|cpus|gpus|workers|procs|ranks|jobs|(?<![a-z])np)"
_COUNT = re.compile(
    rf"(?:(?:^|\s)-[jtpn@]|{_NOUN})[ =:_-]?([0-9]{{1,9}})(?![0-9.])|([0-9]{{1,9}})[ _-]?{_NOUN}"
)


def prepare(table: Table, request: Request) -> Table:
    """Raise ``Doubt`` about such names, or add the columns if the options name them."""
    counts = [c for c in table.columns if c.meaning is Meaning.COUNT and c.whole]
    given = {*(request.name_column or ()), *(request.count_column or ())}
    for column in table.columns:
        if column.meaning not in (Meaning.NAME, Meaning.UNKNOWN) or column.is_numeric:
            continue
        values = counts[0].texts if counts else [_count(text) for text in column.texts]
        if len(set(values)) == 1:
            continue
        names = without_count(column.texts, values)
        if 3 * len(set(names)) > 2 * len(set(column.texts)):
            continue  # Hardly any two names would become one.
        name, count = f"{column.title} without count", f"count in {column.title}"
        if name in given or count in given:
            table = table.with_column(name, names)
            return table if counts else table.with_column(count, values)
        if not given:
            raise _doubt(table, column, name, counts[0].title if counts else count)
    return table


def without_count(names: Sequence[str], counts: Sequence[str]) -> list[str]:
    """Put {n} for each number that is the count in all the names that differ only in numbers.

    >>> without_count(["p1 -t 1", "p1 -t 2"], ["1", "2"])
    ['p1 -t {n}', 'p1 -t {n}']
    """
    pieces = [re.split(r"([0-9]+)", name) for name in names]
    alike = defaultdict(list)
    for split, count in zip(pieces, counts, strict=True):
        alike[tuple(split[::2])].append((split, str(count_in(count))))
    for group in alike.values():
        for k in range(1, len(group[0][0]), 2):
            if all(split[k] == count for split, count in group):
                for split, _ in group:
                    split[k] = "{n}"
    return list(map("".join, pieces))


def _count(name: str) -> str:
    match = _COUNT.search(name.lower())
    return (match[1] or match[2]) if match else "1"


def _doubt(table: Table, column: Column, name: str, count: str) -> Doubt:
    others = [c.title for c in table.columns if c.meaning is Meaning.NAME and c is not column]
    return Doubt(
        f"the names in {column} seem to hold machine counts",
        {
            "names that differ only in the count are one job": {
                "name_column": (name, *others),
                "count_column": (count,),
            },
            "each name is a job": {"name_column": (column.title, *others)},
        },
    )
