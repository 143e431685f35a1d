"""Section 2: compressed sizes, the allotment, and list scheduling."""

from fractions import Fraction
from itertools import product
from math import floor
from random import Random

from hypothesis import strategies as st

from exact.core.rationals import to_fraction
from exact.identical.allotment import best_allotment
from exact.identical.compression import compress, compressed_sizes
from exact.identical.instance import Identical
from exact.identical.list_scheduling import list_schedule
from exact.identical.timing import timings
from proofs_checks import Trial, lemma, optimum
from proofs_checks.lemmas.identical.definitions import Times, feasible_makespan, printed_sizes
from proofs_checks.strategies.identical import identical_instances

_B = st.integers(4, 40)
_MACHINES = st.integers(1, 300)


@lemma(
    "identical",
    "Lemma 1",
    given={"instance": identical_instances(max_jobs=1, max_machines=60), "b": st.integers(4, 12)},
    hard=["a linear slowdown"],
)
def compression_costs_little_time(trial: Trial, instance: Identical, b: int) -> None:
    """With ρ = 1/b <= 1/4, a job on k >= b machines gives up ρk of them for 4ρ more time."""
    times, rho = Times(instance), Fraction(1, b)
    for size in range(b, instance.machines + 1):
        fewer = floor((1 - rho) * size)
        trial.reach("a linear slowdown", fewer * times(0, fewer) == size * times(0, size))
        trial.at_most(times(0, fewer), times(0, size) / (1 - 2 * rho), "the compressed time")
    trial.require(1 / (1 - 2 * rho) <= 1 + 4 * rho, "1 / (1 - 2ρ) <= 1 + 4ρ")


@lemma(
    "identical",
    "Corollary 2",
    given={"b": st.integers(1, 40), "machines": _MACHINES | st.integers(1, 10**12)},
    hard=["a size is left out", "over a million machines"],
)
def compressed_sizes_are_few_and_dense(trial: Trial, b: int, machines: int) -> None:
    """O(b log m) sizes in 1..m hold 1..b, and every k <= m is at most 1 + 1/b times one of them.

    For a whole b the paper's sizes, cut at m, are as dense.
    """
    sizes = compressed_sizes(b, machines)
    trial.reach("a size is left out", len(sizes) < machines)
    trial.reach("over a million machines", machines > 10**6)
    trial.require(len(sizes) <= b * machines.bit_length(), "there are at most b log m sizes")
    trial.require(sizes[-1] <= machines, "no size is above m")
    trial.equal(sizes[:b], list(range(1, min(b, machines) + 1)), "the list of the first sizes")
    for grid in (sizes, [size for size in printed_sizes(b, machines) if size <= machines]):
        for size in [*(following - 1 for following in grid[1:]), machines]:
            trial.at_most(b * size, (b + 1) * compress(size, grid), "b times a size")


@lemma("identical", "Definition 1", given={"b": _B, "machines": _MACHINES}, as_printed=True)
def printed_sizes_exist(trial: Trial, b: int, machines: int) -> None:
    """No compressed size is above the number of machines."""
    trial.at_most(printed_sizes(b, max(b, machines))[-1], max(b, machines), "the largest size")


@lemma(
    "identical",
    "Lemma 7, sizes",
    given={"epsilon": st.integers(1, 9).map(lambda p: Fraction(p, 10)), "machines": _MACHINES},
    as_printed=True,
)
def printed_sizes_are_dense(trial: Trial, epsilon: Fraction, machines: int) -> None:
    """For any ρ = ε/4, a size is at most 1 + ρ times the compressed size under it."""
    grid = printed_sizes(4 / epsilon, machines)
    for size in range(1, machines + 1):
        trial.at_most(size, (1 + epsilon / 4) * compress(size, grid), "the size")


@lemma("identical", "Lemma 3, steps", given={"b": _B, "i": st.integers(1, 20)}, as_printed=True)
def printed_steps_are_short(trial: Trial, b: int, i: int) -> None:
    """The i-th step between compressed sizes is at most ρ b (1 + ρ)^i."""
    growth = 1 + Fraction(1, b)
    trial.at_most(floor(b * growth**i) - floor(b * growth ** (i - 1)), growth**i, "the step")


@lemma(
    "identical",
    "Lemmas 2 and 3",
    given={"instance": identical_instances(max_jobs=3, max_machines=7), "b": st.integers(1, 3)},
    hard=["compression costs something", "the work decides", "a job decides"],
)
def allotment_is_best(trial: Trial, instance: Identical, b: int) -> None:
    """The allotment has the least ω among all that use the sizes; compression adds at most ρω."""
    times, machines, found = Times(instance), instance.machines, []
    for allowed in (range(1, machines + 1), compressed_sizes(b, machines)):
        sizes, omega = best_allotment(timings(instance), machines, allowed)
        least = min(map(times.omega, product(allowed, repeat=len(sizes))))
        trial.require({*sizes} <= {*allowed}, "all sizes are allowed")
        trial.equal((to_fraction(omega), times.omega(sizes)), (least, least), "ω")
        trial.reach(
            "the work decides" if times.work(sizes) == machines * least else "a job decides"
        )
        found.append(least)
    trial.reach("compression costs something", found[0] < found[1])
    trial.require(found[0] <= optimum(instance).low, "ω is at most the optimum")
    trial.at_most(found[1], (1 + Fraction(1, b)) * found[0], "ω over the compressed sizes")


@lemma("identical", "Lemma 2", given={"instance": identical_instances()}, as_printed=True)
def printed_omega_is_half_the_optimum(trial: Trial, instance: Identical) -> None:
    """With ω the smaller of the average work and the longest time, some schedule ends by 2ω."""
    times, machines = Times(instance), instance.machines
    omega = min(
        min(times.work(sizes) / machines, max(map(times, times.jobs, sizes)))
        for sizes in product(range(1, machines + 1), repeat=len(instance.jobs))
    )
    trial.at_most(optimum(instance).low, 2 * omega, "the optimum")


@lemma(
    "identical",
    "Corollary 3",
    given={
        "instance": identical_instances(max_jobs=9, max_machines=12),
        "b": st.integers(1, 12),
        "seed": st.integers(0, 10**6),
    },
    hard=["a job is passed over"],
)
def any_list_ends_by_twice_omega(trial: Trial, instance: Identical, b: int, seed: int) -> None:
    """In any order of the jobs, the list schedule is feasible and ends by 2ω."""
    jobs, machines = timings(instance), instance.machines
    sizes, omega = best_allotment(jobs, machines, compressed_sizes(b, machines))
    order = Random(seed).sample(range(len(jobs)), len(jobs))
    plan = list_schedule(jobs, machines, sizes, order)
    trial.reach("a job is passed over", [j for _, j, _ in plan] != order)
    end = feasible_makespan(trial, Times(instance), plan)
    trial.at_most(end, 2 * to_fraction(omega), "the makespan")
