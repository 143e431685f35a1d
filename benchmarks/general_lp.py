"""Time ``malleable lp`` beside QSopt_ex on MPS files, as whole processes.

    python benchmarks/general_lp.py 25fv47.mps perold.mps

Our time includes starting Python, checking the certificate and writing it.
"""

import argparse
import resource
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean, median


def cpu_seconds(command: list[str], folder: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, check=True, capture_output=True, cwd=folder)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(description="Time malleable lp beside QSopt_ex.")
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    if shutil.which("esolver") is None:
        parser.error("esolver is not installed; it is in Debian's package qsopt-ex")
    malleable = str(Path(sys.executable).with_name("malleable"))
    ratios = []
    print("| LP | malleable lp (s) | QSopt_ex (s) | ratio |\n|---|---|---|---|")
    for file in options.files:
        path = str(file.resolve())
        commands = [malleable, "lp", path, "-o", "out.json"], ["esolver", "-O", "out.sol", path]
        with tempfile.TemporaryDirectory() as folder:
            runs = [[cpu_seconds(c, folder) for c in commands] for _ in range(options.repeats)]
        ours, theirs = map(median, zip(*runs, strict=True))
        ratios.append(ours / theirs)
        print(f"| {file.stem} | {ours:.2f} | {theirs:.2f} | {ratios[-1]:.2f} |")
    print(f"\nGeometric mean of the ratios: {geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main()
