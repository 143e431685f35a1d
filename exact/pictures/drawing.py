"""The one door from a certificate to a picture's bytes."""

import warnings
from fractions import Fraction
from typing import cast

import matplotlib.style

from certificates.numbers import DOWN, UP, decimal, parse
from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.core.result import describe_ratio
from exact.fair.instance import Fair
from exact.loading import load
from exact.pictures.bundles import draw_bundles
from exact.pictures.canvas import STYLE, Canvas
from exact.pictures.gantt import draw_gantt
from exact.pictures.shares import draw_shares
from exact.pictures.support import draw_support


def draw(certificate: Document, format: str, *, support: bool = False) -> bytes:
    """Return a picture of a valid certificate as "svg", "png" or "pdf"; equal for equal input.

    It shows the schedule or the bundles; or, with ``support``, the point that was rounded.
    """
    if certificate["instance"]["model"] == "lp":
        raise InvalidInput("the certificate is for a linear program, which has no picture")
    if certificate["value"] is None:
        raise InvalidInput("the certificate refutes a target, so it holds nothing to draw")
    instance = load(certificate["instance"])
    with matplotlib.style.context(["default", STYLE]), warnings.catch_warnings():
        # In an SVG, the viewer's fonts supply the glyphs that ours lacks.
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        canvas = Canvas(format)
        if support:
            draw_support(canvas, certificate)
        elif instance.model == "fair":
            draw_bundles(canvas, certificate, cast(Fair, instance))
        elif any("share" in slot for slot in certificate["schedule"]):
            draw_shares(canvas, certificate)
        else:
            draw_gantt(canvas, certificate)
        return canvas.finish(str(instance), _claims(certificate))


def _claims(certificate: Document) -> str:
    value = parse(certificate["value"])
    if "bundles" in certificate:
        bound = parse(certificate["upper_bound"])
        least = decimal(value, DOWN) + " with shared items" * (certificate["sharing"] > 1)
        return f"least utility {least}; without sharing, at most {decimal(bound, UP)}"
    bound = parse(certificate["lower_bound"])
    ratio = describe_ratio(value / bound if value else Fraction(1), "schedule")
    objective = certificate["instance"].get("objective", "makespan").replace("-", " ")
    ends = f"{objective} {decimal(value, UP)}, optimum ≥ {decimal(bound, DOWN)}"
    return f"{ends}, proved ratio {ratio}"
