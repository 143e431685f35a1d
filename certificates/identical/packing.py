"""The witness that the jobs' times cannot be packed onto the machines, as items into bins.

Time under the bound L is cut into T equal cells, and a job's *class* is the number of whole cells
in its time. A job leaves a piece on each of its machines, which weighs what its class does.
"""

from bisect import bisect_left
from fractions import Fraction
from itertools import pairwise

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field
from certificates.identical.instance import Instance
from certificates.numbers import DOWN, show

_HEAVIEST = 10**18


def check_packing(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    _, listed = witness.record("kind", "weights")
    weights = [weight.count(0, _HEAVIEST) for weight in listed.elements()]
    require(weights[:1] == [0], f"{listed.place} does not start with 0")
    require(all(a <= b for a, b in pairwise(weights)), f"{listed.place} falls")
    audit.spend(len(weights) ** 2)
    # The heaviest pieces whose classes add up to at most 0, 1, ..., T - 1.
    heaviest = [0]
    for cells in range(1, len(weights)):
        heaviest.append(max(weights[c] + heaviest[cells - c] for c in range(1, cells + 1)))
    room = instance.machines * heaviest[-1]
    total = sum(_least_weight(instance, job, weights, bound, audit) for job in instance.jobs)
    require_at_most(room + 1, total, "one more than the machines can carry", "the jobs' weight")
    audit.say(
        f"The bottleneck is how the times fit together. Weigh each job, on each of its machines, "
        f"by its time: a machine that ends before {show(bound, DOWN)} carries at most "
        f"{heaviest[-1]:,}, so all of them carry at most {room:,}, "
        f"but the jobs would weigh at least {total:,}."
    )


def _least_weight(
    instance: Instance, job: str, weights: list[int], bound: Fraction, audit: Audit
) -> int:
    """Try the least size of each class, since more machines in one class only add weight."""
    cell, sizes = bound / len(weights), range(instance.machines + 1)

    def cells(size: int) -> int:
        time = instance.time(job, size, audit).low
        return min(time // cell, len(weights))

    size, found = 1, []
    while size <= instance.machines:
        if (own := cells(size)) < len(weights):
            found.append(size * weights[own])
        size = bisect_left(sizes, 1 - own, size + 1, key=lambda size: -cells(size))
    return min(found, default=0)
