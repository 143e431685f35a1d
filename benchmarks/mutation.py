"""Mutation-test the checker: python -m benchmarks.mutation [PATH...].

One traced run finds the lines that each test reaches. Each mutant then lives in the
memory of a forked child, which runs those tests until one fails; no file is changed.

A survivor that weakens no check is listed with the reason in benchmarks/harmless/, under
its file and by the name that is printed here. A function's name alone stands for all of
its mutants. The exit status is 1 if any other mutant survives, or if an entry is stale.
"""

import argparse
import gc
import mmap
import os
import resource
import signal
import sys
import tempfile
import time
import tomllib
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from types import FrameType
from typing import Any

import pytest
from hypothesis import Phase, settings

from benchmarks.harness import cpu_seconds, print_table
from benchmarks.implants import ROOT, clear_caches, implant, module_of
from benchmarks.mutants import Mutant, mutants

EXTRA_MEMORY = 2**30
WAITING_SECONDS = 300
_NOT_IMPLANTED = 3


class Campaign:
    """A pytest plugin that takes over once the tests are collected."""

    def __init__(self, files: list[Path], harmless: dict[str, dict[str, str]]) -> None:
        self.files, self.harmless = files, harmless
        self.tests: list[pytest.Item] = []
        self.seconds: list[float] = []
        self.reach: defaultdict[tuple[str, int], set[int]] = defaultdict(set)
        self.kills: defaultdict[str, Counter[int]] = defaultdict(Counter)
        self.counts = {file: Counter[str]() for file in files}
        self.faults = 0

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self) -> None:
        settings.register_profile("unshrunk", settings(), phases=[Phase.explicit, Phase.generate])
        settings.load_profile("unshrunk")

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        pending = {file: list(mutants(file)) for file in self.files}
        for file in self.files:
            module_of(file)
        for test in session.items:
            self._trace(test)
        gc.freeze()  # Else each child copies the whole heap as it collects garbage.
        if (failed := self._first_failure(None, range(len(self.tests)))) is not None:
            raise RuntimeError(f"{self.tests[failed].nodeid} would kill with no mutant at all")
        for file, found in pending.items():
            self._judge(file, found)
        return True

    def _trace(self, test: pytest.Item) -> None:
        watched, index = set(map(str, self.files)), len(self.tests)
        lines = set()

        def follow(frame: FrameType, *_: object) -> Any:
            if frame.f_code.co_filename not in watched:
                return None
            lines.add((frame.f_code.co_filename, frame.f_lineno))
            return follow

        clear_caches()
        began = time.process_time()
        sys.settrace(follow)
        passed = _passes(test)
        sys.settrace(None)
        if not passed:
            print(f"left out, since it does not pass as it is: {test.nodeid}")
            self.faults += 1
            return
        self.tests.append(test)
        self.seconds.append(time.process_time() - began)
        for line in lines:
            self.reach[line].add(index)

    def _judge(self, file: Path, found: list[Mutant]) -> None:
        shown = file.relative_to(ROOT).as_posix()
        reasons = self.harmless.get(shown, {})
        for mutant in found:
            is_listed = mutant.name in reasons or mutant.owner in reasons
            verdict = "harmless" if is_listed else "killed" if self._dies(mutant) else "survived"
            self.counts[file][verdict] += 1
            if verdict == "survived":
                print(f"{shown}:{mutant.lines[0]}: {mutant.name}", flush=True)
                self.faults += 1
        for stale in reasons.keys() - {key for m in found for key in (m.name, m.owner)}:
            print(f"{shown}: listed as harmless, but there is no such mutant: {stale}")
            self.faults += 1

    def _dies(self, mutant: Mutant) -> bool:
        reaching = {k for line in mutant.lines for k in self.reach[str(mutant.path), line]}
        if mutant.owner.isupper():  # A constant may be read anywhere.
            reaching = set(range(len(self.tests)))
        kills = self.kills[f"{mutant.path}:{mutant.owner}"]
        order = sorted(reaching, key=lambda k: (self.seconds[k] + 0.01) / (1 + 100 * kills[k]))
        if (killer := self._first_failure(mutant, order)) is not None:
            kills[killer] += 1
        return killer is not None

    def _first_failure(self, mutant: Mutant | None, order: Iterable[int]) -> int | None:
        """Run tests in a child, and return the one that fails, overruns or crashes, if any."""
        running = memoryview(mmap.mmap(-1, 4)).cast("i")
        sys.stdout.flush()
        if (child := os.fork()) == 0:
            status = 1 if mutant and mutant.owner.isupper() else _NOT_IMPLANTED
            try:
                _confine()
                if mutant:
                    implant(mutant)
                status = 1
                for running[0] in order:
                    signal.setitimer(signal.ITIMER_PROF, 1 + 3 * self.seconds[running[0]])
                    if not _passes(self.tests[running[0]]):
                        break
                else:
                    status = 0
            finally:
                os._exit(status)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if status == _NOT_IMPLANTED:
            raise RuntimeError(f"cannot make the mutant {mutant and mutant.name}")
        return running[0] if status else None


def _passes(test: pytest.Item) -> bool:
    """Run a test without the cost of describing a failure."""
    if isinstance(test, pytest.Function):
        test._initrequest()  # Else a second run would get the first one's spent fixtures.
    try:
        try:
            begun = pytest.CallInfo.from_call(lambda: None, "setup")
            test.ihook.pytest_runtest_makereport(item=test, call=begun)  # For tmp_path.
            test.ihook.pytest_runtest_setup(item=test)
            test.ihook.pytest_runtest_call(item=test)
        finally:
            test.ihook.pytest_runtest_teardown(item=test, nextitem=None)
    except pytest.skip.Exception:
        return True
    except (Exception, pytest.fail.Exception):
        return False
    return True


def _confine() -> None:
    signal.alarm(WAITING_SECONDS)
    if (status := Path("/proc/self/statm")).exists():
        most = int(status.read_text().split()[0]) * mmap.PAGESIZE + EXTRA_MEMORY
        hard = resource.getrlimit(resource.RLIMIT_AS)[1]
        resource.setrlimit(resource.RLIMIT_AS, (most if hard < 0 else min(most, hard), hard))


def _report(counts: dict[Path, Counter[str]]) -> None:
    parts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for file, count in counts.items():
        count["lines"] = len(file.read_text(encoding="utf-8").splitlines())
        parts[f"`{file.parent.relative_to(ROOT).as_posix()}/`"].update(count)
    parts["all"] = total = sum(parts.values(), Counter[str]())
    columns = ("lines", "killed", "harmless", "survived")
    rows = ([part, *(f"{count[c]:,}" for c in columns)] for part, count in parts.items())
    print_table(("part", *columns), rows)
    due = total["killed"] + total["survived"]
    print(f"Killed {total['killed']:,} of the {due:,} mutants not listed as harmless,", end=" ")
    print(f"in {cpu_seconds():.0f} s of CPU time.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[ROOT / "certificates"])
    parser.add_argument("--tests", nargs="+", default=[str(ROOT / "tests" / "certificates")])
    arguments = parser.parse_args()
    found = (p.rglob("*.py") if p.is_dir() else [p] for p in map(Path.resolve, arguments.paths))
    files = sorted({file for group in found for file in group})
    if not files or not all(f.is_file() and f.is_relative_to(ROOT / "certificates") for f in files):
        parser.error("each path must be a part of certificates/")
    harmless: dict[str, dict[str, str]] = {}
    for listing in (ROOT / "benchmarks" / "harmless").glob("*.toml"):
        harmless |= tomllib.loads(listing.read_text(encoding="utf-8"))
    campaign = Campaign(files, harmless)
    with tempfile.TemporaryDirectory() as scratch:
        options = ["-qq", "--capture=sys", "--assert=plain", "-pno:cacheprovider"]
        status = pytest.main([*arguments.tests, *options, f"--basetemp={scratch}"], [campaign])
    _report(campaign.counts)
    return int(bool(campaign.faults or status))


if __name__ == "__main__":
    sys.exit(main())
