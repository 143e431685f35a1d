"""The description of the unrelated model, as ``exact.core.model`` lays it down."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from exact.core.algorithm import Algorithm
from exact.core.entries import Entry
from exact.core.model import Family, Model
from exact.core.options import Options
from exact.core.result import Result

if TYPE_CHECKING:
    from exact.unrelated.instance import Unrelated


class UnrelatedModel(Model["Unrelated", Result]):
    name = "unrelated"
    names_machines = True

    def read(self, entry: Entry, repairs: list[str] | None) -> "Unrelated":
        from exact.unrelated.instance import read

        return read(entry, repairs)

    def algorithms(self) -> Mapping[str, Algorithm]:
        from exact.unrelated.algorithms import ALGORITHMS

        return ALGORITHMS

    def families(self) -> Mapping[str, Family]:
        from exact.unrelated.families import FAMILIES

        return FAMILIES

    def obstacle(self, instance: "Unrelated", options: Options) -> str | None:
        if options.prove_optimal and instance.objective != "makespan":
            return "--prove-optimal has no branching proof for weighted completion time"
        return None

    def solve(self, instance: "Unrelated", options: Options) -> Result:
        from exact.unrelated.solve import solve

        return solve(instance, options)

    def improve(self, answer: Result, options: Options) -> Iterator[Result]:
        from exact.unrelated.improve.run import improve

        return improve(answer, options)

    def finish(self, answer: Result, options: Options) -> Result:
        from exact.unrelated.usage import as_used

        return as_used(answer)
