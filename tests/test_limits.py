"""Past a limit, an instance or a certificate of any model is refused with exit status 2."""

import json

import pytest
from typer.testing import CliRunner

import exact
from certificates import limits
from exact.cli import app
from exact.models import MODELS
from tests.conftest import ROOT
from tests.forgery import forged, paths

HOSTILE = {
    '"1/0"': "divide by zero",
    f'"1/{"7" * 100_001}"': "at most 100,000 digits",
    "7" * 100_001: "must",
    "1e999999999": "must",
    '"1e-999999999"': "must",
    "true": "got true",
    "NaN": "NaN is not a number",
    "-Infinity": "-Infinity is not a number",
    '{"a": 1, "a": 1}': "the key 'a' is repeated",
    "[" * 51 + "]" * 51: "must",
    "[" * 10_000 + "]" * 10_000: "nested more than 50 deep",
}


@pytest.fixture
def refused(tmp_path):
    def refusal(command, content, *options):
        path = tmp_path / "input"
        path.write_text(content if isinstance(content, str) else json.dumps(content))
        result = CliRunner().invoke(app, [command, str(path), *options])
        assert result.exit_code == 2, result.output
        assert len(result.stderr) < 500
        return result.stderr

    return refusal


def certificate_of(model):
    return exact.solve(ROOT / "examples" / f"{model}.json", improve=False).certificate()


@pytest.mark.parametrize("model", MODELS)
def test_no_number_may_be_hostile(refused, model):
    certificate = certificate_of(model)
    for command, document in (("verify", certificate), ("solve", certificate["instance"])):
        numbers = [path for path, x in paths(document) if isinstance(x, str) and x[0].isdigit()]
        for path in (numbers[0], numbers[-1]):
            text = json.dumps(forged(document, {path: "HERE"}))
            for hostile, message in HOSTILE.items():
                assert message in refused(command, text.replace('"HERE"', hostile))


@pytest.mark.parametrize("model", ["unrelated", "identical", "precedence"])
def test_the_denominator_of_a_power(refused, model):
    curve = {"kind": "power", "work": "1", "exponent": "1000/1001"}
    certificate = forged(certificate_of(model), {"instance.jobs.0.time": curve})
    for command in ("verify", "solve"):
        assert "a denominator of at most 1,000" in refused(command, certificate)


NAMES = list(map(str, range(limits.NAMED_MACHINES + 1)))
WIDE = {"kind": "table", "sets": [{"members": NAMES[:13], "value": "1"}]}


@pytest.mark.parametrize(
    ("model", "changes", "message"),
    [
        ("unrelated", {"norm": "2003/1001"}, "a denominator of at most 1,000"),
        ("unrelated", {"norm": "1001"}, "1,000"),
        ("unrelated", {"machines": NAMES}, "at most 100,000 names"),
        ("unrelated", {"machines": dict.fromkeys(NAMES, "1")}, "at most 100,000 names"),
        ("substitutes", {"machines": NAMES}, "at most 100,000 names"),
        ("fair", {"items": NAMES}, "at most 100,000 names"),
        ("identical", {"machines": 10**12 + 1}, "to 1,000,000,000,000"),
        ("precedence", {"machines": 10**12 + 1}, "to 1,000,000,000,000"),
        ("substitutes", {"machines": NAMES[:13], "jobs.0.speed": WIDE}, " 12"),
        ("fair", {"items": NAMES[:13], "agents.0.utility": WIDE}, " 12"),
    ],
)
def test_a_size_past_its_limit(refused, model, changes, message):
    changes = {f"instance.{path}": change for path, change in changes.items()}
    certificate = forged(certificate_of(model), changes)
    for command in ("verify", "solve"):
        assert message in refused(command, certificate)


@pytest.mark.parametrize("model", ["unrelated", "substitutes", "fair"])
@pytest.mark.parametrize(
    ("limit", "message"), [("PAIRS", "9 pairs"), ("FILE_BYTES", "9 bytes"), ("BRACKETS", "9 lists")]
)
def test_a_limit_that_takes_a_large_file(refused, monkeypatch, model, limit, message):
    certificate = certificate_of(model)
    monkeypatch.setattr(limits, limit, 9)
    for command in ("verify", "solve"):
        assert message in refused(command, certificate)


@pytest.mark.parametrize("model", MODELS)
def test_every_model_charges_for_its_work(refused, monkeypatch, model):
    certificate = certificate_of(model)
    monkeypatch.setattr(limits, "WORK", 9)
    for command, options in (("verify", []), ("solve", ["--no-improve"])):
        assert "the limit of 9 steps" in refused(command, certificate, *options)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("3 2 1\n2\n0 1 1 1\n", [], "declares over 5 pairs"),
        ("3 2 0\n1\n", [], "declares over 5 pairs"),
        ("additive\n3 2\n", [], "declares over 5 pairs"),
        ("1 4 0\n1\n", [], "from 1 to 3"),
        ("1\n" * 4, ["--machines", "4"], "--machines must be a whole number from 1 to 3"),
        ("1\n" * 7, ["--machines", "1"], "over 5 lines"),
        ("1 3 1\n3\n0 1 1 1 2 1 3\n", [], "line 3 has over 6 numbers"),
        ("job,a,b\nx,1,2\n", [], "over 5 cells"),
        ("job,a,b,c,d", [], "row 1 has over 3 values"),
    ],
)
def test_a_table_is_measured_before_it_is_read(refused, monkeypatch, content, options, message):
    monkeypatch.setattr(limits, "PAIRS", 5)
    monkeypatch.setattr(limits, "NAMED_MACHINES", 3)
    assert message in refused("solve", content, *options)


def test_a_short_file_cannot_describe_a_vast_function(refused):
    speed = {"kind": "concave", "groups": [{"increments": [1]}] * 5}
    instance = {"model": "substitutes", "machines": 9, "jobs": [{"name": "a", "speed": speed}]}
    assert "over 4 entries without members" in refused("solve", instance)
    assert exact.load(forged(instance, {"jobs.0.speed.groups": lambda groups: groups[1:]}))
