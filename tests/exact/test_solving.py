import dataclasses
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from unittest.mock import MagicMock

import pytest
from threadpoolctl import threadpool_info, threadpool_limits

import exact
from certificates import FalseClaim, verify
from exact.core import output
from exact.core.timetable import Placement, timetable
from exact.unrelated import algorithms
from tests.conftest import ROOT
from tests.instances import amdahl, linear, unrelated

INSTANCE = unrelated(
    {"cpu": 1, "gpu": 4}, amdahl(12, "1/10"), (linear(6, 1), {"speeds": {"cpu": 2}})
)


def test_a_result_is_frozen_and_can_be_pickled():
    result = exact.solve(INSTANCE)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.value = 0
    assert pickle.loads(pickle.dumps(result)).certificate() == result.certificate()


def test_solve_reports_no_success_that_the_checker_refuses(monkeypatch):
    boastful = dataclasses.replace(algorithms.ALGORITHMS["tuned"], ratio=Fraction(3))
    monkeypatch.setitem(algorithms.ALGORITHMS, "tuned", boastful)
    with pytest.raises(FalseClaim, match="the ratio of tuned"):
        exact.solve(INSTANCE)


def test_a_certificate_can_be_solved_again(tmp_path):
    result = exact.solve(INSTANCE)
    result.save(tmp_path / "certificate.json")
    assert (
        verify(tmp_path / "certificate.json", instance=result.instance.document()).value
        == result.value
    )
    assert exact.load(tmp_path / "certificate.json") == result.instance


def test_a_failed_write_leaves_the_old_file_and_no_draft(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "certificate.json").write_text("old")
    monkeypatch.setattr(output.os, "fsync", full)
    with pytest.raises(exact.InvalidInput, match="No space left"):
        exact.solve(INSTANCE).save(tmp_path / "certificate.json")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"epsilon": 0}, "--epsilon must be above 0"),
        ({"target": "-1"}, "--target must be positive"),
        ({"time_limit": "soon"}, "--time-limit must be a number"),
        ({"sharing": False}, "--no-sharing is for the fair model"),
        ({"whole_machines": True}, "--whole-machines is for the precedence model"),
        ({"improve": False, "prove_optimal": True}, "that --no-improve skips"),
    ],
)
def test_an_option_that_cannot_be_honoured_is_refused(options, message):
    with pytest.raises(exact.InvalidInput, match=message):
        exact.solve(INSTANCE, **options)


def test_a_long_queue_of_unlike_fractions_stays_short_and_feasible():
    times = [Fraction(1, 10**20 + k) for k in range(5000)]
    slots = timetable([Placement(str(k), [0], time) for k, time in enumerate(times)], ["x"])
    assert all(slot.end - slot.start >= time for slot, time in zip(slots, times, strict=True))
    assert max(slot.end.denominator.bit_length() for slot in slots) <= 2000
    assert slots[-1].end < 5000 * times[0]


def test_answers_do_not_depend_on_the_callers_own_use_of_highs():
    script = """
import sys, highspy, exact
if sys.argv[1] != "0":
    theirs = highspy.Highs()
    theirs.setOptionValue("output_flag", False)
    theirs.setOptionValue("threads", int(sys.argv[1]))
    theirs.addVar(0, 1)
    theirs.run()
for model in ("unrelated", "identical", "precedence", "substitutes", "fair"):
    print(exact.solve(f"examples/{model}.json").certificate())
"""
    alone, after = (
        subprocess.run(
            [sys.executable, "-c", script, threads], cwd=ROOT, capture_output=True, check=True
        ).stdout
        for threads in "03"
    )
    assert alone == after
    assert b"'sets'" in alone


def blas_threads():
    return {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}


def test_the_improvement_holds_numpy_to_one_thread_and_then_lets_go():
    """More threads change the last digits of matrix products, and so a search's path."""
    instance, seen = ROOT / "examples" / "unrelated.json", {}
    exact.solve(instance, improve=False)  # Loads NumPy.
    with threadpool_limits(2, user_api="blas"):
        if blas_threads() != {2}:
            pytest.skip("this NumPy cannot be given two threads")
        exact.solve(instance, progress=lambda line: seen.update({line[:9]: blas_threads()}))
    assert (seen["improving"], seen["checking "]) == ({1}, {2})


def test_only_the_main_thread_changes_numpys_threads(monkeypatch):
    monkeypatch.setattr("threadpoolctl.threadpool_limits", limits := MagicMock())
    with ThreadPoolExecutor() as others:
        elsewhere = others.submit(exact.solve, INSTANCE).result()
    assert limits.call_count == 0
    assert exact.solve(INSTANCE) == elsewhere
    assert limits.call_count == 1
