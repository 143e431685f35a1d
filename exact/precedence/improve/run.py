"""Improve both ends of a result on a task graph."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

import numpy as np

from exact.core.numbers import to_float
from exact.core.options import Options
from exact.core.result import Result, makespan
from exact.precedence.allotments import Allotments
from exact.precedence.improve.descent import better_plans
from exact.precedence.improve.rebuild import rebuild
from exact.precedence.improve.simulation import Simulation, TooWide
from exact.precedence.improve.stages import staged_bounds
from exact.precedence.instance import Precedence

_STEPS = 60_000  # phases simulated
_NEAR_ENOUGH = 1 + Fraction(1, 10**9)  # What is left then is the rounding of numbers.


def improve(result: Result, options: Options) -> Iterator[Result]:
    """Raise the bound by cutting the graph into stages, then search for a shorter schedule."""
    instance, value = result.instance, result.value
    if not (isinstance(instance, Precedence) and value and result.rounding and result.epsilon):
        return
    if value <= _NEAR_ENOUGH * result.lower_bound:
        return
    allotments = Allotments.of(instance, result.rounding)
    shares = np.array([to_float(share) for share in allotments.shares])
    for staged in staged_bounds(instance, allotments, result.epsilon, options):
        if staged.bound > result.lower_bound:
            result = replace(result, lower_bound=staged.bound, witness=staged.witness)
            shares[list(staged.shares)] = [to_float(share) for share in staged.shares.values()]
            yield result
    if value <= _NEAR_ENOUGH * result.lower_bound:
        return

    options.progress("searching for a shorter schedule")
    tails = np.array([to_float(t / allotments.target) for t in instance.tails(allotments.times)])
    simulation = Simulation(instance, result.lower_bound)
    with suppress(TooWide):
        for plan in better_plans(simulation, shares, tails, options.effort(_STEPS)):
            if plan.makespan < to_float(value / simulation.unit):
                schedule = rebuild(simulation, plan)
                if makespan(schedule) < value:
                    value = makespan(schedule)
                    options.progress(f"searching, at a ratio of {plan.makespan:.4f}")
                    yield replace(result, schedule=schedule, value=value)
