"""The options that ``levelling`` may give each job, on a grid of cells."""

from collections.abc import Sequence

from flint import fmpq

from exact.improve.schedules.levelling import Pool, Shape, shape_of
from exact.measured.improve.ticks import Mode


def shapes_on_a_grid(
    jobs: Sequence[Sequence[Mode]], pools: Sequence[Pool], cell: fmpq, horizon: int
) -> list[list[Shape]]:
    """Leave out each mode whose extra cost is more than the machines have to spare."""

    def cost(shape: Shape) -> float:
        return pools[shape.pool].price * shape.size * shape.time

    shapes = [[shape_of(mode.size, mode.time / cell, mode.pool) for mode in own] for own in jobs]
    shapes = [[shape for shape in own if shape.length <= horizon] or own for own in shapes]
    least = [min(map(cost, own)) for own in shapes]
    spare = max(0, horizon * sum(machines * price for machines, price in pools) - sum(least))
    return [
        sorted((shape for shape in own if cost(shape) <= cheapest + spare), key=lambda s: -s.time)
        for own, cheapest in zip(shapes, least, strict=True)
    ]
