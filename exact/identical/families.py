"""Random instances on identical machines."""

from fractions import Fraction
from heapq import heappop, heappush
from random import Random

from certificates import limits
from exact.core.errors import InvalidInput
from exact.core.output import Document

RECTANGLE_HEIGHT = 1_000


def tables(rng: Random, jobs: int, machines: int) -> Document:
    """Random monotone tables of whole times, from 20 to 100 on one machine."""

    def curve() -> Document:
        points = [[1, rng.randint(20, 100)]]
        # Once the time is under the next size, no lower whole time keeps the work from falling.
        while (size := len(points) + 1) <= min(machines, time := points[-1][1]):
            points.append([size, rng.randint(-(-time * (size - 1) // size), time)])
        return {"kind": "table", "points": points}

    return _instance(machines, [curve() for _ in range(jobs)])


def long_tables(rng: Random, jobs: int, machines: int) -> Document:
    """Random monotone tables with a time for every size, and heavy-tailed work."""
    if jobs * machines > limits.PAIRS:
        raise InvalidInput(f"long-tables lists jobs x machines times, at most {limits.PAIRS:,}")

    def curve() -> Document:
        time, scaling = int(10**6 * min(rng.paretovariate(1.1), 1000)), rng.uniform(0.3, 1)
        points = [[1, time]]
        for size in range(2, machines + 1):
            time -= int(time // size * min(1, rng.uniform(scaling - 0.3, scaling + 0.3)))
            points.append([size, time])
        return {"kind": "table", "points": points}

    return _instance(machines, [curve() for _ in range(jobs)])


def formulas(rng: Random, jobs: int, machines: int) -> Document:
    """Amdahl and linear jobs with heavy-tailed work, which can use their share of the machines."""

    def curve() -> Document:
        work = int(100 * min(rng.paretovariate(1.1), 1000))
        useful = max(1, machines // jobs) * work * rng.randint(1, 20) // 100
        if rng.random() < 0.5:
            return {"kind": "linear", "work": work, "floor": Fraction(work, useful)}
        return {"kind": "amdahl", "work": work, "serial": Fraction(1, useful)}

    return _instance(machines, [curve() for _ in range(jobs)])


def rectangle(rng: Random, jobs: int, machines: int) -> Document:
    """The pieces of a rectangle, machines wide and 1,000 high: the optimum is 1,000."""
    pieces = [(0.0, machines, Fraction(RECTANGLE_HEIGHT))]
    while len(pieces) < jobs:
        _, width, height = heappop(pieces)
        if width > 1 and rng.random() < 0.5:
            cut = rng.randint(1, width - 1)
            parts = (cut, height), (width - cut, height)
        else:
            low = Fraction(rng.randint(1, int(height) - 1)) if height >= 2 else height / 2
            parts = (width, low), (width, height - low)
        for width, height in parts:  # Large pieces are likely to be cut next.
            heappush(pieces, (-rng.random() * float(width * height), width, height))
    rng.shuffle(pieces)
    curves = [{"kind": "linear", "work": w * h, "floor": h} for _, w, h in pieces]
    return _instance(machines, curves)


def _instance(machines: int, curves: list[Document]) -> Document:
    jobs = [{"name": f"j{j}", "time": curve} for j, curve in enumerate(curves)]
    return {"model": "identical", "machines": machines, "jobs": jobs}


FAMILIES = {
    "tables": tables,
    "long-tables": long_tables,
    "formulas": formulas,
    "rectangle": rectangle,
}
