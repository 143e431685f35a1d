"""The cases that a campaign saves though they break no claim: the slow, and the nearest."""

import json
import ntpath
import os
import shlex
import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import strategies as st

from proofs_checks.campaign import state
from proofs_checks.campaign.catalogue import PropertyFile
from proofs_checks.campaign.plan import Plan
from proofs_checks.campaign.registry import Lemma
from proofs_checks.campaign.runner import run
from tests.proofs_checks.campaign.commands import SAMPLES, campaign, command

RESUME = ("campaign", "--resume", "-o", "run")


def test_slow_examples_are_cut_off_and_the_nearest_are_saved():
    arguments = ["endless", "stuck once", "near", *SAMPLES, "-o", "run", "--workers", 1]
    status, found = campaign(*arguments, "--examples", 30, "--time-limit", 0.5)
    assert status == 1
    endless, stuck, near = (found[f"sample/{name}"] for name in ("endless", "stuck-once", "near"))
    assert (endless["verdict"], endless["examples"], len(endless["cut_off"])) == ("slow", 0, 3)
    assert not Path("run/shards/sample/endless/1-5.json").exists()
    assert stuck["verdict"] == "slow"
    assert stuck["examples"] + len(stuck["cut_off"]) == 10 + 5
    assert json.loads(Path(shlex.split(stuck["cut_off"][0])[6]).read_text()) == {"x": 7}
    assert "sample/endless: 3 examples ran too long" in command(*RESUME).stdout

    assert near["nearest"]["the jobs"] == "nearest/sample/near/the-jobs"
    assert len(set(near["nearest"].values())) == 2
    for what, place in near["nearest"].items():
        replay = shlex.split(Path("run", place, "replay.txt").read_text())[3:]
        assert json.loads(command(*replay, "--json").stdout)["ratios"][what] == near["ratios"][what]

    Path("run/cases/sample/near/0-25.json").write_text('{"nearest": {"a": 1}, "cut_off": []}')
    assert "must be an object or null, got 1; delete run/shards" in command(*RESUME).stderr
    shutil.rmtree("run/cases/sample/near")
    assert campaign(*RESUME[1:])[1]["sample/near"] == near | {"nearest": {}}


def spin(trial, x):
    while True:
        with suppress(Exception):
            x += 1


def run_briefly(check):
    cases = st.fixed_dictionaries({"x": st.integers(0, 10**6)})
    return run(Lemma("", "", "", "", cases, (), False, check), examples=50, seed=0, time_limit=0.2)


def test_an_example_is_cut_off_outside_the_main_thread_too():
    with ThreadPoolExecutor(1) as pool:
        tally = pool.submit(run_briefly, spin).result()
    assert (tally.examples, len(tally.cut_off), tally.error) == (0, 3, None)


def test_a_slow_example_ends_the_shrinking_and_keeps_the_counterexample():
    seen = []

    def check(trial, x):
        seen.append(x)
        if len(seen) > 3:
            spin(trial, x)
        trial.require(len(seen) < 3, "it is early")

    tally = run_briefly(check)
    assert (tally.counterexample, tally.cut_off) == ({"x": seen[2]}, [])


def test_a_file_of_properties_may_lie_on_another_drive(monkeypatch):
    with pytest.raises(ValueError, match="on mount") as refusal:
        ntpath.relpath("C:\\mine.py", "D:\\run")

    def on_two_drives(path, start):
        raise refusal.value

    monkeypatch.setattr(os.path, "relpath", on_two_drives)
    plan = Plan(names=("sample/true",), seed=0, files=(PropertyFile.read(SAMPLES[1]),), examples=1)
    state.save_plan(Path("run"), plan)
    assert state.read_plan(Path("run"))[0] == plan
