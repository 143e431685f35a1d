"""The ``python -m proofs_checks`` command, with one module for each of its verbs."""

import os
from importlib import import_module

import typer

app = typer.Typer(
    help="Test the papers' lemmas, constants and integrality gaps.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for verb in ("lemmas", "campaign", "replay", "constants", "gap"):
    app.command()(getattr(import_module(f"proofs_checks.cli.{verb}"), verb))


def main() -> None:
    # The matrices are small: more threads only spin, and could change a float's last digit.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    app(prog_name="python -m proofs_checks")
