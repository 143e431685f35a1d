"""These tests need Coq and the built proofs, so only `make formal` runs them."""

import subprocess
from pathlib import Path

import pytest

FORMAL = Path(__file__).parent.parent


@pytest.fixture
def coqc(tmp_path):
    """Compile a text, or a file that is already in the test's folder."""

    def run(text=None, name="Trial.v"):
        if text is not None:
            (tmp_path / name).write_text(text, encoding="utf-8")
        command = ["coqc", "-q", "-Q", FORMAL, "Malleable", name]
        return subprocess.run(
            command, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=300
        )

    return run
