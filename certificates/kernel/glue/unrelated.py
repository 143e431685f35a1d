"""From a certificate to Meaning/Unrelated.v."""

from collections.abc import Mapping
from typing import Any

from certificates.kernel.glue import common
from certificates.kernel.glue.common import Names, by_number, curve, fields, listed, numbering
from certificates.parsing import parse_integers


def read_instance(instance: Any) -> tuple[Any, Names]:
    _, objective, norm, machines, jobs = fields(
        instance, "model", "objective", "norm", "machines", "jobs"
    )
    named = isinstance(machines, Mapping)
    names = {
        "machine": numbering(machines if named else listed(machines)),
        "job": numbering(job["name"] for job in listed(jobs)),
    }

    def speeds(given: Any) -> list[Any]:
        zeros = {text for text in set(given.values()) if parse_integers(text)[0] == 0}
        return [pair for pair in by_number(given, names["machine"]) if pair[1] not in zeros]

    def job(entry: Any) -> Any:
        name, time = fields(entry, "name", "time", optional=("speeds", "norm", "weight"))
        own = speeds(entry["speeds"]) if "speeds" in entry else shared
        p = entry.get("norm", norm)
        combined = ("Infinite",) if p == "inf" else ("Finite", p)
        return ("Job", names["job"][name], curve(time), own, combined, entry.get("weight", "1"))

    shared = speeds(machines if named else dict.fromkeys(machines, "1"))
    weighted = {"makespan": False, "weighted-completion": True}[objective]
    return ("Instance", len(machines), [job(entry) for entry in jobs], weighted), names


def read(certificate: Any) -> tuple[Any, Any, Names]:
    instance, names = read_instance(certificate["instance"])
    return instance, common.claims(certificate, lambda rows: common.timetable(rows, names)), names
