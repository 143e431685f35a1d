"""``python -m proofs_checks gap``."""

import json
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any

import typer

import exact
from certificates.document import nearest, quote
from certificates.numbers import show
from exact.cli import common
from exact.core.entries import Entry
from exact.core.output import Document, aligned, spelled
from proofs_checks.exhaustive import Enclosure
from proofs_checks.gaps.families import FAMILIES, FIBONACCI_RATIO, document
from proofs_checks.gaps.measure import Gap, measure

_LARGEST_SIZE = 100
_LABELS = {"lp": "least feasible C", "optimum": "optimum", "gap": "gap"}


def gap(
    family: Annotated[
        str,
        typer.Argument(metavar="FAMILY|FILE", help="unrelated, restricted, uniform, or a file."),
    ],
    size: Annotated[int | None, typer.Option("-k", metavar="K", help="The family's size.")] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="CERT", help="Write the certificate.")
    ] = None,
    time_limit: Annotated[
        str | None, typer.Option(metavar="SECONDS", help="Try this long to prove the optimum.")
    ] = None,
    as_json: common.Json = False,
) -> None:
    """Compute the least feasible C of LP(C), prove the optimum, and print their ratio."""
    with common.exit_status(), common.progress() as progress:
        common.check_outputs(Path(family), output)
        found = measure(_instance(family, size), time_limit=time_limit, progress=progress)
        if output:
            found.result.save(output)
        report, lines = _describe(found)
        if size is not None:
            progress("fitting a formula to the gaps")
            report, lines = _describe_family(family, size, report, lines)
    common.say(json.dumps(spelled(report)) if as_json else aligned(lines))


def _instance(family: str, size: int | None) -> exact.Instance:
    if size is None and (family not in FAMILIES or Path(family).is_file()):
        return exact.load(family)
    if family not in FAMILIES:
        raise exact.InvalidInput(
            f"-k is for the families {', '.join(FAMILIES)}, "
            f"got {quote(family)}{nearest(family, FAMILIES)}"
        )
    if size is None:
        raise exact.InvalidInput(f"the family {family} needs a size, such as -k 10")
    return exact.load(document(FAMILIES[family](Entry(size, "-k").count(1, _LARGEST_SIZE))))


def _describe(found: Gap) -> tuple[Document, dict[str, str]]:
    """A number that is only enclosed is null in the report, with its two ends beside it."""
    report: Document = {}
    lines = {"instance": str(found.result.instance)}
    for key, (low, high) in zip(_LABELS, (found.lp, found.optimum, found.ratio), strict=True):
        ends = {f"{key}_at_least": low, f"{key}_at_most": high}
        report |= {key: low} if low == high else {key: None, **ends}
        lines[_LABELS[key]] = _shown(Enclosure(low, high))
    return report, lines


def _shown(number: Enclosure) -> str:
    low, high = map(show, number)
    return low if low == high else f"from {low} to {high}"


def _describe_family(
    family: str, size: int, report: Document, lines: dict[str, str]
) -> tuple[Document, dict[str, str]]:
    import sympy

    from proofs_checks.gaps.field import golden_gap
    from proofs_checks.gaps.limit import SIZES, fitted, limit

    def shown(number: Any) -> str:
        return show(Fraction(str(number))) if number.is_Rational else f"{number} ({number.n(7)})"

    if family == "unrelated":
        numbers = dict(zip(_LABELS, golden_gap(size), strict=True))
        gaps = {k: golden_gap(k)[2] for k in SIZES} | {size: numbers["gap"]}
        rational = ", ".join(f"{label} {lines[label]}" for label in _LABELS.values())
        report = {key: str(number) for key, number in numbers.items()} | {"fibonacci": report}
        lines |= {_LABELS[key]: shown(number) for key, number in numbers.items()}
        lines[f"with φ = {FIBONACCI_RATIO}"] = rational
    else:
        ratios = {k: measure(_instance(family, k)).ratio.low for k in SIZES}
        ratios |= {size: report["gap"]} if report["gap"] else {}
        gaps = {k: sympy.Rational(*ratio.as_integer_ratio()) for k, ratio in ratios.items()}
    formula = fitted(gaps)
    lines["fitted gap"] = f"{formula}, at k = {', '.join(map(str, gaps))}"
    lines["its limit"] = shown(limit(formula))
    return report | {"formula": str(formula), "limit": str(limit(formula))}, lines
