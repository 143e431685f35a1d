"""Search for certificates under 1 MB that are slow to check: python -m benchmarks.fuzz_checker.

Each family is drawn in random shapes. Each checker runs on each for a moment, and its seconds and
bytes for a step are projected to the whole limit. A family's worst shape gets a longer trial.
The worst of all are then checked to the end by the real commands. The exit status is 1 if one of
those passes a cap, or if any check crashes.
"""

import argparse
import json
import os
import resource
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from benchmarks.harness import print_table
from benchmarks.slow_certificates import FAMILIES, Json, Shape
from certificates import CertificateError, kernel, limits
from certificates.checker import verify_by_hand
from certificates.meter import active_meter

FILE_BYTES = 1_000_000
CAP_SECONDS = 45  # for each checker
CAP_MEGABYTES = 1_100
CHECKERS: dict[str, Callable[[Json], object]] = {"hand": verify_by_hand, "kernel": kernel.confirm}
_MODULES = {"hand": "certificates", "kernel": "certificates.kernel"}
_VERDICTS = dict(enumerate(("valid", "false", "unreadable")))
_FIRST_TRIAL, _SECOND_TRIAL = 0.3, 2.0  # CPU seconds


class Trial(NamedTuple):
    """What a checker would use up to the whole limit, or did use if it ended."""

    family: Callable[[Shape], Json]
    shape: Shape
    checker: str
    seconds: float
    megabytes: float
    ended: bool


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


def _confine() -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (3 * CAP_SECONDS,) * 2)
    resource.setrlimit(resource.RLIMIT_AS, (2 * CAP_MEGABYTES * 2**20,) * 2)


def in_a_child(action: Callable[[Callable[[object], None]], None]) -> Any:
    """Return what an action hands to its argument, which ends it. Its memory dies with it."""
    sys.stdout.flush()
    reading, writing = os.pipe()

    def hand_back(result: object) -> None:
        os.write(writing, json.dumps(result).encode())
        os._exit(0)

    if (child := os.fork()) == 0:
        try:
            _confine()
            action(hand_back)
        except BaseException as error:
            sys.excepthook(type(error), error, error.__traceback__)
        os._exit(1)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        text = pipe.read()
    if os.waitpid(child, 0)[1]:
        raise ChildProcessError
    return json.loads(text)


def written(family: Callable[[Shape], Json], shape: Shape, path: Path) -> bool:
    """Write a certificate, and tell whether it is short enough."""
    spell = partial(json.dumps, separators=(",", ":"))
    return bool(in_a_child(lambda end: end(path.write_text(spell(family(shape))) < FILE_BYTES)))


def _project(path: Path, checker: str, seconds: float, end: Callable[[object], None]) -> None:
    """Run a checker, and project the last two thirds of so many seconds to the whole limit."""
    samples: list[tuple[float, float, int]] = []

    def used() -> tuple[float, float]:
        return time.process_time(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024

    def sample(*_: object) -> None:
        samples.append((*used(), active_meter().work))
        if len(samples) == 2:
            (*before, start), (*now, work) = samples
            # Steps that were charged in advance, or not at all, show as none in this time.
            share = max(limits.WORK - work, 0) / max(work - start, work // 3, 1)
            end([*(x + (x - old) * share for x, old in zip(now, before, strict=True)), False])

    certificate = json.loads(path.read_text())
    signal.signal(signal.SIGPROF, sample)
    signal.setitimer(signal.ITIMER_PROF, seconds / 3, 2 * seconds / 3)
    with suppress(CertificateError):
        CHECKERS[checker](certificate)
    end([*used(), True])


def trial(
    family: Callable[[Shape], Json], shape: Shape, checker: str, seconds: float, path: Path
) -> Trial:
    try:
        return Trial(family, shape, checker, *in_a_child(partial(_project, path, checker, seconds)))
    except ChildProcessError:
        sys.exit(f"The {checker} checker crashes on {family.__name__}({shape}).")


def nearness(found: Trial) -> float:
    return max(found.seconds / CAP_SECONDS, found.megabytes / CAP_MEGABYTES)


def search(family: Callable[[Shape], Json], draws: int, rng: Random, path: Path) -> Iterator[Trial]:
    """Yield a family's worst shape for each checker."""
    trials: list[Trial] = []
    while len(trials) < draws * len(CHECKERS):
        if written(family, shape := draw(rng), path):
            trials += [trial(family, shape, checker, _FIRST_TRIAL, path) for checker in CHECKERS]
    for checker in CHECKERS:
        # A short trial overrates a shape that is only slow to read. That one ends in the next.
        seconds_spent, own = 0.0, sorted((x for x in trials if x.checker == checker), key=nearness)
        longer: list[Trial] = []
        while own and seconds_spent < _SECOND_TRIAL:
            if not (found := own.pop()).ended:
                written(family, found.shape, path)
                found = trial(family, found.shape, checker, _SECOND_TRIAL, path)
                seconds_spent += found.seconds if found.ended else _SECOND_TRIAL
            longer.append(found)
        yield max(longer, key=nearness)


def finalists(trials: Iterable[Trial], count: int) -> list[Trial]:
    """Return so many of each checker's slowest, and as many of its largest."""
    chosen: list[Trial] = []
    for checker in CHECKERS:
        own = [x for x in trials if x.checker == checker]
        chosen += sorted(own, key=lambda x: -x.seconds)[:count]
        chosen += sorted(own, key=lambda x: -x.megabytes)[:count]
    return list(dict.fromkeys(chosen))


def whole_check(module: str, path: Path) -> tuple[str, float, int]:
    """Return a command's verdict, CPU seconds and peak megabytes."""
    with subprocess.Popen(
        [sys.executable, "-m", module, path],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        preexec_fn=_confine,
    ) as process:
        words = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
    verdict = _VERDICTS.get(os.waitstatus_to_exitcode(status), "crashed")
    if any(sign in words for sign in ("Traceback", "out of memory", "a bug of ours")):
        verdict = "crashed"
    return verdict, usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024


def _columns(found: Trial) -> list[object]:
    return [found.family.__name__, found.checker, " ".join(map(str, vars(found.shape).values()))]


def main() -> int:
    by_name = {family.__name__: family for family in FAMILIES}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("families", nargs="*", default=list(by_name), help=", ".join(by_name))
    parser.add_argument("--draws", type=int, default=10, help="shapes for each family")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--worst", type=int, default=2, help="of each kind, checked to the end")
    arguments = parser.parse_args()
    for name in set(arguments.families) - by_name.keys():
        parser.error(f"there is no family {name}")
    trials: list[Trial] = []
    failed: list[str] = []

    def projected(path: Path) -> Iterator[list[object]]:
        for name in arguments.families:
            rng = Random(f"{arguments.seed} {name}")
            for found in search(by_name[name], arguments.draws, rng, path):
                trials.append(found)
                how = "measured" if found.ended else "projected"
                yield [*_columns(found), how, f"{found.seconds:.1f}", round(found.megabytes)]

    def confirmed(path: Path) -> Iterator[list[object]]:
        for found in finalists(trials, arguments.worst):
            written(found.family, found.shape, path)
            verdict, seconds, megabytes = whole_check(_MODULES[found.checker], path)
            both = found.checker == "hand" and verdict == "valid"
            if (
                seconds > CAP_SECONDS * (1 + both)
                or megabytes > CAP_MEGABYTES
                or verdict == "crashed"
            ):
                failed.append(f"{found.family.__name__} ({found.checker})")
            yield [*_columns(found), verdict, f"{seconds:.1f}", megabytes]

    with TemporaryDirectory() as folder:
        path, figures = Path(folder) / "certificate.json", ["CPU (s)", "Peak MB"]
        print_table(["Family", "Checker", "Worst shape", "Figures", *figures], projected(path))
        print_table(["Family", "Checker", "Shape", "Verdict", *figures], confirmed(path))
    if failed:
        print(f"Past a cap: {', '.join(failed)}.")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
