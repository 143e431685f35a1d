"""The description of the fair model, as ``exact.core.model`` lays it down."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from exact.core.algorithm import Algorithm
from exact.core.entries import Entry
from exact.core.model import Family, Model
from exact.core.options import Flag, Options
from exact.fair.allocation import Allocation

if TYPE_CHECKING:
    from exact.fair.instance import Fair


class FairModel(Model["Fair", Allocation]):
    name = "fair"
    names_machines = True
    flags = (Flag.NO_SHARING,)

    def read(self, entry: Entry, repairs: list[str] | None) -> "Fair":
        from exact.fair.instance import read

        return read(entry, repairs)

    def algorithms(self) -> Mapping[str, Algorithm]:
        from exact.fair.algorithms import ALGORITHMS

        return ALGORITHMS

    def families(self) -> Mapping[str, Family]:
        from exact.fair.families import FAMILIES

        return FAMILIES

    def solve(self, instance: "Fair", options: Options) -> Allocation:
        from exact.fair.solve import solve

        return solve(instance, options)

    def improve(self, answer: Allocation, options: Options) -> Iterator[Allocation]:
        from exact.fair.improve.run import improve

        return improve(answer, options)
