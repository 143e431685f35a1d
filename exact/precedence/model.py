"""The description of the precedence model, as ``exact.core.model`` lays it down."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from exact.core.algorithm import Algorithm
from exact.core.entries import Entry
from exact.core.model import Family, Model
from exact.core.options import Flag, Options
from exact.core.result import Result

if TYPE_CHECKING:
    from exact.precedence.instance import Precedence


class PrecedenceModel(Model["Precedence", Result]):
    name = "precedence"
    names_machines = False
    flags = (Flag.WHOLE_MACHINES,)

    def read(self, entry: Entry, repairs: list[str] | None) -> "Precedence":
        from exact.precedence.instance import read

        return read(entry, repairs)

    def algorithms(self) -> Mapping[str, Algorithm]:
        from exact.precedence.algorithms import ALGORITHMS

        return ALGORITHMS

    def families(self) -> Mapping[str, Family]:
        from exact.precedence.families import FAMILIES

        return FAMILIES

    def obstacle(self, instance: "Precedence", options: Options) -> str | None:
        if options.whole_machines and instance.continuous:
            return "--whole-machines needs integral allocation, and this instance's is continuous"
        if options.prove_optimal:
            return "--prove-optimal has no branching proof for a task graph"
        return None

    def solve(self, instance: "Precedence", options: Options) -> Result:
        from exact.precedence.solve import solve

        return solve(instance, options)

    def improve(self, answer: Result, options: Options) -> Iterator[Result]:
        from exact.precedence.improve.run import improve

        return improve(answer, options)

    def finish(self, answer: Result, options: Options) -> Result:
        from exact.precedence.usage import as_used
        from exact.precedence.whole_machines import on_whole_machines

        answer = as_used(answer)
        return on_whole_machines(answer) if options.whole_machines else answer
