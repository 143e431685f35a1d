"""A property's arguments as JSON, and back again with their types.

A value that JSON lacks is an object with one key, such as ``{"$fraction": "7/3"}``.
"""

from collections.abc import Callable, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Any

from certificates.numbers import spell
from exact.core.entries import Entry
from exact.core.errors import InvalidInput
from exact.formats.source import Source

_COLLECTIONS: dict[str, Callable[[Any], Any]] = {
    "$tuple": tuple,
    "$set": set,
    "$frozenset": frozenset,
    "$dict": dict,
}


def encode(value: Any) -> Any:
    """Return JSON values from which ``decode`` restores the value.

    >>> encode({"speeds": [Fraction(1, 2), "1/2", (1, None)]})
    {'speeds': [{'$fraction': '1/2'}, '1/2', {'$tuple': [1, None]}]}
    """
    if value is None or type(value) in (bool, int, str):
        return value
    if type(value) is Fraction:
        return {"$fraction": spell(value)}
    if type(value) is float:
        return {"$float": repr(value)}
    if type(value) is list:
        return [encode(item) for item in value]
    if isinstance(value, Mapping):
        if all(type(key) is str and not key.startswith("$") for key in value):
            return {key: encode(item) for key, item in value.items()}
        return {"$dict": [encode([key, item]) for key, item in value.items()]}
    if type(value) in (tuple, set, frozenset):
        items = [encode(item) for item in value]
        ordered = items if type(value) is tuple else sorted(items, key=repr)
        return {f"${type(value).__name__}": ordered}
    raise InvalidInput(f"a value of the type {type(value).__name__} cannot be saved")


def decode(entry: Entry) -> Any:
    """Undo ``encode``. A bare decimal, as a person may write one, becomes a Fraction."""
    value = entry.value
    if value is None or type(value) in (bool, int, str):
        return value
    if isinstance(value, list):
        return [decode(element) for element in entry.elements()]
    if not isinstance(value, dict):
        number = entry.number()
        return int(number) if value.lstrip("-").isdigit() else number
    tag = next((key for key in value if key.startswith("$")), None)
    if tag is None:
        return {key: decode(item) for key, item in entry.items()}
    Entry(tag, f"a tag in {entry.place or 'the document'}").choice(
        ["$fraction", "$float", *_COLLECTIONS]
    )
    (content,) = entry.record(tag)
    if tag == "$fraction":
        return content.number()
    plain = content.text() if tag == "$float" else list(map(decode, content.elements()))
    try:
        return _COLLECTIONS.get(tag, float)(plain)
    except (TypeError, ValueError):
        content.refuse(f"does not make a {tag[1:]}")


def read_object(path: Path) -> Entry:
    content = Source.open(path).json
    if not isinstance(content, dict):
        raise InvalidInput("the file must hold a JSON object")
    return Entry(content)
