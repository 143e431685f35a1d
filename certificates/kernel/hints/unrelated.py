"""The witnesses for unrelated machines."""

from typing import Any

from certificates.kernel.glue.common import Names, by_number
from certificates.kernel.hints.sets import set_witness


def witness(certificate: Any, names: Names) -> Any:
    def priced(part: Any) -> tuple[Any, Any]:
        prices = by_number(part["prices"], names["machine"])
        return prices, by_number(part["critical_speeds"], names["job"])

    def own(part: Any) -> Any:
        if part["kind"] == "longest-job":
            return ("LongestJob", names["job"][part["job"]])
        return ("Prices", *priced(part))

    given = certificate["witness"]
    if given is None:
        return ("NoWitness",)
    if given["kind"] == "intervals":
        return ("Intervals", given["origin"], [priced(x) for x in reversed(given["intervals"])])
    if given["kind"] == "queue":
        return ("Queue", by_number(given["prices"], names["machine"]))
    return ("ForMakespan", set_witness(given, names, own))
