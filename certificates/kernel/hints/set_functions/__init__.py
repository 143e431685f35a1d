"""Best choices and their duals, which Kernel/SetFunctions/ confirms."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import cache
from typing import Any

from certificates.kernel.export import elements
from certificates.kernel.glue.set_functions import set_function
from certificates.kernel.hints.set_functions.forest import Proposal, number
from certificates.kernel.hints.set_functions.laminar import Concave, Matroid
from certificates.kernel.hints.set_functions.matching import Matching
from certificates.rationals import ONE, ZERO

__all__ = ["Proposer", "number"]


class Proposer:
    """Answers for the jobs or agents, by their numbers. It reads a function when first asked."""

    def __init__(self, functions: Sequence[Any], numbers: Mapping[str, int]) -> None:
        self.functions, self.numbers = functions, numbers
        self.solver = cache(self._solver)

    def _solver(self, owner: int) -> Concave | Matroid | Matching | None:
        if self.functions[owner]["kind"] in ("additive", "table"):  # These need no dual.
            return None
        kind, *parts = set_function(self.functions[owner], self.numbers)
        if kind == "Best":
            values, count = parts
            return Matroid(values, [([i for i, _ in values], count)])
        if kind == "Concave":
            return Concave(*parts)
        return Matroid(*parts) if kind == "Matroid" else Matching(*parts)

    def oracle(self, question: Any) -> Proposal | None:
        """Propose the best use of a set, which is given in rows."""
        _, owner, rows = question
        held = {i: ZERO for row in elements(rows) for i in elements(row)}
        solver = self.solver(owner)
        return solver.best(ONE, held) if solver else None

    def tolls(
        self, owner: int, rate: Fraction, price: Callable[[int], Fraction]
    ) -> list[tuple[int, Fraction]]:
        """Return the dual that bounds a surplus."""
        solver = self.solver(owner)
        return solver.best(rate, {i: price(i) for i in solver.members})[1] if solver else []
