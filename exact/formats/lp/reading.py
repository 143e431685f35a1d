"""Read a linear program in whichever format it is written."""

from os import PathLike, fspath

from exact.core.errors import located
from exact.formats.lp import cplex
from exact.formats.lp.mps import read_mps
from exact.formats.source import Source
from exact.lp.problem import Problem


def load_program(path: str | PathLike[str]) -> Problem:
    with located(fspath(path)):
        return read_program(Source.open(path))


def read_program(source: Source) -> Problem:
    return cplex.read(source) if cplex.recognises(source) else read_mps(source)
