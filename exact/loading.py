"""The one door from files and plain objects to instances."""

from collections.abc import Mapping, Sequence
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
Headers = str | Sequence[str]


@seldom_collecting()
def load(
    source: Loadable,
    *,
    repair: bool = False,
    model: str | None = None,
    format: str | None = None,
    machines: int | str | Mapping[str, int] | None = None,
    serial: Number | None = None,
    exponent: Number | None = None,
    decimal: str | None = None,
    name_column: Headers | None = None,
    count_column: Headers | None = None,
    time_column: Headers | None = None,
    pool_column: str | None = None,
    preemption: bool = True,
) -> Instance:
    """Return the instance in a file, or in plain objects shaped like instance JSON.

    The format is recognised from the content, unless ``format`` names it. ``model``,
    ``machines``, ``serial``, ``exponent`` and ``decimal`` supply what a file leaves open.
    ``machines`` is a number, or the pools: ``{"v100": 8, "k80": 16}`` or ``"v100=8,k80=16"``.
    ``name_column`` and the like give a table's columns their roles. Without ``preemption``,
    a task graph is read as a measured instance, in which no job is interrupted.
    With ``repair``, a table that breaks the model's hypotheses is mended, and
    ``instance.repairs`` lists the changes. Raises ``InvalidInput``.

    >>> load({"model": "unrelated", "machines": 2,
    ...       "jobs": [{"name": "a", "time": {"kind": "linear", "work": 6}}]})
    <Instance: 1 job on 2 identical machines>
    """
    if serial is not None and exponent is not None:
        raise InvalidInput("give --serial or --exponent, not both")
    count, pools = _machines(machines)
    request = Request(
        model=None if model is None else Entry(model, "--model").choice(MODELS),
        repair=repair,
        preemption=preemption,
        machines=count,
        pools=pools,
        name_column=_headers(name_column, "--name-column"),
        count_column=_headers(count_column, "--count-column"),
        time_column=_headers(time_column, "--time-column"),
        pool_column=_headers(pool_column, "--pool-column"),
        serial=None if serial is None else Entry(serial, "--serial").number(),
        exponent=None if exponent is None else Entry(exponent, "--exponent").number(),
        decimal=None if decimal is None else Entry(decimal, "--decimal").choice((".", ",")),
    )
    if not isinstance(source, str | PathLike):
        return _build(adapt(source, request), request)
    name = None if format is None else Entry(format, "--format").choice(FORMATS)
    with located(fspath(source)):
        file = Source.open(source)
        instance = _build(read_document(file, request, name), request)
    return replace(instance, notes=(*file.notes, *instance.notes))


def _machines(value: object) -> tuple[int | None, dict[str, int] | None]:
    """Return the number of machines, or else the size of each pool."""
    most = limits.COUNTED_MACHINES
    if isinstance(value, str) and "=" in value:
        pairs = [
            (name.strip(), size) for name, _, size in (p.rpartition("=") for p in value.split(","))
        ]
        named = len({name for name, _ in pairs} - {""}) == len(pairs)
        Entry(value, "--machines").expect(named, "name each pool once, as in v100=8,k80=16")
        value = dict(pairs)
    entry = Entry(value, "--machines:" if isinstance(value, Mapping) else "--machines")
    if isinstance(value, Mapping):
        entry.expect(bool(value), "name a pool")
        return None, {name: size.count(1, most) for name, size in entry.items()}
    return None if value is None else entry.count(1, most), None


def _headers(value: Headers | None, option: str) -> tuple[str, ...] | None:
    if value is None:
        return None
    texts = Entry([value] if isinstance(value, str) else value, option).elements()
    return tuple(text.text() for text in texts) or None


def _build(document: Any, request: Request) -> Instance:
    entry = Entry(document)
    if "model" not in entry.keys():
        close = nearest("model", entry.keys()).replace("known one", "key")
        entry.refuse(f"lacks the key 'model', which is one of {', '.join(MODELS)}{close}")
    model = entry["model"].choice(MODELS)
    on_counts = request.model == "measured" and model in ("identical", "precedence")
    if request.model not in (None, model) and not on_counts:
        raise InvalidInput(f"--model is {request.model}, but the instance's is {quote(model)}")
    repairs: list[str] | None = [] if request.repair else None
    instance: Instance
    if on_counts or (model == "precedence" and not request.preemption):
        from exact.formats.no_preemption import read_without_preemption

        instance = read_without_preemption(entry, repairs)
    else:
        instance = MODELS[model].read(entry, repairs)
    return replace(instance, repairs=tuple(repairs)) if repairs else instance
