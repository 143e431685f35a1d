"""From a certificate to Meaning/Precedence.v."""

from typing import Any

from certificates.kernel.glue.common import Names, claims, curve, fields, listed, members, numbering
from certificates.kernel.glue.identical import ranges


def read(certificate: Any) -> tuple[Any, Any, Names]:
    _, machines, allocation, entries = fields(
        certificate["instance"], "model", "machines", "allocation", "jobs"
    )
    given = [fields(entry, "name", "time", "after") for entry in listed(entries)]
    numbers = numbering(name for name, _, _ in given)
    jobs = [("Job", numbers[name], curve(f), members(after, numbers)) for name, f, after in given]

    def piece(entry: Any) -> Any:
        key = "machines" if "machines" in entry else "share"
        job, held, start, end = fields(entry, "job", key, "start", "end")
        holding = ("Share", held) if key == "share" else ("OnMachines", ranges(held))
        return (numbers[job], ((holding, start), end))

    instance = ("Instance", machines, {"integral": False, "continuous": True}[allocation], jobs)
    return instance, claims(certificate, lambda rows: [*map(piece, listed(rows))]), {"job": numbers}
