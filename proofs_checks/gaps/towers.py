"""Towers: instances whose gaps come as near as one likes to the root of ρ = 2 + ln ρ.

A tower is a tree of jobs and machines, built for a deadline T. Each job takes max(1 / speed, t)
for some t <= 1. It has a fast machine above it, its *top*, and slow machines below it, its
*children*. A child is the top of further jobs, whose times add up to its *load*.

The children with a load of R or less have the speed 1 / (T - R) together. So a job that avoids
its top keeps some child busy until T, and in a shorter schedule every job uses its top. The job
at the root has no top. It has children with the load T - 1 instead, and needs the time 1.

No schedule ends before T, then. But LP(1) spreads each job over its children and its top, which
leaves room on the tops. docs/gaps.md says how the loads are chosen.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from functools import cache
from itertools import count, pairwise
from math import ceil, floor, inf, log
from typing import NamedTuple

import exact
from certificates.numbers import show
from exact.core.entries import Entry
from exact.core.numbers import Number
from proofs_checks.gaps.families import Job, document

MOST_JOBS = 1_500
"""The checker's work on the proof grows as the square of this, and must stay within its limit."""

_LOADS_IN_A_UNIT = 20
_PRICE_STEP = 1.2
_LEAST_PRICE = 1e-30
_LEAST_SLACK = Decimal("1e-40")


@dataclass(frozen=True, eq=False)
class _Shape:
    """A job with all that hangs under it. Its first child has no load, and is not listed."""

    children: tuple["_Child", ...]
    jobs: int
    share: float
    """How much of the job LP(1) can put on its children."""


class _Child(NamedTuple):
    load: Fraction
    shapes: tuple[_Shape, ...]
    """One for each of ``_times(load)``."""


class _Plan(NamedTuple):
    """The root, and its further children with the load T - 1: so many, all with these jobs."""

    jobs: int
    root: _Shape
    copies: int
    shapes: tuple[_Shape, ...]


def tower(above: Number) -> exact.Instance:
    """Return a small instance on unrelated machines, with whole speeds and a gap above a number.

    Its least feasible C is 1, so its gap is its optimum. Raises ``InvalidInput`` if no instance
    has such a gap, or if the tower would be too large to prove; the message then gives its size.

    >>> print(tower("2.62"))
    18 jobs on 31 unrelated machines
    """
    least = max(Entry(above, "--above").positive(), Fraction(1))
    slack = _slack(least)
    if slack < _LEAST_SLACK:
        raise exact.InvalidInput(
            "no gap is above 3.14619322..., the root of ρ = 2 + ln ρ; "
            f"--above must be under it by 10^-39 or more, got {show(least)}"
        )
    plan = _plan(least)
    if plan is None or plan.jobs > MOST_JOBS:
        raise exact.InvalidInput(
            f"a tower with a gap above {show(least)} would have {_size(plan, slack)} jobs, "
            f"and the limit is {MOST_JOBS:,}"
        )
    built = document(_build(plan, *_deadline_and_work(plan, least)))
    return exact.load(built | {"machines": sorted(built["machines"], key=lambda m: (len(m), m))})


def _slack(deadline: Fraction) -> Decimal:
    """Return δ = 2 + ln T - T, which is positive from 1 up to the root."""
    with localcontext(Context(prec=60)):
        rounded = Decimal(floor(min(deadline, Fraction(4)) * 10**55)) / 10**55
        return 2 + rounded.ln() - rounded


def _size(plan: _Plan | None, slack: Decimal) -> str:
    """Count a plan's jobs; or, with no plan, bound those of the tower in the theorem's proof.

    There, 1.4 / δ children a job are enough to raise the ratio of a load to its share of LP(1) by
    the factor 1 + δ/2. It must grow from 1 to T - 1, and a child has 3 jobs at most.
    """
    if plan is None:
        levels = Decimal("1.6") / slack + 4
        return f"up to 10^{ceil(levels * (5 / slack).log10())}"
    return f"{plan.jobs:,}" if plan.jobs < 10**12 else f"about {plan.jobs:.1e}"


def _times(load: Fraction) -> list[Fraction]:
    """Split a load into as few times of at most 1 as can be."""
    return [min(load - k, Fraction(1)) for k in range(ceil(load))]


def _plan(least: Fraction) -> _Plan | None:
    """Choose few jobs for a deadline just above ``least``, in floats."""
    load = least - 1 + Fraction(1, 10**9)
    times = [float(time) for time in _times(load)]
    shapes: list[_Shape] = []
    best = None
    for shape in _shapes(float(load + 1)):
        if shapes and shape.jobs == shapes[-1].jobs and shape.share == shapes[-1].share:
            continue
        if best and shape.jobs > best.jobs:
            break
        shapes.append(shape)
        for last in shapes:  # The last time is the shortest, and a smaller shape may do for it.
            below = (*[shape] * (len(times) - 1), last)
            room = 1 - sum(t * (1 - s.share) for t, s in zip(times, below, strict=True))
            for root in shapes if room > 0 else ():
                copies = max(ceil((1 - root.share) / room), 1)
                jobs = root.jobs + copies * sum(s.jobs for s in below)
                if best is None or jobs < best.jobs:
                    best = _Plan(jobs, root, copies, below)
    return best


def _shapes(deadline: float) -> Iterator[_Shape]:
    """Yield ever larger shapes. Each has the most share less ``price`` x jobs, as the price falls.

    This is a Lagrangian relaxation. A job of time t, under a child of speed s, passes on s t of
    each share that it gains. So it has the best shape for price / (s t), which is known already.
    """
    grid = range(ceil((deadline - 1) * _LOADS_IN_A_UNIT))
    loads = [Fraction(k, _LOADS_IN_A_UNIT) for k in grid]
    times = [[float(time) for time in _times(load)] for load in loads]
    totals = [1 / (deadline - load) for load in loads]
    known = [_Shape((), 1, totals[0])]
    yield known[0]
    while (price := _PRICE_STEP ** -len(known)) > _LEAST_PRICE:
        best = [known[0]]  # By the highest load of a child.
        for k in grid[1:]:
            top, choice = -inf, known[0]
            for before, total in zip(best, totals, strict=False):
                speed = totals[k] - total
                back = (max(round(-log(speed * t, _PRICE_STEP)), 1) for t in times[k])
                below = tuple(known[-min(steps, len(known))] for steps in back)
                room = 1 - sum(t * (1 - s.share) for t, s in zip(times[k], below, strict=True))
                share, jobs = before.share + speed * room, before.jobs + sum(s.jobs for s in below)
                if room > 0 and share - price * jobs > top:
                    top = share - price * jobs
                    choice = _Shape((*before.children, _Child(loads[k], below)), jobs, share)
            best.append(choice)
        known.append(max(best, key=lambda shape: shape.share - price * shape.jobs))
        yield known[-1]


def _deadline_and_work(plan: _Plan, least: Fraction) -> tuple[Fraction, int]:
    """Return a short decimal T > ``least`` for which the plan holds, and a scale for speeds."""
    for work in (10**digits for digits in range(2, 15)):
        for step in (Fraction(10**k, work) for k in (2, 1, 0)):
            deadline = (least // step + 1) * step
            if len(_times(deadline - 1)) == len(plan.shapes) and _fits(plan, deadline, work):
                return deadline, work
    raise ArithmeticError("the floats have planned a tower for which LP(1) is not feasible")


def _speeds(shape: _Shape, deadline: Fraction, work: int) -> list[int]:
    """Return the speeds of a job's children, the one with no load first."""
    totals = [work // deadline, *(work // (deadline - load) for load, _ in shape.children)]
    return [total - before for before, total in pairwise((0, *totals))]


def _fits(plan: _Plan, deadline: Fraction, work: int) -> bool:
    """Tell whether LP(1) is feasible, by filling the machines from the bottom up."""
    rooms = []

    def room(child: _Child) -> Fraction:
        pairs = zip(_times(child.load), child.shapes, strict=True)
        rooms.append(Fraction(1) - sum(time * (1 - share(shape)) for time, shape in pairs))
        return rooms[-1]

    @cache
    def share(shape: _Shape) -> Fraction:
        first, *speeds = _speeds(shape, deadline, work)
        pairs = zip(speeds, shape.children, strict=True)
        return sum((speed * room(child) for speed, child in pairs), Fraction(first)) / work

    placed = share(plan.root) + plan.copies * room(_Child(deadline - 1, plan.shapes))
    return placed >= 1 and min(rooms) >= 0


def _build(plan: _Plan, deadline: Fraction, work: int) -> list[Job]:
    """Return the jobs from the root down. Speeds and work are scaled alike, to be whole."""
    jobs: list[Job] = []
    numbers = count()

    def add_job(shape: _Shape, time: Fraction, top: str | None) -> dict[str, int]:
        speeds = {top: ceil(work / time)} if top else {}
        jobs.append(Job(f"j{len(jobs)}", work, time, speeds))
        children = (_Child(Fraction(0), ()), *shape.children)
        for (load, shapes), speed in zip(children, _speeds(shape, deadline, work), strict=True):
            speeds[add_machine(load, shapes)] = speed
        return speeds

    def add_machine(load: Fraction, shapes: Sequence[_Shape]) -> str:
        name = f"m{next(numbers)}"
        for shape, time in zip(shapes, _times(load), strict=True):
            add_job(shape, time, name)
        return name

    root = add_job(plan.root, Fraction(1), None)
    root |= {add_machine(deadline - 1, plan.shapes): work for _ in range(plan.copies)}
    return jobs
