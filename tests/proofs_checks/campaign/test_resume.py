import json
import shutil
import signal
from pathlib import Path

import pytest

from tests.conftest import ROOT
from tests.proofs_checks.campaign.commands import (
    SAMPLES,
    campaign,
    command,
    eventually,
    lines,
    process,
)

TRUE = ("true", *SAMPLES, "--workers", 1)


@pytest.fixture
def saved():
    """A campaign of format 1, stopped before the last shard of Fact 2.1. Never write it anew."""
    return Path(shutil.copytree(ROOT / "tests" / "fixtures" / "campaign-1", "saved"))


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGINT])
def test_a_stopped_campaign_resumes_with_only_its_missing_shards(stop, monkeypatch):
    with process("-m", "proofs_checks", "campaign", *TRUE, "--examples", 175, STALL="90") as first:
        eventually(lambda: lines("stalled"))
        first.send_signal(stop)
        # The worker holds this pipe too, so it closes only if the worker has ended.
        printed = first.communicate(timeout=60)[0]
    if stop == signal.SIGINT:
        assert first.returncode == 130
        assert "75 examples with the seed 0: 1 unfinished" in printed
    monkeypatch.setenv("CALLS", "calls")
    resumed = campaign(*TRUE, "--resume")
    assert len(lines("calls")) == 100
    assert resumed == campaign(*TRUE, "--examples", 175)


def test_a_campaign_can_be_extended():
    campaign(*TRUE, "--examples", 40)
    assert campaign(*TRUE, "--resume", "--examples", 80) == campaign(*TRUE, "--examples", 80)


def test_a_campaign_of_format_1_resumes(saved):
    before = {path: path.read_bytes() for path in saved.glob("shards/*/*/*")}
    status, found = campaign("--resume", "-o", saved, "--workers", 1)
    assert status == 1
    fact, printed = found["unrelated/fact-2.1"], found["unrelated/proposition-b.1-as-printed"]
    assert (fact["verdict"], fact["examples"], printed["verdict"]) == ("passed", 100, "false")
    assert all(path.read_bytes() == content for path, content in before.items())
    assert [path.name for path in set(saved.glob("shards/*/*/*")) - set(before)] == ["2-25.json"]
    assert command(*printed["replay"].split()[3:]).exit_code == 1


def test_shards_after_the_first_failure_do_not_count(saved):
    first = saved / "shards/unrelated/fact-2.1/0-25.json"
    failure = {"verdict": "false", "message": "planted", "case": None}
    first.write_text(json.dumps(json.loads(first.read_text()) | {"failure": failure}))
    fact = campaign("--resume", "-o", saved)[1]["unrelated/fact-2.1"]
    assert (fact["message"], fact["examples"]) == ("planted", 25)


@pytest.mark.parametrize(
    ("file", "change", "message"),
    [
        ("campaign.json", {"format": 2, "new": 1}, "has format 2, but this version knows only"),
        ("campaign.json", {"seconds": "5"}, "either examples or seconds"),
        ("campaign.json", {"properties": ["../x"]}, "there is no property '../x'"),
        ("campaign.json", {"seed": 8}, "0-25.json: seed must be"),
        ("shards/unrelated/fact-2.1/1-50.json", {"examples": -1}, "delete the file"),
        ("shards/unrelated/fact-2.1/1-50.json", {"failure": {}}, "lacks the key 'verdict'"),
    ],
)
def test_a_damaged_folder_is_refused_and_left_alone(saved, file, change, message):
    (saved / file).write_text(json.dumps(json.loads((saved / file).read_text()) | change))
    before = {path: path.read_bytes() for path in saved.rglob("*.json")}
    result = command("campaign", "--resume", "-o", saved)
    assert result.exit_code == 2
    assert message in result.stderr
    assert {path: path.read_bytes() for path in saved.rglob("*.json")} == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "add --resume"),
        (["--resume", "--seed", 8], "has the seed 7, not 8"),
        (["--resume", "Fact 2.1"], "also runs unrelated/proposition-b.1-as-printed"),
        (["--resume", *SAMPLES], "other --properties"),
    ],
)
def test_two_campaigns_are_never_mixed(saved, arguments, message):
    result = command("campaign", "-o", saved, *arguments)
    assert result.exit_code == 2
    assert message in result.stderr


def test_a_changed_file_of_properties_is_not_run():
    shutil.copy(SAMPLES[1], "mine.py")
    campaign("true", "--properties", "mine.py", "--examples", 1, "--workers", 1)
    Path("mine.py").write_text("open('ran', 'w')")
    assert "mine.py has changed" in command("campaign", "--resume").stderr
    assert not Path("ran").exists()
