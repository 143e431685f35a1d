"""From a certificate to Meaning/Substitutes.v."""

from typing import Any

from certificates.kernel.glue.common import Names, claims, fields, listed, numbering, timetable
from certificates.kernel.glue.set_functions import set_function


def read(certificate: Any) -> tuple[Any, Any, Names]:
    _, machines, entries = fields(certificate["instance"], "model", "machines", "jobs")
    rows = [fields(entry, "name", "speed") for entry in listed(entries)]
    names = {"machine": numbering(listed(machines)), "job": numbering(name for name, _ in rows)}
    jobs = [("Job", names["job"][name], set_function(g, names["machine"])) for name, g in rows]
    claimed = claims(certificate, lambda schedule: timetable(schedule, names))
    return ("Instance", len(machines), jobs), claimed, names
