"""From an assignment to a schedule.

After Fotakis, Matuschke and Papadigenopoulos, "Assigning and scheduling generalized malleable
jobs under subadditive or submodular processing speeds", Theorem 1.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from fractions import Fraction

from certificates.numbers import add_up
from exact.core.result import Schedule
from exact.core.timetable import Placement, timetable
from exact.pseudoforest import orient
from exact.substitutes.instance import Substitutes
from exact.substitutes.vertex import least_load_vertex


def load_of(instance: Substitutes, sets: Sequence[Collection[int]]) -> Fraction:
    """Return the largest total time of the jobs on one machine."""
    times = defaultdict(list)
    for job, held in zip(instance.jobs, sets, strict=True):
        time = job.time(held)
        for i in held:
            times[i].append(time)
    return max(map(add_up, times.values()), default=Fraction(0))


def schedule_assignment(
    instance: Substitutes, sets: Sequence[Collection[int]], *, exact_only: bool = False
) -> Schedule:
    """Run each job on a part of its set, with makespan <= 2e/(e - 1) x the load.

    Each machine is credited with a part of the job's speed, which makes the speeds additive
    and no larger. At a vertex of their LP, a job runs on its parent if that carries half of it,
    and otherwise at time 0 on its least busy children, which no other such job uses.
    """
    jobs = instance.jobs
    credits = (job.speed.credits(sorted(held)) for job, held in zip(jobs, sets, strict=True))
    gains = [{i: gain for i, gain in own.items() if gain} for own in credits]
    shares = least_load_vertex(gains, exact_only=exact_only)
    parents, busy = orient(shares), defaultdict[int, Fraction](Fraction)
    alone, spread = [], []
    for job, gain, share, parent in zip(jobs, gains, shares, parents, strict=True):
        if parent is not None and 2 * share[parent] >= 1:
            busy[parent] += share[parent] / gain[parent]
            alone.append(Placement(job.name, (parent,), job.time((parent,))))
        else:
            spread.append((job, [i for i in share if i != parent]))
    together = []
    for job, children in spread:
        children.sort(key=busy.__getitem__)
        costs = {
            size: 2 * busy[child] + job.time(children[:size])
            for size, child in enumerate(children, 1)
            if size == len(children) or busy[child] < busy[children[size]]
        }
        held = children[: min(costs, key=costs.__getitem__)]
        together.append(Placement(job.name, held, job.time(held)))
    return timetable(together + alone, instance.machines)
