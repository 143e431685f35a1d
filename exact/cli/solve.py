"""``malleable solve``."""

import json
from pathlib import Path
from typing import Annotated

import typer

import exact
from exact.cli import common
from exact.cli.reading import Reading, reads_instance
from exact.core.output import spelled, write_file


def _output(name: str, text: str) -> typer.models.OptionInfo:
    return typer.Option(name, metavar="FILE", help=text, rich_help_panel="Other outputs")  # type: ignore[no-any-return]


@reads_instance
def solve(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An instance, in any known format.")],
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="CERT", help="Write the certificate.")
    ] = None,
    algorithm: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="By default, the best guarantee that applies."),
    ] = None,
    epsilon: Annotated[
        str | None, typer.Option(metavar="E", help="The algorithm's accuracy, such as 1/10.")
    ] = None,
    target: Annotated[
        str | None,
        typer.Option(metavar="C", help="Get within the guarantee of C, or prove C out of reach."),
    ] = None,
    no_improve: Annotated[
        bool, typer.Option("--no-improve", help="Stop at the paper's rounding.")
    ] = False,
    time_limit: Annotated[
        str | None,
        typer.Option(metavar="SECONDS", help="Improve for this long. Ctrl-C ends it early."),
    ] = None,
    prove_optimal: Annotated[
        bool, typer.Option("--prove-optimal", help="Branch until the ends meet (small instances).")
    ] = False,
    whole_machines: Annotated[
        bool, typer.Option("--whole-machines", help="Task graphs: name each piece's machines.")
    ] = False,
    no_sharing: Annotated[
        bool, typer.Option("--no-sharing", help="Fair allocation: give each item to one agent.")
    ] = False,
    exact_only: common.ExactOnly = False,
    as_json: common.Json = False,
    *,
    reading: Reading,
    schedule: Annotated[Path | None, _output("--schedule", "Write the schedule as CSV.")] = None,
    export_lp: Annotated[
        Path | None, _output("--export-lp", "Write the final LP(C) as MPS.")
    ] = None,
    vipr: Annotated[Path | None, _output("--vipr", "Write that LP's proof in VIPR.")] = None,
) -> None:
    """Solve an instance, check the certificate, and print what is proved."""
    with common.exit_status(), common.progress() as progress:
        common.check_outputs(file, output, schedule, export_lp, vipr)
        instance = reading.load(file)
        if export_lp or vipr:
            from exact.formats.lp.final_lp import require_exportable

            require_exportable(instance)
        for change in instance.repairs:
            common.say(f"repaired {change}", error=True)
        answer = exact.solve(
            instance,
            algorithm=algorithm,
            epsilon=epsilon,
            target=target,
            improve=not no_improve,
            time_limit=time_limit,
            prove_optimal=prove_optimal,
            exact_only=exact_only,
            whole_machines=whole_machines,
            sharing=not no_sharing,
            progress=progress,
        )
        if output:
            answer.save(output)
        if schedule:
            from exact.formats.schedule_csv import schedule_csv

            write_file(schedule, schedule_csv(answer))
        if (export_lp or vipr) and isinstance(answer, exact.Result):
            from exact.formats.lp.final_lp import export

            export(answer, mps=export_lp, vipr=vipr)
    if prove_optimal and answer.value is not None and not answer._report()["optimal"]:
        common.say(
            "Optimality is not proved: the proof would be too long, or the times are irrational.",
            error=True,
        )
    remarks = {"notes": (*instance.notes, *answer.assumptions), "repairs": instance.repairs}
    report = {"model": instance.model, **answer._report(), **remarks}
    report["machine_proved"] = answer.machine_proved
    common.say(json.dumps(spelled(report)) if as_json else str(answer))
