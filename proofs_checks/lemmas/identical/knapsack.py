"""Section 4: the rounded knapsack, and its solution by convolution."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate

from flint import fmpq
from hypothesis import strategies as st

from exact.core.rationals import to_fmpq, to_fraction
from exact.identical.compression import compress, compressed_sizes
from exact.identical.convolution import convolve, knapsack
from exact.identical.instance import Identical
from exact.identical.timing import Formula, timings
from exact.identical.two_shelves import (
    PaperProfits,
    Profits,
    good_shelves,
    rounded_choice,
    try_guess,
)
from proofs_checks import Trial, lemma, optimum
from proofs_checks.lemmas.identical.definitions import (
    GoodSet,
    Times,
    good_sets,
    least_good_height,
    printed_sizes,
)
from proofs_checks.strategies.identical import identical_instances

_INSTANCES = identical_instances(max_jobs=5, max_machines=6) | identical_instances(max_machines=60)
_KINDS = ["narrow on both shelves", "wide on the second shelf", "wide on both shelves"]
_TABLES = [(14, 7, 5, 4), (12, 6, 6, 6), (17, 9, 8, 6), (19, 10, 7, 6)]
RARE_REJECTION = {
    "model": "identical",
    "machines": 4,
    "jobs": [
        {"name": f"j{j}", "time": {"kind": "table", "points": list(enumerate(times, 1))}}
        for j, times in enumerate(_TABLES)
    ],
}
"""Its optimum is 16, and the rounded choice is not good there. Few random instances are so."""


def _require_accepted(trial: Trial, instance: Identical, profits: Profits) -> None:
    times, machines = Times(instance), instance.machines
    guess, grid = least_good_height(times), compressed_sizes(profits.b, machines)
    for j in times.jobs:
        if (first := times.least(j, guess)) and (second := times.least(j, guess / 2) or 0) > 1:
            trial.reach("a size is rounded", first not in grid)
            trial.reach(_KINDS[sum(compress(k, grid) >= profits.b for k in (first, second))])
    shelves = try_guess(timings(instance), machines, to_fmpq(guess), profits)
    trial.require(shelves is not None, "the guess is accepted")
    if shelves is not None:
        height = guess * to_fraction(profits.growth)
        sizes = tuple((shelves.first | shelves.second)[j] for j in times.jobs)
        good = GoodSet(frozenset(shelves.first), sizes) in good_sets(times, height)
        trial.require(good, "the chosen set is good at the larger height")
        trial.at_most(times.work(sizes), machines * height, "the work")


@lemma(
    "identical",
    "Lemma 7",
    given={"instance": _INSTANCES, "b": st.integers(4, 9)},
    hard=["a size is rounded", *_KINDS],
)
def paper_rounding_accepts(trial: Trial, instance: Identical, b: int) -> None:
    """If a set is good at d, the paper's rounded knapsack finds one good at (1 + 16/b) d."""
    _require_accepted(trial, instance, PaperProfits(b))


@lemma(
    "identical",
    "Lemma 7, simpler profits",
    given={"instance": _INSTANCES, "b": st.integers(1, 9)},
    hard=["a size is rounded", *_KINDS],
)
def simpler_rounding_accepts(trial: Trial, instance: Identical, b: int) -> None:
    """The same holds at (1 + 1/b) d if profits are just rounded down to multiples of d/b."""
    _require_accepted(trial, instance, Profits(b))


@lemma(
    "identical",
    "Section 4, rejection",
    given={"instance": st.just(RARE_REJECTION) | identical_instances(max_jobs=4)},
    as_printed=True,
)
def rounded_choice_is_good_at_the_guess(trial: Trial, instance: Identical) -> None:
    """At the optimum d, the rounded knapsack's choice has a work of at most m d. Here ε = 1/2."""
    jobs, guess = timings(instance), to_fmpq(optimum(instance).high)
    first = rounded_choice(jobs, instance.machines, guess, PaperProfits(8)) or set()
    good = good_shelves(jobs, instance.machines, first, guess) is not None
    trial.require(good, "the work is at most m d")


def printed_profit(work: Fraction) -> Fraction:
    """Return the rounded profit of a job that takes work / k, with ε = 1/2 and d = 1."""
    job = Formula(10**6, fmpq(0), to_fmpq(work), fmpq(0))
    grid = printed_sizes(8, int(2 * work) + 1)
    first, second = (compress(job.least(d) or 0, grid) for d in (fmpq(1), fmpq(1, 2)))
    return Fraction(PaperProfits(8).rounded(job, first, second, fmpq(1)), 2 * 8 * (8 + 4))


@lemma("identical", "Lemma 9", given={"halves": st.integers(2, 60)}, as_printed=True)
def rounded_profits_are_positive(trial: Trial, halves: int) -> None:
    """Every rounded profit is positive, so that it is best to take as many items as fit."""
    trial.require(printed_profit(Fraction(halves, 2)) > 0, "the profit is positive")


def plain_knapsack(items: Sequence[tuple[int, int]], capacity: int) -> int:
    """Return the best profit by Bellman's table, in O(items x capacity) steps."""
    best = [0] * (capacity + 1)
    for size, profit in items:
        best[size:] = [
            without if without >= rest + profit else rest + profit
            for without, rest in zip(best[size:], best, strict=False)
        ]
    return best[capacity]


@lemma(
    "identical",
    "Lemma 8",
    given={
        "values": st.lists(st.integers(0, 20), min_size=1, max_size=40),
        "profits": st.lists(st.integers(0, 6), max_size=12),
    },
    hard=["a tie", "fewer items than places"],
)
def convolution_is_exact(trial: Trial, values: list[int], profits: list[int]) -> None:
    """SMAWK finds the (max, +) convolution of any sequence with a concave one."""
    gains = [0, *accumulate(sorted(profits, reverse=True))]
    maxima, counts = convolve(values, gains, 1 + max(values) + gains[-1])
    trial.reach("fewer items than places", len(gains) < len(values))
    for i, (maximum, count) in enumerate(zip(maxima, counts, strict=True)):
        sums = [values[i - u] + gains[min(u, len(profits))] for u in range(i + 1)]
        trial.reach("a tie", sums.count(max(sums)) > 1)
        trial.require(0 <= count <= i, "the count is in range")
        trial.equal((maximum, sums[count]), (max(sums), max(sums)), f"entry {i}")


@lemma(
    "identical",
    "Corollary 5",
    given={
        "items": st.lists(st.tuples(st.integers(1, 7), st.integers(-2, 9)), max_size=25),
        "capacity": st.integers(0, 40),
    },
    hard=["not all fit", "a profit of at most 0"],
)
def knapsack_is_optimal(trial: Trial, items: list[tuple[int, int]], capacity: int) -> None:
    """Convolving size by size finds a set that fits, with the profit of the plain table."""
    chosen = knapsack(items, capacity)
    trial.reach("not all fit", sum(size for size, profit in items if profit > 0) > capacity)
    trial.reach("a profit of at most 0", any(profit <= 0 for _, profit in items))
    trial.equal(len({*chosen}), len(chosen), "the number of distinct items")
    trial.require(sum(items[index][0] for index in chosen) <= capacity, "the items fit")
    profit = sum(items[index][1] for index in chosen)
    trial.equal(profit, plain_knapsack(items, capacity), "the profit")
