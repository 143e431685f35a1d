"""The manual's commands and code run as shown, and its links and names lead somewhere."""

import doctest
import os
import pkgutil
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from proofs_checks.campaign.registry import registered
from tests.conftest import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def assert_shown(expected, found):
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    assert doctest.OutputChecker().check_output(expected, found, flags), found


@pytest.mark.manual
@each_page
def test_the_commands_and_the_code_run_as_shown(page, tmp_path):
    """Blocks marked ``console`` and ``python`` run in order, in a folder with the examples."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = os.environ | {"PATH": path, "PYTHONPATH": str(ROOT)}

    def run(*command):
        return subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    text = page.read_text()
    for block in re.findall(r"^```console\n(.*?)^```", text, re.M | re.S):
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            result = run("bash", "-c", command)
            if result.returncode:  # A failure must be shown, with its message.
                assert expected.strip(), result.stderr
                assert_shown("..." + expected, result.stdout + result.stderr)
            elif expected:
                assert_shown("..." * bool(result.stderr) + expected, result.stderr + result.stdout)
    blocks = re.findall(r"^```python\n(.*?)^```", text, re.M | re.S)
    for is_session, interpreter in ((True, ["-m", "doctest", "-o", "ELLIPSIS"]), (False, [])):
        if code := "\n".join(block for block in blocks if block.startswith(">>>") == is_session):
            (tmp_path / "page.txt").write_text(code)
            result = run(sys.executable, *interpreter, "page.txt")
            assert result.returncode == 0, result.stdout + result.stderr


@each_page
def test_every_link_leads_to_a_file_and_a_heading(page):
    prose = re.sub(r"```.*?```|`.*?`", "", page.read_text(), flags=re.S)
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text(), re.M)
            assert anchor in [
                re.sub(r"[^\w\- ]", "", h.lower()).replace(" ", "-") for h in headings
            ]


def quoted(page):
    return re.findall(r"`([^`]+)`", (ROOT / "docs" / page).read_text())


def test_the_theorems_name_real_functions_and_every_true_property():
    words = quoted("theorems.md")
    for word in words:
        if re.fullmatch(r"(exact|proofs_checks|certificates)(\.\w+)+", word):
            pkgutil.resolve_name(word)
    true = {name for name, lemma in registered().items() if not lemma.as_printed}
    assert {word for word in words if re.fullmatch(r"\w+/[\w.-]+", word)} == true


def test_the_departures_name_real_tests():
    sources = "".join(file.read_text() for file in (ROOT / "tests").rglob("test_*.py"))
    named = {word for word in quoted("departures.md") if word.startswith("test_")}
    assert named
    assert named <= set(re.findall(r"^def (test_\w+)", sources, re.M))
