"""The three steps of the rounding, and the schedule."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations, product
from math import ceil

from hypothesis import strategies as st

from exact.core.output import Document
from exact.core.result import makespan
from exact.substitutes.balance import Matroid, Swap, balance
from exact.substitutes.classes import assign_by_classes, class_matroids, scale, split
from exact.substitutes.instance import Substitutes
from exact.substitutes.pair import by_machine
from exact.substitutes.schedule import load_of, schedule_assignment
from exact.substitutes.steps import assign, assign_to_fast_machines, assign_to_low_sets
from proofs_checks import Trial, lemma
from proofs_checks.lemmas.substitutes.pairs import crowd, group, load, solutions, unpack
from proofs_checks.strategies.substitutes import substitutes_instances

_SCHEDULE_RATIO = Fraction("3.163954")  # 2e/(e - 1), rounded up.
_VECTORS = st.lists(st.integers(0, 7), min_size=6, max_size=6)


def _bases(vectors: Sequence[int]) -> list[frozenset[int]]:
    """Return the bases of the matroid of some vectors over GF(2), given as bits."""

    def is_independent(held: Sequence[int]) -> bool:
        span = {0}
        for i in held:
            span |= {x ^ vectors[i] for x in span}
        return bool(len(span) == 2 ** len(held))

    sizes = (filter(is_independent, combinations(range(len(vectors)), k)) for k in (3, 2, 1, 0))
    return next(filter(None, (list(map(frozenset, sets)) for sets in sizes)))


@lemma(
    "substitutes",
    "Lemma 5",
    given={"matroids": st.lists(_VECTORS, min_size=2, max_size=3)},
    hard=["a path of several swaps"],
)
def balancing_is_optimal(trial: Trial, matroids: list[list[int]]) -> None:
    """Balancing ends with bases, and no other choice puts fewer on the busiest machine.

    By matroid union, that number is the ceiling of the least that convex combinations allow.
    """

    def watch(path: Sequence[Swap]) -> None:
        trial.reach("a path of several swaps", len(path) > 1)
        trial.reach("two swaps in one matroid", len({swap.matroid for swap in path}) < len(path))

    families = list(map(_bases, matroids))
    chosen = balance([Matroid(range(6), own[0], own.__contains__) for own in families], watch)
    trial.require(all(map(list.__contains__, families, chosen)), "each result is a base")
    trial.equal(crowd(chosen), min(map(crowd, product(*families))), "the largest count")


@lemma("substitutes", "Step 1", given={"solution": solutions()}, hard=["several jobs"])
def fast_machines_carry_their_jobs(trial: Trial, solution: Document) -> None:
    """Step 1 gives each of its jobs one fast machine, with a load of at most 16 + F."""
    jobs, algorithm = group(solution, 1)
    sets = assign_to_fast_machines(jobs, algorithm.slowness)
    trial.reach("several jobs", crowd(sets) > 1)
    for usage, held in zip(jobs, sets, strict=True):
        trial.equal(len(held), 1, "the number of machines")
        trial.require(usage.speed(held) * algorithm.slowness >= 1, "the machine is fast")
    trial.at_most(load(jobs, sets), 16 + algorithm.slowness, "the load")


@lemma(
    "substitutes",
    "Step 2",
    given={"solution": solutions()},
    hard=["from an LP", "a shared machine", "a set that the LP does not use"],
)
def low_sets_carry_their_jobs(trial: Trial, solution: Document) -> None:
    """Step 2 puts at most 20 jobs on a machine, each with a speed above 1/2."""
    jobs, _ = group(solution, 2)
    sets = assign_to_low_sets(jobs)
    trial.reach("from an LP", jobs and "instance" in solution)
    trial.reach("a shared machine", crowd(sets) > 1)
    for usage, held in zip(jobs, sets, strict=True):
        trial.reach("a set that the LP does not use", held not in usage.shares)
        trial.equal(2 * usage.speed(held) - usage.price(held), 1, "2 G - p")
        trial.require(not any(usage.is_best(held - {i}) for i in held), "the set is minimal")
    trial.at_most(crowd(sets), 20, "the number of jobs on a machine")
    trial.at_most(load(jobs, sets), 40, "the load")


@lemma(
    "substitutes",
    "Lemma 6",
    given={"solution": solutions("configuration")},
    hard=["a job of step 3", "with a fast machine"],
)
def the_rest_pay_for_slow_machines(trial: Trial, solution: Document) -> None:
    """A job of step 3 spends under 1/5 on low sets, and under 1/8 on fast machines."""
    jobs, algorithm = group(solution, 3)
    for usage in jobs:
        fast, shares = usage.fast(algorithm.slowness), usage.shares.items()
        trial.reach("a job of step 3")
        trial.reach("with a fast machine", fast)
        low = sum(w * usage.price(held) for held, w in shares if usage.price(held) <= 4)
        quick = sum(w * usage.price(held.intersection(fast)) for held, w in shares)
        trial.at_most(low, Fraction(1, 5), "the price of the low sets")
        trial.at_most(quick, Fraction(1, 8), "the price of the fast machines")


def _check_vectors(trial: Trial, solution: Document, most: Fraction, least: Fraction) -> None:
    jobs, algorithm = group(solution, 3)
    combinations = [(split if algorithm.splits else scale)(u, algorithm.slowness) for u in jobs]
    trial.reach("several jobs", len(jobs) > 1)
    trial.reach("from an LP", jobs and "instance" in solution)
    for usage, parts in zip(jobs, combinations, strict=True):
        fast = usage.fast(algorithm.slowness)
        for part, _ in parts:
            trial.require(usage.is_independent(part), "each part is independent")
            trial.require(part.isdisjoint(fast), "each part is slow")
        trial.at_most(sum(weight for _, weight in parts), 1, "the total weight")
        trial.at_most(least, sum(usage.price(part) * weight for part, weight in parts), "W")
    totals = by_machine(part for parts in combinations for part in parts).values()
    trial.at_most(max(totals, default=0), most, "the weight on a machine")


@lemma(
    "substitutes",
    "Step 3A, scaling",
    given={"solution": solutions("configuration", "configuration", "scaling")},
    hard=["several jobs", "from an LP"],
)
def scaling_keeps_most_of_the_price(trial: Trial, solution: Document) -> None:
    """Scaling puts a weight of at most 4 on a machine, and keeps a price of 27/10 for each job."""
    _check_vectors(trial, solution, Fraction(4), Fraction(27, 10))


@lemma(
    "substitutes",
    "Step 3A, splitting",
    given={"solution": solutions("splitting")},
    hard=["several jobs", "from an LP"],
)
def splitting_keeps_enough_of_the_price(trial: Trial, solution: Document) -> None:
    """Splitting puts a weight of at most 200/11 on a machine, and keeps a price of 2."""
    _check_vectors(trial, solution, Fraction(200, 11), Fraction(2))


@lemma(
    "substitutes",
    "Step 3B",
    given={"solution": solutions()},
    hard=["three price classes", "a union that is not independent", "splitting", "from an LP"],
)
def classes_carry_their_jobs(trial: Trial, solution: Document) -> None:
    """Step 3 puts at most ceil(k) jobs on a machine, each with a speed above (W - 4/F)/8."""
    jobs, algorithm = group(solution, 3)
    sets = assign_by_classes(jobs, algorithm)
    trial.reach("splitting", jobs and algorithm.splits)
    trial.reach("from an LP", jobs and "instance" in solution)
    for usage, held, classes in zip(jobs, sets, class_matroids(jobs, algorithm), strict=True):
        trial.reach("three price classes", len(classes) >= 3)
        trial.reach("a union that is not independent", not usage.is_independent(held))
        for members, first, _ in classes:
            base, prices = held.intersection(members), [usage.price([i]) for i in members]
            trial.require(max(prices) < 2 * min(prices), "a class's prices are within a factor 2")
            trial.require(len(base) == len(first) and usage.is_independent(base), "it has a base")
        trial.at_most(algorithm.least_speed, usage.speed(held), "the promised speed")
    trial.at_most(crowd(sets), algorithm.crowd, "the number of jobs on a machine")


@lemma(
    "substitutes",
    "Theorem",
    given={"solution": solutions()},
    hard=["step 1", "step 2", "step 3", "all three steps at once"],
)
def the_steps_add_up(trial: Trial, solution: Document) -> None:
    """The load is at most 79 C by default, 86 C with F = 16, and 159 C with splitting."""
    pair, algorithm = unpack(solution)
    assignment = assign(pair, algorithm)
    for step in assignment.steps:
        trial.reach(f"step {step}")
    trial.reach("all three steps at once", len(set(assignment.steps)) == 3)
    trial.at_most(load(pair, assignment.sets), ceil(algorithm.load), "the load")


@lemma(
    "substitutes",
    "Schedule",
    given={
        "instance": substitutes_instances(max_jobs=4, max_machines=5),
        "dropped": st.lists(st.lists(st.integers(0, 4), max_size=3), min_size=4, max_size=4),
    },
    hard=["a job on several machines", "a makespan above the load"],
)
def assignments_can_be_scheduled(
    trial: Trial, instance: Substitutes, dropped: list[list[int]]
) -> None:
    """An assignment of load K gives a schedule, on subsets, of makespan at most 2e/(e - 1) K."""
    sets = [
        job.speed.singles.keys() - set(unused) or job.speed.singles.keys()
        for job, unused in zip(instance.jobs, dropped, strict=False)
    ]
    schedule, heaviest = schedule_assignment(instance, sets), load_of(instance, sets)
    slots = {slot.job: slot for slot in schedule}
    for job, held in zip(instance.jobs, sets, strict=True):
        slot = slots[job.name]
        used = {i for i, name in enumerate(instance.machines) if name in (slot.machines or ())}
        trial.reach("a job on several machines", len(used) > 1)
        trial.require(used.issubset(held), "a job stays within its set")
        trial.equal(slot.end - slot.start, job.time(used), "the length of a slot")
    trial.reach("a makespan above the load", makespan(schedule) > heaviest)
    trial.at_most(makespan(schedule), _SCHEDULE_RATIO * heaviest, "the makespan")
