"""From an assignment of sets to a schedule."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from functools import partial
from itertools import combinations
from random import Random

from hypothesis import strategies as st

from exact.core.result import Schedule, makespan
from exact.pseudoforest import orient
from exact.substitutes.instance import Substitutes
from exact.substitutes.schedule import load_of, schedule_assignment
from exact.substitutes.vertex import least_load_vertex
from proofs_checks import Trial, lemma
from proofs_checks.campaign.registry import Case
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.substitutes import rules
from proofs_checks.lemmas.substitutes.instances import assorted
from proofs_checks.lemmas.watching import Call, watching
from proofs_checks.strategies.substitutes import substitutes_instances

_RATIO = Fraction("3.163954")  # 2e/(e - 1), rounded up.


def require_schedule(
    trial: Trial,
    instance: Substitutes,
    sets: Sequence[Collection[int]],
    vertex: Call,
    schedule: Schedule,
) -> None:
    """Claim that a schedule is the rounding of the vertex for additive speeds within the sets."""
    gains, shares, jobs = vertex.arguments["speeds"], vertex.result, instance.jobs
    for job, held, own in zip(jobs, sets, gains, strict=True):
        g = job.speed.value
        trial.require(own.keys() <= {*held} and sum(own.values()) == g(held), "g(S) is shared out")
        pairs = combinations(own, 2) if len(own) <= 8 else ()
        modest = (0 < sum(own[i] for i in part) <= g(part) for part in (*zip(own), *pairs))
        trial.require(all(modest), "no machines are credited with more than their speed")
    times = (1 / job.speed.value(held) for job, held in zip(jobs, sets, strict=True))
    heaviest = max(rules.totals(zip(sets, times, strict=True)).values())
    trial.equal(load_of(instance, sets), heaviest, "the load")
    trial.at_most(
        least := rules.require_least_load(trial, gains, shares), heaviest, "the vertex's load"
    )

    parents, slots = orient(shares), {slot.job: slot for slot in schedule}
    alone = {j: i for j, i in enumerate(parents) if i is not None and 2 * shares[j][i] >= 1}
    busy = rules.totals(([i], shares[j][i] / gains[j][i]) for j, i in alone.items())
    for j, job in enumerate(jobs):
        slot = slots[job.name]
        used = {i for i, name in enumerate(instance.machines) if name in (slot.machines or ())}
        trial.equal(slot.end - slot.start, 1 / job.speed.value(used), "the length of a slot")
        if j in alone:
            trial.equal(used, {alone[j]}, "the set of a job with half on its parent")
            continue
        children = shares[j].keys() - {parents[j]}
        filters = [frozenset(i for i in children if busy[i] <= busy[k]) for k in children]
        costs = {kept: 2 * max(busy[i] for i in kept) + job.time(kept) for kept in filters}
        trial.reach("a job on several machines", len(used) > 1)
        trial.reach("a child filtered out", used < children)
        trial.require(costs.get(frozenset(used)) == min(costs.values()), "the filter is the best")
        trial.equal(slot.start, 0, "the start of a job on its children")
    trial.reach("a makespan above the load", makespan(schedule) > heaviest)
    trial.at_most(makespan(schedule), _RATIO * least, "the makespan")


def _star(rng: Random) -> Case:
    """Build one job that wants every machine, and on most machines a job that has no other."""
    speeds = {f"m{i}": rng.randint(1, 4) for i in range(rng.randint(3, 8))}
    own = [{name: Fraction(12, rng.randint(1, 4))} for name in speeds if rng.random() < 0.6]
    scale = Fraction(rng.choice([2, 4, 8]), sum(speeds.values()))
    every = [{name: speed * scale for name, speed in speeds.items()}, *own]
    jobs = [
        {"name": f"j{j}", "speed": {"kind": "additive", "values": v}} for j, v in enumerate(every)
    ]
    instance = {"model": "substitutes", "machines": list(speeds), "jobs": jobs}
    return {"instance": instance, "dropped": [[]] * len(jobs)}


@lemma(
    "substitutes",
    "Schedule",
    given=mixture(
        st.fixed_dictionaries(
            {
                "instance": substitutes_instances(max_jobs=4, max_machines=5),
                "dropped": st.lists(
                    st.lists(st.integers(0, 4), max_size=3), min_size=4, max_size=4
                ),
            }
        ),
        arguments(
            instance=partial(assorted, machines=7),
            dropped=lambda rng: [rng.sample(range(7), rng.randint(0, 4)) for _ in range(4)],
        ),
        *[_star] * 2,
    ),
    hard=["a job on several machines", "a child filtered out", "a makespan above the load"],
)
def assignments_can_be_scheduled(
    trial: Trial, instance: Substitutes, dropped: list[list[int]]
) -> None:
    """An assignment of load K gives a schedule, on subsets, of makespan at most 2e/(e - 1) K."""
    sets = [
        job.speed.singles.keys() - set(unused) or job.speed.singles.keys()
        for job, unused in zip(instance.jobs, dropped, strict=False)
    ]
    with watching(least_load_vertex) as calls:
        schedule = schedule_assignment(instance, sets, exact_only=True)
    require_schedule(trial, instance, sets, calls[0], schedule)
