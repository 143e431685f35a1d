"""Section 2: the curves, LP(C), and the shape of its vertices."""

from collections import Counter
from fractions import Fraction

from flint import fmpq_mat
from hypothesis import strategies as st

from exact.core.entries import Entry
from exact.core.output import Document
from exact.core.rationals import to_fmpq
from exact.curves.reader import read_curve
from exact.unrelated.instance import Unrelated
from proofs_checks import Trial, lemma, optimum
from proofs_checks.lemmas.unrelated.vertices import (
    CHOICES,
    Choice,
    oriented_vertex,
    search,
)
from proofs_checks.strategies import rationals, time_curves, unrelated_instances


@lemma(
    "unrelated",
    "Fact 2.1",
    given={"time": time_curves(), "speeds": st.lists(rationals(), min_size=2, max_size=2)},
    hard=["between the points of a table"],
)
def slowdown_is_at_most_linear(trial: Trial, time: Document, speeds: list[Fraction]) -> None:
    """With a share α of its speed, a job takes no less time, and at most 1/α times as long."""
    curve, (slow, fast) = read_curve(Entry(time), None), sorted(speeds)
    points = [speed for speed, _ in time.get("points", ())]
    trial.reach("between the points of a table", points and points[0] < slow < points[-1])
    trial.require(curve.time(fast) <= curve.time(slow), "more speed takes no more time")
    trial.at_most(curve.time(slow), fast / slow * curve.time(fast), "the time at the lower speed")


@lemma(
    "unrelated",
    "Proposition 2.2",
    given={"instance": unrelated_instances()},
    hard=["a slow machine", "fractional speeds"],
)
def relaxation_is_feasible_at_the_optimum(trial: Trial, instance: Unrelated) -> None:
    """LP(C) is feasible at C = the optimal makespan."""
    best = optimum(instance).high
    probe = search(instance).probe(best)
    slow = [
        instance.jobs[j]
        for j, shares in enumerate(probe.vertex.shares)
        if not all(probe.relaxation.is_fast(j, i) for i in shares)
    ]
    trial.reach("a slow machine", slow)
    trial.reach("fractional speeds", any(job.speeds.unit < 1 for job in slow))
    trial.at_most(probe.vertex.load, best, "the least largest load")


@lemma(
    "unrelated",
    "Proposition 2.3",
    given={"instance": unrelated_instances(max_jobs=6, max_machines=5), "vertex": CHOICES},
    hard=["a cycle", "a job on several machines"],
)
def support_is_a_pseudoforest(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """Both simplexes return vertices, and no component of a vertex's support has two cycles."""
    point = oriented_vertex(instance, vertex)
    shares, a = point.shares, point.relaxation.coefficient
    support = [(j, i) for j, machines in enumerate(shares) for i in machines]
    rows = [[Fraction(j == job) for j, _ in support] for job in range(len(shares))]
    loads = [
        sum(a(j, i) * shares[j][i] for j, i in support if i == machine)
        for machine in range(len(instance.machines))
    ]
    # The structured simplex makes its vertex for the right-hand side T, the largest load.
    side = max(loads) if vertex is None else point.target
    for machine, load in enumerate(loads):
        if load == side:
            rows.append([a(j, i) * (i == machine) for j, i in support])
    rank = fmpq_mat([[to_fmpq(x) for x in row] for row in rows]).rank()
    trial.equal(rank, len(support), "the rank of the tight rows on the support")

    component = {node: node for j, i in support for node in (("job", j), ("machine", i))}
    for j, i in support:
        old, new = component["job", j], component["machine", i]
        component = {node: new if root == old else root for node, root in component.items()}
    nodes, edges = Counter(component.values()), Counter(component["job", j] for j, _ in support)
    for root in nodes:
        trial.at_most(edges[root], nodes[root], "the number of edges in a component")
        trial.reach("a cycle", edges[root] == nodes[root])
    trial.reach("a job on several machines", len(support) > len(shares))
    children = [i for j, i in support if i != point.parents[j]]
    trial.require(len(children) == len(set(children)), "no machine is a child of two jobs")
