"""``malleable convert``."""

from pathlib import Path
from typing import Annotated

import typer

import exact
from exact.cli import common


def convert(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An instance, in any known format.")],
    output: common.InstanceOutput = None,
    repair: common.Repair = False,
    model: common.Model = None,
    format: common.Format = None,
    machines: common.Machines = None,
    serial: common.Serial = None,
    exponent: common.Exponent = None,
    decimal: common.DecimalMark = None,
) -> None:
    """Write any readable file as instance JSON, in the canonical spelling."""
    with common.exit_status():
        common.check_outputs(file, output)
        instance = exact.load(
            file,
            repair=repair,
            model=model,
            format=format,
            machines=machines,
            serial=serial,
            exponent=exponent,
            decimal=decimal,
        )
        for line in (*instance.notes, *(f"repaired {change}" for change in instance.repairs)):
            common.say(line, error=True)
        common.write_instance(instance, output)
