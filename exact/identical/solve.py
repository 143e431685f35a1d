"""Solve an instance on identical machines with the best guarantee, and keep the proof."""

from fractions import Fraction
from math import ceil
from typing import NamedTuple

from flint import fmpq

from certificates.numbers import show
from exact.core.errors import InvalidInput
from exact.core.options import Options
from exact.core.output import Document
from exact.core.rationals import to_fmpq, to_fraction
from exact.core.result import Result, Rounding, decided, makespan, rounded_result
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

RATIOS = {
    "many-machines": Fraction(1),
    "shelves": Fraction(3, 2),
    "shelves-paper": Fraction(3, 2),
    "list": Fraction(2),
}
"""Each algorithm's guarantee is this plus ε."""

_DEFAULT_EPSILON = Fraction(1, 10)
_LEAST_EPSILON = Fraction(1, 10**12)  # It leaves room to round irrational times and long sums.
_FINEST_COMPRESSION = 1_000  # With a larger b, listing the sizes costs more than it saves.


class _Outcome(NamedTuple):
    plan: list[PlannedJob]
    bound: Bound
    epsilon: Fraction
    source: Document


def solve(instance: Identical, options: Options) -> Result:
    """Return a schedule with makespan <= guarantee x lower bound, or decide a target."""
    algorithm, epsilon = choose_algorithm(instance, options)
    prover = Prover(instance, timings(instance))
    options.progress("allotting machines")
    if not instance.jobs:
        outcome = _Outcome([], Bound(fmpq(0), {}), epsilon, {})
    elif algorithm == "list":
        outcome = _by_list(prover, epsilon)
    else:
        outcome = _by_shelves(prover, algorithm, epsilon, options)
    ratio, bound = RATIOS[algorithm] + outcome.epsilon, to_fraction(outcome.bound.value)
    schedule = timetable(instance, prover.jobs, outcome.plan, short=True)
    if makespan(schedule) > ratio * bound:  # The guarantee leaves no room to shorten numbers.
        schedule = timetable(instance, prover.jobs, outcome.plan)
    rounding = Rounding(
        target=bound,
        ratio=ratio,
        schedule=schedule,
        value=makespan(schedule),
        source=outcome.source,
    )
    result = rounded_result(
        instance,
        algorithm,
        rounding,
        lower_bound=bound,
        witness=outcome.bound.witness,
        epsilon=outcome.epsilon,
        guarantee=ratio,
    )
    return decided(result, options.target)


def choose_algorithm(instance: Identical, options: Options) -> tuple[str, Fraction]:
    """Return the algorithm that was asked for, or the one with the best guarantee; and its ε."""
    jobs, machines = len(instance.jobs), instance.machines
    epsilon = options.epsilon or _DEFAULT_EPSILON
    if epsilon < _LEAST_EPSILON:
        raise InvalidInput(
            f"--epsilon must be at least 1e-12 on identical machines, got {show(epsilon)}"
        )
    # With too few machines for 1 + ε, the same method may still beat the others' guarantees.
    attainable = max(epsilon, Fraction(jobs, machines - jobs)) if machines >= 2 * jobs else None
    if options.algorithm is None:
        offers = {"many-machines": attainable, "shelves": epsilon, "list": Fraction(0)}
        choices = [(name, offer) for name, offer in offers.items() if offer is not None]
        return min(choices, key=lambda choice: RATIOS[choice[0]] + choice[1])
    obstacles = dict.fromkeys(RATIOS)
    if attainable != epsilon:
        obstacles["many-machines"] = (
            f"with ε = {show(epsilon)} it needs jobs x (1 + 1/ε) = "
            f"{ceil(jobs * (1 + 1 / epsilon)):,} machines, and there are {machines:,}"
        )
    algorithm = options.choose(obstacles)
    return algorithm, Fraction(0) if algorithm == "list" and not options.epsilon else epsilon


def _stretch(prover: Prover) -> fmpq:
    """Return the factor by which a plan may grow when its times are rounded up."""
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
        epsilon = epsilon or _LEAST_EPSILON
    plan = list_schedule(jobs, machines, sizes, longest_first(jobs, sizes))
    return _Outcome(plan, prover.simple(shortened(omega)), epsilon, {})


def _by_shelves(prover: Prover, algorithm: str, epsilon: Fraction, options: Options) -> _Outcome:
    """Put the jobs on one shelf if there are many machines, and else on three (Theorem 2)."""
    jobs, machines = prover.jobs, prover.instance.machines
    bound = prover.simple(shortened(best_allotment(jobs, machines, range(1, machines + 1)).omega))
    stretch = _stretch(prover)
    ratio = to_fmpq(RATIOS[algorithm] + epsilon) / stretch
    if algorithm == "many-machines" or machines >= 3 * len(jobs):
        deadline = bound.value * (ratio if algorithm == "many-machines" else fmpq(3, 2))
        return _Outcome(side_by_side(jobs, deadline), bound, epsilon, {})

    options.progress("filling the shelves")
    profits = (Profits if algorithm == "shelves" else PaperProfits).for_accuracy(to_fmpq(epsilon))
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
