"""Raise a lower bound by pricing whole sets of machines."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from exact.numbers import round_down, to_float
from exact.options import Effort
from exact.output import Document
from exact.search.workload import NOISE
from exact.sets.case import Case
from exact.sets.judge import Judge
from exact.sets.program import SetProgram, counting
from exact.sets.shop import Shop

_ACCURACY = 3e-4
_PARTS = (2, 3, 4, 5)
_FIRST_GAIN = Fraction(1002, 1000)  # Counting is given up unless it gains this much.


class Bound(NamedTuple):
    value: Fraction
    witness: Document
    prices: Sequence[float]


def priced_sets(
    shop: Shop, start: Sequence[Fraction | float], low: Fraction, high: Fraction, effort: Effort
) -> Bound | None:
    """Return a bound above ``low`` and at most ``high``, if one is found.

    Costs only fall as the deadline grows. So prices that cost T at a deadline L prove
    min(L, T), and a load of T there shows that no prices prove more than max(L, T).
    """
    workload, case = shop.workload, Case.open(len(shop.jobs))
    program, prices = SetProgram(workload), workload.priced(start).prices
    first = proved = to_float(low / workload.unit)
    deadline = hope = to_float(high / workload.unit)
    while hope > proved * (1 + _ACCURACY) or deadline == hope > proved:
        found = program.solve(
            case,
            deadline,
            prices,
            effort,
            settled=lambda cost, load, at=deadline: (  # type: ignore[misc]
                cost >= at * (1 - NOISE) or load - cost < max(at - load, _ACCURACY * at / 2)
            ),
        )
        if found is None:
            break
        if min(deadline, found.cost) > proved:
            proved, prices = min(deadline, found.cost), found.by_machine
        hope = min(hope, max(deadline, program.load))
        deadline = max(proved * (1 + _ACCURACY / 2), (proved + hope) / 2)
    if proved == first:
        return None
    judge, bounds = Judge(shop), [round_down(Fraction(proved * (1 - 1e-6)) * workload.unit, 6)]
    if proved >= to_float(high / workload.unit) * (1 - NOISE):
        bounds.insert(0, high)
    for bound in bounds:
        if bound > low and (leaf := judge.leaf(case, prices, bound)):
            return Bound(bound, leaf, prices)
    return None


def counted_parts(shop: Shop, low: Fraction, high: Fraction, effort: Effort) -> Bound | None:
    """Return a bound above ``low`` and at most ``high``: no machine has room for k k-th parts."""
    best = None
    for parts in _PARTS:
        hope, deadline, found = high, min(round_down(low * _FIRST_GAIN, 4), high), None
        while hope > low * (1 + Fraction(_ACCURACY)) or (deadline == high and not found):
            if counted := _count(shop, parts, deadline, effort):
                low, found = deadline, counted
            elif found:
                hope = deadline
            else:
                break
            deadline = round_down((low + hope) / 2, 6)
        if found:
            prices, times = found
            steps = {parts * time / k for time in times for k in range(1, parts + 1)}
            near = sorted(step for step in {low, hope, *steps} if low <= step <= hope)
            judge, case = Judge(shop), Case.open(len(shop.jobs))
            for bound in [*reversed(near[1:4]), low]:
                if leaf := judge.leaf(case, prices, bound, parts):
                    low, best = bound, Bound(bound, leaf, prices)
                    break
        if low == high:
            break
    return best


def _count(
    shop: Shop, parts: int, deadline: Fraction, effort: Effort
) -> tuple[Sequence[float], list[Fraction]] | None:
    """Return prices that seem to refute a deadline, and the times of the jobs' cheapest sets."""
    workload, room = shop.workload, (parts - 1) * (1 + 1e-6)
    limit = to_float(deadline / workload.unit)
    program = SetProgram(workload, counting(parts, limit))
    found = program.solve(
        Case.open(workload.jobs),
        limit,
        workload.prices,
        effort,
        settled=lambda cost, load: not cost <= room < load,
    )
    if found is None or found.cost <= room:
        return None
    pairs = zip(shop.jobs, program.offers, strict=True)
    return found.by_machine, [job.time_below(offer.machines or None) for job, offer in pairs]
