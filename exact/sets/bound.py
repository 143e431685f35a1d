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
_PARTS = (2, 3, 4)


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
    judge, reached = Judge(shop), Fraction(proved) * workload.unit
    for bound in [high] * (reached >= high * (1 - NOISE)) + [
        round_down(reached * (1 - Fraction(1, 10**6)), 6)
    ]:
        if bound > low and (leaf := judge.leaf(case, prices, bound)):
            return Bound(bound, leaf, prices)
    return None


def counted_parts(shop: Shop, goal: Fraction, effort: Effort) -> Bound | None:
    """Prove a bound by counting, if that works: a machine has no room for k k-th parts of it."""
    workload, case = shop.workload, Case.open(len(shop.jobs))
    deadline = to_float(goal / workload.unit)
    for parts in _PARTS:
        room = (parts - 1) * (1 + 1e-6)
        found = SetProgram(workload, counting(parts, deadline)).solve(
            case,
            deadline,
            workload.prices,
            effort,
            settled=lambda cost, load, room=room: not cost <= room < load,  # type: ignore[misc]
        )
        if found is None or found.cost <= room:
            continue
        if leaf := Judge(shop).leaf(case, found.by_machine, goal, parts):
            return Bound(goal, leaf, found.by_machine)
    return None
