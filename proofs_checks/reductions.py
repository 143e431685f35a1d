"""The hardness reductions of "Malleable scheduling beyond identical machines", as builders."""

from collections.abc import Collection, Sequence
from fractions import Fraction

from exact.core.output import Document
from proofs_checks.exhaustive.sets import subsets


def max_cover_instance(elements: int, sets: Sequence[Collection[int]], k: int) -> Document:
    """Return the instance of Theorem 1.1, for k or more sets of elements / k elements each.

    If k disjoint sets cover the elements, the optimum is 1. If no k sets cover more than c of
    them, it is at least min(2, elements / c).
    """
    common = dict.fromkeys((f"common {i}" for i in range(len(sets) - k)), Fraction(1))
    jobs = [
        {
            "name": f"set {j}",
            "time": {"kind": "linear", "work": 1, "floor": 1},
            "speeds": common | {f"element {e}": Fraction(k, elements) for e in members},
        }
        for j, members in enumerate(sets)
    ]
    machines = [*common, *(f"element {e}" for e in range(elements))]
    return {"model": "unrelated", "machines": machines, "jobs": jobs}


def colouring_times(
    vertices: int, edges: Collection[Sequence[int]]
) -> list[dict[frozenset[str], Fraction]]:
    """Return the supermodular times of Theorem 4.3: for each vertex, on each set of edges.

    The optimal makespan is the chromatic number. No model of the solver holds such times.
    """
    machines = {f"{u}-{v}": (u, v) for u, v in edges}
    every = [frozenset[str](), *subsets(machines)]
    needs = [{name for name, ends in machines.items() if v in ends} for v in range(vertices)]
    return [{held: Fraction(1 + vertices * len(own - held)) for held in every} for own in needs]


def classical_as_malleable(times: Sequence[Sequence[int]], *, as_printed: bool = False) -> Document:
    """Return the instance of Appendix E for whole ``times[job][machine]``, with additive speeds.

    Its optimum, rounded up, is the classical one. With K = p_max n m, the speeds are
    (p_max / p_ij)^K; the paper prints their inverses. The limit on a power's denominator
    allows K up to 1,000.
    """
    longest, machines = max(map(max, times)), len(times[0])
    degree = longest * len(times) * machines
    curve = {"kind": "power", "work": longest, "exponent": Fraction(1, degree)}
    exponent = -degree if as_printed else degree
    jobs = [
        {
            "name": str(j),
            "time": curve,
            "speeds": {str(i): Fraction(longest, time) ** exponent for i, time in enumerate(row)},
        }
        for j, row in enumerate(times)
    ]
    return {"model": "unrelated", "machines": machines, "jobs": jobs}
