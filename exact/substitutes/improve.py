"""Improve both ends of a result under M♮-concave speeds."""

from collections.abc import Iterator

from exact.options import Options
from exact.result import Result
from exact.sets.improve import improve_makespan
from exact.substitutes.instance import Substitutes
from exact.substitutes.shop import shop_of


def improve(result: Result, options: Options) -> Iterator[Result]:
    if isinstance(result.instance, Substitutes) and result.ratio != 1:
        yield from improve_makespan(result, shop_of(result.instance, result.lower_bound), options)
