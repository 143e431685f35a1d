"""Tables for the terminal, in which every cell is plain text."""

import sys
from collections.abc import Collection, Iterable, Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

_WIDTH_OF_A_PIPE = 10_000  # One row stays on one line, for grep.


def printable(text: str) -> str:
    """Escape control characters, so that a user's text stays on its line."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def table(
    heads: Sequence[str], rows: Iterable[Sequence[str]], *, numeric: Collection[str] = ()
) -> str:
    """Lay out rows under their heads, to fit standard output."""
    grid = Table(box=None, pad_edge=False)
    for head in heads:
        grid.add_column(head, justify="right" if head in numeric else "left", overflow="fold")
    grid.columns[0].no_wrap = True
    for row in rows:
        grid.add_row(*(Text(printable(cell)) for cell in row))
    on_terminal = sys.stdout.isatty()
    console = Console(force_terminal=on_terminal, width=None if on_terminal else _WIDTH_OF_A_PIPE)
    with console.capture() as capture:
        console.print(grid)
    return "\n".join(line.rstrip() for line in capture.get().splitlines())
