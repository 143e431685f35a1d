"""What the readers of classical time tables (R||Cmax) have in common."""

import re
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from certificates import limits
from exact.core.entries import Entry
from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.source import Source


def classical_job(name: str, times: Mapping[str, Fraction]) -> Document:
    """Return a job that takes these times by machine: work 1 at the speed 1/time."""
    speeds = {machine: Fraction(t.denominator, t.numerator) for machine, t in times.items()}
    return {"name": name, "time": {"kind": "linear", "work": 1}, "speeds": speeds}


def classical_instance(machines: Sequence[str], jobs: Sequence[Document]) -> Document:
    """Return an instance of norm ∞, in which no job gains from a second machine."""
    return {"model": "unrelated", "norm": "inf", "machines": machines, "jobs": jobs}


def first_lines(source: Source, count: int) -> list[list[str]]:
    """Return the words of the first lines that are not blank."""
    lines = filter(None, map(str.split, source.text[:100_000].split("\n")))
    return [words for words, _ in zip(lines, range(count), strict=False)]


def numbered_lines(text: str) -> Iterator[list[Entry]]:
    """Yield the words of each line that is not blank, each knowing its line."""
    number, position, most = 1, 0, 2 * limits.NAMED_MACHINES
    for line in re.finditer(r"\S.*", text):
        number, position = number + text.count("\n", position, line.start()), line.start()
        words, place = line[0].split(maxsplit=most), f"line {number}: the number"
        if len(words) > most:
            raise InvalidInput(f"line {number} has over {most:,} numbers, which is the limit")
        yield [Entry(word, place) for word in words]


def count_lines(text: str) -> int:
    """Count the lines that are not blank, and keep none."""
    return sum(1 for _ in re.finditer(r"\S.*", text))


def read_shape(header: Sequence[Entry], *, least: int = 0) -> tuple[int, int]:
    """Return the numbers of rows and of columns with which a header opens."""
    rows, columns = header[0].count(least, limits.PAIRS), header[1].count(1, limits.NAMED_MACHINES)
    if rows * columns > limits.PAIRS:
        raise InvalidInput(f"the header declares over {limits.PAIRS:,} pairs, which is the limit")
    return rows, columns
