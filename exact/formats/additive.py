"""Additive valuations as a bare matrix.

The word "additive" comes first, then "agents items", then a line of values for each agent.
Comments start with "#". Agents and items are named by their numbers, from 0.
"""

import re
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import islice

from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.classical import count_lines, first_lines, numbered_lines, read_shape
from exact.formats.request import Request
from exact.formats.source import Source

_LINES_SEARCHED = 200


def recognises(source: Source) -> bool:
    lines = (" ".join(words).partition("#")[0] for words in first_lines(source, _LINES_SEARCHED))
    head = list(filter(None, (line.lower().split() for line in lines)))[:2]
    return len(head) == 2 and head[0] == ["additive"] and len(head[1]) == 2


def read(source: Source, request: Request) -> Document:
    request.allow("a file of additive valuations")
    if not recognises(source):
        raise InvalidInput('a file of valuations opens with "additive", and then "agents items"')
    text = re.sub("#.*", "", source.text)
    rows = islice(numbered_lines(text), 1, None)
    count, width = read_shape(next(rows), least=1)
    if (found := count_lines(text) - 2) != count:
        raise InvalidInput(f"the file declares {count} agents, but {found} follow")
    items = [str(i) for i in range(width)]
    valuations = {}
    for agent, row in enumerate(rows):
        if len(row) != width:
            row[0].refuse(f"of values for agent {agent} must be {width}, not {len(row)}")
        valuations[str(agent)] = {i: v.non_negative() for i, v in zip(items, row, strict=True)}
    source.notes.append("Read as additive valuations, with agents and items numbered from 0.")
    return additive_instance(items, valuations)


def additive_instance(
    items: Sequence[str], valuations: Mapping[str, Mapping[str, Fraction]]
) -> Document:
    """Return a fair instance from each agent's values by item."""
    agents = [
        {"name": name, "utility": {"kind": "additive", "values": values}}
        for name, values in valuations.items()
    ]
    return {"model": "fair", "items": items, "agents": agents}
