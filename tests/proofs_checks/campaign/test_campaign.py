import json
import shlex
import socket
from fractions import Fraction
from pathlib import Path

import pytest

import exact
from proofs_checks.campaign import workers
from proofs_checks.campaign.outcome import run_shard, versions
from proofs_checks.campaign.plan import Plan, Shard
from proofs_checks.campaign.registry import registered
from tests.conftest import ROOT
from tests.proofs_checks.campaign.commands import SAMPLES, campaign, command


def replay(entry):
    return command(*shlex.split(entry["replay"])[3:])


def test_lemmas_lists_every_property_by_number_and_in_words():
    listed = json.loads(command("lemmas", "--json").stdout)
    assert [entry["name"] for entry in listed] == list(registered())
    rows = command("lemmas").stdout.splitlines()[1:]
    for entry, row in zip(listed, rows, strict=True):
        assert all(entry[key] in row for key in ("name", "number", "words"))
    assert "[bold]Words[/bold]" in command("lemmas", *SAMPLES).stdout


@pytest.mark.parametrize(
    ("arguments", "names"),
    [
        (["Fact 2.1"], ["fact-2.1"]),
        (["unrelated/proposition-2.*"], ["proposition-2.2", "proposition-2.3"]),
        (["Proposition B.1", "--as-printed"], ["proposition-b.1-as-printed"]),
        (["unrelated Fact 2.1", "unrelated/fact-2.1"], ["fact-2.1"]),
    ],
)
def test_properties_are_chosen_by_number_or_by_pattern(arguments, names):
    listed = json.loads(command("lemmas", "--json", *arguments).stdout)
    assert [entry["name"] for entry in listed] == [f"unrelated/{name}" for name in names]


@pytest.mark.parametrize("examples", [1, 25, 26, 1575, 5000])
def test_the_shards_add_up_and_have_seeds_of_their_own(examples):
    plans = [Plan(names=("a", "b"), seed=seed, examples=examples) for seed in (0, 1)]
    shards = [shard for plan in plans for name in plan.names for shard in plan.shards(name)]
    assert sum(shard.size for shard in shards) == 4 * examples
    assert len({shard.seed for shard in shards}) == len(shards)


def test_each_way_to_end_has_its_verdict():
    names = ["true", "few jobs", "unreached", "crash", "opaque", "sample/sound-as-printed"]
    status, found = campaign(*names, *SAMPLES, "--examples", 30, "--workers", 1, "-o", "my run")
    assert status == 1
    assert {name.removeprefix("sample/"): entry["verdict"] for name, entry in found.items()} == {
        "true": "passed",
        "few-jobs": "false",
        "unreached": "unreached",
        "crash": "error",
        "opaque": "false",
        "sound-as-printed": "unrefuted",
    }
    passed = found["sample/true"]
    assert sum(passed["branches"][f"{k} modulo 3"] for k in range(3)) == passed["examples"] == 30
    assert 0 < Fraction(passed["worst_ratio"]) < 1
    assert found["sample/opaque"]["replay"] is None
    assert "{'x': 1j}" in found["sample/opaque"]["message"]
    assert "error: KeyError: 0" in replay(found["sample/crash"]).stdout

    file = Path("my run/failures/sample/few-jobs/instance.json")
    document = json.loads(file.read_text())
    assert len(exact.load(file).jobs) == 3
    again = replay(found["sample/few-jobs"])
    assert (again.exit_code, again.stdout.splitlines()[0]) == (
        1,
        "sample/few-jobs: false: the number of jobs is 3, above its bound of 2",
    )
    file.write_text(json.dumps(document | {"jobs": document["jobs"][:2]}))
    assert replay(found["sample/few-jobs"]).exit_code == 0

    text = command("campaign", "--resume", "-o", "my run").stdout
    row = next(line for line in text.splitlines() if line.startswith("sample/unreached "))
    assert row.split() == ["sample/unreached", "unreached", "30", "1", "of", "2", "0.9999"]
    assert r"no example reached '[red]never</b>|\x1b[2J'" in text
    assert r"| 0.9999 for a\|\<b\> |" in Path("my run/report.md").read_text()


def test_the_report_is_the_same_on_any_number_of_workers(monkeypatch):
    reports = []
    for count in (1, 3):
        monkeypatch.setenv("PYTHONHASHSEED", str(count))
        arguments = ["true", "rare", "unrelated/fact-2.1", *SAMPLES, "--examples", 200]
        assert campaign(*arguments, "--workers", count, "--seed", 5)[0] == 1
        reports.append(Path("campaigns/1/report.json").read_bytes())
        Path("campaigns").rename(f"on-{count}")
    assert reports[0] == reports[1]


def test_every_claim_as_printed_is_refuted_and_replays():
    status, found = campaign("--as-printed", "--workers", 1)
    assert status == 1
    assert list(found) == [name for name, lemma in registered().items() if lemma.as_printed]
    for name, entry in found.items():
        assert entry["verdict"] == "false"
        assert replay(entry).stdout.splitlines()[0] == f"{name}: false: {entry['message']}"


def test_a_campaign_by_the_clock_finishes_the_shards_that_it_began():
    status, found = campaign("true", "unreached", *SAMPLES, "--minutes", "1e-6", "--workers", 1)
    assert status == 0
    assert [(x["verdict"], x["examples"]) for x in found.values()] == [
        ("passed", 25),
        ("unfinished", 0),
    ]
    assert campaign("--resume") == (status, found)


def test_a_worker_that_dies_is_reported():
    result = command("campaign", "deadly", *SAMPLES, "--workers", 1)
    assert result.exit_code == 2
    assert "while running sample/deadly" in result.stderr


def test_a_worker_with_another_version_refuses_its_shard():
    with pytest.raises(exact.InvalidInput, match="a worker has hypothesis"):
        run_shard(Shard("unrelated/fact-2.1", 0, 1, 0), (), versions() | {"hypothesis": "1"})


def test_a_scheduler_that_does_not_answer_is_reported(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(workers, "_SECONDS_TO_CONNECT", 0.2)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = "tcp://{}:{}".format(*silent.getsockname())
        result = command("campaign", "Fact 2.1", "--scheduler", address)
    assert result.exit_code == 2
    assert f"cannot reach a Dask scheduler at {address}" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("campaign unrelated/fact-21", "the nearest known one is 'unrelated/fact-2.1'"),
        ("campaign unrelated/*-as-printed", "needs --as-printed"),
        ("campaign fact-2.1 --as-printed", "no claim as printed matches"),
        ("campaign --examples 0", "--examples must be a whole number from 1"),
        ("campaign --examples 5 --minutes 1", "not both"),
        ("campaign --minutes nan", "--minutes must be a number"),
        ("campaign --minutes 0", "--minutes must be positive"),
        ("campaign --minutes 1e999", "thirty years"),
        ("campaign --time-limit 0", "--time-limit must be positive"),
        ("campaign --seed -1", "--seed must be"),
        ("campaign --workers 0", "--workers must be"),
        ("campaign --resume", "no campaign to resume"),
        ("campaign -o empty.py", "cannot make the folder empty.py"),
        ("campaign --properties absent.py", "absent.py: cannot read"),
        ("campaign --properties empty.py", "registers no property"),
        ("campaign --properties broken.py", "broken.py, line 2: ZeroDivisionError"),
        ("replay unrelated/fact", "the nearest known one"),
        ("replay unrelated/proposition-2.2", "missing a required argument: 'instance'"),
        ("replay unrelated/proposition-2.2 broken.py", "broken.py: "),
        ("replay unrelated/fact-2.1 --arguments empty.py", "must hold a JSON object"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(arguments, message):
    Path("empty.py").write_text("")
    Path("broken.py").write_text("x = 1\nx /= 0\n")
    result = command(*arguments.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert not Path("campaigns").exists()


def test_any_instance_can_be_replayed():
    example = ROOT / "examples" / "unrelated.json"
    Path("vertex.json").write_text('{"vertex": {"stretch": 1.1, "seed": 3}}')
    result = command(
        "replay", "unrelated/proposition-a.1", example, "--arguments", "vertex.json", "--json"
    )
    report = json.loads(result.stdout)
    assert (result.exit_code, report["verdict"]) == (0, "holds")
    assert 0 < Fraction(report["ratios"]["the makespan"]) <= 1
