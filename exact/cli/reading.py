"""The options that say how to read an instance, declared once for every command that reads one.

To add one, give ``exact.load`` a keyword, and ``Reading`` a field of the same name.
"""

import inspect
from collections.abc import Callable
from dataclasses import asdict, dataclass
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

import exact


def _option(*names: str, metavar: str | None = None, help: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=help, rich_help_panel="Reading the instance")


@dataclass(frozen=True, kw_only=True)
class Reading:
    repair: Annotated[bool, _option("--repair", help="Mend tables that break the hypotheses.")] = (
        False
    )
    model: Annotated[
        str | None, _option(metavar="NAME", help="The model, where the file leaves it open.")
    ] = None
    format: Annotated[
        str | None, _option(metavar="NAME", help="The file's format, in place of the guess.")
    ] = None
    machines: Annotated[
        str | None, _option(metavar="M", help="The number of machines, or pools: v100=8,k80=16")
    ] = None
    serial: Annotated[
        str | None, _option(metavar="X", help="Give tasks an Amdahl curve with this serial share.")
    ] = None
    exponent: Annotated[
        str | None, _option(metavar="G", help="Give tasks a power curve with this exponent.")
    ] = None
    decimal: Annotated[
        str | None, _option(metavar="MARK", help="A spreadsheet's decimal mark: . or ,")
    ] = None
    name_column: Annotated[
        list[str] | None, _option(metavar="H", help="A table's column of names; may be repeated.")
    ] = None
    count_column: Annotated[
        list[str] | None, _option(metavar="H", help="Its column of machine counts, or none.")
    ] = None
    time_column: Annotated[
        list[str] | None, _option(metavar="H", help="Its column of times; may be repeated.")
    ] = None
    pool_column: Annotated[str | None, _option(metavar="H", help="Its column of pools.")] = None
    no_preemption: Annotated[
        bool, _option("--no-preemption", help="Task graphs: never interrupt a job.")
    ] = False

    def load(self, file: Path) -> exact.Instance:
        options = asdict(self)
        return exact.load(file, preemption=not options.pop("no_preemption"), **options)


def reads_instance(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer a command's keyword-only parameter ``reading`` as one option for each field."""
    options = inspect.signature(Reading).parameters
    parameters: list[inspect.Parameter] = []
    for parameter in inspect.signature(command).parameters.values():
        parameters += options.values() if parameter.name == "reading" else [parameter]

    @wraps(command)
    def run(**arguments: Any) -> None:
        reading = Reading(**{name: arguments.pop(name) for name in options})
        command(**arguments, reading=reading)

    run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return run
