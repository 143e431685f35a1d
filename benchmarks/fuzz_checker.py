"""Search for certificates under 1 MB that are slow to check: python -m benchmarks.fuzz_checker.

Each family is drawn in many random shapes, and checked with a small share of the limit on steps.
The shape that takes longest is then checked with the whole limit. The exit status is 1 if that
passes a cap, or if any check crashes.
"""

import argparse
import json
import os
import resource
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.harness import print_table
from benchmarks.slow_certificates import FAMILIES, Json, Shape
from certificates import FalseClaim, Unreadable, limits, verify

FILE_BYTES = 1_000_000
CAP_SECONDS = 45
CAP_MEGABYTES = 1_100
_VERDICTS = ("valid", "false", "unreadable")


class Cost(NamedTuple):
    seconds: float
    megabytes: int
    verdict: str


def draw(rng: Random) -> Shape:
    many = rng.choice((30, 300, 1_500, 4_000, 8_000))
    return Shape(
        seed=rng.randrange(10**6),
        few=rng.choice((8, 16, 24, 40)),
        many=many,
        digits=min(rng.choice((1, 3, 9, 18, 50, 150, 1_000, 10_000)), 200_000 // many),
        long_digits=rng.choice((1, 1, 20, 300, 5_000, 40_000)),
        style=rng.choice(("whole", "fractions", "colliding")),
        name_length=min(rng.choice((0, 0, 0, 5_000)), 100_000 // many),
    )


def in_a_child(action: Callable[[], int]) -> tuple[int, resource.struct_rusage]:
    """Return an action's result as an exit status, and what it used. Its memory dies with it."""
    sys.stdout.flush()
    if (child := os.fork()) == 0:
        status = 255
        try:
            resource.setrlimit(resource.RLIMIT_CPU, (2 * CAP_SECONDS,) * 2)
            resource.setrlimit(resource.RLIMIT_AS, (2 * CAP_MEGABYTES * 2**20,) * 2)
            status = action()
        finally:
            os._exit(status)
    _, status, usage = os.wait4(child, 0)
    return os.waitstatus_to_exitcode(status), usage


def cost(path: Path, steps: int) -> Cost:
    def check() -> int:
        limits.WORK = steps
        try:
            verify(path)
        except (FalseClaim, Unreadable) as error:
            return 1 if isinstance(error, FalseClaim) else 2
        return 0

    status, usage = in_a_child(check)
    verdict = _VERDICTS[status] if status in range(len(_VERDICTS)) else "crashed"
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024, verdict)


def written(family: Callable[[Shape], Json], shape: Shape, path: Path) -> bool:
    """Write a certificate, and tell whether it is short enough."""
    in_a_child(lambda: path.write_text(json.dumps(family(shape), separators=(",", ":"))) and 0)
    return path.stat().st_size < FILE_BYTES


def worst_shape(family: Callable[[Shape], Json], draws: int, rng: Random, path: Path) -> Shape:
    """Return the shape that comes nearest to a cap, if its cost grows with the steps allowed."""
    share, scores = 60, dict[Shape, tuple[bool, bool, float]]()
    while len(scores) < draws:
        if written(family, shape := draw(rng), path):
            found = cost(path, limits.WORK // share)
            reading = cost(path, 0)
            seconds = found.seconds - reading.seconds
            megabytes = found.megabytes - reading.megabytes
            nearness = max(seconds / CAP_SECONDS, megabytes / CAP_MEGABYTES)
            scores[shape] = found.verdict == "crashed", found.verdict == "unreadable", nearness
    return max(scores, key=scores.__getitem__)


def main() -> int:
    by_name = {family.__name__: family for family in FAMILIES}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("families", nargs="*", default=list(by_name), help=", ".join(by_name))
    parser.add_argument("--draws", type=int, default=20, help="shapes for each family")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--steps", type=int, default=limits.WORK, help="for the worst shape")
    arguments = parser.parse_args()
    for name in set(arguments.families) - by_name.keys():
        parser.error(f"there is no family {name}")
    failed = []

    def rows(path: Path) -> Iterator[list[object]]:
        for name in arguments.families:
            rng = Random(f"{arguments.seed} {name}")
            shape = worst_shape(by_name[name], arguments.draws, rng, path)
            written(by_name[name], shape, path)
            seconds, megabytes, verdict = cost(path, arguments.steps)
            if seconds > CAP_SECONDS or megabytes > CAP_MEGABYTES or verdict == "crashed":
                failed.append(name)
            size, sizes = path.stat().st_size // 1000, " ".join(map(str, vars(shape).values()))
            yield [name, sizes, size, verdict, f"{seconds:.1f}", megabytes]

    with TemporaryDirectory() as folder:
        header = ["Family", "Worst shape", "kB", "Verdict", "CPU (s)", "Peak MB"]
        print_table(header, rows(Path(folder) / "certificate.json"))
    if failed:
        print(f"Past a cap: {', '.join(failed)}.")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
