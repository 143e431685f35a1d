"""CP-SAT on a measured instance: ``python -m benchmarks.cpsat_measured FILE CPU_SECONDS``.

The instance is in the canonical spelling, with times in hundredths and no ``after``. It prints
each job with its option, in the order of the starts. Like ``cpsat`` it imports nothing of ours.
"""

import json
import sys
import time
from fractions import Fraction
from math import ceil
from pathlib import Path
from threading import Thread
from typing import Any

from ortools.sat.python import cp_model

_TICKS = 100  # In a unit of time.
_WORKERS = 8  # Fewer would leave out most of its searches.


def plan(instance: Any, seconds: float) -> list[tuple[int, int]]:
    """One cumulative resource and one area constraint for each pool."""
    model, jobs = cp_model.CpModel(), [job["options"] for job in instance["jobs"]]
    ticks = [[ceil(_TICKS * Fraction(option["time"])) for option in job] for job in jobs]
    horizon = sum(map(min, ticks))
    makespan = model.new_int_var(0, horizon, "")
    starts = [model.new_int_var(0, horizon, "") for _ in jobs]
    uses = [[model.new_bool_var("") for _ in job] for job in jobs]
    booked: dict[str, list[Any]] = {pool: [] for pool in instance["pools"]}
    for job, lengths, start, used in zip(jobs, ticks, starts, uses, strict=True):
        model.add_exactly_one(used)
        model.add(start + cp_model.LinearExpr.weighted_sum(used, lengths) <= makespan)
        for option, length, chosen in zip(job, lengths, used, strict=True):
            interval = model.new_optional_fixed_size_interval_var(start, length, chosen, "")
            area = option["count"] * length * chosen
            booked[option["pool"]].append((interval, option["count"], area))
    for pool, machines in instance["pools"].items():
        intervals, counts, areas = zip(*booked[pool], strict=True)
        model.add_cumulative(intervals, counts, machines)
        model.add(sum(areas) <= machines * makespan)
    model.minimize(makespan)

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = _WORKERS
    Thread(target=_stop, args=(solver, time.process_time() + seconds), daemon=True).start()
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        sys.exit("CP-SAT found no schedule")
    order = sorted(range(len(jobs)), key=lambda j: solver.value(starts[j]))
    return [(j, [solver.value(chosen) for chosen in uses[j]].index(1)) for j in order]


def _stop(solver: Any, due: float) -> None:
    """Count CPU time, so that other work on the machine takes none of it away."""
    while time.process_time() < due:
        time.sleep(0.1)
    solver.stop_search()


if __name__ == "__main__":
    print(json.dumps(plan(json.loads(Path(sys.argv[1]).read_text()), float(sys.argv[2]))))
