"""Random task graphs."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from math import isqrt
from random import Random

from exact.core.output import Document


def layered(rng: Random, jobs: int, machines: int) -> Document:
    """Layers of about √n Amdahl tasks, each after a few tasks of the two layers before."""
    after: list[list[int]] = []
    starts = [0, 0]
    while len(after) < jobs:
        earlier = range(starts[-2], len(after))
        starts.append(len(after))
        for _ in range(min(jobs - len(after), rng.randint(1, 2 * isqrt(jobs)))):
            after.append(rng.sample(earlier, min(len(earlier), rng.randint(1, 4))))
    return _graph(rng, after, machines)


def sparse(rng: Random, jobs: int, machines: int) -> Document:
    """Amdahl tasks, each after up to six of all the earlier ones: a wide graph."""
    after = [rng.sample(range(j), min(j, rng.randint(0, 6))) for j in range(jobs)]
    return _graph(rng, after, machines)


def fork_join(rng: Random, jobs: int, machines: int) -> Document:
    """Amdahl tasks in rounds: one forks into short pipelines, and the next joins them."""
    after: list[list[int]] = [[]]
    while len(after) < jobs:
        fork, ends = len(after) - 1, []
        for _ in range(rng.randint(2, 2 + jobs // 4)):
            after.append([fork])
            for _ in range(rng.randint(0, 2)):
                after.append([len(after) - 1])
            ends.append(len(after) - 1)
        after.append(ends)
    return _graph(rng, after[:jobs], machines)


def chain(rng: Random, jobs: int, machines: int) -> Document:
    """Amdahl tasks, each after the one before."""
    return _graph(rng, ([j - 1] if j else [] for j in range(jobs)), machines)


def _graph(rng: Random, after: Iterable[Iterable[int]], machines: int) -> Document:
    jobs = [
        {
            "name": f"j{j}",
            "time": {"kind": "amdahl", "work": rng.randint(1, 100), "serial": Fraction(1, 10)},
            "after": [f"j{i}" for i in earlier],
        }
        for j, earlier in enumerate(after)
    ]
    return {"model": "precedence", "machines": machines, "jobs": jobs}


FAMILIES: dict[str, Callable[[Random, int, int], Document]] = {
    "layered": layered,
    "sparse-graph": sparse,
    "fork-join": fork_join,
    "chain": chain,
}
