"""The witnesses for measured jobs."""

from typing import Any

from certificates.kernel.glue.common import Names, by_number


def witness(certificate: Any, names: Names) -> Any:
    pools, jobs = names["pool"], names["job"]

    def on_pool(charge: Any) -> Any:
        padding = by_number(charge.get("padding", {}), jobs)
        terms = charge["price"], charge.get("group", 1), padding, charge.get("parts")
        return pools[charge["pool"]], ("PoolCharge", *terms)

    def charges(listed: Any) -> Any:
        chains = [(c["price"], [jobs[job] for job in c["chain"]]) for c in listed if "chain" in c]
        return ("Charges", chains, [on_pool(charge) for charge in listed if "chain" not in charge])

    def step(given: Any) -> Any:
        if "job" in given:
            options = certificate["instance"]["jobs"][jobs[given["job"]]]["options"]
            chosen = [(pools[options[k]["pool"]], options[k]["count"]) for k in given["options"]]
            return ("SplitOptions", jobs[given["job"]], chosen)
        if "first" in given:
            return ("SplitOrder", jobs[given["first"]], jobs[given["then"]])
        if "together" in given:
            return ("Crowd", [jobs[job] for job in given["together"]], pools[given["pool"]])
        if "strike" in given:
            return ("Strike", charges(given["strike"]))
        return ("Overcharge", charges(given["charges"]))

    def read(given: Any) -> Any:
        if given is None:
            return ("ByCases", [])
        if given["kind"] == "unit":
            return ("ByUnit", given["unit"], given["lower_bound"], read(given["witness"]))
        return ("ByCases", list(map(step, given["steps"] if given["kind"] == "cases" else [given])))

    return read(certificate["witness"])
