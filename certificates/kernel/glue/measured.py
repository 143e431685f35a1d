"""From a certificate to Meaning/Measured.v."""

from typing import Any

from certificates.kernel.glue import common
from certificates.kernel.glue.common import Names, by_number, fields, listed, members, numbering
from certificates.kernel.glue.identical import ranges


def read(certificate: Any) -> tuple[Any, Any, Names]:
    _, sizes, entries = fields(certificate["instance"], "model", "pools", "jobs")
    pools, jobs = numbering(sizes.keys()), numbering(entry["name"] for entry in listed(entries))

    def job(entry: Any) -> Any:
        name, given = fields(entry, "name", "options", optional=("after",))
        triples = (fields(option, "pool", "count", "time") for option in listed(given))
        options = [("Option", pools[pool], count, time) for pool, count, time in triples]
        return ("Job", jobs[name], options, members(entry.get("after", []), jobs))

    def row(slot: Any) -> Any:
        name, pool, held, start, end = fields(slot, "job", "pool", "machines", "start", "end")
        return jobs[name], ("Row", pools[pool], ranges(held), start, end)

    instance = ("Instance", by_number(sizes, pools), list(map(job, entries)))
    claims = common.claims(certificate, lambda slots: list(map(row, listed(slots))))
    return instance, claims, {"pool": pools, "job": jobs}
