"""Section 3.4: uniform machines."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations_with_replacement, product

from hypothesis import strategies as st

from exact.core.output import Document
from exact.unrelated.algorithms import ALGORITHMS
from exact.unrelated.exchange import rearrange
from exact.unrelated.instance import Unrelated
from exact.unrelated.threshold import HALF
from exact.unrelated.uniform import choose, round_uniform, shared_machines
from proofs_checks import Trial, lemma
from proofs_checks.lemmas.unrelated.vertices import (
    CHOICES,
    Choice,
    oriented_vertex,
    rounded_makespan,
)
from proofs_checks.strategies.unrelated import unrelated_instances


def _on_speeds(speeds: Sequence[int], times: Sequence[Document]) -> Document:
    machines = {f"m{i}": speed for i, speed in enumerate(speeds)}
    jobs = [{"name": f"j{j}", "time": time} for j, time in enumerate(times)]
    return {"model": "unrelated", "machines": machines, "jobs": jobs}


def _squeezed(large: int, small: int) -> Document:
    """Return a large job between two small ones, which often forces case (b.iii)."""
    works = (small, large, 400 - large - small)
    return _on_speeds([2, 1, 1], [{"kind": "linear", "work": work} for work in works])


# Among slow machines all jobs trade at the same rates, so a cycle needs fast ones.
_CYCLIC = st.builds(
    _on_speeds,
    st.lists(st.integers(1, 9), min_size=3, max_size=4, unique=True),
    st.lists(st.integers(1, 9), min_size=5, max_size=7, unique=True).map(
        lambda ks: [{"kind": "amdahl", "work": 20 - k, "serial": Fraction(k, 10)} for k in ks]
    ),
)
_ANY = unrelated_instances(max_jobs=6, max_machines=9, speeds="uniform")
_SQUEEZED = st.builds(_squeezed, st.integers(301, 330), st.integers(50, 65))
_TIGHT = st.fixed_dictionaries({"stretch": st.just(Fraction(1)), "seed": st.integers(0, 10**6)})
UNIFORM = st.one_of(
    [
        st.fixed_dictionaries({"instance": instances, "vertex": choices})
        for instances, choices in [(_ANY, CHOICES), (_CYCLIC, CHOICES), (_SQUEEZED, _TIGHT)]
    ]
)


@lemma("unrelated", "Proposition 3.5", given=UNIFORM, hard=["cycle", "exchange"])
def one_slow_child_is_shared(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """Some feasible point, properly oriented, shares only the slowest slow child of each job."""
    moves: Counter[str] = Counter()
    point = rearrange(oriented_vertex(instance, vertex), moves)
    for move in moves:
        trial.reach(move)
    a, shared = point.relaxation.coefficient, shared_machines(point)
    for i in range(len(instance.machines)):
        load = sum(a(j, i) * shares.get(i, 0) for j, shares in enumerate(point.shares))
        trial.at_most(load, point.target, "a machine's load")
    children = [i for j in range(len(instance.jobs)) for i in point.children(j)]
    trial.require(len(children) == len(set(children)), "no machine is a child of two jobs")
    for j, job in enumerate(instance.jobs):
        trial.require(min(point.shares[j].values()) > 0, "the shares are positive")
        trial.equal(sum(point.shares[j].values()), 1, "the sum of a job's shares")
        slow = {
            i: job.speeds.by_machine[i]
            for i in point.children(j)
            if not point.relaxation.is_fast(j, i)
        }
        speeds = [slow[i] for i in slow.keys() & shared]
        trial.require(not speeds or speeds == [min(slow.values())], "only the slowest is shared")


@lemma(
    "unrelated",
    "Theorem 1.4",
    given=UNIFORM,
    hard=["case b.i", "case b.ii", "case b.iii", "case b.iii with exclusive machines"],
)
def uniform_rounding(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """On uniform machines the rounded makespan is at most 3C."""
    point = rearrange(oriented_vertex(instance, vertex))
    for j in set(range(len(instance.jobs))) - point.on_parents(HALF).keys():
        case, machines = choose(point, j, shared_machines(point))
        trial.reach(f"case {case}")
        trial.reach("case b.iii with exclusive machines", case == "b.iii" and len(machines) > 1)
    length = rounded_makespan(instance, point, round_uniform(point))
    trial.at_most(length, ALGORITHMS["uniform"].ratio * point.target, "the makespan")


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
    point = oriented_vertex(instance)
    n, m = len(instance.jobs), len(instance.machines)
    # Every machine is slow and has this coefficient. Try each number of machines that a job
    # has to itself, and each way to put the remainders on the shared ones.
    load = point.relaxation.coefficient(0, 0)
    for own in combinations_with_replacement(range(m + 1), n):
        rests = [rest for count in own if (rest := load - count * point.target) > 0]
        for homes in product(range(m - sum(own)), repeat=len(rests)) if sum(own) <= m else ():
            sums = (
                sum(r for r, at in zip(rests, homes, strict=True) if at == home) for home in homes
            )
            if max(sums, default=0) <= point.target:
                return
    trial.require(False, "such a point exists")
