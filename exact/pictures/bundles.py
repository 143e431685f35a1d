"""A fair allocation: a bar for each agent, cut into what each of its items adds."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from certificates.numbers import parse
from exact.core.instance import counted
from exact.core.output import Document
from exact.fair.instance import Fair
from exact.pictures.canvas import Canvas
from exact.pictures.scale import Scale
from exact.pictures.shapes import Box, colours_for, fill, label, rectangle
from exact.set_functions import SetFunction

_MOST_PARTS = 60


def draw_bundles(canvas: Canvas, certificate: Document, instance: Fair) -> None:
    bundles = instance.numbered(certificate["bundles"])
    canvas.name_rows(instance.agents, "agent")
    marks = {
        "least utility": parse(certificate["value"]),
        "upper bound": parse(certificate["upper_bound"]),
    }
    x = Scale(canvas, max(instance.worth(bundles)), marks, "utility")
    holders = Counter(item for bundle in bundles for item in bundle)
    shared = {instance.items[item] for item, count in holders.items() if count > 1}

    shapes, idle = [], 0
    for row, (utility, bundle) in enumerate(zip(instance.utilities, bundles, strict=True)):
        before = Fraction(0)
        for name, worth in _running_totals(utility, sorted(bundle), instance.items):
            if worth > before:
                shapes.append(rectangle(name, Box(x(before), x(worth), row + 0.1, row + 0.9)))
            idle += worth == before
            before = worth
    colours = colours_for(shape.name for shape in shapes)
    fill(canvas, [shape for shape in shapes if shape.name not in shared], colours)
    fill(canvas, [shape for shape in shapes if shape.name in shared], colours, hatch="////")
    label(canvas, shapes, colours)
    if instance.not_additive is not None:
        canvas.notes.append("An item is as wide as what it adds to those on its left.")
    if shared:
        canvas.notes.append("Hatched items are shared.")
    if idle:
        canvas.notes.append(f"Not shown, as they add nothing: {counted(idle, 'item')}.")


def _running_totals(
    utility: SetFunction[Fraction], bundle: list[int], names: Sequence[str]
) -> Iterator[tuple[str, Fraction]]:
    """Yield each item, best first, with the utility so far. A long tail counts as one item."""
    bundle.sort(key=lambda item: -utility.singles.get(item, 0))
    for count, item in enumerate(bundle[:_MOST_PARTS], 1):
        yield names[item], utility.value(bundle[:count])
    if rest := len(bundle[_MOST_PARTS:]):
        yield counted(rest, "more item"), utility.value(bundle)
