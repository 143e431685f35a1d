"""Give a table its roles, or stop with the ways to read it and the options for each."""

import shlex
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice, zip_longest
from typing import Any

from certificates.phrases import listed
from exact.core.errors import InvalidInput
from exact.formats.request import Request
from exact.formats.sheets.cells import column_name
from exact.formats.sheets.exports import prepared
from exact.formats.sheets.guards import require_times
from exact.formats.sheets.guess import guess_roles
from exact.formats.sheets.meanings import Meaning
from exact.formats.sheets.roles import Choice, Doubt, Layout, Roles
from exact.formats.sheets.runs import collect_runs
from exact.formats.sheets.table import NONE, Column, Table

_MOST_CHOICES = 6
_MOST_DOUBTS = 3
_COUNTING = (Meaning.COUNT, Meaning.DEVICE)


def settle(table: Table, request: Request, notes: list[str]) -> Roles:
    try:
        return guess_roles(*prepared(table, request, notes))
    except Doubt as doubt:
        raise InvalidInput(_explained(doubt, table, request)) from None


def _explained(doubt: Doubt, table: Table, request: Request) -> str:
    """Only a choice that was tried, and leads to times for every job, is offered."""
    ways = _ways(doubt, table, request)
    lines = [doubt.problem]
    for case, roles in list(ways.items())[:1]:
        lines.append(f"If {case}, the roles are:")
        for role, columns in {**roles.by_role(), "unused": roles.unused}.items():
            lines += [f"  {role:7} {listed([c.title for c in columns])}"] * bool(columns)
    for case, roles in ways.items():
        lines += [f"If {case}, give:", f"  {_options(roles, request)}"]
    advice = doubt.advice or "--name-column, --count-column and --time-column give the roles." * (
        not ways
    )
    return "\n".join([*lines, *filter(None, [advice])])


def _ways(doubt: Doubt, table: Table, request: Request) -> dict[str, Roles]:
    """Return the different roles that the choices lead to, by the case that each suits."""
    branches = [
        islice(_followed(case, choice, table, request, _MOST_DOUBTS), 3)
        for case, choice in list(doubt.choices.items())[:_MOST_CHOICES]
    ]
    found: dict[str, tuple[str, Roles]] = {}
    for way in filter(None, chain.from_iterable(zip_longest(*branches))):
        found.setdefault(_options(way[1], request), way)
        if len(found) == _MOST_CHOICES:
            break
    return dict(found.values())


def _followed(
    case: str, choice: Choice, table: Table, request: Request, doubts: int
) -> Iterator[tuple[str, Roles]]:
    """Yield the roles that a choice leads to, through so many further doubts at most."""
    changes: dict[str, Any] = dict(choice)
    request = replace(request, **changes)
    try:
        roles = guess_roles(*prepared(table, request, []))
        jobs = collect_runs(roles, request, [])
        require_times(roles, jobs, request)
    except Doubt as doubt:
        for more, further in list(doubt.choices.items())[: 3 if doubts else 0]:
            # A case such as "it does" makes sense only beside its own problem.
            more = f"{more} ({doubt.problem})" if more.startswith(("it", "the", "both")) else more
            yield from _followed(f"{case}, and {more}", further, table, request, doubts - 1)
    except InvalidInput:
        return
    else:
        needed = max(min(place.size for place in job.times) for job in jobs.values())
        if needed > (request.most_machines or needed):
            case += f" (--machines must then be at least {needed:,})"
        yield case, roles


def _options(roles: Roles, request: Request) -> str:
    unused = {column.meaning for column in roles.unused}
    given = {
        "--name-column": _spelled(roles.names, roles.table) or [NONE],
        "--count-column": _spelled(roles.counts, roles.table)
        or [NONE] * (not unused.isdisjoint(_COUNTING)),
        "--time-column": _spelled(list(roles.times), roles.table),
        "--pool-column": _spelled(roles.pools, roles.table),
    }
    options = [f"{option} {text}" for option, texts in given.items() for text in texts]
    if roles.pools and request.pools is None and (roles.counts or request.machines):
        kinds = dict.fromkeys(
            cell.text for cell in roles.pools[0].filled if cell.text.isprintable()
        )
        options.append("--machines " + shlex.quote(",".join(f"{kind}=M" for kind in kinds)))
    elif request.most_machines is None and not roles.pools:
        options += ["--machines M"] * (
            roles.layout is not Layout.BY_MACHINE or len(roles.times) < 2
        )
    return " ".join(options)


def _spelled(columns: list[Column], table: Table) -> list[str]:
    """A header that is repeated, or that a shell would not pass on, goes by its letter."""
    titles = [column.title for column in table.columns]
    return [
        shlex.quote(c.title)
        if c.title.isprintable() and titles.count(c.title) < 2
        else column_name(c.header.column)
        for c in columns
    ]
