"""A summary says what its schedule assumes, and a schedule holds only machines that it uses."""

import json
from dataclasses import replace

import pytest
from typer.testing import CliRunner

import exact
from certificates.checker import verify_by_hand
from exact.cli import app
from exact.core.options import Options
from exact.models import MODELS
from tests.instances import linear, table

INTERPOLATED = "The schedule uses times that are interpolated, not measured: "
POWERS, FLAT = table((1, 12), (2, 6), (4, 3)), table((1, 4))
SLOWDOWN = table((1, 100), (2, 60), (4, 40), (8, 70))


def document(model, machines, *curves):
    jobs = [{"name": chr(ord("a") + j), "time": curve} for j, curve in enumerate(curves)]
    return {"model": model, "machines": machines, "jobs": jobs}


@pytest.mark.parametrize(
    ("model", "named"),
    [("identical", "'a' on 3."), ("precedence", "'a' on 3."), ("unrelated", "'a' at the speed 3.")],
)
def test_a_count_that_nobody_measured_is_named(model, named):
    result = exact.solve(document(model, 4, POWERS, FLAT))
    assert result.value == 4
    assert str(result).endswith(INTERPOLATED + named)
    assert exact.solve(document(model, 4, POWERS)).assumptions == ()


def test_a_long_list_of_counts_is_cut_short():
    (line,) = exact.solve(
        document("identical", 18, *[table((1, 12), (2, 7), (4, 4))] * 6)
    ).assumptions
    assert (line.count(" on 3"), line[-11:]) == (4, "and 2 more.")


@pytest.mark.parametrize("whole_machines", [False, True])
def test_interrupted_jobs_are_named(whole_machines):
    result = exact.solve(
        document("precedence", 2, *[linear(2, 2)] * 3), whole_machines=whole_machines
    )
    assert result.value == 3
    assert "interrupted or resized: 'a', 'b', 'c'. --no-preemption forbids that." in str(result)
    assert exact.solve(document("precedence", 3, *[linear(2, 2)] * 3)).assumptions == ()


def test_the_report_in_json_has_them_among_its_notes(tmp_path):
    (tmp_path / "i.json").write_text(json.dumps(document("identical", 4, POWERS, FLAT)))
    report = CliRunner().invoke(app, ["solve", str(tmp_path / "i.json"), "--json"])
    assert json.loads(report.stdout)["notes"] == [INTERPOLATED + "'a' on 3."]


@pytest.mark.parametrize("improve", [False, True])
@pytest.mark.parametrize("model", ["identical", "precedence", "unrelated"])
def test_a_repaired_job_holds_only_the_machines_that_it_uses(model, improve):
    result = exact.solve(exact.load(document(model, 8, SLOWDOWN), repair=True), improve=improve)
    (slot,) = result.schedule
    held = slot.share or sum(1 if isinstance(x, str) else x[1] - x[0] + 1 for x in slot.machines)
    assert held <= 4
    assert held == 4 or result.value > 40


def test_machines_are_taken_from_a_schedule_that_gives_too_many():
    dense = table((1, 9), (2, 5), (3, 5), (4, 5), (5, 4))
    for model, curve, given, kept in (
        ("identical", dense, ((0, 0), (2, 3), (5, 5)), ((0, 0), (2, 2))),
        ("identical", table((1, 9), (2, 5), (6, 5)), ((0, 5),), ((0, 1),)),
        ("unrelated", dense, tuple("0235"), tuple("02")),
    ):
        result = exact.solve(document(model, 6, curve), improve=False)
        wide = replace(result, schedule=(replace(result.schedule[0], machines=given),))
        assert MODELS[model].finish(wide, Options()).schedule[0].machines == kept


def test_the_summary_says_machine_proved_only_if_the_verdict_does(monkeypatch):
    stated = document("identical", 4, POWERS)
    assert str(exact.solve(stated)).endswith("\ncertificate   machine-proved")
    monkeypatch.setattr("exact.solving.verify", verify_by_hand)
    assert "machine-proved" not in str(exact.solve(stated))
