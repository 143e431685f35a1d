"""Section 2: compressed sizes, the allotment, and list scheduling."""

from fractions import Fraction
from functools import partial
from itertools import product
from math import floor
from random import Random

from hypothesis import strategies as st

from exact.core.output import Document
from exact.core.rationals import to_fmpq, to_fraction
from exact.identical.allotment import best_allotment
from exact.identical.compression import compress, compressed_sizes
from exact.identical.instance import Identical
from exact.identical.list_scheduling import list_schedule
from exact.identical.timing import timings
from proofs_checks import Trial, lemma, optimum
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.identical import rules
from proofs_checks.lemmas.identical.definitions import Times, feasible_makespan, printed_sizes
from proofs_checks.lemmas.identical.instances import (
    contended,
    irrational,
    linear,
    mixed,
    on_machines,
)
from proofs_checks.lemmas.solving import solved
from proofs_checks.lemmas.watching import watching
from proofs_checks.strategies.identical import identical_instances

_B = st.integers(4, 40)
_MACHINES = st.integers(1, 300)


def _sparse_table(rng: Random) -> Document:
    """Build one job whose times are listed for three sizes only."""
    points = [[size, 1 + Fraction(12, size)] for size in sorted(rng.sample(range(1, 9), 3))]
    return on_machines(rng.randint(6, 12), [{"kind": "table", "points": points}])


@lemma(
    "identical",
    "Lemma 1",
    given=mixture(
        st.fixed_dictionaries(
            {"instance": identical_instances(max_jobs=1, max_machines=60), "b": st.integers(4, 12)}
        ),
        arguments(instance=partial(mixed, jobs=1, machines=16), b=range(4, 13)),
        arguments(instance=_sparse_table, b=range(4, 13)),
    ),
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
    [job] = timings(instance)
    for size in {*range(1, min(instance.machines, 8)), instance.machines}:
        least = times.least(0, times(0, size))
        trial.equal(job.least(job.time(size)), least, "γ for a time that the job has")
        trial.equal(to_fraction(job.time(size)), times(0, size), "the time that the solver takes")
        trial.equal(to_fraction(job.work(size)), size * times(0, size), "the work")
        for factor, strict in product(map(Fraction, ("1/2", "0.999", "1", "1.001")), (False, True)):
            least = times.least(0, deadline := times(0, size) * factor, strict=strict)
            trial.equal(job.least(to_fmpq(deadline), strict=strict), least, "γ")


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
    if machines <= 300:
        trial.equal(sizes, rules.dense_sizes(b, machines), "the list of sizes")
    trial.equal([compress(size, sizes) for size in sizes], sizes, "the list of sizes, compressed,")
    for grid in (sizes, [size for size in printed_sizes(b, machines) if size <= machines]):
        for size in [*(following - 1 for following in grid[1:]), machines]:
            trial.require((fewer := compress(size, grid)) <= size, "compression adds no machine")
            trial.at_most(b * size, (b + 1) * fewer, "b times a size")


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
    given=mixture(
        st.fixed_dictionaries({"instance": identical_instances(), "b": st.integers(1, 3)}),
        arguments(instance=partial(mixed, jobs=4, machines=12), b=[1, 2, 4, 5]),
        arguments(instance=partial(contended, most_machines=[5, 12, 24]), b=[1, 2, 4, 5]),
    ),
    hard=["compression costs something", "the work decides", "a job decides", "through solve"],
)
def allotment_is_best(trial: Trial, instance: Identical, b: int) -> None:
    """The allotment has the least ω among all that use the sizes; compression adds at most ρω."""
    times, machines, found = Times(instance), instance.machines, []
    for allowed in (range(1, machines + 1), rules.dense_sizes(b, machines)):
        allotment = best_allotment(timings(instance), machines, allowed)
        found.append(least := rules.require_best_allotment(trial, times, allowed, allotment))
        if len(allowed) ** len(times.jobs) <= 100:
            every = product(allowed, repeat=len(times.jobs))
            trial.equal(least, min(map(times.omega, every)), "the least ω of all allotments")
        decisive = times.work(allotment.sizes) == machines * least
        trial.reach("the work decides" if decisive else "a job decides")
    trial.reach("compression costs something", found[0] < found[1])
    if len(times.jobs) * machines <= 20:
        trial.require(found[0] <= optimum(instance).low, "ω is at most the optimum")
    trial.at_most(found[1], (1 + Fraction(1, b)) * found[0], "ω over the compressed sizes")

    trial.reach("through solve", b >= 4)
    epsilon = Fraction(4, b) if b >= 4 else None
    bound = found[1] / (1 + Fraction(1, b) * (b < machines)) if epsilon else found[0]
    longest = max(times(j, machines) for j in times.jobs)
    with watching(best_allotment) as calls:
        result, _ = solved(instance, algorithm="list", epsilon=epsilon)
    allowed = rules.dense_sizes(b if epsilon else machines, machines)
    trial.equal(list(calls[0].arguments["allowed"]), allowed, "the list of the solver's sizes")
    trial.equal(result.lower_bound, max(bound, longest), "the solver's lower bound")


@lemma("identical", "Lemma 2", given={"instance": identical_instances()}, as_printed=True)
def printed_omega_is_half_the_optimum(trial: Trial, instance: Identical) -> None:
    """With ω the smaller of the average work and the longest time, some schedule ends by 2ω."""
    times, machines = Times(instance), instance.machines
    omega = min(
        min(times.work(sizes) / machines, max(map(times, times.jobs, sizes)))
        for sizes in product(range(1, machines + 1), repeat=len(instance.jobs))
    )
    trial.at_most(optimum(instance).low, 2 * omega, "the optimum")


def _long_numbers(rng: Random) -> Document:
    """Build jobs whose ω is so long a fraction that the solver shortens it, at a loss."""
    return on_machines(3, [linear(Fraction(rng.getrandbits(400), 3**250)) for _ in range(3)])


def _alike(rng: Random) -> Document:
    """Build jobs of two lengths, so that several end together."""
    machines = rng.choice([2, 3, 4, 200])
    return on_machines(machines, [linear(t, t) for t in rng.choices([1, 2], k=rng.randint(5, 9))])


@lemma(
    "identical",
    "Corollary 3",
    given=mixture(
        st.fixed_dictionaries(
            {
                "instance": identical_instances(max_jobs=9, max_machines=12),
                "b": st.integers(1, 12),
                "seed": st.integers(0, 10**6),
            }
        ),
        arguments(instance=partial(mixed, jobs=9, machines=20), b=range(1, 9), seed=range(1000)),
        arguments(instance=contended, b=range(1, 9), seed=range(1000)),
        arguments(instance=partial(mixed, jobs=2), b=range(1, 9), seed=range(1000)),
        arguments(instance=irrational, b=range(1, 9), seed=[0]),
        arguments(instance=_long_numbers, b=[1], seed=range(1000)),
        *[arguments(instance=_alike, b=range(1, 9), seed=range(1000))] * 2,
    ),
    hard=["a job is passed over"],
)
def any_list_ends_by_twice_omega(trial: Trial, instance: Identical, b: int, seed: int) -> None:
    """With any sizes and in any order, the list schedule is feasible and ends by 2ω."""
    jobs, machines, times = timings(instance), instance.machines, Times(instance)
    rng, epsilon = Random(seed), Fraction(4, b) if b >= 4 else None
    with watching(list_schedule) as calls, watching(best_allotment) as allotments:
        result, _ = solved(instance, algorithm="list", epsilon=epsilon)
    rational = all(job.curve.is_rational for job in instance.jobs)
    omega = allotments[0].result.omega
    is_short = min(omega.p.bit_length(), omega.q.bit_length()) <= 256
    loss = epsilon or (0 if rational and is_short else Fraction(1, 10**12))
    trial.equal(result.guarantee, 2 + loss, "the guarantee")
    if not rational:  # The checker has confirmed that guarantee, but enclosures cannot settle ties.
        return
    sizes = allotments[0].result.sizes
    longest_first = sorted(times.jobs, key=lambda j: -times(j, sizes[j]))
    runs = [(sizes, longest_first, calls[0].result)]
    ranges = range(1, machines + 1), [1, 1, min(2, machines), machines], [machines // 2 + 1]
    for own in (rng.choices(allowed, k=len(jobs)) for allowed in ranges):
        order = rng.sample(times.jobs, len(jobs))
        runs.append((own, order, list_schedule(jobs, machines, own, order)))
    for own, order, plan in runs:
        rules.require_list_schedule(trial, times, own, order, plan)
        trial.reach("a job is passed over", [j for _, j, _ in plan] != order)
        trial.at_most(feasible_makespan(trial, times, plan), 2 * times.omega(own), "the makespan")
