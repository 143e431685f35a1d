"""LP(C) on the cluster family beside QSopt_ex, and the growth from 1,000 to 10,000 jobs.

Needs ``esolver``, from Debian's qsopt-ex.
"""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory

import certificates
import exact
from benchmarks.harness import print_table, timed
from exact.core.options import Options
from exact.formats.lp.final_lp import require_exportable
from exact.formats.lp.mps_writer import mps_text
from exact.unrelated.deadline import DeadlineSearch
from exact.unrelated.program import load_program
from exact.unrelated.solve import solve

MALLEABLE = Path(sys.executable).with_name("malleable")


def whole_process(*command: str | Path) -> tuple[float, int]:
    """Run a command, and return its CPU seconds and its peak memory in MB."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024


def instance_file(folder: Path, jobs: int) -> Path:
    path = folder / f"{jobs}.json"
    whole_process(MALLEABLE, "generate", "cluster", "-n", str(jobs), "-m", "100", "-o", path)
    return path


def malleable_solve(path: Path) -> tuple[float, int]:
    return whole_process(MALLEABLE, "solve", path, "--no-improve", "-o", path.with_suffix(".cert"))


def growth(folder: Path) -> Iterator[list[object]]:
    first = None
    # The commands go first, since a child's peak memory starts from its parent's.
    paths = {jobs: instance_file(folder, jobs) for jobs in (1_000, 10_000)}
    runs = {jobs: malleable_solve(path) for jobs, path in paths.items()}
    for jobs, path in paths.items():
        seconds, megabytes = runs[jobs]
        first = first or seconds
        _, solving = timed(lambda: solve(require_exportable(exact.load(path)), Options()))  # noqa: B023
        _, checking = timed(lambda: certificates.verify(path.with_suffix(".cert")))  # noqa: B023
        ratios = f"{seconds / first:.1f}", megabytes, f"{checking / solving:.2f}"
        yield [f"{jobs:,}", f"{seconds:.2f}", *ratios]


def beside_qsopt(folder: Path, jobs: int) -> Iterator[list[object]]:
    path = instance_file(folder, jobs)
    whole, _ = malleable_solve(path)
    deadline = certificates.verify(path.with_suffix(".cert")).lower_bound or Fraction(0)
    instance = require_exportable(exact.load(path))
    probe, one = timed(
        lambda: DeadlineSearch(instance.jobs, instance.machines, Options()).probe(deadline)
    )

    (folder / "final.mps").write_text(mps_text(load_program(probe.relaxation)[0], ratios=True))
    peer, _ = whole_process("esolver", "-O", folder / "final.sol", folder / "final.mps")
    found = re.search(r"Value = (\S+)", (folder / "final.sol").read_text())
    if found is None or Fraction(found[1]) != probe.vertex.load:
        sys.exit("the two solvers disagree on the optimum")
    yield ["QSopt_ex, the final LP(C)", f"{peer:.2f}", "1"]
    yield ["ours, the same LP from a cold start", f"{one:.2f}", f"1/{peer / one:.0f}"]
    yield ["the whole of `malleable solve --no-improve`", f"{whole:.2f}", f"1/{peer / whole:.0f}"]


if __name__ == "__main__":
    if shutil.which("esolver") is None:
        sys.exit("esolver is absent; install QSopt_ex")
    with TemporaryDirectory() as name:
        header = ["Jobs", "Whole command (s)", "Growth", "Peak MB", "Checking / solving"]
        print_table(header, growth(Path(name)))
        print_table(
            ["5,000 jobs x 100 machines", "CPU (s)", "Ratio"], beside_qsopt(Path(name), 5_000)
        )
