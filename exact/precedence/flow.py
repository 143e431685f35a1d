"""The lower bound's witness: a flow F through the graph and a price μ on machine time.

With φ_j passing through job j, every schedule has

    makespan >= sum_j min_z (φ_j + μ z) f_j(z) / (F + μ m).
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from math import floor
from typing import NamedTuple

from certificates.numbers import add_up
from exact.core.numbers import round_down
from exact.core.output import Document
from exact.precedence.instance import Precedence
from exact.precedence.segments import Segment

Amounts = Mapping[tuple[int | None, int | None], Fraction]
"""What flows from one segment to another. None stands for the outside."""

_SHORT_BITS = 200
_GRID = 10**30


class Flow(NamedTuple):
    bound: Fraction
    proof: Document
    """The ``price`` and the ``arcs``, under the certificate's names."""


def flow_from(
    instance: Precedence, segments: Sequence[Segment], amounts: Amounts, price: Fraction
) -> Flow:
    """Return the bound that the LP's duals prove, for F + μ m = 1. Long duals are shortened."""
    if any(x.denominator.bit_length() > _SHORT_BITS for x in (price, *amounts.values())):
        amounts, price = _on_grid(len(segments), amounts), round_down(price, 30)
    through = defaultdict[int | None, Fraction](Fraction)
    for (_, head), amount in amounts.items():
        through[head] += amount
    cost = add_up(
        size * speedup.least_cost(through[v], price)
        for v, segment in enumerate(segments)
        for speedup, size in segment.sizes.items()
    )

    def name(v: int | None, end: int) -> str | None:
        return None if v is None else instance.jobs[segments[v].jobs[end]].name

    arcs = [(name(u, -1), name(v, 0), amount) for (u, v), amount in amounts.items()]
    for v, segment in enumerate(segments):
        if through[v]:
            names = (instance.jobs[j].name for j in segment.jobs)
            arcs += [(tail, head, through[v]) for tail, head in pairwise(names)]
    listed = [{"from": tail, "to": head, "amount": amount} for tail, head, amount in arcs]
    bound = cost / (through[None] + price * instance.machines)
    return Flow(shortened(bound), {"price": price, "arcs": listed})


def shortened(bound: Fraction) -> Fraction:
    """Return the bound, rounded down if its denominator has very many digits."""
    lower = round_down(bound)
    is_short = bound.denominator.bit_length() <= lower.denominator.bit_length() + _SHORT_BITS
    return bound if is_short else lower


def _on_grid(count: int, amounts: Amounts) -> Amounts:
    """Round a flow to multiples of 1/_GRID, passing on from each node just what reaches it."""
    leaving = defaultdict[int | None, list[int | None]](list)
    for tail, head in amounts:
        leaving[tail].append(head)
    arrived, rounded = defaultdict[int | None, Fraction](Fraction), {}
    arrived[None] = Fraction(floor(add_up(amounts[None, v] for v in leaving[None]) * _GRID), _GRID)
    for tail in (None, *range(count)):
        left = arrived[tail]
        for head in leaving[tail]:
            amount = min(left, Fraction(floor(amounts[tail, head] * _GRID), _GRID))
            amount = left if head == leaving[tail][-1] else amount
            if amount:
                rounded[tail, head] = amount
                arrived[head] += amount
                left -= amount
    return rounded
