"""What the readers of classical time tables (R||Cmax) have in common."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from exact.entries import Entry
from exact.formats.source import Source
from exact.output import Document


def classical_job(name: str, times: Mapping[str, Fraction]) -> Document:
    """Return a job that takes these times by machine: work 1 at the speed 1/time."""
    speeds = {machine: 1 / time for machine, time in times.items()}
    return {"name": name, "time": {"kind": "linear", "work": 1}, "speeds": speeds}


def classical_instance(machines: Sequence[str], jobs: Sequence[Document]) -> Document:
    """Return an instance of norm ∞, in which no job gains from a second machine."""
    return {"model": "unrelated", "norm": "inf", "machines": machines, "jobs": jobs}


def first_lines(source: Source, count: int) -> list[list[str]]:
    """Return the words of the first lines that are not blank."""
    lines = filter(None, map(str.split, source.text[:100_000].split("\n")))
    return [words for words, _ in zip(lines, range(count), strict=False)]


def numbered_lines(source: Source) -> list[list[Entry]]:
    """Return the words of each line that is not blank, each knowing its line."""
    lines = enumerate(map(str.split, source.text.split("\n")), 1)
    return [
        [Entry(word, f"line {number}: the number") for word in words]
        for number, words in lines
        if words
    ]
