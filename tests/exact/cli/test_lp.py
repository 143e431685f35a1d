import json
from fractions import Fraction

import pytest
from typer.testing import CliRunner

from certificates import verify
from exact.cli import app
from tests.conftest import ROOT
from tests.exact.formats.lp.vipr_reader import check_vipr

EXAMPLE = ROOT / "examples" / "workshop.mps"


def run(*arguments):
    return CliRunner().invoke(app, ["lp", *map(str, arguments)])


def one_variable(tmp_path, bounds):
    path = tmp_path / "one.mps"
    path.write_text(f"ROWS\n N c\nCOLUMNS\n [b]x\x1b c -1\nBOUNDS\n{bounds}ENDATA\n")
    return path


@pytest.mark.parametrize("options", [[], ["--exact-only"]])
def test_the_example_is_solved_as_the_manual_shows(tmp_path, options):
    result = run(EXAMPLE, "-o", tmp_path / "c.json", "--vipr", tmp_path / "c.vipr", *options)
    assert result.exit_code == 0
    assert "maximum   16800/11 (1527.273)" in result.stdout
    assert result.stdout in (ROOT / "docs" / "lp.md").read_text()
    assert verify(tmp_path / "c.json").value == Fraction(16800, 11)
    assert check_vipr((tmp_path / "c.vipr").read_text()) == Fraction(16800, 11)


def test_json():
    assert json.loads(run(EXAMPLE, "--json").stdout) == {
        "model": "lp",
        "status": "optimal",
        "value": "16800/11",
        "point": {"tables": "72/11", "chairs": "144/11", "shelves": "12"},
        "duals": {"hours": "320/11", "seating": "-95/11"},
        "notes": [],
    }


def test_infeasibility_is_an_answer(tmp_path):
    result = run(one_variable(tmp_path, " LO [b]x\x1b 2\n UP [b]x\x1b 1\n"))
    assert result.exit_code == 0
    assert "infeasible" in result.stdout


def test_an_unbounded_problem_gets_a_certificate_but_no_vipr(tmp_path):
    result = run(one_variable(tmp_path, ""), "-o", tmp_path / "c.json", "--vipr", tmp_path / "v")
    assert "ray       '[b]x\\x1b' = 1" in result.stdout
    assert verify(tmp_path / "c.json").status == "unbounded"
    assert (result.exit_code, (tmp_path / "v").exists()) == (2, False)
    assert "VIPR cannot express" in result.stderr


def test_bad_input_gets_one_message_and_no_file(tmp_path):
    path = one_variable(tmp_path, " BV b x\n")
    result = run(path, "-o", tmp_path / "c.json")
    assert (result.exit_code, result.stdout, (tmp_path / "c.json").exists()) == (2, "", False)
    assert result.stderr.startswith(f"error: {path}: line 6: the binary bound type BV")
