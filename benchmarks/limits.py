"""What it costs to refuse a file that passes a limit: CPU time and peak memory of the command."""

import gzip
import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from multiprocessing import get_context
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from benchmarks.harness import print_table

MALLEABLE = Path(sys.executable).with_name("malleable")


def refutation(instance: object, algorithm: str, witness: object) -> bytes:
    absent = dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding"))
    claims = {"algorithm": algorithm, "witness": witness, "target": "0", "lower_bound": "1"}
    return json.dumps({"format": 1, "instance": instance, **claims, **absent}).encode()


def unrelated(machines: object, *, jobs: int = 1, work: str = "1", intervals: int = 0) -> bytes:
    time = {"kind": "linear", "work": work, "floor": "0"}
    instance = {
        "model": "unrelated",
        "objective": "weighted-completion" if intervals else "makespan",
        "norm": "1",
        "machines": machines,
        "jobs": [{"name": name, "time": time} for name in names(jobs)],
    }
    interval = {"prices": {}, "critical_speeds": {"0": "1"}}
    priced = {"kind": "intervals", "origin": "1", "intervals": [interval] * intervals}
    witness = priced if intervals else {"kind": "longest-job", "job": "0"}
    return refutation(instance, "simple", witness)


def matching(size: int) -> bytes:
    rng = Random(0)
    slots = {slot: {m: str(rng.randint(1, 999)) for m in names(size)} for slot in names(size)}
    job = {"name": "0", "speed": {"kind": "matching", "slots": slots, "limits": []}}
    instance = {"model": "substitutes", "machines": names(size), "jobs": [job]}
    witness = {"kind": "demand", "rates": {"0": "1"}, "prices": {}}
    return refutation(instance, "configuration", witness)


def names(count: int) -> list[str]:
    return list(map(str, range(count)))


CASES: list[tuple[str, str, Callable[[], bytes]]] = [
    ("`1e999999999`", "solve", lambda: unrelated(1, work="1e999999999")),
    ("gzip of 1 GB", "solve", lambda: gzip.compress(b" " * 10**7) * 100),
    ("a sheet of 30 million cells", "solve", lambda: b"1,1,1\n" * 10**7),
    ("2 million named machines", "solve", lambda: unrelated(names(2 * 10**6))),
    ("2 million named machines", "verify", lambda: unrelated(names(2 * 10**6))),
    ("2 billion pairs", "verify", lambda: unrelated(names(10**5), jobs=20_000)),
    ("50 million digits", "verify", lambda: unrelated(["0"], work="9" * 5 * 10**7)),
    ("9 million levels of JSON", "verify", lambda: b"[" * 9 * 10**6),
    ("60 million empty lists", "verify", lambda: b"[" + b"[]," * 6 * 10**7),
    (
        "a sum of 100,000 long fractions",
        "verify",
        lambda: unrelated({m: f"1/{10**30 + int(m)}" for m in names(10**5)}),
    ),
    ("work known at the outset", "verify", lambda: unrelated(["0"], intervals=10**5)),
    ("work that shows on the way", "verify", lambda: matching(300)),
]


def rows(path: Path) -> Iterator[list[object]]:
    for name, command, content in CASES:
        # A child writes the file, since a command's peak memory starts from this process's.
        writer = get_context("fork").Process(target=lambda: path.write_bytes(content()))  # noqa: B023
        writer.start()
        writer.join()
        process = subprocess.Popen([MALLEABLE, command, path], stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        size, seconds = path.stat().st_size / 1e6, usage.ru_utime + usage.ru_stime
        figures = os.waitstatus_to_exitcode(status), f"{seconds:.1f}", usage.ru_maxrss // 1024
        yield [name, f"`{command}`", f"{size:.1f}", *figures]


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        header = ["Input", "Command", "File (MB)", "Exit status", "CPU (s)", "Peak MB"]
        print_table(header, rows(Path(folder) / "input"))
