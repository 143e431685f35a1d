"""The one door from files and plain objects to instances."""

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike, fspath
from typing import Any

from certificates import limits
from certificates.document import nearest, quote
from exact.core.entries import Entry
from exact.core.errors import InvalidInput, located
from exact.core.instance import Instance
from exact.core.memory import seldom_collecting
from exact.core.numbers import Number
from exact.formats import FORMATS, read_document
from exact.formats.json import adapt
from exact.formats.request import Request
from exact.formats.source import Source
from exact.models import MODELS

Loadable = str | PathLike[str] | Mapping[str, Any]


@seldom_collecting()
def load(
    source: Loadable,
    *,
    repair: bool = False,
    model: str | None = None,
    format: str | None = None,
    machines: int | None = None,
    serial: Number | None = None,
    exponent: Number | None = None,
    decimal: str | None = None,
) -> Instance:
    """Return the instance in a file, or in plain objects shaped like instance JSON.

    The format is recognised from the content, unless ``format`` names it. ``model``,
    ``machines``, ``serial``, ``exponent`` and ``decimal`` supply what a file leaves open.
    With ``repair``, a table that breaks the model's hypotheses is mended, and
    ``instance.repairs`` lists the changes. Raises ``InvalidInput``.

    >>> load({"model": "unrelated", "machines": 2,
    ...       "jobs": [{"name": "a", "time": {"kind": "linear", "work": 6}}]})
    <Instance: 1 job on 2 identical machines>
    """
    if serial is not None and exponent is not None:
        raise InvalidInput("give --serial or --exponent, not both")
    request = Request(
        model=None if model is None else Entry(model, "--model").choice(MODELS),
        machines=None
        if machines is None
        else Entry(machines, "--machines").count(1, limits.COUNTED_MACHINES),
        serial=None if serial is None else Entry(serial, "--serial").number(),
        exponent=None if exponent is None else Entry(exponent, "--exponent").number(),
        decimal=None if decimal is None else Entry(decimal, "--decimal").choice((".", ",")),
    )
    if not isinstance(source, str | PathLike):
        return _build(adapt(source, request), request, repair)
    name = None if format is None else Entry(format, "--format").choice(FORMATS)
    with located(fspath(source)):
        file = Source.open(source)
        instance = _build(read_document(file, request, name), request, repair)
    return replace(instance, notes=(*file.notes, *instance.notes))


def _build(document: Any, request: Request, repair: bool) -> Instance:
    entry = Entry(document)
    if "model" not in entry.keys():
        close = nearest("model", entry.keys()).replace("known one", "key")
        entry.refuse(f"lacks the key 'model', which is one of {', '.join(MODELS)}{close}")
    model = entry["model"].choice(MODELS)
    if request.model not in (None, model):
        raise InvalidInput(f"--model is {request.model}, but the instance's is {quote(model)}")
    repairs: list[str] | None = [] if repair else None
    instance: Instance = MODELS[model].read(entry, repairs)
    return replace(instance, repairs=tuple(repairs)) if repairs else instance
