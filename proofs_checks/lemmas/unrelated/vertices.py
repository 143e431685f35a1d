"""The points that the roundings are tried on: the solver's own vertex, or any other."""

from fractions import Fraction
from random import Random
from typing import Any

from hypothesis import strategies as st

from exact import lp
from exact.core.options import Options
from exact.core.result import makespan
from exact.pseudoforest import orient
from exact.unrelated.deadline import DeadlineSearch
from exact.unrelated.instance import Unrelated
from exact.unrelated.oriented import MachinesByJob, Oriented
from exact.unrelated.relaxation import Relaxation

Choice = dict[str, Any] | None
"""None for the solver's vertex; else a ``stretch`` of the least feasible C, and a ``seed``."""

CHOICES = st.none() | st.fixed_dictionaries(
    {
        "stretch": st.sampled_from(
            [Fraction(11, 10), Fraction(1), Fraction(101, 100), Fraction(3, 2)]
        ),
        "seed": st.integers(0, 10**6),
    }
)


def search(instance: Unrelated) -> DeadlineSearch:
    return DeadlineSearch(instance.jobs, instance.machines, Options())


def oriented_vertex(instance: Unrelated, choice: Choice = None) -> Oriented:
    """Return a vertex of LP(C), properly oriented.

    The solver's vertex is nearly always a forest. Cycles come from a looser C and random costs.
    """
    searched = search(instance)
    probe, _ = searched.least_feasible()
    relaxation, target, shares = probe.relaxation, searched.target(probe), probe.vertex.shares
    if choice is not None:
        target *= choice["stretch"]
        if choice["stretch"] > 1:
            relaxation = Relaxation(searched.pairs, target)
        shares = _best_vertex(relaxation, target, Random(choice["seed"]))
    return Oriented(relaxation, target, shares, orient(shares))


def _best_vertex(
    relaxation: Relaxation, target: Fraction, rng: Random
) -> list[dict[int, Fraction]]:
    problem = lp.Problem(maximize=True)
    rows = [problem.add_row(upper=target) for _ in range(relaxation.pairs.machines)]
    wholes = [problem.add_row(lower=1, upper=1) for _ in relaxation.jobs]
    pairs = [(j, i) for j in range(len(wholes)) for i in relaxation.variables(j)]
    for j, i in pairs:
        a = relaxation.coefficient(j, i)
        problem.add_variable({rows[i]: a, wholes[j]: 1}, cost=a * rng.randint(1, 9))
    shares: list[dict[int, Fraction]] = [{} for _ in wholes]
    for (j, i), share in zip(pairs, lp.solve(problem, exact_only=True).point, strict=True):
        if share:
            shares[j][i] = share
    return shares


def rounded_makespan(instance: Unrelated, point: Oriented, assignment: MachinesByJob) -> Fraction:
    return makespan(point.schedule(assignment, instance.machines, Fraction(0)))
