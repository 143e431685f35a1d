"""Whole commands beside the first release, whose answers the kernel did not check yet.

Needs git, and the project's history. Name some cases to run only those.
"""

import io
import json
import os
import subprocess
import sys
import tarfile
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.harness import print_table
from benchmarks.processes import cluster_file, whole_process

RELEASE = "83f21d3"
ROOT = Path(__file__).parents[1]
TESTS = 60_000

Arguments = list[str | Path]


class Case(NamedTuple):
    arguments: Callable[[Path], Arguments]
    runs: int
    target: float


def durations() -> Iterator[tuple[str, str]]:
    """Yield a test suite: names, and log-normal seconds in whole milliseconds."""
    rng = Random(0)
    return ((f"test{j}", f"{rng.lognormvariate(-2, 1.5) + 0.001:.3f}") for j in range(TESTS))


def suite_as_table(folder: Path) -> Arguments:
    path = folder / "suite.csv"
    path.write_text("job,1\n" + "".join(f"{name},{time}\n" for name, time in durations()))
    return ["solve", path, "--machines", "12"]


def suite_on_named_machines(folder: Path) -> Arguments:
    jobs = [{"name": name, "time": {"kind": "linear", "work": time}} for name, time in durations()]
    path = folder / "suite.json"
    path.write_text(json.dumps({"model": "unrelated", "machines": 12, "norm": "inf", "jobs": jobs}))
    return ["solve", path]


def cluster(folder: Path) -> Arguments:
    return ["solve", cluster_file(folder, 5_000, 100), "--no-improve", "-o", folder / "answer.json"]


CASES = {
    "tiny-solve": Case(lambda _: ["solve", ROOT / "examples/unrelated.json", "--no-improve"], 9, 1),
    "tiny-improved": Case(lambda _: ["solve", ROOT / "examples/unrelated.json"], 5, 1),
    "tiny-lp": Case(lambda _: ["lp", ROOT / "examples/workshop.mps"], 9, 1),
    "cluster": Case(cluster, 3, 1.3),
    "suite-identical": Case(suite_as_table, 3, 0.5),
    "suite-unrelated": Case(suite_on_named_machines, 3, 0.5),
}


def seconds(tree: Path, folder: Path, arguments: Arguments) -> float:
    """Run the command of a source tree, with its bytecode kept as an installation keeps it."""
    environment = os.environ | {"PYTHONPATH": str(tree), "PYTHONPYCACHEPREFIX": str(folder / "pyc")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    command = sys.executable, "-P", "-c", "from exact.cli import main; main()"
    return whole_process(*command, *arguments, environment=environment)[0]


def rows(folder: Path, names: list[str]) -> Iterator[list[object]]:
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder / "release", filter="data")
    trees = folder / "release", ROOT
    for tree in trees:  # The first runs write the bytecode.
        for name in ("tiny-improved", "tiny-lp"):
            seconds(tree, folder, CASES[name].arguments(folder))
    for name in names:
        case = CASES[name]
        arguments = case.arguments(folder)
        runs = [[seconds(tree, folder, arguments) for tree in trees] for _ in range(case.runs)]
        then, now = map(median, zip(*runs, strict=True))
        yield [name, case.runs, f"{then:.2f}", f"{now:.2f}", f"{now / then:.2f}", case.target]


if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - CASES.keys():
        sys.exit(f"no such case: {', '.join(sorted(unknown))}; there are {', '.join(CASES)}")
    with TemporaryDirectory() as temporary:
        header = ["Case", "Runs", "Release (s)", "Now (s)", "Ratio", "Target"]
        print_table(header, rows(Path(temporary), sys.argv[1:] or list(CASES)))
