"""Certificates on which the checker once said too much, ran too long, or erred."""

import json
import tracemalloc
from pathlib import Path

import pytest

from benchmarks.slow_certificates import Shape, matching, refutation
from certificates import FalseClaim, Unreadable, command, limits, unrelated, verify
from certificates.audit import Audit
from certificates.document import Field
from tests.forgery import assert_false, forged

FAULTS = Path(__file__).with_name("faults")


def load(name):
    return json.loads((FAULTS / f"{name}.json").read_text())


def explanation(certificate):
    return " ".join(verify(certificate).steps)


def test_a_unit_proves_no_more_than_the_bound():
    words = explanation(load("unit_explain"))
    assert "Every time under 3 that a job can take is a multiple of 1000." in words
    assert "So the optimum is at least 3." in words
    assert words.count("1000") == 1


def test_a_ratio_is_rounded_up():
    assert verify(load("ratio_one")).statement.endswith("proved ratio 1.000001")


@pytest.mark.parametrize("name", ["slow_norm", "slow_sum", "mem_power"])
def test_long_numbers_are_charged(monkeypatch, name):
    monkeypatch.setattr(limits, "WORK", 100_000)
    with pytest.raises(Unreadable, match="more than the limit of 100,000 steps"):
        verify(load(name))


@pytest.mark.parametrize("name", ["mem_power", "big_unit", "big_knapsack"])
def test_tables_and_caches_are_bounded(monkeypatch, name):
    for limit in ("TABLE_BYTES", "CACHE_BYTES"):
        monkeypatch.setattr(limits, limit, 200_000)
    certificate = load(name)
    tracemalloc.start()
    try:
        with pytest.raises(Unreadable, match="a table past the limit of 200,000 bytes"):
            verify(certificate)
        assert tracemalloc.get_traced_memory()[1] < 2_000_000
    finally:
        tracemalloc.stop()


def test_speeds_whose_hashes_collide_cost_no_more_than_others():
    def work(factor):
        speeds = {f"m{k}": str(factor * 2**k) for k in range(10)}
        audit = Audit()
        unrelated.check(Field(forged(load("hash_unit"), {"instance.machines": speeds})), audit)
        return audit.work

    assert work(2**61 - 1) < 1.1 * work(2**61 + 1)


def test_a_job_of_infinite_norm_has_no_set_of_two_machines():
    certificate = load("inf_two_used")
    assert "Job 'a' is left with no machine, or holds one" in explanation(certificate)
    leaf = {"kind": "sets", "prices": {"m": "1"}}
    assert verify(forged(certificate, {"witness.cases.2": leaf})).lower_bound == 2
    assert_false(certificate, {"instance.norm": "1"}, "above the time of witness.cases[2].jobs")
    one_used = {"witness.cases": lambda cases: [cases[0], cases[2], cases[4]]}
    assert_false(certificate, one_used, "above the time of witness.cases[1].jobs")


def test_the_explanation_does_not_say_who_made_the_schedule():
    """Its batch has a target of 10^30, so no theorem vouches for it."""
    step = verify(load("weighted_luck")).steps[-2]
    assert step.startswith("The rounding's schedule has the value 103, at most 64 times its target")


def test_a_value_above_its_bound_comes_with_its_sharing(capsys):
    assert command.run([str(FAULTS / "fair_met.json")], as_json=True) == 0
    report = json.loads(capsys.readouterr().out)
    assert (report["value"], report["upper_bound"], report["sharing"]) == ("15", "11", 2)
    assert "15 with up to 2 agents on an item" in report["message"]


def test_without_a_guarantee_nothing_is_said_of_the_target():
    verified = verify(load("fair_target"))
    assert (verified.value, verified.guarantee) == (0, None)
    assert "target" not in verified.statement


def test_a_case_speaks_of_the_items_that_it_leaves_open():
    words = explanation(load("fair_case"))
    assert "In the first case: The bottleneck is 'b': the items open to each fall short" in words


def test_speeds_that_floats_cannot_tell_apart():
    """The dearer machine is faster by a part in 2^53, and that makes it the cheaper offer."""
    slow, fast = 2**53 + 3, 2**53 + 4
    time = {"kind": "linear", "work": "1", "floor": "0"}
    instance = {"model": "unrelated", "objective": "makespan", "norm": "1"}
    instance |= {"machines": {"x": str(slow), "y": str(fast)}}
    instance |= {"jobs": [{"name": "a", "time": time}]}
    witness = {"kind": "prices", "prices": {"x": "1", "y": "1"}, "critical_speeds": {"a": "1"}}
    verify(refutation(instance, "simple", witness, f"1/{2 * fast}"))
    with pytest.raises(FalseClaim, match="what the prices prove"):
        verify(refutation(instance, "simple", witness, f"1/{2 * slow}"))


def test_the_room_of_the_machines_is_stated():
    witness = {"kind": "sets", "prices": {"m": "1", "n": "1"}, "parts": 2}
    words = explanation(forged(load("inf_two_used"), {"witness": witness}))
    assert "the machines earn at most 2, but the jobs' cheapest sets cost at least 3." in words


def test_the_network_of_a_matching_is_bounded(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_BYTES", 2 * 200 * 3 * 3)
    shape = Shape(seed=0, few=0, many=3, digits=1, long_digits=1, style="whole", name_length=0)
    with pytest.raises(FalseClaim):
        verify(matching(shape))
    monkeypatch.setattr(limits, "TABLE_BYTES", limits.TABLE_BYTES - 1)
    with pytest.raises(Unreadable, match="a table past the limit"):
        verify(matching(shape))
