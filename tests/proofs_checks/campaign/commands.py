"""Run ``python -m proofs_checks`` on the properties in samples.py."""

import json
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from typer.testing import CliRunner

from proofs_checks.cli import app
from tests.conftest import ROOT

SAMPLES = ("--properties", Path(__file__).with_name("samples.py"))


def command(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def campaign(*arguments):
    """Return the exit status, and each property's entry in the JSON report."""
    result = command("campaign", "--json", *arguments)
    assert result.stdout, result.stderr
    return result.exit_code, {x["name"]: x for x in json.loads(result.stdout)["properties"]}


@contextmanager
def process(*arguments, **variables):
    """Yield a Python process with more environment variables, and kill it afterwards."""
    path = os.pathsep.join([str(ROOT), *filter(None, [os.environ.get("PYTHONPATH")])])
    environment = os.environ | {"PYTHONPATH": path, "OPENBLAS_NUM_THREADS": "1", **variables}
    command = [sys.executable, *map(str, arguments)]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as started:
        try:
            yield started
        finally:
            started.kill()


def eventually(probe):
    """Wait for a probe to give something, and return that."""
    deadline = time.monotonic() + 120
    while not (found := probe()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


def lines(name):
    return Path(name).read_text().splitlines() if Path(name).exists() else []
