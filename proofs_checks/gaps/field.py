"""Decide the golden-ratio family in Q(√5): the least feasible C, and the optimum.

Its speeds have no common unit, so the critical speed is the real one, work / C. For the curves
max(work / s, floor), that makes a_ij = f_j(s_ij) at every C that the jobs can meet.
"""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cmp_to_key
from typing import Any

import sympy
from sympy.polys.matrices import DomainMatrix

from exact import lp
from proofs_checks.gaps.families import Job, golden, machines_of

FIELD = sympy.QQ.algebraic_field(sympy.sqrt(5))
PHI = FIELD.from_sympy((1 + sympy.sqrt(5)) / 2)

Surd = Any
"""An element a + b √5 of the field."""

_NEAR_ROOT = Fraction(str(sympy.sqrt(5).evalf(60)))


def golden_gap(k: int) -> tuple[sympy.Expr, sympy.Expr, sympy.Expr]:
    """Return the least feasible C, the optimum, and their ratio.

    >>> golden_gap(1)
    (1/2 + sqrt(5)/2, sqrt(5)/2 + 3/2, 1/2 + sqrt(5)/2)
    """
    jobs = golden(k, PHI)
    relaxed, best = least_feasible(jobs), optimum(jobs)
    return FIELD.to_sympy(relaxed), FIELD.to_sympy(best), FIELD.to_sympy(best / relaxed)


def _parts(number: Surd) -> tuple[Fraction, Fraction]:
    *_, b, a = (Fraction(int(x.numerator), int(x.denominator)) for x in (0, 0, *number.to_list()))
    return a, b


def sign(number: Surd) -> int:
    """Return -1, 0 or 1. Since x |x| rises with x, a + b √5 has the sign of a |a| + 5 b |b|."""
    a, b = _parts(number)
    total = a * abs(a) + 5 * b * abs(b)
    return (total > 0) - (total < 0)


_size = cmp_to_key(lambda left, right: sign(left - right))  # type: ignore[operator]


def _time(job: Job, machines: Iterable[str]) -> Surd:
    speed = sum((job.speeds[machine] for machine in machines), FIELD.zero)
    return max(job.work / speed, job.floor, key=_size)


def least_feasible(jobs: list[Job]) -> Surd:
    """Minimise the largest load. A rational LP proposes the basis, which the field then proves."""
    row_of = {machine: len(jobs) + i for i, machine in enumerate(machines_of(jobs))}
    columns = [dict.fromkeys(row_of.values(), -FIELD.one)]  # The load comes first.
    columns += [{row: FIELD.one} for row in row_of.values()]
    for j, job in enumerate(jobs):
        columns += [{j: FIELD.one, row_of[m]: _time(job, [m])} for m in job.speeds]
    right = [FIELD.one] * len(jobs) + [FIELD.zero] * len(row_of)
    costs = [FIELD.one] + [FIELD.zero] * (len(columns) - 1)

    problem = lp.Problem()
    for side in right:
        problem.add_row(lower=_near(side), upper=_near(side))
    for column, cost in zip(columns, costs, strict=True):
        problem.add_variable({row: _near(x) for row, x in column.items()}, cost=_near(cost))
    basis = lp.solve(problem).basis
    basic = [k for k, state in enumerate(basis.variables) if state == "basic"]
    spare = [{row: FIELD.one} for row, state in enumerate(basis.rows) if state == "basic"]
    transpose = DomainMatrix(
        dict(enumerate([columns[k] for k in basic] + spare)), (len(right),) * 2, FIELD
    )
    point = _solved(transpose.transpose(), right)
    duals = _solved(transpose, [costs[k] for k in basic] + [FIELD.zero] * len(spare))
    reduced = (
        cost - sum((duals[row] * x for row, x in column.items()), FIELD.zero)
        for column, cost in zip(columns, costs, strict=True)
    )
    if any(point[len(basic) :]) or min(map(sign, (*point, *reduced))) < 0:
        raise ArithmeticError("the proposed basis is not optimal in Q(√5)")
    return max(point[basic.index(0)], *(_time(job, job.speeds) for job in jobs), key=_size)


def _near(number: Surd) -> Fraction:
    a, b = _parts(number)
    return a + b * _NEAR_ROOT


def _solved(matrix: DomainMatrix, right: Sequence[Surd]) -> list[Surd]:
    column = DomainMatrix([[x] for x in right], (len(right), 1), FIELD).to_sparse()
    return [row[0] for row in matrix.hstack(column).rref(method="GJ")[0][:, -1].to_list()]


def optimum(jobs: list[Job]) -> Surd:
    """Return the least largest load of any choice of sets, which bounds the makespan from below.

    It is the makespan too, since the best choice is confirmed to give each job one machine.
    """
    options = [_useful_sets(job) for job in jobs]
    idle = dict.fromkeys(machines_of(jobs), FIELD.zero)
    best, alone = None, False
    pending = [(idle, options, True)]
    while pending:
        loads, waiting, single = pending.pop()
        if best is not None:
            waiting = [[o for o in own if sign(_peak(loads, *o) - best) < 0] for own in waiting]
        if waiting:
            own, *others = sorted(waiting, key=len)
            for held, time in sorted(own, key=lambda o: _size(-_peak(loads, *o))):
                grown = loads | {machine: loads[machine] + time for machine in held}
                pending.append((grown, others, single and len(held) == 1))
        elif best is None or sign(max(loads.values(), key=_size) - best) < 0:
            best, alone = max(loads.values(), key=_size), single
            pending = [(idle, options, True)]
    if not alone:
        raise ArithmeticError("the least load needs a job on several machines")
    return best


def _peak(loads: Mapping[str, Surd], held: Sequence[str], time: Surd) -> Surd:
    return time + max((loads[machine] for machine in held), key=_size)


def _useful_sets(job: Job) -> list[tuple[tuple[str, ...], Surd]]:
    """Return, with their times, the sets that are faster than each of their subsets."""
    sets: list[tuple[str, ...]] = [()]
    useful = []
    for machine in job.speeds:
        for held in [(*smaller, machine) for smaller in sets]:
            time = _time(job, held)
            parts = (held[:k] + held[k + 1 :] for k in range(len(held)) if len(held) > 1)
            if all(_time(job, part) != time for part in parts):
                useful.append((held, time))
                sets += [held] * (time != job.floor)
    return useful
