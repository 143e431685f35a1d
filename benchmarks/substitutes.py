"""Exact column generation under M♮-concave speeds, beside the same in floats alone.

The peer runs both LPs as the solver does, with the same auction, smoothing and warm starts,
and stops there: it proves nothing and rounds nothing.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from random import Random

import exact
from benchmarks.harness import print_table, timed
from exact.core.entries import Entry
from exact.core.options import Options
from exact.substitutes import configuration, relaxation
from exact.substitutes.families import FAMILIES
from exact.substitutes.instance import Substitutes, read
from exact.substitutes.market import ExactMarket

SIZES = ((4, 30), (20, 100))
SEEDS = (1, 2, 3)


def in_floats(instance: Substitutes) -> float:
    """Solve (P), and (GS) just above its bound, and return that bound."""
    market = ExactMarket.of([job.speed for job in instance.jobs], len(instance.machines))
    _, last = relaxation.propose(market, Options(), Fraction(0), None)
    if last is None:
        raise RuntimeError("the floats found no optimum")
    bound = market.horizon / Fraction(-last.value)
    configuration.propose(market, bound * Fraction("1.00001"), list(last.shares), Options())
    return float(bound)


def rows() -> Iterator[list[object]]:
    for jobs, machines in SIZES:
        for name, family in FAMILIES.items():
            for seed in SEEDS:
                document = family(Random(seed), jobs, machines)
                rough, peer = timed(partial(in_floats, read(Entry(document), None)))
                result, ours = timed(partial(exact.solve, document, improve=False))
                bound = float(Fraction(result.certificate()["lower_bound"]))
                if abs(rough - bound) > 1e-6 * bound:
                    raise RuntimeError(f"the floats' bound is {rough}, and the exact one {bound}")
                times = f"{peer:.2f}", f"{ours:.2f}", f"{ours / peer:.1f}"
                yield [name, f"{jobs} x {machines}", seed, *times]


if __name__ == "__main__":
    exact.solve(FAMILIES["crews"](Random(0), 2, 4), improve=False)  # Imports are not timed.
    header = ["Family", "Jobs x machines", "Seed", "Floats alone (s)", "Exact (s)", "Ratio"]
    print_table(header, rows())
