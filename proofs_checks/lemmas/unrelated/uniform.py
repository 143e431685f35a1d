"""Section 3.4: uniform machines."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from itertools import combinations_with_replacement, product

from hypothesis import strategies as st

from exact.core.output import Document
from exact.unrelated.exchange import rearrange
from exact.unrelated.instance import Unrelated
from proofs_checks import Trial, lemma
from proofs_checks.lemmas.draws import mixture
from proofs_checks.lemmas.unrelated import planting
from proofs_checks.lemmas.unrelated.instances import unplanted
from proofs_checks.lemmas.unrelated.rules import Point, uniform_case
from proofs_checks.lemmas.unrelated.vertices import (
    Choice,
    Rounded,
    chosen_point,
    rounded,
)
from proofs_checks.lemmas.watching import watching


def _on_speeds(speeds: Sequence[int], times: Sequence[Document]) -> Document:
    machines = {f"m{i}": speed for i, speed in enumerate(speeds)}
    jobs = [{"name": f"j{j}", "time": time} for j, time in enumerate(times)]
    return {"model": "unrelated", "machines": machines, "jobs": jobs}


UNIFORM = mixture(
    *[partial(planting.pseudoforest, "uniform")] * 4,
    *[planting.uniform_star] * 4,
    *unplanted("uniform"),
)


def _has_the_shape(point: Point, j: int) -> bool:
    """Tell whether at most one slow child of a job is shared, and that one is its slowest."""
    speeds = point.program.times[j].speeds
    slow = [i for i in point.children(j) if not point.program.is_fast(j, i)]
    shared = [speeds[i] for i in slow if i in point.shared]
    return not shared or shared == [min(speeds[i] for i in slow)]


def _rearranged(trial: Trial, instance: Unrelated, vertex: Choice) -> Rounded:
    """Round on uniform machines, and claim that the point was brought into shape first."""
    with watching(rearrange) as calls:
        point = rounded(trial, instance, vertex, "uniform")
    jobs = range(len(instance.jobs))
    trial.require(all(_has_the_shape(point, j) for j in jobs), "only the slowest is shared")
    trial.equal(len(calls), 1, "the number of times that the point is rearranged")
    start = calls[0].arguments["point"]
    before = Point(point.program, start.shares, start.parents, point.threshold)
    trial.reach("exchange", not all(_has_the_shape(before, j) for j in jobs))
    old, new = point.program.loads(before.shares), point.program.loads(point.shares)
    for i, load in new.items():
        trial.at_most(load, old[i], "a machine's load")

    def has_a_cycle(oriented: Point) -> bool:
        owner = {i: j for j in jobs for i in oriented.children(j)}
        above = {j: owner[i] for j, i in enumerate(oriented.parents) if i in owner}
        walkers = set(jobs)
        for _ in jobs:
            walkers = {above[j] for j in walkers if j in above}
        return bool(walkers)

    trial.reach("cycle", has_a_cycle(before))
    trial.require(not has_a_cycle(point), "the support is a forest")
    return point


@lemma("unrelated", "Proposition 3.5", given=UNIFORM, hard=["cycle", "exchange", "through solve"])
def one_slow_child_is_shared(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """Some feasible point, properly oriented, shares only the slowest slow child of each job."""
    _rearranged(trial, instance, vertex)


@lemma(
    "unrelated",
    "Theorem 1.4",
    given=UNIFORM,
    hard=[
        *(f"case {case}" for case in ("b.i", "b.ii", "b.iii", "b.iii with exclusive machines")),
        "exchange",
        "through solve",
    ],
)
def uniform_rounding(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """On uniform machines the rounded makespan is at most 3C."""
    point = _rearranged(trial, instance, vertex)
    for j in point.on_children:
        case, several = uniform_case(point, j)[0], len(point.machines[j]) > 1
        trial.reach(f"case {case}")
        trial.reach("case b.iii with exclusive machines", case == "b.iii" and several)
    point.require_ratio(trial)


def equal_jobs(jobs: int, machines: int) -> Document:
    """Return equal jobs with linear speed-up that fill unit machines exactly at C = 1."""
    return _on_speeds([1] * machines, [{"kind": "linear", "work": Fraction(machines, jobs)}] * jobs)


@lemma(
    "unrelated",
    "Proposition 3.5",
    given={"instance": st.builds(equal_jobs, st.integers(1, 4), st.integers(5, 7))},
    as_printed=True,
)
def one_slow_machine_is_shared(trial: Trial, instance: Unrelated) -> None:
    """Some point of LP(C) gives each job at most one slow machine that it shares."""
    probe, target = chosen_point(instance)
    n, m = len(instance.jobs), len(instance.machines)
    # Every machine is slow and has this coefficient. Try each number of machines that a job
    # has to itself, and each way to put the remainders on the shared ones.
    load = probe.relaxation.coefficient(0, 0)
    for own in combinations_with_replacement(range(m + 1), n):
        rests = [rest for count in own if (rest := load - count * target) > 0]
        for homes in product(range(m - sum(own)), repeat=len(rests)) if sum(own) <= m else ():
            sums = (
                sum(r for r, at in zip(rests, homes, strict=True) if at == home) for home in homes
            )
            if max(sums, default=0) <= target:
                return
    trial.require(False, "such a point exists")
