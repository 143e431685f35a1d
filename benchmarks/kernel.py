"""The proved kernel beside the hand-written checker, on each family at its largest size.

Name families to run only those. Both times start from the parsed certificate.
"""

import sys
from collections.abc import Iterator
from functools import partial
from random import Random

import exact
from benchmarks.harness import print_table, timed
from certificates import kernel
from certificates.checker import verify_by_hand
from exact.models import MODELS

SIZES = [
    ("cluster", 500, 100, False),
    ("cluster", 5_000, 100, False),
    ("cluster", 200, 20, True),
    *((name, 10_000, 10_000, False) for name in ("tables", "formulas", "rectangle")),
    ("long-tables", 1_000, 1_000, True),
    ("formulas", 1_000, 10**9, True),
    *((name, 1_000, 64, False) for name in ("layered", "sparse-graph", "fork-join")),
    *((name, 20, 100, False) for name in ("racks", "crews", "goods", "baskets")),
    ("racks", 10, 30, True),
    *((name, 10_000, 64, False) for name in ("training", "training-pools", "workflow")),
]
"""Family, jobs, machines, and whether the search improves the answer first."""


def rows(wanted: list[str]) -> Iterator[list[object]]:
    families = {
        name: build for model in MODELS.values() for name, build in model.families().items()
    }
    for family, jobs, machines, improve in SIZES:
        if wanted and family not in wanted:
            continue
        instance = families[family](Random(100), jobs, machines)
        certificate = exact.solve(instance, improve=improve).certificate()
        by_hand, proved = (
            min(timed(partial(check, certificate))[1] for _ in range(3))
            for check in (verify_by_hand, kernel.confirm)
        )
        times = f"{by_hand:.3f}", f"{proved:.3f}", f"{proved / by_hand:.1f}"
        yield [
            f"`{family}`",
            f"{jobs:,} x {machines:,}",
            f"`{certificate['witness']['kind']}`",
            *times,
        ]


if __name__ == "__main__":
    header = ["Family", "Jobs x machines", "Witness", "Hand-written (s)", "Kernel (s)", "Ratio"]
    print_table(header, rows(sys.argv[1:]))
