"""Choose the jobs for a shelf of height d and one of height d/2, by a rounded knapsack."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from flint import fmpq

from exact.identical.compression import compress, compressed_sizes
from exact.identical.convolution import knapsack
from exact.identical.timing import Timing, total


class Shelves(NamedTuple):
    """Each job's size, on the first shelf or on the second, which also has the small jobs."""

    height: fmpq
    first: dict[int, int]
    second: dict[int, int]


def good_shelves(
    jobs: Sequence[Timing], machines: int, first: Collection[int], height: fmpq
) -> Shelves | None:
    """Put the big ones among these jobs on the first shelf, and the rest on the second.

    The result is *good* if the first shelf fits on the machines, and the work is at most
    m x height. Otherwise there is none. Lemma 5: if optimum <= height, some set is good.
    """
    shelves, half, works = Shelves(height, {}, {}), height / 2, []
    for j, job in enumerate(jobs):
        on_first = j in first and job.time(1) > half
        size = job.least(height if on_first else half)
        if size is None:
            return None
        (shelves.first if on_first else shelves.second)[j] = size
        works.append(job.work(size))
    fits = sum(shelves.first.values()) <= machines and total(works) <= machines * height
    return shelves if fits else None


@dataclass(frozen=True)
class Profits:
    """How the knapsack's profits are rounded: down to a multiple of d/b, for the guess d.

    A job's *profit* is the work that it saves by going on the first shelf and not the second. The
    sizes are compressed with the same b.
    """

    b: int

    @classmethod
    def for_accuracy(cls, epsilon: fmpq) -> "Profits":
        return cls(int((6 / epsilon).ceil()))

    @property
    def growth(self) -> fmpq:
        """The first shelf's height divided by the guess d: the price of the rounding."""
        return 1 + fmpq(1, self.b)

    def rounded(self, job: Timing, first: int, second: int, guess: fmpq) -> int:
        """Return the profit of a job with these compressed sizes, in a unit common to all jobs."""
        return int(((job.work(second) - job.work(first)) * self.b / guess).floor())


class PaperProfits(Profits):
    """The rounding of the paper's section 4, for b >= 4. Its ε is e = 4/b here."""

    @classmethod
    def for_accuracy(cls, epsilon: fmpq) -> "Profits":
        return cls(int((40 / epsilon).ceil()))

    @property
    def growth(self) -> fmpq:
        return 1 + fmpq(16, self.b)

    def rounded(self, job: Timing, first: int, second: int, guess: fmpq) -> int:
        # In the unit d / (2b (b + 4)), e d is 8 (b + 4), and d / (2 (1 + e)) is b^2.
        step, steps_per_work = 8 * (self.b + 4), self.b / (4 * guess)
        if second < self.b:
            saving = (job.work(second) - job.work(first)) * steps_per_work
            return step * max(1, int(saving.ceil()))
        if first >= self.b:
            return (second - 2 * first) * self.b**2
        return second * self.b**2 - step * int((job.work(first) * steps_per_work).floor())


def try_guess(
    jobs: Sequence[Timing], machines: int, guess: fmpq, profits: Profits
) -> Shelves | None:
    """Return good shelves of height growth x guess; None proves that none are good at the guess.

    This is Lemma 7. Takes O(m) steps for each distinct compressed size.
    """
    first = rounded_choice(jobs, machines, guess, profits)
    return None if first is None else good_shelves(jobs, machines, first, guess * profits.growth)


def rounded_choice(
    jobs: Sequence[Timing], machines: int, guess: fmpq, profits: Profits
) -> set[int] | None:
    """Return the jobs that the rounded knapsack puts on the first shelf, if any set will do.

    A job that cannot meet half the guess is forced there, a case that the paper leaves out.
    """
    sizes = compressed_sizes(profits.b, machines)
    forced, capacity, items, half = set(), machines, {}, guess / 2
    for j, job in enumerate(jobs):
        first, second = job.least(guess), job.least(half)
        if first is None:
            return None
        first = compress(first, sizes)
        if second is None:
            forced.add(j)
            capacity -= first
        elif second > 1:
            items[j] = first, profits.rounded(job, first, compress(second, sizes), guess)
    if capacity < 0:
        return None
    candidates = list(items)
    return forced | {candidates[index] for index in knapsack(list(items.values()), capacity)}


def search_shelves(
    jobs: Sequence[Timing], machines: int, lower: fmpq, reach: fmpq, profits: Profits
) -> Shelves:
    """Return good shelves whose height is at most ``reach`` times a bound that can be proved.

    That bound is ``lower``, or else a guess at which no shelves are good. Here reach > growth,
    and ``lower`` is omega, so the optimum is at most twice as large.
    """
    low = guess = lower
    while (shelves := try_guess(jobs, machines, guess, profits)) is None:
        low, guess = guess, 2 * guess - lower + lower / 16
    while shelves.height > reach * low:
        guess = (low + shelves.height / profits.growth) / 2
        if found := try_guess(jobs, machines, guess, profits):
            shelves = found
        else:
            low = guess
    return shelves
