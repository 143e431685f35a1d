"""Section 4: the rounded knapsack, and its solution by convolution."""

from fractions import Fraction
from functools import partial
from itertools import accumulate
from random import Random

from flint import fmpq
from hypothesis import strategies as st

from exact.core.rationals import to_fmpq
from exact.identical.compression import compress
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
from proofs_checks.campaign.registry import Case
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.identical import rules
from proofs_checks.lemmas.identical.definitions import (
    Times,
    least_good_height,
    printed_sizes,
)
from proofs_checks.lemmas.identical.instances import (
    contended,
    mixed,
)
from proofs_checks.lemmas.watching import watching
from proofs_checks.strategies.identical import identical_instances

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


def _cases(least: int) -> st.SearchStrategy[Case]:
    """Draw a small b, which rounds the sizes, or a large one, which makes the height tight."""
    small, large = range(least, 10), [30, 100, 400, 2000]
    drawn = {"instance": identical_instances(max_machines=12), "b": st.integers(least, 400)}
    return mixture(
        st.fixed_dictionaries(drawn),
        arguments(instance=mixed, b=[*small, *large, *large]),
        *[arguments(instance=contended, b=b) for b in (small, large, large)],
        *[arguments(instance=partial(contended, most_machines=[16, 24, 40]), b=small)] * 2,
    )


def _require_accepted(trial: Trial, instance: Identical, profits: Profits) -> None:
    times, jobs, machines, b = Times(instance), timings(instance), instance.machines, profits.b
    least = least_good_height(times)
    for j, (first, second) in rules.rounded_items(times, least, profits).items():
        if second is not None:
            trial.reach("a size is rounded", first != times.least(j, least))
            trial.reach(_KINDS[(first >= b) + (second >= b)])
    for guess in (least / 2, least * 4 / 5, least):
        with watching(rounded_choice) as calls, watching(knapsack) as knapsacks:
            shelves = try_guess(jobs, machines, to_fmpq(guess), profits)
        chosen, height = calls[0].result, guess * rules.growth(profits)
        rules.require_rounded_choice(trial, times, to_fmpq(guess), profits, chosen, iter(knapsacks))
        if chosen is not None:
            rules.require_good_shelves(trial, times, chosen, height, shelves)
        trial.require(shelves is None or chosen is not None, "no shelves come from no choice")
    trial.require(shelves is not None, "the guess is accepted")
    trial.reach(
        "an empty first shelf is not good", not good_shelves(jobs, machines, (), to_fmpq(height))
    )
    if shelves is not None:
        sizes = [(shelves.first | shelves.second)[j] for j in times.jobs]
        trial.at_most(times.work(sizes), machines * height, "the work")


_HARD = [
    "a size is rounded",
    "not all fit",
    "a forced job",
    "an empty first shelf is not good",
    *_KINDS,
]


@lemma("identical", "Lemma 7", given=_cases(4), hard=_HARD)
def paper_rounding_accepts(trial: Trial, instance: Identical, b: int) -> None:
    """If a set is good at d, the paper's rounded knapsack finds one good at (1 + 16/b) d."""
    _require_accepted(trial, instance, PaperProfits(b))


@lemma("identical", "Lemma 7, simpler profits", given=_cases(1), hard=_HARD)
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


def _numbers(most: int, longest: int, rng: Random) -> list[int]:
    top = rng.randint(1, most)
    return [rng.randint(0, top) for _ in range(rng.randint(1, longest))]


def _items(rng: Random) -> list[tuple[int, int]]:
    if rng.random() < 0.4:  # Many sets of these differ in profit by just 1.
        return [(size, size + rng.randint(-1, 1)) for size in rng.choices(range(1, 13), k=10)]
    sizes, top = rng.sample(range(1, 9), rng.randint(1, 4)), rng.choice([1, 3, 9, 99])
    return [(rng.choice(sizes), rng.randint(-1, top)) for _ in range(rng.randint(1, 16))]


@lemma(
    "identical",
    "Lemma 8",
    given=mixture(
        st.fixed_dictionaries(
            {
                "values": st.lists(st.integers(0, 20), min_size=1, max_size=40),
                "profits": st.lists(st.integers(0, 6), max_size=12),
            }
        ),
        arguments(values=partial(_numbers, 40, 40), profits=partial(_numbers, 9, 20)),
    ),
    hard=["a tie", "fewer items than places"],
)
def convolution_is_exact(trial: Trial, values: list[int], profits: list[int]) -> None:
    """SMAWK finds the (max, +) convolution of any sequence with a concave one."""
    gains = [0, *accumulate(sorted(profits, reverse=True))]
    maxima, counts = convolve(values, gains, 1 + max(*values, gains[-1]))
    trial.reach("fewer items than places", len(gains) < len(values))
    for i, (maximum, count) in enumerate(zip(maxima, counts, strict=True)):
        sums = [values[i - u] + gains[min(u, len(profits))] for u in range(i + 1)]
        trial.reach("a tie", sums.count(max(sums)) > 1)
        trial.require(0 <= count <= i, "the count is in range")
        trial.equal((maximum, sums[count]), (max(sums), max(sums)), f"entry {i}")


@lemma(
    "identical",
    "Corollary 5",
    given=mixture(
        st.fixed_dictionaries(
            {
                "items": st.lists(st.tuples(st.integers(1, 7), st.integers(-2, 9)), max_size=25),
                "capacity": st.integers(0, 40),
            }
        ),
        *[arguments(items=_items, capacity=range(most)) for most in (9, 30)],
    ),
    hard=["not all fit", "a profit of at most 0"],
)
def knapsack_is_optimal(trial: Trial, items: list[tuple[int, int]], capacity: int) -> None:
    """Convolving size by size finds a set that fits, with the profit of the plain table."""
    chosen = knapsack(items, capacity)
    trial.reach("not all fit", sum(size for size, profit in items if profit > 0) > capacity)
    trial.reach("a profit of at most 0", any(profit <= 0 for _, profit in items))
    trial.equal(len({*chosen}), len(chosen), "the number of distinct items")
    trial.require(sum(items[index][0] for index in chosen) <= capacity, "the items fit")
    trial.require(all(items[index][1] > 0 for index in chosen), "each item has a positive profit")
    profit = sum(items[index][1] for index in chosen)
    trial.equal(profit, rules.plain_knapsack(items, capacity), "the profit")
