"""Solve an instance on identical machines with the best guarantee, and keep the proof."""

from fractions import Fraction
from math import ceil
from typing import NamedTuple

from flint import fmpq

from exact.core.algorithm import Algorithm
from exact.core.options import Options
from exact.core.output import Document
from exact.core.rationals import to_fmpq, to_fraction
from exact.core.result import Result, Rounding, decided, makespan, rounded_result
from exact.identical.algorithms import LEAST_EPSILON, choose_algorithm
from exact.identical.allotment import best_allotment
from exact.identical.bounds import Bound, Prover
from exact.identical.compression import compressed_sizes
from exact.identical.instance import Identical
from exact.identical.list_scheduling import list_schedule, longest_first
from exact.identical.many_machines import side_by_side
from exact.identical.three_shelves import three_shelves
from exact.identical.timetable import PlannedJob, timetable
from exact.identical.timing import STRETCH, Irrational, shortened, timings
from exact.identical.two_shelves import PaperProfits, Profits, search_shelves

_FINEST_COMPRESSION = 1_000  # With a larger b, listing the sizes costs more than it saves.


class _Outcome(NamedTuple):
    plan: list[PlannedJob]
    bound: Bound
    epsilon: Fraction
    source: Document


def solve(instance: Identical, options: Options) -> Result:
    """Return a schedule with makespan <= guarantee x lower bound, or decide a target."""
    algorithm = choose_algorithm(instance, options)
    prover = Prover(instance, timings(instance))
    options.progress("allotting machines")
    if not instance.jobs:
        outcome = _Outcome([], Bound(fmpq(0), {}), algorithm.epsilon, {})
    elif algorithm.name == "list":
        outcome = _by_list(prover, algorithm.epsilon)
    else:
        outcome = _by_shelves(prover, algorithm, options)
    ratio, bound = algorithm.ratio + outcome.epsilon, to_fraction(outcome.bound.value)
    schedule = timetable(instance, prover.jobs, outcome.plan, short=True)
    if (value := makespan(schedule)) > ratio * bound:  # There is no room to shorten numbers.
        schedule = timetable(instance, prover.jobs, outcome.plan)
        value = makespan(schedule)
    rounding = Rounding(
        target=bound,
        ratio=ratio,
        schedule=schedule,
        value=value,
        source=outcome.source,
    )
    result = rounded_result(
        instance,
        algorithm.name,
        rounding,
        lower_bound=bound,
        witness=outcome.bound.witness,
        epsilon=outcome.epsilon,
        guarantee=ratio,
    )
    return decided(result, options.target)


def _stretch(prover: Prover) -> fmpq:
    """Return the factor by which a plan may grow when irrational times are rounded up."""
    return STRETCH if any(isinstance(job, Irrational) for job in prover.jobs) else fmpq(1)


def _by_list(prover: Prover, epsilon: Fraction) -> _Outcome:
    """Allot any sizes if ε = 0, and else compressed ones (Lemma 3); start the longest first."""
    jobs, machines = prover.jobs, prover.instance.machines
    if epsilon and (b := ceil(4 / epsilon)) <= _FINEST_COMPRESSION:
        sizes, omega = best_allotment(jobs, machines, compressed_sizes(b, machines))
        omega /= 1 + fmpq(1, b) if b < machines else 1
    else:
        sizes, omega = best_allotment(jobs, machines, range(1, machines + 1))
    if shortened(omega) != omega or _stretch(prover) != 1:
        epsilon = epsilon or LEAST_EPSILON
    plan = list_schedule(jobs, machines, sizes, longest_first(jobs, sizes))
    return _Outcome(plan, prover.simple(shortened(omega)), epsilon, {})


def _by_shelves(prover: Prover, algorithm: Algorithm, options: Options) -> _Outcome:
    """Put the jobs on one shelf if there are many machines, and else on three (Theorem 2)."""
    jobs, machines = prover.jobs, prover.instance.machines
    bound = prover.simple(shortened(best_allotment(jobs, machines, range(1, machines + 1)).omega))
    stretch, epsilon = _stretch(prover), algorithm.epsilon
    ratio = to_fmpq(algorithm.ratio + epsilon) / stretch
    if algorithm.name == "many-machines" or machines >= 3 * len(jobs):
        deadline = bound.value * (ratio if algorithm.name == "many-machines" else fmpq(3, 2))
        return _Outcome(side_by_side(jobs, deadline), bound, epsilon, {})

    options.progress("filling the shelves")
    kind = Profits if algorithm.name == "shelves" else PaperProfits
    profits = kind.for_accuracy(to_fmpq(epsilon))
    # Aiming between the two leaves the witness room, so that a price alone mostly proves it.
    reach = (profits.growth + 2 * ratio / 3) / 2
    shelves = search_shelves(jobs, machines, bound.value, reach, profits)
    if (needed := 3 * shelves.height / (2 * ratio)) > bound.value:
        bound = prover.probe(needed * STRETCH, None)  # The margin lets it shorten the bound.
    names = [job.name for job in prover.instance.jobs]
    source = {
        "height": to_fraction(shelves.height * stretch),
        "first_shelf": {names[j]: size for j, size in shelves.first.items()},
        "second_shelf": {names[j]: size for j, size in shelves.second.items()},
    }
    return _Outcome(three_shelves(jobs, machines, shelves), bound, epsilon, source)
