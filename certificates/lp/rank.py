"""Linear independence, by sparse Gaussian elimination modulo a prime."""

from collections.abc import Collection, Iterable, Iterator
from heapq import heappop, heappush

from certificates.audit import Audit
from certificates.lp.program import Vector

_NEW_ENTRY = 15  # Steps charged for filling in an entry, so that the work limit bounds memory too.


def dependent(
    rows: Iterable[Vector], names: Collection[str], prime: int, audit: Audit
) -> str | None:
    """Return one of the named columns that depends on the others modulo the prime, if any does."""
    return next((name for name, row in pivots(rows, names, prime, audit) if row is None), None)


def pivots(
    rows: Iterable[Vector], names: Collection[str], prime: int, audit: Audit
) -> Iterator[tuple[str, int | None]]:
    """Yield each named column in the order of elimination, with the index of its pivot's row.

    The index is None for a column that depends on those before it.
    A row with a denominator that the prime divides is left out, which cannot raise the rank.
    """
    matrix: list[dict[str, int]] = []
    holders: dict[str, set[int]] = {name: set() for name in names}
    for row in rows:
        kept = {name: a for name, a in row.items() if name in holders}
        matrix.append({})
        if all(a.denominator % prime for a in kept.values()):
            residues = {
                k: a.numerator * pow(a.denominator, -1, prime) % prime for k, a in kept.items()
            }
            matrix[-1] = {name: residue for name, residue in residues.items() if residue}
            for name in matrix[-1]:
                holders[name].add(len(matrix) - 1)

    # The shortest column and its shortest row make the pivot, to keep the matrix sparse.
    heap = sorted((len(rest), name) for name, rest in holders.items())
    while heap:
        length, name = heappop(heap)
        if name not in holders or length != len(holders[name]):
            continue
        if not (others := holders.pop(name)):
            yield name, None
            continue
        chosen = min(others, key=lambda i: (len(matrix[i]), i))
        yield name, chosen
        top = matrix[chosen]
        inverse = pow(top.pop(name), -1, prime)
        for i in others - {chosen}:
            audit.spend(len(top) + _NEW_ENTRY * len(top.keys() - matrix[i].keys()))
            factor = matrix[i].pop(name) * inverse % prime
            for other, entry in top.items():
                if residue := (matrix[i].get(other, 0) - factor * entry) % prime:
                    matrix[i][other] = residue
                    holders[other].add(i)
                else:
                    del matrix[i][other]
                    holders[other].remove(i)
        for other in top:
            holders[other].remove(chosen)
            heappush(heap, (len(holders[other]), other))
