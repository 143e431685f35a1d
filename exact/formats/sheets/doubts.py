"""Give a table its roles, or stop with the ways to read it and the options for each."""

import shlex
from dataclasses import replace
from typing import Any

from certificates.phrases import listed
from exact.core.errors import InvalidInput
from exact.formats.request import COLUMN_OPTIONS, Request
from exact.formats.sheets.cells import column_name
from exact.formats.sheets.exports import prepared
from exact.formats.sheets.guards import require_times
from exact.formats.sheets.guess import guess_roles
from exact.formats.sheets.meanings import Meaning
from exact.formats.sheets.roles import Choice, Doubt, Layout, Roles
from exact.formats.sheets.runs import collect_runs
from exact.formats.sheets.table import NONE, Column, Table

_MOST_CHOICES = 5
_COUNTING = (Meaning.COUNT, Meaning.DEVICE)


def settle(table: Table, request: Request, notes: list[str]) -> Roles:
    try:
        return guess_roles(*prepared(table, request, notes))
    except Doubt as doubt:
        raise InvalidInput(_explained(doubt, table, request)) from None


def _explained(doubt: Doubt, table: Table, request: Request) -> str:
    """Only a choice that was tried, and leads to times for every job, is offered."""
    ways = {}
    for case, choice in list(doubt.choices.items())[:_MOST_CHOICES]:
        if roles := _followed(choice, table, request):
            ways[case] = roles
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


def _followed(choice: Choice, table: Table, request: Request) -> Roles | None:
    """Return the roles that a choice leads to, taking the first way out of each further doubt."""
    for _ in range(2 * len(COLUMN_OPTIONS)):
        changes: dict[str, Any] = dict(choice)
        request = replace(request, **changes)
        try:
            roles = guess_roles(*prepared(table, request, []))
            require_times(roles, collect_runs(roles, request, []), request)
        except Doubt as doubt:
            choice = next(iter(doubt.choices.values()), {})
        except InvalidInput:
            return None
        else:
            return roles
    return None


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
    elif request.most_machines is None and roles.layout is not Layout.BY_MACHINE:
        options += ["--machines M"] * (not roles.pools)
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
