"""Improve both ends of a result on unrelated machines."""

from collections.abc import Iterator
from dataclasses import replace

from exact.options import Options
from exact.result import Result, makespan
from exact.timetable import Placement, timetable
from exact.unrelated.completion import weighted_completion
from exact.unrelated.instance import Unrelated


def improve(result: Result, options: Options) -> Iterator[Result]:
    """Close the idle gaps in the schedule."""
    instance = result.instance
    if not isinstance(instance, Unrelated) or result.schedule is None:
        return
    index = {name: i for i, name in enumerate(instance.machines)}
    placements = [
        Placement(
            slot.job, [index[str(name)] for name in slot.machines or ()], slot.end - slot.start
        )
        for slot in sorted(result.schedule, key=lambda slot: slot.start)
    ]
    schedule = timetable(placements, instance.machines)
    weighted = instance.objective != "makespan"
    value = weighted_completion(instance, schedule) if weighted else makespan(schedule)
    if result.value is not None and value < result.value:
        yield replace(result, schedule=schedule, value=value)
