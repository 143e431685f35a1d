"""Improve both ends of a result on unrelated machines."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from exact.core.numbers import to_float
from exact.core.options import Options
from exact.core.result import Result
from exact.improve.makespan import describe_ends, improve_makespan, search_steps
from exact.improve.schedules.completion import CompletionSearch
from exact.unrelated.completion import weighted_completion
from exact.unrelated.improve.queue import queue_bound, queue_prices
from exact.unrelated.improve.view import view_of
from exact.unrelated.instance import Unrelated

_PRICING_STEPS = 1_000_000


def improve(result: Result, options: Options) -> Iterator[Result]:
    instance = result.instance
    if not isinstance(instance, Unrelated) or result.ratio == 1:
        return
    if instance.objective == "makespan":
        yield from improve_makespan(result, view_of(instance, result.lower_bound), options)
    else:
        yield from _improve_weighted(instance, result, options)


def _improve_weighted(instance: Unrelated, result: Result, options: Options) -> Iterator[Result]:
    heaviest = max(job.weight for job in instance.jobs)
    weights = [to_float(job.weight / heaviest) for job in instance.jobs]
    unit = result.lower_bound / heaviest
    view = view_of(instance, unit)
    options.progress("raising the lower bound")
    prices = queue_prices(view.workload, weights, options.effort(_PRICING_STEPS, share=0.1))
    bound, witness = queue_bound(instance, prices)
    if bound > result.lower_bound:
        yield (result := replace(result, lower_bound=bound, witness=witness))

    start = view.plan(result.schedule or ())
    search = CompletionSearch(view.workload.priced(prices), weights, start)
    effort = options.effort(2 * search_steps(view))
    for plan in chain([start], search.run(to_float(result.lower_bound / heaviest / unit), effort)):
        schedule = view.schedule(plan)
        value = weighted_completion(instance, schedule)
        if result.value is not None and value < result.value:
            yield (result := replace(result, schedule=schedule, value=value))
            options.progress(describe_ends(result))
