"""The paper's steps, written out plainly, each with the claim that the solver's step agrees."""

from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from itertools import zip_longest
from math import ceil, floor

from flint import fmpq

from exact.core.rationals import to_fraction
from exact.identical.allotment import Allotment
from exact.identical.timetable import PlannedJob
from exact.identical.two_shelves import PaperProfits, Profits, Shelves
from proofs_checks import Trial
from proofs_checks.lemmas.identical.definitions import Times, feasible_makespan
from proofs_checks.lemmas.watching import Call

_ZERO = Fraction(0)
Start = tuple[Fraction, int, int]
"""A time, the job that starts then, and its size."""


def _starts(plan: Sequence[PlannedJob]) -> list[Start]:
    return [(to_fraction(start), j, size) for start, j, size in plan]


def dense_sizes(b: int, machines: int) -> list[int]:
    """Return the compressed sizes: each is the first that is over 1 + 1/b times the one before."""
    sizes = [1]
    for size in range(2, machines + 1):
        if b * size > (b + 1) * sizes[-1]:
            sizes.append(size)
    return sizes


def require_best_allotment(
    trial: Trial, times: Times, allowed: Sequence[int], found: Allotment
) -> Fraction:
    """Lemma 2: for each time x, give every job its least allowed size that meets x. Return ω."""
    omegas = []
    for limit in {times(j, size) for j in times.jobs for size in allowed}:
        sizes = [next((k for k in allowed if times(j, k) <= limit), 0) for j in times.jobs]
        omegas += [times.omega(sizes)] if all(sizes) else []
    trial.require({*found.sizes} <= {*allowed}, "all sizes are allowed")
    trial.equal((to_fraction(found.omega), times.omega(found.sizes)), (min(omegas),) * 2, "ω")
    return min(omegas)


def require_list_schedule(
    trial: Trial, times: Times, sizes: Sequence[int], order: Sequence[int], plan: list[PlannedJob]
) -> None:
    """Corollary 3: at time 0 and at each end, start every waiting job that fits, in list order."""
    waiting, starts, now = list(order), list[Start](), Fraction(0)
    while waiting:
        running = [(end, k) for start, j, k in starts if (end := start + times(j, k)) > now]
        free = times.machines - sum(size for _, size in running)
        if fitting := [j for j in waiting if sizes[j] <= free]:
            starts.append((now, fitting[0], sizes[fitting[0]]))
            waiting.remove(fitting[0])
        else:
            now = min(running)[0]
    trial.equal(_starts(plan), starts, "the list schedule")


def require_good_shelves(
    trial: Trial, times: Times, first: Collection[int], height: Fraction, found: Shelves | None
) -> None:
    """Lemma 5: the big jobs of a set meet d, and all others d/2. They fit, with work <= m d."""
    above = [j for j in first if times(j, 1) > height / 2]
    sizes = [times.least(j, height if j in above else height / 2) or 0 for j in times.jobs]
    fits = all(sizes) and sum(sizes[j] for j in above) <= times.machines
    good = fits and times.work(sizes) <= times.machines * height
    trial.equal(found is not None, good, "whether the set is taken to be good")
    if found is not None:
        made = to_fraction(found.height), set(found.first), found.first | found.second
        trial.equal(made, (height, set(above), dict(enumerate(sizes))), "the pair of shelves")
        trial.require(found.first.keys().isdisjoint(found.second), "no job is on both shelves")


def growth(profits: Profits) -> Fraction:
    """Return d'/d: 1 + 4ε for the paper's ε = 4/b, or 1 + 1/b for the simpler profits."""
    return 1 + Fraction(16 if isinstance(profits, PaperProfits) else 1, profits.b)


def rounded_profit(
    times: Times, j: int, first: int, second: int, guess: Fraction, profits: Profits
) -> Fraction:
    """Section 4: what a job with these compressed sizes is taken to save on the first shelf."""
    b, epsilon = profits.b, Fraction(4, profits.b)
    low, high, step = first * times(j, first), second * times(j, second), epsilon * guess
    if not isinstance(profits, PaperProfits):
        return floor((high - low) / (guess / b)) * guess / b
    if second < b:
        return max(1, ceil((high - low) / step)) * step
    if first >= b:
        return (Fraction(second, 2) - first) * guess / (1 + epsilon)
    return second * guess / (2 * (1 + epsilon)) - floor(low / step) * step


def rounded_items(
    times: Times, guess: Fraction, profits: Profits
) -> dict[int, tuple[int, int | None]]:
    """Return each big job's compressed sizes for d and for d/2, with 0 or None for no size."""
    grid = dense_sizes(profits.b, times.machines)

    def compressed(size: int | None) -> int | None:
        return size and max(k for k in grid if k <= size)

    return {
        j: (compressed(times.least(j, guess)) or 0, compressed(times.least(j, guess / 2)))
        for j in times.jobs
        if times(j, 1) > guess / 2
    }


def plain_knapsack(items: Sequence[tuple[int, int]], capacity: int) -> int:
    """Return the best profit by Bellman's table, in O(items x capacity) steps."""
    best = [0] * (capacity + 1)
    for size, profit in items:
        best[size:] = [
            without if without >= rest + profit else rest + profit
            for without, rest in zip(best[size:], best, strict=False)
        ]
    return best[capacity]


def require_rounded_choice(
    trial: Trial,
    times: Times,
    guess: fmpq,
    profits: Profits,
    chosen: set[int] | None,
    knapsacks: Iterator[Call],
) -> None:
    """Lemma 7: the jobs that cannot meet d/2, and of the others a set of most rounded profit."""
    d, b = to_fraction(guess), profits.b
    big = rounded_items(times, d, profits)
    forced = {j for j, (_, second) in big.items() if second is None}
    capacity = times.machines - sum(big[j][0] for j in forced)
    possible = capacity >= 0 and all(first for first, _ in big.values())
    trial.equal(chosen is not None, possible, "whether the knapsack is solved")
    if chosen is not None:
        unit = d / (2 * b * (b + 4) if isinstance(profits, PaperProfits) else b)
        plain = {
            j: (first, rounded_profit(times, j, first, second, d, profits) / unit)
            for j, (first, second) in big.items()
            if second is not None
        }
        posed = {"items": list(plain.values()), "capacity": capacity}
        trial.equal(next(knapsacks, (None,))[0], posed, "the knapsack that is solved")
        items = {j: (size, int(gain)) for j, (size, gain) in plain.items()}
        trial.reach("a forced job", forced)
        trial.reach(
            "not all fit", sum(size for size, gain in items.values() if gain > 0) > capacity
        )
        trial.require(
            forced <= chosen <= big.keys(), "the forced jobs are chosen, and no small one"
        )
        trial.require(sum(big[j][0] for j in chosen) <= times.machines, "the chosen jobs fit")
        best = plain_knapsack(list(items.values()), capacity)
        trial.equal(sum(items[j][1] for j in chosen - forced), best, "the rounded profit")


def require_three_shelves(
    trial: Trial, times: Times, shelves: Shelves, plan: Sequence[PlannedJob]
) -> None:
    """Lemma 6: apply the first of the four rules that applies, until none does.

    Where the paper leaves a choice, a rule takes the shortest jobs, or the narrowest.
    """
    d = to_fraction(shelves.height)
    sizes, second = dict(shelves.first), {j: k for j, k in shelves.second.items() if k > 1}
    after: dict[int, int] = {}  # For a job that has joined a machine, the job that it follows.

    def length(j: int) -> Fraction:
        return times(j, sizes[j])

    while True:
        # One entry for each machine that runs a single job from time 0.
        alone = [j for j in sizes if j not in after for _ in range(sizes[j])]
        idle = times.machines - len(alone)
        for j in after.values():
            alone.remove(j)
        alone.sort(key=lambda j: (length(j), j))
        short = [j for j in alone if length(j) <= 3 * d / 4]
        hosts = [j for j in alone if 3 * d / 4 < length(j) <= d]
        needs = sorted((times.least(j, 3 * d / 2) or 0, j) for j in second)
        if wide := [j for j in short if sizes[j] > 1]:
            sizes[wide[0]] -= 1
        elif len(short) >= 2:
            after[short[1]] = short[0]
        elif needs and needs[0][0] <= idle:
            size, j = needs[0]
            sizes[j] = size
            del second[j]
        elif short and hosts and length(short[0]) + length(hosts[0]) <= 3 * d / 2:
            after[short[0]] = hosts[0]
        else:
            break
    expected = {(length(after[j]) if j in after else _ZERO, j, size) for j, size in sizes.items()}
    expected |= {(3 * d / 2 - times(j, size), j, size) for j, size in second.items()}
    small = [start for start in _starts(plan) if shelves.second.get(start[1]) == 1]
    trial.equal(sorted({*_starts(plan)} - {*small}), sorted(expected), "the plan of the big jobs")

    # Shelf 2 lies above the least loaded machines. Each small job then takes the least loaded.
    below = (
        [_ZERO] * idle + [length(j) for j in alone] + [length(j) + length(after[j]) for j in after]
    )
    above = [times(j, size) for _, j, size in plan if j in second for _ in range(size)]
    loads = [(low + high, low) for low, high in zip_longest(sorted(below), above, fillvalue=_ZERO)]
    for start, j, _ in small:
        trial.equal(start, min(loads)[1], "the start of a small job")
        loads[loads.index(min(loads))] = min(loads)[0] + times(j, 1), start + times(j, 1)
    trial.at_most(feasible_makespan(trial, times, plan), 3 * d / 2, "the makespan")
