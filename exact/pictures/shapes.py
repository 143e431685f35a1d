"""Coloured shapes, each with its name inside where that fits."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import cycle
from typing import NamedTuple

from matplotlib.collections import PolyCollection

from exact.pictures.canvas import Canvas

PALETTE = (
    *("#8ab8e6", "#f7b267", "#8fd19e", "#f29a9a", "#c0a6e8", "#7fd6d2", "#f3da6b", "#f2a9d4"),
    *("#c9ab8d", "#b7d468", "#9aa5f0", "#ffcfb0", "#bfe3f5", "#dd9ae0", "#c8e8c0", "#dcc7a1"),
)
_MOST_VECTOR_CORNERS = 30_000
_MOST_LABELS, _MOST_IN_A_LEGEND = 400, 20


class Box(NamedTuple):
    left: float
    right: float
    low: float
    high: float


class Shape(NamedTuple):
    name: str
    corners: Sequence[Sequence[float]]
    inside: Box
    """Where the name may go."""


def rectangle(name: str, box: Box) -> Shape:
    left, right, low, high = box
    return Shape(name, [(left, low), (right, low), (right, high), (left, high)], box)


def colours_for(names: Iterable[str]) -> dict[str, str]:
    """Colour names in turn, so that those which come close together differ."""
    return dict(zip(dict.fromkeys(names), cycle(PALETTE), strict=False))


def fill(
    canvas: Canvas, shapes: Sequence[Shape], colours: Mapping[str, str], hatch: str | None = None
) -> None:
    """Paint shapes. Very many become one image, so that an SVG or a PDF stays small."""
    canvas.axes.add_collection(
        PolyCollection(
            [shape.corners for shape in shapes],
            facecolors=[colours[shape.name] for shape in shapes],
            edgecolors="white",
            # A thin shape must not vanish under its own outline.
            linewidths=[min(1, min(_size(canvas, shape.inside)) / 6) for shape in shapes],
            hatch=hatch,
            rasterized=sum(len(shape.corners) for shape in shapes) > _MOST_VECTOR_CORNERS,
        ),
        autolim=False,
    )


def label(canvas: Canvas, shapes: Sequence[Shape], colours: Mapping[str, str]) -> None:
    """Write names in the largest shapes; the rest in a legend, if colours tell them apart."""
    unnamed = {shape.name: colours[shape.name] for shape in shapes}
    few = len(set(unnamed.values())) == len(unnamed) <= _MOST_IN_A_LEGEND
    sized = [(_size(canvas, shape.inside), shape) for shape in shapes]
    roomy = [(size, shape) for size, shape in sized if min(size) >= 8]
    roomy.sort(key=lambda entry: -entry[0][0] * entry[0][1])
    for (width, height), (name, _, box) in roomy[:_MOST_LABELS]:
        ways = [
            (canvas.fit(name, along - 4, size), size, angle)
            for along, across, angle in ((width, height, 0), (height, width, 90))
            for size in (9, 6.5)
            if across >= 1.35 * size
        ]
        text, size, angle = max(ways, key=lambda way: len(way[0]), default=("", 0, 0))
        if text:
            x, y = (box.left + box.right) / 2, (box.low + box.high) / 2
            written = canvas.axes.text(x, y, text, size=size, ha="center", va="center", zorder=3.5)
            # The backing keeps lines and hatching out of the letters.
            backing = {"facecolor": colours[name], "edgecolor": "none", "pad": 0.3}
            written.set(rotation=angle, bbox=backing, in_layout=False)
            unnamed.pop(name, None)
    if unnamed and few:
        canvas.legend(unnamed)


def _size(canvas: Canvas, box: Box) -> tuple[float, float]:
    """Return a box's width and height in points."""
    view = canvas.axes.viewLim
    return (
        abs((box.right - box.left) / view.width) * canvas.width,
        abs((box.high - box.low) / view.height) * canvas.height,
    )
