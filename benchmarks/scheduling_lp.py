"""LP(C) on the cluster family beside QSopt_ex, and the growth from 1,000 to 10,000 jobs.

Needs ``esolver``, from Debian's qsopt-ex. Sizes such as ``1000x50`` replace the usual ones, and
leave out the growth.
"""

import re
import resource
import shutil
import subprocess
import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import certificates
import exact
from benchmarks.harness import print_table, timed
from benchmarks.processes import cluster_file, malleable_solve
from exact.core.options import Options
from exact.formats.lp.final_lp import require_exportable
from exact.formats.lp.mps_writer import mps_text
from exact.unrelated.deadline import DeadlineSearch
from exact.unrelated.program import load_program
from exact.unrelated.solve import solve


def growth(folder: Path) -> Iterator[list[object]]:
    first = None
    paths = {jobs: cluster_file(folder, jobs, 100) for jobs in (1_000, 10_000)}
    runs = {jobs: malleable_solve(path) for jobs, path in paths.items()}
    for jobs, path in paths.items():
        seconds, megabytes = runs[jobs]
        first = first or seconds
        _, solving = timed(lambda: solve(require_exportable(exact.load(path)), Options()))  # noqa: B023
        _, checking = timed(lambda: certificates.verify(path.with_suffix(".cert")))  # noqa: B023
        ratios = f"{seconds / first:.1f}", megabytes, f"{checking / solving:.2f}"
        yield [f"{jobs:,}", f"{seconds:.2f}", *ratios]


def qsopt(program: Path, optimum: Fraction, cap: int) -> float:
    """Return QSopt_ex's CPU seconds, or the cap if it was stopped there."""
    solution = program.with_suffix(".sol")
    process, seconds = timed(
        lambda: subprocess.run(
            ["esolver", "-O", solution, program],
            capture_output=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (cap, cap)),
        )
    )
    if process.returncode and seconds > 0.95 * cap:
        return cap
    process.check_returncode()
    found = re.search(r"Value = (\S+)", solution.read_text())
    if found is None or Fraction(found[1]) != optimum:
        sys.exit("the two solvers disagree on the optimum")
    return seconds


def beside_qsopt(path: Path, cap: int) -> tuple[float, float, float]:
    """Return the seconds of QSopt_ex and of our cold start on the final LP, and of the command."""
    whole, _ = malleable_solve(path)
    deadline = certificates.verify(path.with_suffix(".cert")).lower_bound or Fraction(0)
    instance = require_exportable(exact.load(path))
    probe, one = timed(
        lambda: DeadlineSearch(instance.jobs, instance.machines, Options()).probe(deadline)
    )
    program = path.with_suffix(".mps")
    program.write_text(mps_text(load_program(probe.relaxation)[0], ratios=True))
    return qsopt(program, probe.vertex.load, cap), one, whole


def medians(folder: Path, sizes: list[str], seeds: int, cap: int) -> Iterator[list[object]]:
    for size in sizes:
        jobs, machines = map(int, size.split("x"))
        runs = [beside_qsopt(cluster_file(folder, jobs, machines, k), cap) for k in range(seeds)]
        row: list[object] = [f"{jobs:,} x {machines:,}", sum(run[0] == cap for run in runs)]
        row += [f"{median(column):.2f}" for column in zip(*runs, strict=True)]
        for ours in (1, 2):
            ratios = [run[0] / run[ours] for run in runs]
            row.append(f"{median(ratios):.1f} ({min(ratios):.1f} to {max(ratios):.1f})")
        yield row


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("sizes", nargs="*", metavar="JOBSxMACHINES")
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--cap", type=int, default=300, help="CPU seconds for each run of QSopt_ex")
    asked = parser.parse_args()
    if shutil.which("esolver") is None:
        sys.exit("esolver is absent; install QSopt_ex")
    with TemporaryDirectory() as name:
        if not asked.sizes:
            header = ["Jobs", "Whole command (s)", "Growth", "Peak MB", "Checking / solving"]
            print_table(header, growth(Path(name)))
        header = ["Jobs x machines", "Capped", "QSopt_ex (s)", "Our LP (s)", "Whole command (s)"]
        header += ["QSopt_ex / our LP", "QSopt_ex / whole command"]
        sizes = asked.sizes or ["5000x100", "300x1000"]
        print_table(header, medians(Path(name), sizes, asked.seeds, asked.cap))
