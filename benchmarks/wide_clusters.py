"""The cluster family on 100 and on 1,000 machines. ``scheduling_lp`` sets QSopt_ex beside it."""

from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.harness import print_table
from benchmarks.processes import cluster_file, malleable_solve

SIZES = (300, 100, 3), (300, 1_000, 3), (1_000, 1_000, 1)
"""Jobs, machines and the number of seeds."""


def rows(folder: Path) -> Iterator[list[object]]:
    first = None
    for jobs, machines, seeds in SIZES:
        runs = [malleable_solve(cluster_file(folder, jobs, machines, k)) for k in range(seeds)]
        times, peaks = zip(*runs, strict=True)
        first = first or median(times)
        figures = f"{median(times):.2f}", f"{max(times):.2f}", f"{median(times) / first:.1f}"
        yield [f"{jobs:,} x {machines:,}", seeds, *figures, max(peaks)]


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        header = ["Jobs x machines", "Seeds", "Median (s)", "Worst (s)", "Growth", "Peak MB"]
        print_table(header, rows(Path(name)))
