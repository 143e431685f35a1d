"""The witnesses for M♮-concave speeds."""

from typing import Any

from certificates.kernel.glue.common import Names, by_number
from certificates.kernel.hints.set_functions import Proposer, number
from certificates.kernel.hints.sets import set_witness
from certificates.rationals import ZERO


def witness(certificate: Any, names: Names) -> Any:
    speeds = Proposer([job["speed"] for job in certificate["instance"]["jobs"]], names["machine"])

    def demand(part: Any) -> Any:
        prices = {i: number(price) for i, price in by_number(part["prices"], names["machine"])}
        rates = [
            (job, (rate, speeds.tolls(job, number(rate), lambda i: prices.get(i, ZERO))))
            for job, rate in by_number(part["rates"], names["job"])
        ]
        return ("Demand", rates, list(prices.items()))

    given = certificate["witness"]
    return ("Witness", speeds.oracle, None if given is None else set_witness(given, names, demand))
