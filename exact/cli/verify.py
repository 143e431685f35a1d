"""``malleable verify``."""

from pathlib import Path
from typing import Annotated

import typer

import exact
from certificates.command import run
from exact.cli import common
from exact.cli.reading import Reading, reads_instance
from exact.core.output import spelled


@reads_instance
def verify(
    paths: Annotated[
        list[str], typer.Argument(metavar="CERT...", help="Certificates, or folders of them.")
    ],
    instance: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Confirm that they speak of this instance.")
    ] = None,
    explain: Annotated[bool, typer.Option("--explain", help="Walk through each proof.")] = False,
    as_json: common.Json = False,
    *,
    reading: Reading,
) -> None:
    """Check certificates. Exit status: 0 all valid, 1 a claim is false, 2 bad input."""
    expected = None
    with common.exit_status():
        if instance is not None and ".mps" in map(str.lower, instance.suffixes):
            from exact.lp.certificate import instance_of

            expected = spelled(instance_of(exact.lp.load(instance)))
        elif instance is not None:
            expected = reading.load(instance).document()
    raise typer.Exit(run(paths, instance=expected, explain=explain, as_json=as_json))
