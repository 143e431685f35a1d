"""The witnesses for identical machines."""

from operator import add
from typing import Any

from certificates import limits
from certificates.kernel.glue.common import Names, by_number, numbering
from certificates.kernel.hints.sets import tree
from certificates.kernel.runtime import meter


def witness(certificate: Any, names: Names) -> Any:
    jobs = names["job"]

    def read(given: Any) -> Any:
        kind = given["kind"]
        if kind == "longest-job":
            return ("LongestJob", jobs[given["job"]])
        if kind == "area":
            return ("Area", by_number(given["sizes"], jobs))
        if kind in ("midpoint", "knapsack"):
            both = {job: (size, given["half_sizes"][job]) for job, size in given["sizes"].items()}
            return ("Midpoint", kind == "knapsack", given["price"], by_number(both, jobs))
        if kind == "packing":
            return ("Packing", list(enumerate(_heaviest(given["weights"]))))
        if kind == "branching":
            count = min(certificate["instance"]["machines"], limits.NAMED_MACHINES)
            machines = numbering(map(str, range(count)))
            return ("Branching", tree(given["cases"], {**names, "machine": machines}))
        if kind == "unit":
            return ("InUnits", given["unit"], given["lower_bound"], read(given["witness"]))
        raise KeyError(kind)

    return ("NoWitness",) if certificate["witness"] is None else read(certificate["witness"])


def _heaviest(weights: list[int]) -> list[int]:
    """Raise each weight to that of the heaviest classes within it. No machine then carries more."""
    meter.meter.charge(len(weights) ** 2 // 16)
    heaviest = weights[:1]
    for cells in range(1, len(weights)):
        heaviest.append(max(map(add, weights[1 : cells + 1], reversed(heaviest))))
    return heaviest
