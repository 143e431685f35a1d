"""Makespan over proved lower bound on identical machines. The arguments, if any, are seeds."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from random import Random
from statistics import mean, median

import exact
from benchmarks.harness import data_folder, print_table, timed
from exact.identical.families import FAMILIES

HEADER = ["Instances", "Count", "Rounding: median", "Median", "Worst", "Optimal", "Mean CPU (s)"]
FILES = "n5_m3", "n8_m3", "n28_m73", "nonmonotone_n5_m3"
SMALL = (4, 3), (6, 4), (10, 8), (10, 30)
LARGE = (30, 100), (120, 50), (1_000, 1_000)


def row(label: str, instances: Iterable[exact.Instance]) -> list[object]:
    rounded, ratios, seconds = [], [], []
    for instance in instances:
        result, spent = timed(partial(exact.solve, instance))
        if not isinstance(result, exact.Result) or not result.rounding or not result.ratio:
            sys.exit(f"no schedule for {instance}")
        rounded.append(result.rounding.value / result.lower_bound)
        ratios.append(result.ratio)
        seconds.append(spent)
    figures = (f"{float(x):.3f}" for x in (median(rounded), median(ratios), max(ratios)))
    return [label, len(ratios), *figures, sum(x == 1 for x in ratios), f"{mean(seconds):.1f}"]


def quality(seeds: Sequence[int]) -> Iterator[list[object]]:
    """Yield a row for the public files, and two for each family."""
    files = (data_folder() / "moldable" / f"{name}.json" for name in FILES)
    yield row("the moldable files", (exact.load(file, repair=True) for file in files))
    for name, build in FAMILIES.items():
        for label, sizes in (("4 to 10 jobs", SMALL), ("30 to 1,000 jobs", LARGE)):
            documents = (build(Random(seed), *size) for size in sizes for seed in seeds)
            yield row(f"`{name}`, {label}", map(exact.load, documents))


if __name__ == "__main__":
    print_table(HEADER, quality([int(seed) for seed in sys.argv[1:]] or range(100, 105)))
