"""A figure with one chart, and the one way in which a user's names get onto it."""

from collections.abc import Mapping, Sequence
from io import BytesIO
from math import ceil
from typing import Any

from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.patches import Patch
from matplotlib.textpath import text_to_path

INK, FAINT, GRID = "#1f2933", "#66707a", "#e4e7eb"
STYLE = {
    "font.size": 9,
    "font.sans-serif": ["DejaVu Sans", "Helvetica", "Arial"],
    "text.parse_math": False,
    "text.color": INK,
    "axes.edgecolor": FAINT,
    "axes.labelcolor": FAINT,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.spines.left": False,
    "xtick.color": FAINT,
    "ytick.color": INK,
    "ytick.major.size": 0,
    "hatch.linewidth": 0.6,
    "svg.fonttype": "none",
    "svg.hashsalt": "exact-malleable",
    "pdf.fonttype": 42,
}
WIDTH = 560
"""Of a chart. All lengths are in points."""

_METADATA: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "png": {"Software": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}
_LONGEST_NAME = 60
_ROW_LABEL_WIDTH, _ROW_LABEL_HEIGHT = 130, 11
_LINE = 13
_DPI, _MOST_PIXELS = 150, 25_000_000


class Canvas:
    def __init__(self, format: str) -> None:
        self.format = format
        self.figure = Figure()
        self.axes = self.figure.add_axes((0, 0, 1, 1))
        self.width = self.height = 0.0
        self.headroom = 0.0
        """What the chart needs between itself and the title."""
        self.notes: list[str] = []
        self._font = get_font(findfont(FontProperties()))

    def resize(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.figure.set_size_inches(width / 72, height / 72)

    def fit(self, name: str, width: float, size: float = 9) -> str:
        """Return a name as plain text, cut in the middle to fit a width; "" if too little does.

        A character that is unprintable, or has no glyph in a PNG or a PDF, becomes its escape.
        """
        if len(name) > _LONGEST_NAME:
            name = _cut(name, _LONGEST_NAME)
        text = "".join(c if self._can_show(c) else ascii(c)[1:-1] for c in name)
        shown, kept = text, len(text)
        while (needed := self.measure(shown, size)) > width:
            kept = min(kept - 1, ceil(kept * width / needed))
            if kept < 5:
                return ""
            shown = _cut(text, kept)
        return shown

    def _can_show(self, character: str) -> bool:
        has_glyph = self.format == "svg" or bool(self._font.get_char_index(ord(character)))
        return character.isprintable() and has_glyph

    @staticmethod
    def measure(text: str, size: float = 9) -> float:
        font = FontProperties(size=size)
        return float(text_to_path.get_text_width_height_descent(text, font, ismath=False)[0])

    def name_rows(self, names: Sequence[str], noun: str) -> None:
        """Give the chart a row for each name, from the top, and label as many as fit."""
        count = max(len(names), 1)
        self.resize(WIDTH, min(max(30 * count, 45), 300 + 4 * count, 560))
        self.axes.set_ylim(count, 0)
        step = ceil(count * _ROW_LABEL_HEIGHT / self.height)
        labels = [self.fit(name, _ROW_LABEL_WIDTH) for name in names[::step]]
        self.axes.set_yticks([row + 0.5 for row in range(0, len(names), step)], labels)
        if step > 1:
            self.axes.set_ylabel(f"{noun}s (one in {step:,} is named)")

    def legend(self, colours: Mapping[str, str]) -> None:
        """Name, under the chart, what was too small for a label."""
        # Matplotlib would leave out a label that begins with an underscore.
        labels = [f" {self.fit(name, WIDTH / 5 - 25, 8)}" for name in colours]
        self.axes.legend(
            [Patch(color=colour) for colour in colours.values()],
            labels,
            loc="upper left",
            bbox_to_anchor=(0, -32 / self.height),
            borderaxespad=0,
            borderpad=0,
            ncols=5,
            frameon=False,
            fontsize=8,
            handlelength=1,
            handletextpad=0.2,
        )

    def finish(self, title: str, subtitle: str) -> bytes:
        """Put the title and the notes on top, and return the file's content."""
        lines: list[tuple[str, dict[str, Any]]] = [
            (title, {"size": 11, "weight": "bold"}),
            (subtitle, {}),
            *((note, {"size": 8, "color": FAINT}) for note in self.notes),
        ]
        for row, (text, look) in enumerate(reversed(lines)):
            y = 1 + (self.headroom + 10 + _LINE * row) / self.height
            self.axes.text(0, y, text, transform=self.axes.transAxes, **look)
        file = BytesIO()
        self.figure.savefig(
            file,
            format=self.format,
            metadata=_METADATA[self.format],
            dpi=min(_DPI, int(72 * (_MOST_PIXELS / (self.width * self.height)) ** 0.5)),
            bbox_inches="tight",
            pad_inches=0.15,
        )
        return file.getvalue()


def _cut(text: str, kept: int) -> str:
    """Keep both ends, as names often differ only in the last few characters."""
    return f"{text[: kept - kept // 3]}…{text[-(kept // 3) :]}"
