"""The integrality gap of one instance with rational data, from the solver's two certificates."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

import exact
from exact.core.numbers import Number
from exact.unrelated.instance import Unrelated
from proofs_checks.exhaustive import Enclosure


class Gap(NamedTuple):
    lp: Enclosure
    """The least C for which LP(C) is feasible."""
    optimum: Enclosure
    result: exact.Result
    """Its certificate holds a feasible point of LP(C), and both ends of the optimum."""

    @property
    def ratio(self) -> Enclosure:
        low = max(self.optimum.low / self.lp.high, Fraction(1))
        return Enclosure(low, self.optimum.high / self.lp.low)


def measure(
    instance: exact.Instance,
    *,
    time_limit: Number | None = None,
    progress: Callable[[str], None] | None = None,
) -> Gap:
    """Enclose the least feasible C and the optimum. Both are exact if the proof gets that far."""
    if not (isinstance(instance, Unrelated) and instance.objective == "makespan" and instance.jobs):
        raise exact.InvalidInput(
            f"a gap of LP(C) needs the unrelated model, the makespan and a job; got {instance}"
        )
    relaxed = exact.solve(instance, improve=False, progress=progress)
    solved = exact.solve(instance, prove_optimal=True, time_limit=time_limit, progress=progress)
    if not (isinstance(relaxed, exact.Result) and isinstance(solved, exact.Result)):
        raise TypeError("a makespan has a schedule")
    feasible = relaxed.rounding.target if relaxed.rounding else relaxed.lower_bound
    optimum = Enclosure(solved.lower_bound, solved.value or solved.lower_bound)
    return Gap(Enclosure(relaxed.lower_bound, feasible), optimum, solved)
