"""The optimum of a task graph with preemption, by trying every order in which the jobs can end.

An order fixes which jobs are available together. What is left is a linear program: spend the
least time on ways to share the machines among such jobs, so that every job gets done. It has a
row for each job, and the few lines of simplex below generate its columns.

The result is exact for rational rates that are linear in pieces. With continuous allocation a
smooth curve is replaced by its chords, and the enclosure is 0.2% wide.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from heapq import heapify, heappop, heappush
from typing import Any

from proofs_checks.exhaustive.curves import HIGH, LOW, time

Rates = Sequence[tuple[Fraction, Fraction]]
"""The corners (share, jobs done in a unit of time) of a concave rate, from the origin up to m."""

_CHORDS = 8  # in each doubling of the share
_LOSS = Fraction(1, 16 * _CHORDS**2)
_ROUNDING = Fraction(1, 2**60)


def optimum(document: Mapping[str, Any]) -> tuple[Fraction, Fraction]:
    machines, jobs = Fraction(document["machines"]), document["jobs"]
    working = [job for job in jobs if time(job["time"], machines, HIGH)]
    if not working:
        return Fraction(0), Fraction(0)
    rates, loss = [], Fraction(0)
    for job in working:
        corners, lost = _corners(job["time"], document)
        rates.append(corners)
        loss = max(loss, lost)
    index = {job["name"]: j for j, job in enumerate(working)}
    best = sum((1 / corners[-1][1] for corners in rates), Fraction(0))
    for crowds in set(_crowds(jobs, frozenset())):
        indices = [sorted(index[name] for name in crowd if name in index) for crowd in crowds]
        best = _least_time(rates, sorted(indices), best)
    return best * (1 - loss), best


def _corners(curve: Mapping[str, Any], document: Mapping[str, Any]) -> tuple[Rates, Fraction]:
    """Return a rate at or under a curve's, and the part of the optimum that this may cost.

    For a smooth curve z² |p''(z)| <= p(z) / 2, so a chord over [z, z + z / _CHORDS] loses at most
    _LOSS of the rate. Keeping _LOSS of the machines, in equal parts, for all the jobs loses no
    more than that again, and then no share lies before the first corner.
    """
    most, loss = Fraction(document["machines"]), Fraction(0)
    if document["allocation"] == "integral":
        shares = {Fraction(share) for share in range(1, document["machines"])}
    elif curve["kind"] == "table":
        shares = {Fraction(speed) for speed, _ in curve["points"]}
    elif curve["kind"] == "linear" and (work := Fraction(curve["work"])):
        shares = {work / Fraction(curve["floor"])} if Fraction(curve["floor"]) else set()
    else:
        shares, octave, loss = set(), most, 2 * _LOSS
        while octave > _LOSS * most / len(document["jobs"]):
            octave /= 2
            shares |= {octave * (1 + Fraction(k, _CHORDS)) for k in range(_CHORDS)}
    corners, rounded = [(Fraction(0), Fraction(0))], False
    for share in sorted({min(share, most) for share in shares} | {most}):
        rate = 1 / time(curve, share, HIGH)
        if rate != 1 / time(curve, share, LOW):  # Shorter numbers are much quicker.
            bits = rate.numerator.bit_length() - rate.denominator.bit_length()
            step = _ROUNDING * Fraction(2) ** (bits - 2)
            rate, rounded = rate // step * step, True
        corners.append((share, rate))
    return corners, loss + rounded * _ROUNDING


def _crowds(
    jobs: Sequence[Mapping[str, Any]], ended: frozenset[str]
) -> Iterator[frozenset[frozenset[str]]]:
    """Yield, for each order of the other jobs, the largest sets that are available together."""
    crowd = frozenset(job["name"] for job in jobs if ended >= set(job["after"])) - ended
    if not crowd:
        yield frozenset()
    for name in crowd:
        for later in set(_crowds(jobs, ended | {name})):
            yield frozenset(other for other in later if not other < crowd) | {crowd}


def _least_time(
    rates: Sequence[Rates], crowds: Collection[Sequence[int]], known: Fraction
) -> Fraction:
    """Return the optimum of one order's program, or the known time if that is no longer.

    Row j holds a basic column's time, and then row j of the basis's inverse. At first each job
    runs alone. Choosing the least row in the order of a dictionary rules out cycling.
    """
    count = len(rates)
    rows = [
        [Fraction(k in (0, j + 1)) / rates[j][-1][1] for k in range(count + 1)]
        for j in range(count)
    ]
    while True:
        length, *prices = (sum(column, Fraction(0)) for column in zip(*rows, strict=True))
        columns = (_best_sharing(rates, crowd, prices) for crowd in crowds)
        worth, column = max((_dot(prices, column), column) for column in columns)
        if worth <= 1 or length >= known * worth:  # length / worth is a lower bound.
            return min(length, known)
        steps = [_dot(row[1:], column) for row in rows]
        pivot, leaving = min(
            ([entry / step for entry in rows[j]], j) for j, step in enumerate(steps) if step > 0
        )
        rows = [
            [entry - step * other for entry, other in zip(row, pivot, strict=True)]
            for row, step in zip(rows, steps, strict=True)
        ]
        rows[leaving] = pivot


def _best_sharing(
    rates: Sequence[Rates], crowd: Sequence[int], prices: Sequence[Fraction]
) -> list[Fraction]:
    """Return the rates that are worth most at these prices, on m machines in all.

    Every job starts with all the machines, and those that are worth least are taken away.
    """

    def piece(j: int, k: int) -> tuple[Fraction, int, int]:
        (start, low), (end, high) = rates[j][k - 1 : k + 1]
        return prices[j] * (high - low) / (end - start), j, k

    column = [Fraction(0)] * len(rates)
    pieces = [piece(j, len(rates[j]) - 1) for j in crowd if prices[j] > 0]
    heapify(pieces)
    for _, j, _ in pieces:
        column[j] = rates[j][-1][1]
    excess = (len(pieces) - 1) * rates[0][-1][0]
    while excess > 0:
        _, j, k = heappop(pieces)
        (start, low), (end, high) = rates[j][k - 1 : k + 1]
        column[j] -= (high - low) * min(excess, end - start) / (end - start)
        excess -= end - start
        if k > 1:
            heappush(pieces, piece(j, k - 1))
    return column


def _dot(left: Sequence[Fraction], right: Sequence[Fraction]) -> Fraction:
    return sum((a * b for a, b in zip(left, right, strict=True)), Fraction(0))
