"""Strict JSON, and typed access to its fields with messages that say where a fault is."""

import json
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from difflib import get_close_matches
from fractions import Fraction
from io import BytesIO
from os import PathLike, fstat
from typing import Any, ClassVar, NoReturn, Self

from certificates import limits, numbers
from certificates.errors import Unreadable


class Numeral(str):
    """A JSON number that is not a short integer, kept as the text that spells it."""


def read_bytes(path: str | PathLike[str]) -> bytes:
    """Return a file's content, unless it is past the limit."""
    content = BytesIO()
    try:
        with open(path, "rb") as file:
            size = fstat(file.fileno()).st_size  # A pipe has none, and is measured as it comes.
            while size <= limits.FILE_BYTES and content.write(file.read(2**20)):
                size = content.tell()
    except OSError as error:
        raise Unreadable(f"cannot read the file: {error.strerror}") from None
    if size > limits.FILE_BYTES:
        raise Unreadable(f"the file is larger than the limit of {limits.FILE_BYTES:,} bytes")
    return content.getvalue()


def parse_json(content: str | bytes) -> Any:
    """Parse JSON with no rounding, refusing NaN, infinities and repeated keys."""

    def record(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(fields := dict(pairs)) < len(pairs):
            key = Counter(key for key, _ in pairs).most_common(1)[0][0]
            raise Unreadable(f"the key {quote(key)} is repeated in one JSON object")
        return fields

    def constant(text: str) -> NoReturn:
        raise Unreadable(f"{text} is not a number that JSON allows")

    # An empty list takes thirty times more memory than text, so they are counted first.
    marks: Any = "[{" if isinstance(content, str) else b"[{"
    if sum(map(content.count, marks)) > limits.BRACKETS:
        raise Unreadable(f"the JSON opens more than {limits.BRACKETS:,} lists and objects")
    try:
        return json.loads(
            content,
            object_pairs_hook=record,
            parse_constant=constant,
            parse_float=Numeral,
            parse_int=lambda text: int(text) if len(text) < 100 else Numeral(text),
        )
    except RecursionError:
        raise Unreadable(f"the JSON is nested more than {limits.NESTING} deep") from None
    except ValueError as error:
        raise Unreadable(f"not valid JSON: {error}") from None


def quote(value: object) -> str:
    """Show a user's value on one short line, with control characters escaped."""
    if isinstance(value, Mapping | list | tuple):
        return "an object" if isinstance(value, Mapping) else f"a list of {len(value)}"
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    if isinstance(value, int | Fraction):
        return numbers.show(value)
    text = str(value) if isinstance(value, Numeral) else repr(value)
    return text if len(text) <= 80 else f"{text[:60]}...{text[-10:]}"


def nearest(word: object, known: Collection[str]) -> str:
    """Return a clause that names the known word nearest to an unknown one."""
    close = get_close_matches(str(word)[:100], list(known)[:1000], n=1, cutoff=0)
    return f"; the nearest known one is {quote(close[0])}" if close else ""


class Field:
    """A JSON value and its place in the document."""

    __slots__ = ("depth", "place", "value")
    error: ClassVar[type[Exception]] = Unreadable

    def __init__(self, value: Any, place: str = "", depth: int = 0) -> None:
        self.value, self.place, self.depth = value, place, depth
        if depth > limits.NESTING:
            self.refuse(f"is nested more than {limits.NESTING} deep")

    def refuse(self, problem: str) -> NoReturn:
        raise self.error(f"{self.place.rstrip(':') or 'the document'} {problem}")

    def expect(self, condition: bool, rule: str) -> None:
        """Refuse the value, as "<place> must <rule>, got <value>", unless the condition holds."""
        if not condition:
            self.refuse(f"must {rule}, got {quote(self.value)}")

    def called(self, label: str) -> Self:
        """Return the same value under a better name, such as "job 'render'"."""
        return type(self)(self.value, f"{label}:", self.depth)

    def keys(self) -> Collection[str]:
        self.expect(isinstance(self.value, Mapping), "be an object")
        self.expect({*map(type, self.value)} <= {str}, "have text as its keys")
        return self.value.keys()  # type: ignore[no-any-return]

    def get(self, key: str, default: Any = None) -> Self:
        """Return one field of an object, holding the default if it is absent."""
        if not isinstance(self.value, dict):
            self.keys()
        joint = " " if self.place.endswith(":") else "." if self.place else ""
        name = key if key.isidentifier() else quote(key)
        return type(self)(self.value.get(key, default), self.place + joint + name, self.depth + 1)

    def __getitem__(self, key: str) -> Self:
        field = self.get(key)
        if key not in self.value:
            self.refuse(f"lacks the key {quote(key)}")
        return field

    def record(self, *required: str, optional: Collection[str] = ()) -> list[Self]:
        """Return the required fields of an object, and refuse any key that is not named."""
        for key in self.keys():
            if key not in required and key not in optional:
                self.refuse(
                    f"has the unknown key {quote(key)}{nearest(key, [*required, *optional])}"
                )
        return [self[key] for key in required]

    def items(self) -> Iterator[tuple[str, Self]]:
        return ((key, self[key]) for key in self.keys())

    def elements(self, length: int | None = None) -> list[Self]:
        self.expect(isinstance(self.value, list | tuple), "be a list")
        self.expect(length in (None, len(self.value)), f"be a list of {length}")
        return [
            type(self)(value, f"{self.place}[{index}]", self.depth + 1)
            for index, value in enumerate(self.value)
        ]

    def text(self) -> str:
        self.expect(type(self.value) is str and self.value != "", "be a text that is not empty")
        return str(self.value)

    def choice(self, known: Collection[str]) -> str:
        self.expect(self.text() in known, f"be one of {', '.join(known)}")
        return self.text()

    def names(self, limit: int = limits.NAMED_MACHINES) -> list[str]:
        """Return a list of distinct names."""
        if isinstance(self.value, list | tuple):
            self.expect(len(self.value) <= limit, f"hold at most {limit:,} names")
        seen: dict[str, None] = {}
        for element in self.elements():
            if element.text() in seen:
                self.refuse(f"repeats the name {quote(element.value)}")
            seen[element.value] = None
        return list(seen)

    def named(self, noun: str, *, partners: int = 0) -> dict[str, Self]:
        """Return a list of objects by their distinct names, each called "<noun> '<name>'".

        Each makes a pair with so many ``partners``: the named machines, or the items.
        """
        elements, most = self.elements(), limits.PAIRS
        rule = f"make at most {most:,} pairs with the {partners:,} machines or items"
        self.expect(len(elements) * partners <= most, rule)
        found: dict[str, Self] = {}
        for element in elements:
            name = element["name"].text()
            if name in found:
                self.refuse(f"repeats the name {quote(name)}")
            found[name] = element.called(f"{noun} {quote(name)}")
        return found

    def count(self, least: int, most: int) -> int:
        whole = type(self.value) is int
        self.expect(whole and least <= self.value <= most, f"be a count from {least} to {most:,}")
        return int(self.value)

    @staticmethod
    def convert(value: Any) -> Fraction:
        """Return a value as a rational, or raise ValueError with the rule that it breaks."""
        if type(value) is not str:
            raise ValueError('must be a string, "p" or "p/q"')
        return numbers.parse(value)

    def number(self) -> Fraction:
        try:
            return self.convert(self.value)
        except ValueError as rule:
            raise self.error(f"{self.place} {rule}, got {quote(self.value)}") from None

    def numbers(self) -> dict[str, Fraction]:
        """Return an object whose values are all numbers."""
        try:
            return dict(zip(self.keys(), map(self.convert, self.value.values()), strict=True))
        except ValueError:  # Once more, slowly, to name the place.
            return {key: field.number() for key, field in self.items()}
