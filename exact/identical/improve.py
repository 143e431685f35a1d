"""Improve both ends of a result on identical machines."""

from collections.abc import Iterator

from exact.options import Options
from exact.result import Result


def improve(result: Result, options: Options) -> Iterator[Result]:
    yield result
