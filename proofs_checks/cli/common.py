"""The arguments that choose properties."""

from pathlib import Path
from typing import Annotated

import typer

from proofs_checks.campaign.catalogue import PropertyFile

Names = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[NAME]...",
        help='Names, papers, numbers ("Lemma 7") or wildcards. By default, all.',
    ),
]
Properties = Annotated[
    list[Path] | None,
    typer.Option("--properties", metavar="FILE", help="A Python file with your own properties."),
]
AsPrinted = Annotated[
    bool, typer.Option("--as-printed", help="Take the claims that are false as printed.")
]


def read_files(paths: list[Path] | None) -> tuple[PropertyFile, ...]:
    return tuple(map(PropertyFile.read, dict.fromkeys(paths or ())))
