"""From a certificate to Meaning/Identical.v and Meaning/Ranges.v."""

from typing import Any

from certificates.kernel.glue.common import Names, claims, curve, fields, listed, numbering


def ranges(held: Any) -> list[Any]:
    return [(first, last) for first, last in map(listed, listed(held))]


def bookings(schedule: Any, names: Names) -> Any:
    rows = (fields(slot, "job", "machines", "start", "end") for slot in listed(schedule))
    return [(names["job"][job], ((ranges(held), start), end)) for job, held, start, end in rows]


def read(certificate: Any) -> tuple[Any, Any, Names]:
    _, machines, entries = fields(certificate["instance"], "model", "machines", "jobs")
    given = [fields(entry, "name", "time") for entry in listed(entries)]
    names = {"job": numbering(name for name, _ in given)}
    instance = ("Instance", machines, [("Job", names["job"][name], curve(f)) for name, f in given])
    return instance, claims(certificate, lambda rows: bookings(rows, names)), names
