"""The project's own instance JSON. A certificate is read as the instance that it holds."""

from typing import Any

from certificates.checker import FORMAT
from exact.core.entries import Entry
from exact.core.output import Document
from exact.formats.request import Request
from exact.formats.source import Source


def recognises(source: Source) -> bool:
    return source.json is not None


def read(source: Source, request: Request) -> Document:
    return adapt(source.parsed, request)


def adapt(value: Any, request: Request) -> Document:
    """Return a document with the caller's model, if it names none, and machine count."""
    entry = Entry(value)
    if {"format", "instance"} <= set(entry.keys()):
        entry["format"].expect(entry["format"].value == FORMAT, f"be {FORMAT} for this version")
        entry = entry["instance"]
    document = {key: field.value for key, field in entry.items()}
    if request.model is not None:
        document.setdefault("model", request.model)
    if document.get("model") in ("identical", "precedence") and request.machines is not None:
        request.allow("an instance in JSON", "machines")
        document["machines"] = request.machines
    else:
        request.allow("this instance in JSON")
    return document
