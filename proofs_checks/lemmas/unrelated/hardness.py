"""The reductions, each against exhaustive search on both of its sides."""

from fractions import Fraction
from itertools import combinations, product
from math import ceil

from hypothesis import strategies as st

from proofs_checks import Trial, lemma, optimum
from proofs_checks.exhaustive.sets import best_schedule
from proofs_checks.reductions import classical_as_malleable, colouring_times, max_cover_instance

_PAIRS_OF_FOUR = st.sampled_from([list(pair) for pair in combinations(range(4), 2)])
_TRIPLES_OF_SIX = st.sampled_from([list(triple) for triple in combinations(range(6), 3)])
_TIMES = st.integers(1, 3).flatmap(
    lambda m: st.lists(st.lists(st.integers(1, 5), min_size=m, max_size=m), min_size=1, max_size=3)
)


@lemma(
    "unrelated",
    "Theorem 1.1",
    given={
        "sets": st.one_of(
            [st.lists(s, min_size=2, max_size=4) for s in (_PAIRS_OF_FOUR, _TRIPLES_OF_SIX)]
        )
    },
    hard=["a perfect cover", "no perfect cover"],
)
def max_cover_reduction(trial: Trial, sets: list[list[int]]) -> None:
    """The makespan is 1 if k sets cover everything, and else at least min(2, all / covered)."""
    elements = 2 * len(sets[0])
    covered = max(len({*first, *second}) for first, second in combinations(sets, 2))
    best = optimum(max_cover_instance(elements, sets, 2)).low
    trial.reach("a perfect cover" if covered == elements else "no perfect cover")
    trial.equal(best == 1, covered == elements, "whether the optimum is 1")
    trial.at_most(
        min(Fraction(2), Fraction(elements, covered)), best, "the reduction's lower bound"
    )


@lemma(
    "unrelated",
    "Theorem 4.3",
    given={"edges": st.lists(_PAIRS_OF_FOUR, unique_by=tuple)},
    hard=["three colours or more"],
)
def colouring_reduction(trial: Trial, edges: list[list[int]]) -> None:
    """The times are supermodular and never rise, and the least makespan is the chromatic number."""
    times = colouring_times(4, edges)
    for job in times:
        every = max(job, key=len)
        for held in job:
            for a, b in combinations(every - held, 2):
                saved, saved_later = (
                    job[held] - job[held | {a}],
                    job[held | {b}] - job[held | {a, b}],
                )
                trial.require(0 <= saved_later <= saved, "a machine saves less in a larger set")
    colours = min(
        len(set(colour))
        for colour in product(range(4), repeat=4)
        if all(colour[u] != colour[v] for u, v in edges)
    )
    trial.reach("three colours or more", colours >= 3)
    trial.equal(best_schedule(times), colours, "the optimal makespan")


def _check_classical(trial: Trial, times: list[list[int]], as_printed: bool) -> None:
    machines = range(len(times[0]))
    classical = min(
        max(sum(row[i] for row, at in zip(times, homes, strict=True) if at == i) for i in machines)
        for homes in product(machines, repeat=len(times))
    )
    best = optimum(classical_as_malleable(times, as_printed=as_printed))
    trial.reach("a gain from a second machine", best.high < classical)
    trial.equal(ceil(best.low), classical, "the malleable optimum, rounded up,")


@lemma("unrelated", "Appendix E", given={"times": _TIMES}, hard=["a gain from a second machine"])
def classical_reduction(trial: Trial, times: list[list[int]]) -> None:
    """With the speeds (p_max / p_ij)^K, the malleable optimum rounds up to the classical one."""
    _check_classical(trial, times, as_printed=False)


@lemma("unrelated", "Appendix E", given={"times": _TIMES}, as_printed=True)
def inverted_classical_reduction(trial: Trial, times: list[list[int]]) -> None:
    """With the speeds (p_ij / p_max)^K, the malleable optimum rounds up to the classical one."""
    _check_classical(trial, times, as_printed=True)
