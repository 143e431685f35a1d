"""Read MPS files, free or fixed, with every number exact. docs/lp.md lists the conventions."""

import re
from collections.abc import Callable, Collection, Iterator
from fractions import Fraction

from certificates.document import nearest, quote
from exact.core.errors import InvalidInput
from exact.core.numbers import rational
from exact.formats.source import Source
from exact.lp.problem import Problem

SECTIONS = ("NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA")
NOT_LINEAR = ("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION", "SOS", "SETS", "INDICATORS")
_NOT_CONTINUOUS = {"BV": "binary", "LI": "integer", "UI": "integer", "SC": "semi-continuous"}
_FIXED = re.compile(r" (.{2}) (.{8})  (.{8})  (.{12})   (.{8})  (.{12})(?: {11}.{0,8})? *")
_INFINITY = re.compile(r"[-+]?inf(inity)?", re.IGNORECASE)
_OFTEN_INFINITE = 10**20
_ZERO = Fraction(0)


def read_mps(source: Source) -> Problem:
    """Read fields apart at spaces or, failing that, by position, where names may hold spaces."""
    text, failures = source.text, []
    for split in (str.split, _fixed_fields):
        reader = _Reader()
        try:
            problem = reader.read(text, split)
        except InvalidInput as error:
            failures.append((reader.line, error))
        else:
            source.notes += reader.notes
            return problem
    line, furthest = max(failures, key=lambda failure: failure[0])
    raise InvalidInput(f"line {line}: {furthest}")


def note_large_bound(value: Fraction, notes: dict[str, None]) -> None:
    if abs(value) >= _OFTEN_INFINITE:
        notes["Bounds of 1e20 or more are taken as written; for none, write Inf."] = None


def _fixed_fields(line: str) -> list[str]:
    """A "$" at the start of the third or the fifth field opens a comment."""
    end = next((k for k in (14, 39) if line[k : k + 1] == "$"), None)
    match = _FIXED.fullmatch(line[:end].ljust(72))
    if match is None:
        raise InvalidInput("the fields are not in the columns of fixed MPS")
    return [field.strip() for field in match.groups() if field.strip()]


class _Reader:
    def __init__(self) -> None:
        self.line = 0
        self.notes: dict[str, None] = {}
        self.maximize: bool | None = None
        self.objective: str | None = None
        self.kinds: dict[str, str] = {}
        self.columns: dict[str, dict[str, Fraction]] = {}
        self.sides: dict[str, dict[str, Fraction | None]] = {"RHS": {}, "RANGES": {}}
        self.lower: dict[str, Fraction | None] = {}
        self.upper: dict[str, Fraction | None] = {}
        self.sets: dict[str, str] = {}
        self.above: dict[str, str] = {}
        """The last name of a column or a set in each section, which a blank name repeats."""

    def read(self, text: str, split: Callable[[str], list[str]]) -> Problem:
        section = ""
        for self.line, line in enumerate(text.removesuffix("\n").split("\n"), 1):
            words = line.split()
            if not words or line.startswith("*") or words[0] == "*":
                continue
            if section == "ENDATA":
                raise InvalidInput(f"only comments may follow ENDATA, got {quote(line)}")
            if _is_heading(words, section, indented=line[0].isspace()):
                section = _one_of(words[0].upper(), SECTIONS + NOT_LINEAR, "a section of MPS")
                if section in NOT_LINEAR:
                    raise InvalidInput(f"{section} is not supported: only linear programs are")
                if section in ("OBJSENSE", "OBJNAME") and words[1:]:
                    self._record(section, words[1:])
            elif section == "COLUMNS" and split is _fixed_fields and line[:12].isspace():
                self._record(section, [*filter(None, [self.above.get(section)]), *split(line)])
            else:
                self._record(section, words if section == "OBJSENSE" else split(line))
        if section != "ENDATA":
            raise InvalidInput("the file ends without ENDATA, so it may have been cut short")
        if self.maximize is None and re.match(r"\*SENSE: ?Max", text):
            self.notes[
                "*SENSE is only a comment, so this minimises; to maximise, add OBJSENSE."
            ] = None
        return self._problem()

    def _record(self, section: str, fields: list[str]) -> None:
        for k, field in enumerate(fields[2:], 2):
            if field[0] == "$" and field not in self.kinds and field not in self.columns:
                fields = fields[:k]  # The rest is a comment.
                break
        if section == "COLUMNS":
            self._column(fields)
        elif section == "ROWS":
            self._row(fields)
        elif section in self.sides:
            self._side(section, fields)
        elif section == "BOUNDS":
            self._bound(fields)
        elif section == "OBJSENSE":
            senses = [stem + end for stem in ("MIN", "MAX") for end in ("", "IMIZE", "IMISE")]
            self.maximize = _one_of(" ".join(fields).upper(), senses, "a sense").startswith("MAX")
        elif section == "OBJNAME":
            self.objective = " ".join(fields)
        else:
            raise InvalidInput(f"expected a section of MPS, got {quote(' '.join(fields))}")

    def _row(self, fields: list[str]) -> None:
        _expect(len(fields) == 2, "a type and a row's name", fields)
        kind, name = fields[0].upper(), fields[1]
        _expect(kind in ("N", "E", "G", "L"), "a row of type N, E, G or L", fields)
        if name in self.kinds:
            raise InvalidInput(f"there is already a row named {quote(name)}")
        self.kinds[name] = kind
        if kind == "N" and self.objective is None:
            self.objective = name

    def _column(self, fields: list[str]) -> None:
        if (
            len(fields) > 2
            and fields[1].upper().strip("'") == "MARKER"
            and fields[1] not in self.kinds
        ):
            raise InvalidInput(
                f"the integer marker {quote(fields[2].strip(chr(39)))} is not supported: "
                "only linear programs are; remove the MARKER lines to solve the relaxation"
            )
        _expect(len(fields) in (3, 5), "a column, then one or two rows with values", fields)
        column, self.above["COLUMNS"] = self.columns.setdefault(fields[0], {}), fields[0]
        for row, text in self._pairs(fields[1:], column, "column", fields[0]):
            column[row] = _number(text, "column", fields[0])

    def _side(self, section: str, fields: list[str]) -> None:
        _expect(2 <= len(fields) <= 5, "a set's name, then one or two rows with values", fields)
        if not self._is_first_set(section, fields.pop(0) if len(fields) % 2 else None):
            return
        values = self.sides[section]
        for row, text in self._pairs(fields, values, "section", section):
            kind = self.kinds[row]
            if section == "RANGES" and kind == "N":
                raise InvalidInput(f"row {quote(row)} is of type N, so it cannot have a range")
            open_side = {"L": 1, "G": -1}.get(kind, 0) if section == "RHS" else 0
            values[row] = self._limit(text, "row", row, open_side)

    def _bound(self, fields: list[str]) -> None:
        _expect(2 <= len(fields) <= 4, "a type, a set's name, a column and a value", fields)
        kind, rest = fields[0].upper(), fields[1:]
        if kind in _NOT_CONTINUOUS:
            raise InvalidInput(
                f"the {_NOT_CONTINUOUS[kind]} bound type {kind} is not supported: "
                "only linear programs are"
            )
        _one_of(kind, ("LO", "UP", "FX", "FR", "MI", "PL"), "a bound type")
        valued = kind in ("LO", "UP", "FX")
        _expect(len(rest) > valued, "a type, a set's name, a column and a value", fields)
        named = len(rest) == 3 or (
            len(rest) == 2
            and not valued
            and (rest[1] in self.columns or rest[0] not in self.columns)
        )
        if not self._is_first_set("BOUNDS", rest.pop(0) if named else None):
            return
        column = _one_of(rest[0], self.columns, "a column")
        open_side = {"UP": 1, "LO": -1}.get(kind, 0)
        value = self._limit(rest[1], "column", column, open_side) if valued else None
        if kind in ("LO", "FX", "FR", "MI"):
            self.lower[column] = value
        if kind in ("UP", "FX", "FR", "PL"):
            self.upper[column] = value

    def _pairs(
        self, fields: list[str], seen: Collection[str], noun: str, name: str
    ) -> Iterator[tuple[str, str]]:
        for row, text in zip(fields[::2], fields[1::2], strict=True):
            if _one_of(row, self.kinds, "a row") in seen:
                raise InvalidInput(f"{noun} {quote(name)} has two values for row {quote(row)}")
            yield row, text

    def _is_first_set(self, section: str, given: str | None) -> bool:
        name = self.above[section] = given or self.above.get(section, "")
        first = self.sets.setdefault(section, name)
        if name != first:
            self.notes[f"{section} has several sets; only the first, {quote(first)}, is used."] = (
                None
            )
        return name == first

    def _limit(self, text: str, noun: str, name: str, open_side: int) -> Fraction | None:
        """Read a bound. An infinity is no bound, if its sign is that of the open side."""
        if _INFINITY.fullmatch(text) and open_side == (-1 if text[0] == "-" else 1):
            return None
        value = _number(text, noun, name)
        note_large_bound(value, self.notes)
        return value

    def _problem(self) -> Problem:
        objective, rhs = self.objective or "", self.sides["RHS"]
        if objective and self.kinds.get(objective) != "N":
            raise InvalidInput(f"OBJNAME must name a row of type N, got {quote(objective)}")
        problem = Problem(maximize=bool(self.maximize), constant=-(rhs.get(objective) or _ZERO))
        rows = {}
        for name, kind in self.kinds.items():
            if name != objective:
                lower, upper = _interval(kind, rhs.get(name, _ZERO), self.sides["RANGES"].get(name))
                rows[name] = problem.add_row(lower=lower, upper=upper, name=name)
        for name, column in self.columns.items():
            cost, upper = column.pop(objective, _ZERO), self.upper.get(name)
            lower = self.lower.get(name, None if upper is not None and upper < 0 else _ZERO)
            entries = {rows[row]: value for row, value in column.items()}
            problem.add_variable(entries, cost=cost, lower=lower, upper=upper, name=name)
        return problem


def _is_heading(words: list[str], section: str, *, indented: bool) -> bool:
    """Tell a heading from data, which free MPS need not indent."""
    word = words[0].upper()
    if len(words) == 1:
        return word in SECTIONS or not (indented or section in ("OBJSENSE", "OBJNAME"))
    if word == "NAME":
        return section in ("", "OBJSENSE")
    return not indented and word in ("OBJSENSE", "OBJNAME", *NOT_LINEAR)


def _interval(
    kind: str, rhs: Fraction | None, width: Fraction | None
) -> tuple[Fraction | None, Fraction | None]:
    if kind == "N" or rhs is None:
        return None, None
    if width is None:
        return None if kind == "L" else rhs, None if kind == "G" else rhs
    if kind == "L" or (kind == "E" and width < 0):
        return rhs - abs(width), rhs
    return rhs, rhs + abs(width)


def _number(text: str, noun: str, name: str) -> Fraction:
    try:
        return rational(text.replace("D", "e").replace("d", "e"))  # Fortran's exponents.
    except ValueError as rule:
        raise InvalidInput(f"{noun} {quote(name)}: the value {rule}, got {quote(text)}") from None


def _one_of(word: str, known: Collection[str], what: str) -> str:
    if word not in known:
        raise InvalidInput(f"{quote(word)} is not {what}{nearest(word, known)}")
    return word


def _expect(condition: bool, what: str, fields: list[str]) -> None:
    if not condition:
        raise InvalidInput(f"expected {what}, got {quote(' '.join(fields))}")
