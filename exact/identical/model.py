"""The description of the identical model, as ``exact.core.model`` lays it down."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from exact.core.algorithm import Algorithm
from exact.core.entries import Entry
from exact.core.model import Family, Model
from exact.core.options import Options
from exact.core.result import Result

if TYPE_CHECKING:
    from exact.identical.instance import Identical


class IdenticalModel(Model["Identical", Result]):
    name = "identical"
    names_machines = False

    def read(self, entry: Entry, repairs: list[str] | None) -> "Identical":
        from exact.identical.instance import read

        return read(entry, repairs)

    def algorithms(self) -> Mapping[str, Algorithm]:
        from exact.identical.algorithms import ALGORITHMS

        return ALGORITHMS

    def families(self) -> Mapping[str, Family]:
        from exact.identical.families import FAMILIES

        return FAMILIES

    def solve(self, instance: "Identical", options: Options) -> Result:
        from exact.identical.solve import solve

        return solve(instance, options)

    def improve(self, answer: Result, options: Options) -> Iterator[Result]:
        from exact.identical.improve.run import improve

        return improve(answer, options)

    def finish(self, answer: Result, options: Options) -> Result:
        from exact.identical.usage import as_used

        return as_used(answer)
