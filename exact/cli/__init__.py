"""The ``malleable`` command, with one module for each of its verbs."""

import os
from importlib import import_module

import typer

app = typer.Typer(
    help="Schedule malleable jobs exactly, with certificates that an independent checker verifies.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for verb in ("solve", "verify", "plot", "convert", "generate", "lp"):
    app.command()(getattr(import_module(f"exact.cli.{verb}"), verb))


def main() -> None:
    # The matrices are small: more threads only spin, and could change a float's last digit.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    app()
