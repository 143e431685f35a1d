"""Give each column of a table of times its role. The options come first, and then the headers."""

import re
from collections.abc import Sequence

from certificates.document import quote
from certificates.phrases import listed
from exact.core.errors import InvalidInput
from exact.formats.request import Request
from exact.formats.sheets import naming, signs
from exact.formats.sheets.counts import counts_in_headers, header_count, refuse_slips
from exact.formats.sheets.durations import unit_named
from exact.formats.sheets.meanings import (
    AVERAGE,
    NO_JOB,
    SUCCESSORS,
    extreme_headers,
    meaning_of,
    split_unit,
    words,
)
from exact.formats.sheets.meanings import Meaning as M
from exact.formats.sheets.roles import Choice, Doubt, Heading, Layout, Roles
from exact.formats.sheets.table import NONE, Column, Table

_MAY_HOLD_TIMES = (M.TIME_OF, M.DEVICE, M.MAYBE_COUNT, M.UNKNOWN)
_UNEXPLAINED = (M.MAYBE_COUNT, M.DEVICE, M.UNKNOWN)
_SUMMED = frozenset(("cpu", "core", "node", "gpu"))
_VALUES = ("value", "score")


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
            if counts is None and roles.counts:
                self._require_whole_count()
        roles.names = naming.name_columns(roles, self.lead, request) if names is None else names
        if times is None:
            self._require_whole_time()
            naming.require_no_order(roles)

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
                {"the headers do": _counting()},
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
        devices = [c for c in devices if c.header.label != "cpu" or signs.doubles(c)]
        found = [column for column in self._numeric(M.COUNT) + devices if column.filled]
        # A column of only 0 and 1, such as "nodes", yields to one that says more.
        least = sorted(found, key=lambda column: 0 in column.whole)[:1]
        found = [column for column in found if not column.whole or max(column.whole) > 1] or least
        if len(found) > 1:
            problem = f"the columns {_titles(found)} all seem to count machines"
            raise Doubt(problem, _each_as_count(found))
        one_time = timed or not self.is_named or self.request.machines is not None
        several = len(self._numeric(M.TIME, *_MAY_HOLD_TIMES)) + len(times or ()) > 1
        if not found and one_time and several and self.request.name_column is None:
            self._require_no_count()
        return found

    def _require_no_count(self) -> None:
        timed = self._timed()
        suspects = [
            c for c in self._numeric(*_UNEXPLAINED) if c not in timed and self._may_count(c)
        ]
        if not suspects:
            return
        first, *rest = suspects
        choices = {"it does": _counting(first)}
        if meaning_of(first.title, numeric=False) is M.POOL and not self.request.most_machines:
            choices = {"it names them": {"pool_column": (first.title,)}, **choices}
        if rest:
            choices[f"its product with {rest[0]} does"] = _counting(first, rest[0])
            choices[f"{rest[0]} does"] = _counting(rest[0])
        choices["no column does" if rest else "it does not"] = _counting()
        raise Doubt(f"the column {first} may count machines", choices)

    def _may_count(self, column: Column) -> bool:
        first = column is self.free[0]
        numbers_rows = len(column.whole) > 2 and column.whole == [*range(1, len(column.cells) + 1)]
        if first and numbers_rows and self.lead and len(set(self.lead.texts)) == len(column.cells):
            return False
        timed = self._timed() or self.request.time_column
        return bool(timed or (first and not self.is_named)) and self._fits_as_a_count(column)

    def _fits_as_a_count(self, column: Column) -> bool:
        if not signs.could_count(column):
            return False
        most = self.request.most_machines or 128
        if column.meaning is not M.UNKNOWN or signs.doubles(column) or not self.is_named:
            return min(column.whole) <= most
        return max(column.whole) <= most

    def _require_whole_count(self) -> None:
        """Small whole numbers beside a count may multiply it, as processors per node do."""
        roles, most = self.roles, self.request.most_machines
        factors = [
            column
            for column in self._numeric(*_UNEXPLAINED)
            if column not in roles.times
            and signs.is_small(column, most)
            and column.whole != roles.counts[0].whole
        ]
        if factors:
            choices = {f"{c} multiplies it": _counting(*roles.counts, c) for c in factors[:2]}
            if len(factors) > 1:
                choices["both do"] = _counting(*roles.counts, *factors[:2])
            alone = {f"{roles.counts[0]} is the whole count": _counting(*roles.counts)}
            fits = most is None or min(factors[0].whole) <= most
            choices = choices | alone if fits else alone | choices
            problem = f"the small whole numbers in {_titles(factors)} may be a part of the count"
            raise Doubt(f"{problem} in {roles.counts[0]}", choices)

    def _require_whole_time(self) -> None:
        """A time per step is not the job's, if another column says how many steps it has."""
        for time in self.roles.times if self.roles.layout is Layout.LONG else ():
            steps = [word for word in words(time.title) if word in ("iter", "step", "epoch")]
            steps += [word for _, word in re.findall(r"(per[ _]|/)(\w{3,})", time.header.label)]
            for column in self.roles.unused:
                last = "".join(words(column.title)[-1:])
                if last.startswith(tuple(steps)) and last[-1] == "s" and len({*column.whole}) > 1:
                    raise Doubt(
                        f"the column {time} seems to time one of a job's {column}",
                        {"a job is just one of them": _timing(time)},
                        "Otherwise add a column with their product, and give it as --time-column.",
                    )

    def _timed(self) -> list[Column]:
        """Return the columns that say that they hold times. A "t" may also stand for threads."""
        columns = self._numeric(M.TIME, *_MAY_HOLD_TIMES)
        return list(filter(signs.says_time, columns)) or [
            c for c in columns if c.header.label == "t" and (c is columns[-1] or not c.whole)
        ]

    def _time_columns(self) -> list[Column]:
        if signs.split_one_time(split := [c for c in self.measures if unit_named(c.title)]):
            raise InvalidInput(
                f"the columns {_titles(split)} seem to hold the parts of one time; "
                "write it in one cell, as in 1h 30m"
            )
        times, others = self._numeric(M.TIME), self._numeric(*_MAY_HOLD_TIMES)
        times = [column for column in times if not signs.is_their_mean(column, others)]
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
        for counts in self.roles.counts[:1]:
            others = [
                c for c in others if not any(signs.is_speedup(c, t, counts) for t in others[:4])
            ]
        others = others or self._numeric(M.TOTAL)
        if not others:
            raise self._no_times()
        if self.roles.counts or self.request.machines is not None:
            return self._without_a_clear_time(others)
        if doubt := self._doubt_of_machines(others):
            raise doubt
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
        if signs.holds_moments(times[0]):
            problem = f"the column {times[0]} seems to say when, and not for how long"
            choices = _each_as_time(self._likely_times(others))
            raise Doubt(problem, choices, "--time-column names the durations.")
        if others and not self.roles.counts and self.request.most_machines is None:
            every = sorted([*times, *others], key=lambda column: column.header.column)
            raise self._one_time_among(times, every)
        return times

    def _one_time_among(self, timed: list[Column], columns: list[Column]) -> Doubt:
        choices = {} if len(timed) < 2 else {"those are the machines": _timing(*timed)}
        choices |= self._each_with_a_count(timed, columns)
        # Whole numbers with no unit, beside times that have one, are amounts of something else.
        if all(signs.says_time(c) or not c.whole for c in columns):
            choices["each is a machine"] = _timing(*columns)
        rest = [column for column in columns if column not in timed]
        return Doubt(
            f"{_titles(timed)} may hold the times, so it is unclear what is in {_titles(rest)}",
            choices,
            "If every column is a machine, give each header the same unit."
            * ("each is a machine" not in choices),
        )

    def _likely_times(self, columns: list[Column]) -> list[Column]:
        """Return the columns that are worth offering as the times."""
        timed = [column for column in self._timed() if column in columns]
        uncounted = [
            column
            for column in columns
            if not signs.is_small(column, self.request.most_machines)
            and not signs.is_amount(column, columns)
        ]
        return timed or (uncounted if any(not c.whole for c in uncounted) else columns)

    def _without_a_clear_time(self, columns: list[Column]) -> list[Column]:
        """Take the one column that holds a time, or one column for each job."""
        timed, counts = [column for column in self._timed() if column in columns], self.roles.counts
        rest = [column for column in columns if column not in timed]
        if len(timed) == 1 and (self.is_named or all(column.whole for column in rest)):
            if counts and not _SUMMED.isdisjoint(words(timed[0].title)):
                problem = f"the column {timed[0]} may add up the time of all of a job's machines"
                raise Doubt(problem, {"it is the elapsed time": _timing(*timed)})
            if self.is_named or not rest or timed[0].header.label == "t":
                return timed
        if self.request.pools and any(self._pool_of(column) for column in columns):
            return columns
        likely = self._likely_times(columns)
        if not counts:
            raise self._doubt_of_one_time(likely, columns)
        phases = any(NO_JOB.intersection(words(column.title)) for column in columns)
        plain = not (timed and rest) and not phases and not self._numeric(M.TOTAL)
        amounts = any(signs.is_amount(column, columns) for column in columns)
        falling = all(signs.falls(column, counts[0]) for column in columns)
        if not self.is_named and plain and falling and not amounts:
            return columns
        choices = _each_as_time([*self._numeric(M.TOTAL), *likely][:4])
        if len(likely) > 1 and not self._numeric(M.TOTAL):
            choices["each is a job"] = _timing(*likely)
        if likely == columns:  # What is not chosen is then another time, and no part of the count.
            choices = {case: {**_counting(*counts), **choice} for case, choice in choices.items()}
        pools = ",".join(f"{column.title}=M" for column in likely)
        advice = f"If each is a kind of machine, give --machines {quote(pools)}."
        raise Doubt(
            f"it is unclear where the times are, among {_titles(columns)}",
            choices,
            advice * (self.is_named and plain and 1 < len(likely) < 5),
        )

    def _each_with_a_count(self, times: list[Column], columns: list[Column]) -> dict[str, Choice]:
        """Offer each of some columns as the times, and beside a single one, each likely count."""
        choices: dict[str, Choice] = {}
        for column in columns if len(times) == 1 else ():
            if column not in times and self._fits_as_a_count(column):
                choices[f"{column} counts machines"] = {**_counting(column), **_timing(*times)}
        return choices | {f"{c} holds the times": {**_counting(), **_timing(c)} for c in times}

    def _doubt_of_one_time(self, likely: list[Column], columns: list[Column]) -> Doubt:
        machines = self.is_named and len(columns) > 1 and not self._doubt_of_machines(columns)
        return Doubt(
            "--machines needs headers that are machine counts, such as 1,2,4, "
            "or one column of times",
            self._each_with_a_count(likely, columns),
            f"Without --machines, {_titles(columns)} are read as machines." * machines,
        )

    def _doubt_of_machines(self, columns: list[Column]) -> Doubt | None:
        """Find any column that would be made a machine, but looks like something else."""
        timed = [column for column in self._timed() if column in columns]
        if 0 < len(timed) < len(columns) and not (signs.look_alike(columns) or self.request.pools):
            return self._one_time_among(timed, columns)
        for column in columns:
            if reason := signs.unlike_a_machine(column, columns):
                rest = [other for other in columns if other is not column]
                if signs.is_their_sum(column, rest):
                    choices = self._each_with_a_count([column], [])
                elif len(rest) == 1:
                    counting = column.meaning is M.MAYBE_COUNT or not rest[0].whole
                    choices = self._each_with_a_count(rest, [column] * counting)
                else:
                    choices = {"it is none": _timing(*rest)}
                choices["it is a machine"] = _timing(*columns)
                return Doubt(f"the column {column} would be a machine, but {reason}", choices)
        for column in self._numeric(M.SETTING, M.ASIDE) if self.is_named and not timed else ():
            alone = len(columns) == 1 and not self.request.pools
            late = column.meaning is M.SETTING and column.header.column > columns[0].header.column
            if (alone or late or not column.whole) and signs.is_among(column, columns):
                every = sorted([*columns, column], key=lambda column: column.header.column)
                return Doubt(
                    f"the column {column} may be a machine, as {columns[0]} would be",
                    {"it is none": _timing(*columns), "it is one": _timing(*every)},
                )
        return None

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


def _timing(*columns: Column) -> Choice:
    return {"time_column": tuple(column.title for column in columns)}


def _counting(*columns: Column) -> Choice:
    return {"count_column": tuple(column.title for column in columns) or (NONE,)}


def _each_as_time(columns: Sequence[Column]) -> dict[str, Choice]:
    return {f"{column} holds the times": _timing(column) for column in columns}


def _each_as_count(columns: Sequence[Column]) -> dict[str, Choice]:
    """A column that is the product of the others comes first, and is not multiplied again."""
    totals = [c for c in columns if signs.is_their_product(c, [o for o in columns if o is not c])]
    wholes = [column for column in columns if "per" not in words(column.title)]
    choices = {f"{column} counts them": _counting(column) for column in (*totals, *wholes)}
    if wholes != columns and not totals:
        return {"their product does": _counting(*columns), **choices}
    if len(columns) > 2 and not totals:
        choices[f"{columns[-2]} times {columns[-1]} does"] = _counting(*columns[-2:])
    return choices if totals else choices | {"their product does": _counting(*columns)}


def _are_trials(columns: Sequence[Column]) -> bool:
    """Tell whether the headers are t1, t2, t3, or time0, time1 and so on."""
    found = [split_unit(column.title)[0] for column in columns]
    if len(found) < 2 or len(found[0]) != 2 or found[0][1] not in ("0", "1"):
        return False
    stem, first = found[0]
    numbered = (own == (stem, str(k)) for k, own in enumerate(found, int(first)))
    return (stem == "t" or stem.endswith("time")) and all(numbered)


def _holds_units(column: Column) -> bool:
    return any(unit_named(cell.text) for cell in column.filled)
