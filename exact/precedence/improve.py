"""Improve both ends of a result on a task graph."""

from collections.abc import Iterator

from exact.options import Options
from exact.result import Result


def improve(result: Result, options: Options) -> Iterator[Result]:
    yield from ()
