"""The description of the substitutes model, as ``exact.core.model`` lays it down."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from exact.core.algorithm import Algorithm
from exact.core.entries import Entry
from exact.core.model import Family, Model
from exact.core.options import Options
from exact.core.result import Result

if TYPE_CHECKING:
    from exact.substitutes.instance import Substitutes


class SubstitutesModel(Model["Substitutes", Result]):
    name = "substitutes"
    names_machines = True

    def read(self, entry: Entry, repairs: list[str] | None) -> "Substitutes":
        from exact.substitutes.instance import read

        return read(entry, repairs)

    def algorithms(self) -> Mapping[str, Algorithm]:
        from exact.substitutes.algorithms import ALGORITHMS

        return ALGORITHMS

    def families(self) -> Mapping[str, Family]:
        from exact.substitutes.families import FAMILIES

        return FAMILIES

    def solve(self, instance: "Substitutes", options: Options) -> Result:
        from exact.substitutes.solve import solve

        return solve(instance, options)

    def improve(self, answer: Result, options: Options) -> Iterator[Result]:
        from exact.substitutes.improve.run import improve

        return improve(answer, options)
