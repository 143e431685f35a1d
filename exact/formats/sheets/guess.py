"""Give each column of a table of times its role. The options come first, and then the headers."""

import re
from collections.abc import Sequence
from itertools import islice, permutations

from certificates.document import quote
from certificates.phrases import listed
from exact.core.errors import InvalidInput
from exact.formats.request import Request
from exact.formats.sheets import naming
from exact.formats.sheets.counts import counts_in_headers, header_count, refuse_slips
from exact.formats.sheets.durations import unit_named
from exact.formats.sheets.meanings import (
    AVERAGE,
    NO_JOB,
    SERIAL,
    SUCCESSORS,
    extreme_headers,
    split_unit,
    words,
)
from exact.formats.sheets.meanings import Meaning as M
from exact.formats.sheets.numerals import estimate
from exact.formats.sheets.roles import Choice, Doubt, Heading, Layout, Roles
from exact.formats.sheets.table import NONE, Column, Table

_MAY_HOLD_TIMES = (M.TIME_OF, M.DEVICE, M.MAYBE_COUNT, M.UNKNOWN)
_ALSO_MACHINES = ("node", "machine", "worker", "device")
_SUMMED = frozenset(("cpu", "core", "node", "gpu"))
_VALUES = ("value", "score")
_MOST_COMPARED = 12


def guess_roles(table: Table, request: Request) -> Roles:
    """Return the roles, or raise ``Doubt``."""
    return _Guess(table, request).roles


class _Guess:
    def __init__(self, table: Table, request: Request) -> None:
        self.request, self.roles = request, Roles(table)
        roles = self.roles
        names = table.named("--name-column", request.name_column)
        counts = table.named("--count-column", request.count_column)
        times = table.named("--time-column", request.time_column)
        pools = table.named("--pool-column", request.pool_column)
        given = [column for columns in (names, counts, times, pools) for column in columns or ()]
        if twice := [column for column in given if given.count(column) > 1]:
            raise InvalidInput(f"the options give the column {twice[0]} two roles")
        if times == [] or len(pools or ()) > 1:
            raise InvalidInput("a table needs a column of times, and has at most one of pools")
        self.free = [column for column in table.columns if column not in given]
        successors = self._take([c for c in self.free if c.header.label in SUCCESSORS][:1])
        roles.after, roles.weight = self._only(M.AFTER) + successors, self._only(M.WEIGHT)
        roles.unit = self._take([c for c in self._with(M.UNIT) if _holds_units(c)][:1])
        roles.pools = self._take(self._pool_column()) if pools is None else pools
        refuse_slips(self.free if request.most_machines else [])
        self.lead = naming.first_name_column(self.free) if names is None else None
        self.is_named = bool(names or self.lead)
        self.measures = self._measures()

        by_count = self._by_count(times) if not counts else {}
        if by_count:
            roles.layout, roles.times = Layout.BY_COUNT, by_count
        else:
            roles.counts = self._take(self._count_columns(times) if counts is None else counts)
            self._lay_out(times or self._time_columns())
        roles.names = naming.name_columns(roles, self.lead, request) if names is None else names

    def _with(self, *meanings: M) -> list[Column]:
        return [column for column in self.free if column.meaning in meanings]

    def _numeric(self, *meanings: M) -> list[Column]:
        return [c for c in self.measures if c.meaning in meanings and c not in self.roles.counts]

    def _take(self, columns: list[Column]) -> list[Column]:
        self.free = [column for column in self.free if column not in columns]
        return columns

    def _only(self, meaning: M) -> list[Column]:
        found = self._with(meaning)
        if len(found) > 1:
            found[1].header.refuse(f"repeats the column {found[0]} of {found[0].header}")
        return self._take(found)

    def _pool_column(self) -> list[Column]:
        """The column of pools is the one that holds the names in --machines."""
        pools = self.request.pools or {}
        found = [column for column in self.free if not pools.keys().isdisjoint(column.texts)]
        return sorted(found, key=lambda column: column.meaning is not M.POOL)[:1]

    def _measures(self) -> list[Column]:
        """Return the columns that may hold numbers. A bad cell among them is refused later."""
        extremes = extreme_headers([column.header.text for column in self.free])
        return [
            column
            for column in self.free
            if column is not self.lead
            and (not column.is_text or header_count(column.title, column.header.label))
            and column.header.text not in extremes
        ]

    def _by_count(self, given: list[Column] | None) -> dict[Column, Heading]:
        """Return the columns of times, if their headers are machine counts."""
        columns = given or self._numeric(M.TIME, *_MAY_HOLD_TIMES, M.COUNT)
        counting = [] if self.request.count_column else self._numeric(M.COUNT)
        if not self.is_named and (counting or (self.free[:1] and _are_trials(self.free[1:]))):
            return {}
        if self.request.pools and (by_pool := self._by_pool_and_count(columns)):
            return by_pool
        if not given and self._numeric(M.TIME) and not any(c.title[0].isdigit() for c in columns):
            return {}
        counts = counts_in_headers(columns, self.request)
        if counts and (others := [c for c in counting if c not in counts]):
            raise Doubt(
                f"both the column {others[0]} and the headers seem to count machines",
                {
                    "the headers do": {"count_column": (NONE,)},
                    f"{others[0]} does": {"count_column": (others[0].title,)},
                },
            )
        return {column: Heading(size=count) for column, count in counts.items()}

    def _by_pool_and_count(self, columns: Sequence[Column]) -> dict[Column, Heading]:
        """Read headers such as "v100 4"."""
        found = {}
        for column in columns:
            for pool in self.request.pools or ():
                match = re.fullmatch(rf"{re.escape(pool)}[ _:x×-]+(.+)", column.title)
                if match and (count := header_count(match[1], match[1])):
                    found[column] = Heading(pool=pool, size=count.number)
        return found

    def _count_columns(self, times: list[Column] | None) -> list[Column]:
        timed = len(times) == 1 if times else bool(self._numeric(M.TIME))
        devices = [c for c in self._numeric(M.DEVICE) if timed and c.whole]
        # A "cpu" may also be a time or a load.
        devices = [c for c in devices if c.header.label != "cpu" or _doubles(c)]
        found = self._numeric(M.COUNT) + devices
        found = [column for column in found if column.filled]
        # A column of only 0 and 1, such as "nodes", yields to one that says more.
        least = sorted(found, key=lambda column: 0 in column.whole)[:1]
        found = [column for column in found if not column.whole or max(column.whole) > 1] or least
        if len(found) > 1:
            choices: dict[str, Choice] = {
                f"{c} counts them": {"count_column": (c.title,)} for c in found
            }
            choices["their product does"] = {"count_column": tuple(c.title for c in found)}
            raise Doubt(f"the columns {_titles(found)} all seem to count machines", choices)
        one_time = timed or not self.is_named or self.request.machines is not None
        if not found and one_time and self.request.name_column is None:
            for column in filter(
                self._may_count, self._numeric(M.MAYBE_COUNT, M.DEVICE, M.UNKNOWN)
            ):
                if len(self._numeric(M.TIME, *_MAY_HOLD_TIMES)) + len(times or ()) > 1:
                    raise Doubt(
                        f"the column {column} may count machines",
                        {
                            "it does": {"count_column": (column.title,)},
                            "it does not": {"count_column": (NONE,)},
                        },
                    )
        return found

    def _may_count(self, column: Column) -> bool:
        if not column.whole or min(column.whole) < 1 or max(column.whole) == 1:
            return False
        leads = not self.is_named and column is self.free[0]
        if not (leads or self._numeric(M.TIME, M.TIME_OF) or self.request.time_column):
            return False
        most = self.request.most_machines or 128
        if column.meaning is not M.UNKNOWN or _doubles(column) or not self.is_named:
            return min(column.whole) <= most
        return max(column.whole) <= most

    def _time_columns(self) -> list[Column]:
        times, others = self._numeric(M.TIME), self._numeric(*_MAY_HOLD_TIMES)
        times = [column for column in times if not _is_their_mean(column, others)]
        if times:
            return self._one_of(times, others)
        if trials := self._numeric(M.TRIAL):
            return trials
        if self.roles.counts and _are_trials(others):
            return others
        if self.roles.unit and (stated := [c for c in self.measures if c.header.label in _VALUES]):
            return stated[:1]
        if not self.is_named and not self.roles.counts:
            others = [c for c in others if c is not self.free[0] or len(others) == 1]
        others = others or self._numeric(M.TOTAL)
        if not others:
            raise self._no_times()
        if self.roles.counts or self.request.machines is not None:
            return self._without_a_clear_time(others)
        self._require_machines(others)
        return others

    def _one_of(self, times: list[Column], others: list[Column]) -> list[Column]:
        """Prefer a median to a mean, and the time of a whole run to anything else."""
        stems = {tuple(w for w in split_unit(c.title)[0] if w not in AVERAGE) for c in times}
        medians = [column for column in times if "median" in words(column.title)]
        times = medians if medians and len(stems) == 1 else times
        if len(times) > 1:
            raise Doubt(
                f"the columns {_titles(times)} all seem to hold times", _each_as_time(times)
            )
        if _holds_moments(times[0]):
            problem = f"the column {times[0]} seems to say when, and not for how long"
            raise Doubt(problem, _each_as_time(others), "--time-column names the durations.")
        if others and not self.roles.counts and self.request.most_machines is None:
            every = sorted([*times, *others], key=lambda column: column.header.column)
            raise Doubt(
                f"the column {times[0]} seems to hold the times, and the others to be no machines",
                _each_as_time(times)
                | {"each is a machine": {"time_column": tuple(c.title for c in every)}},
            )
        return times

    def _without_a_clear_time(self, columns: list[Column]) -> list[Column]:
        """Take the one column that holds a time, or one column for each job."""
        timed = [c for c in columns if c.meaning is M.TIME_OF or c.unit or _holds_durations(c)]
        if len(timed) == 1 and (len(columns) == 1 or self.is_named):
            if self.roles.counts and not _SUMMED.isdisjoint(words(timed[0].title)):
                problem = f"the column {timed[0]} may add up the time of all of a job's machines"
                raise Doubt(problem, {"it is the elapsed time": {"time_column": (timed[0].title,)}})
            return timed
        if self.request.pools and any(self._pool_of(column) for column in columns):
            return columns
        if not self.roles.counts:
            raise Doubt(
                "--machines needs headers that are machine counts, such as 1,2,4, "
                "or one column of times",
                _each_as_time(columns),
                f"Without --machines, {_titles(columns)} are read as machines." * self.is_named,
            )
        phases = any(NO_JOB.intersection(words(column.title)) for column in columns)
        plain = len(timed) in (0, len(columns)) and not self._numeric(M.TOTAL)
        if not self.is_named and plain and not phases and all(map(self._falls, columns)):
            return columns
        choices = _each_as_time([*self._numeric(M.TOTAL), *(timed or columns)][:4])
        if len(columns) > 1:
            choices["each is a job"] = {"time_column": tuple(c.title for c in timed or columns)}
        raise Doubt(f"it is unclear where the times are, among {_titles(columns)}", choices)

    def _falls(self, column: Column) -> bool:
        """Tell whether a column is no higher on more machines, as a time would be."""
        pairs = zip(self.roles.counts[0].texts, column.texts, strict=True)
        points = sorted((k, t) for a, b in pairs if (k := estimate(a)) and (t := estimate(b)))
        return len(points) > 1 and min(t for _, t in points[1:]) <= points[0][1]

    def _require_machines(self, columns: list[Column]) -> None:
        """Stop at any column that would be made a machine, but looks like something else."""
        for column in columns:
            if reason := _unlike_a_machine(column, columns):
                rest = tuple(c.title for c in columns if c is not column)
                raise Doubt(
                    f"the column {column} would be a machine, but {reason}",
                    {
                        "it is none": {"time_column": rest},
                        "it is one": {"time_column": tuple(c.title for c in columns)},
                    },
                )

    def _no_times(self) -> Exception:
        if ratios := self._numeric(M.RATIO):
            return InvalidInput(
                f"the table has no column of times: {_titles(ratios)} would be speed-ups or rates, "
                "and a schedule needs the times themselves"
            )
        if numbers := [column for column in self.measures if column not in self.roles.counts]:
            problem = f"none of the columns {_titles(numbers)} seems to hold times"
            return Doubt(problem, _each_as_time([c for c in numbers if c.meaning is M.STATISTIC]))
        return InvalidInput(
            f"the header, row {self.roles.table.columns[0].header.row}, has no column of numbers; "
            "cells are separated by commas, semicolons, tabs or bars, or aligned by spaces"
        )

    def _lay_out(self, times: list[Column]) -> None:
        roles, request = self.roles, self.request
        pools = {column: self._pool_of(column) for column in times}
        single = len(times) == 1 and (
            request.most_machines
            or roles.counts
            or times[0].meaning is M.TIME
            or request.time_column
        )
        if any(pools.values()) and not roles.pools:
            roles.layout = Layout.BY_MACHINE
            roles.times = {c: Heading(pool=pool or c.title) for c, pool in pools.items()}
        elif (
            single
            or all(c.meaning is M.TRIAL for c in times)
            or (roles.counts and _are_trials(times))
        ):
            roles.times = dict.fromkeys(times, Heading())
        elif roles.counts:
            roles.layout, roles.times = Layout.BY_JOB, {c: Heading(job=c.title) for c in times}
        elif request.machines is None and not roles.pools:
            roles.layout, roles.times = Layout.BY_MACHINE, {c: Heading(pool=c.title) for c in times}
        else:
            raise InvalidInput(
                f"with --machines M, the headers {_titles(times)} must be machine counts; "
                "without it they are read as machines"
            )

    def _pool_of(self, column: Column) -> str | None:
        """Return the pool in --machines that a header names, with or without a unit."""
        own = [word for word in split_unit(column.title)[0] if word != "time"]
        pools = self.request.pools or ()
        return next((p for p in pools if p == column.title or list(words(p)) == own), None)


def _titles(columns: Sequence[Column]) -> str:
    return listed([column.title for column in columns])


def _each_as_time(columns: Sequence[Column]) -> dict[str, Choice]:
    return {f"{column} holds the times": {"time_column": (column.title,)} for column in columns}


def _is_their_mean(column: Column, others: Sequence[Column]) -> bool:
    if len(others) < 2 or not set(words(column.title)) <= AVERAGE:
        return False
    values = [value for other in others if (value := estimate(other.texts[0])) is not None]
    mean = estimate(column.texts[0])
    return mean is not None and len(values) == len(others) and min(values) <= mean <= max(values)


def _are_trials(columns: Sequence[Column]) -> bool:
    """Tell whether the headers are t1, t2, t3 and so on."""
    found = [split_unit(column.title)[0] for column in columns]
    numbered = (own in (("t", str(k)), ("time", str(k))) for k, own in enumerate(found, 1))
    return len(found) > 1 and all(numbered)


def _doubles(column: Column) -> bool:
    return bool(column.whole) and all(value.bit_count() < 2 for value in column.whole)


def _holds_moments(column: Column) -> bool:
    """Tell whether a column rises through the seconds or milliseconds since 1970."""
    values = [value for cell in column.filled if (value := estimate(cell.text))]
    if len(values) < 3 or values != sorted(values) or values[-1] > 1.05 * values[0]:
        return False
    return column.unit is None and (1e9 < values[0] < 3e9 or 1e12 < values[0] < 3e12)


def _holds_units(column: Column) -> bool:
    return any(unit_named(cell.text) for cell in column.filled)


def _holds_durations(column: Column) -> bool:
    return column.is_numeric and any(estimate(cell.text) is None for cell in column.filled[:1])


def _unlike_a_machine(column: Column, columns: Sequence[Column]) -> str | None:
    own = set(split_unit(column.title)[0]) - {"time"}
    if own and own <= SERIAL:
        return "it looks like the time on a count of one"
    counting = column.meaning is M.MAYBE_COUNT and not any(map(str.isdigit, column.title))
    counting &= column.header.label not in _ALSO_MACHINES
    if counting and column.whole and any(len(c.title) > 2 for c in columns if c is not column):
        return "it looks like a count"
    if len(columns) > _MOST_COMPARED:
        return None
    others = [other for other in columns if other is not column]
    timed = [other for other in others if other.meaning is M.TIME_OF]
    if column.meaning is M.UNKNOWN and column.whole and any(not other.whole for other in timed):
        return "it holds whole numbers with no unit, beside columns of times"
    for other in others:
        if own & AVERAGE and own - AVERAGE == set(split_unit(other.title)[0]) - AVERAGE - {"time"}:
            return f"it looks like a statistic of the same times as {other}"
    for top, bottom in permutations(others, 2):
        if column.header.column > bottom.header.column and _is_quotient(column, top, bottom):
            return f"it holds {quote(top.title)} divided by {bottom}"
    return None


def _is_quotient(*columns: Column) -> bool:
    rows = islice(zip(*(map(estimate, column.texts) for column in columns), strict=True), 50)
    full = [(q, a / b) for q, a, b in rows if q and a and b]
    return len({q for q, _ in full}) > 2 and all(abs(q - due) <= due / 50 for q, due in full)
