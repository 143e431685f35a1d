"""CP-SAT on an instance of the cluster family: ``python -m benchmarks.cpsat FILE SECONDS``.

It prints the machines of each job, in the order of their starts. It runs in a process of its
own, and imports nothing of ours, as OR-Tools and highspy each bring their own copy of HiGHS.
"""

import json
import sys
from fractions import Fraction
from math import ceil
from pathlib import Path
from typing import Any

from ortools.sat.python import cp_model

_TICKS = 1000  # In a unit of time. Times are rounded up.


def _ticks(job: Any, speed: int) -> int:
    work, serial = (Fraction(job["time"][key]) for key in ("work", "serial"))
    return ceil(_TICKS * work * (serial + (1 - serial) / speed))


def _greedy(jobs: list[Any]) -> dict[str, tuple[str, int, int]]:
    """Put each job, longest first, on the one machine where it ends soonest."""
    free: dict[str, int] = {}
    placed = {}
    for job in sorted(jobs, key=lambda job: -Fraction(job["time"]["work"])):
        end, machine = min(
            (free.get(m, 0) + _ticks(job, int(speed)), m) for m, speed in job["speeds"].items()
        )
        placed[job["name"]], free[machine] = (machine, free.get(machine, 0), end), end
    return placed


def plan(jobs: list[Any], seconds: float) -> list[tuple[str, list[str]]]:
    """One optional interval for each job and machine, from a greedy hint."""
    hint, model = _greedy(jobs), cp_model.CpModel()
    horizon = max(end for _, _, end in hint.values())
    makespan = model.new_int_var(0, horizon, "")
    model.add_hint(makespan, horizon)
    intervals: dict[str, list[Any]] = {}
    starts, uses = {}, {}
    for job in jobs:
        name, speeds = job["name"], {m: int(speed) for m, speed in job["speeds"].items()}
        times = [horizon + 1, *(_ticks(job, s) for s in range(1, sum(speeds.values()) + 1))]
        start, length, end = (model.new_int_var(0, horizon, "") for _ in range(3))
        speed = model.new_int_var(1, len(times) - 1, "")
        starts[name], uses[name] = start, {m: model.new_bool_var("") for m in speeds}
        model.add(speed == sum(speeds[m] * used for m, used in uses[name].items()))
        model.add_element(speed, times, length)
        model.add(end <= makespan)
        home, begins, ends = hint[name]
        values = (start, begins), (length, ends - begins), (end, ends), (speed, speeds[home])
        for variable, value in values:
            model.add_hint(variable, value)
        for machine, used in uses[name].items():
            interval = model.new_optional_interval_var(start, length, end, used, "")
            intervals.setdefault(machine, []).append(interval)
            model.add_hint(used, machine == home)
    for booked in intervals.values():
        model.add_no_overlap(booked)
    model.minimize(makespan)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return [(name, [machine]) for name, (machine, _, _) in hint.items()]
    order = sorted(starts, key=lambda name: solver.value(starts[name]))
    return [(name, [m for m, used in uses[name].items() if solver.value(used)]) for name in order]


if __name__ == "__main__":
    print(json.dumps(plan(json.loads(Path(sys.argv[1]).read_text())["jobs"], float(sys.argv[2]))))
