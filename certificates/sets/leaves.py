"""Priced sets and cliques: two ways to show that no schedule in a case ends before a deadline."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from itertools import combinations
from typing import NamedTuple

from certificates import limits
from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.numbers import DOWN, UP, add_up, show
from certificates.phrases import Finding, listed, top_shares
from certificates.rationals import ZERO
from certificates.set_functions.parts import read_weights
from certificates.sets.cases import Case, JobsOnMachines
from certificates.sets.choices import Choices, PriceList


class _DualFeasible(NamedTuple):
    """A dual-feasible function, as in bin packing: it rounds times so that what fits still fits.

    Times that add up to less than the deadline have weights that add up to at most ``room``.
    """

    weight: Callable[[Fraction], Fraction | int]
    room: Fraction | int
    words: str


def _read_dual_feasible(leaf: Field) -> _DualFeasible | None:
    if "parts" in leaf.keys():
        leaf.record("kind", "prices", "parts")
        k = leaf["parts"].count(2, limits.NAMED_MACHINES)
        return _DualFeasible(
            lambda x: k * x // 1, k - 1, f"each whole 1/{k} of the bound that they take"
        )
    if "trim" in leaf.keys():
        trim = leaf["trim"].number()
        leaf["trim"].expect(trim.denominator <= limits.EXPONENT_DENOMINATOR, "be a short fraction")
        room = 1 - 2 * trim
        require(min(trim, room) > 0, f"{leaf.place}.trim is not between 0 and 1/2")
        words = f"the share of the bound that they take, less {show(trim)} and at most {show(room)}"
        return _DualFeasible(lambda x: min(max(x - trim, ZERO), room), room, words)
    return None


def check_priced_sets(
    problem: JobsOnMachines, case: Case, leaf: Field, deadline: Fraction, audit: Audit
) -> Finding:
    """Confirm that the jobs' cheapest sets cost more than the machines can earn."""
    with audit.metering():  # The solver tries its leaves here, outside any certificate.
        return _check_priced_sets(problem, case, leaf, deadline, audit)


def _check_priced_sets(
    problem: JobsOnMachines, case: Case, leaf: Field, deadline: Fraction, audit: Audit
) -> Finding:
    _, priced = leaf.record("kind", "prices", optional=("parts", "trim"))
    stated = read_weights(priced, problem.machines)
    priced.expect(not any(price.denominator > 1 for price in stated.values()), "be whole numbers")
    measure = _read_dual_feasible(leaf)
    prices = {machine: price.numerator for machine, price in stated.items()}
    price_list = PriceList(prices, deadline, measure and measure.weight)
    total = add_up(stated.values())
    require(total > 0, f"{priced.place} are all zero")
    costs = {}
    for name, job in problem.jobs.items():
        held, spare = case.choices(name, job, audit)
        if finding := too_slow(name, job, held, spare, deadline):
            return finding
        costs[name] = ZERO + job.least_cost(held, spare, price_list)
    cost = add_up(costs.values())
    if measure is None:
        require_at_most(deadline, cost / total, "the lower bound", f"what {priced.place} prove")
        charge, limit, room = "their time", "less than", deadline
    else:
        require(cost > measure.room * total, f"at {priced.place}, the machines have enough room")
        charge, limit, room = measure.words, "at most", ZERO + measure.room
    return lambda: (
        f"Let jobs take whole machines, and pay for {charge}. In a schedule shorter than "
        f"{show(deadline, DOWN)} the machines earn {limit} {show(room * total, UP)}, but the "
        f"jobs' cheapest sets cost at least {show(cost, DOWN)}. "
        f"The bottleneck: the dearest machines are {top_shares(stated, total)}, "
        f"and the jobs that pay most are {top_shares(costs, cost)}."
    )


def check_clique(
    problem: JobsOnMachines, case: Case, leaf: Field, deadline: Fraction, audit: Audit
) -> Finding:
    """Confirm that some jobs must run one after another, and take too long for that."""
    _, jobs = leaf.record("kind", "jobs")
    names = jobs.names()
    times, impossible = [], []
    for name in map(problem.job, jobs.elements()):
        held, spare = case.choices(name, problem.jobs[name], audit)
        audit.spend(len(names) * (1 + len(held)))
        if problem.jobs[name].has_a_set(held, spare):
            times.append(problem.jobs[name].least_time(held, spare))
        else:
            impossible.append(name)
    for one, other in combinations(names, 2):
        if not case.apart(one, other):
            require(False, f"{jobs.place}: {quote(one)} and {quote(other)} may run side by side")
    if impossible:
        return partial(_no_set, impossible[0])
    total = add_up(times)
    require_at_most(deadline, total, "the lower bound", f"the time of {jobs.place}")
    return lambda: (
        f"The bottleneck is {listed(names)}: one after another, "
        f"they take {show(total, DOWN)} or more."
    )


def too_slow(
    name: str, job: Choices, held: Sequence[str], spare: Sequence[str], deadline: Fraction
) -> Finding | None:
    """Return a finding if none of a job's sets beats the deadline."""
    if not job.has_a_set(held, spare):
        return partial(_no_set, name)
    if job.least_time(held, spare) >= deadline:
        return lambda: f"Job {quote(name)} cannot end before {show(deadline, DOWN)}."
    return None


def _no_set(job: str) -> str:
    return f"Job {quote(job)} is left with no machine, or holds one that is of no use to it."
