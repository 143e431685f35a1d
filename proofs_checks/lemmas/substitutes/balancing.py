"""Lemma 5: one base of each of several matroids, with few on any machine."""

from collections.abc import Sequence
from functools import partial
from itertools import combinations, product
from random import Random

from hypothesis import strategies as st

from exact.substitutes.balance import Matroid, Swap, balance
from proofs_checks import Trial, lemma
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.substitutes.rules import crowd

_VECTORS = st.lists(st.integers(0, 7), min_size=6, max_size=6)


def _sparse(rng: Random) -> list[list[int]]:
    """Build matroids with few bases each, so that a unit must travel far to find room."""
    machines, rank = rng.randint(4, 7), rng.choice([1, 1, 2])
    matroids = [[0] * machines for _ in range(rng.randint(3, 7) if rank == 1 else 3)]
    for vectors in matroids:
        for i in rng.sample(range(machines), 2 * rank):
            vectors[i] = rng.randrange(1, 2**rank)
    return matroids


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
    given=mixture(
        st.fixed_dictionaries({"matroids": st.lists(_VECTORS, min_size=2, max_size=3)}),
        *[arguments(matroids=_sparse)] * 5,
    ),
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
    ground = range(len(matroids[0]))

    def is_base(own: list[frozenset[int]], held: frozenset[int]) -> bool:
        trial.equal(len(held), len(own[0]), "the size of a set that is asked about")
        return held in own

    chosen = balance([Matroid(ground, own[0], partial(is_base, own)) for own in families], watch)
    trial.require(all(map(list.__contains__, families, chosen)), "each result is a base")
    trial.equal(crowd(chosen), min(map(crowd, product(*families))), "the largest count")
