"""Section 2: the curves, LP(C), and the shape of its vertices."""

from collections import Counter
from fractions import Fraction
from functools import partial

from flint import fmpq_mat
from hypothesis import strategies as st

from certificates import verify
from exact.core.entries import Entry
from exact.core.options import Options
from exact.core.output import Document
from exact.core.rationals import to_fmpq
from exact.curves import Curve
from exact.curves.reader import read_curve
from exact.pseudoforest import orient
from exact.unrelated.instance import Unrelated
from exact.unrelated.program import solve_as_general
from exact.unrelated.relaxation import Pairs, Relaxation
from exact.unrelated.solve import solve
from proofs_checks import Trial, lemma, optimum
from proofs_checks.exhaustive import curves
from proofs_checks.lemmas.draws import arguments, curve, mixture
from proofs_checks.lemmas.unrelated import planting
from proofs_checks.lemmas.unrelated.definitions import Program, Shares
from proofs_checks.lemmas.unrelated.instances import any_vertex, crowded
from proofs_checks.lemmas.unrelated.searching import searched
from proofs_checks.lemmas.unrelated.vertices import Choice, chosen_point
from proofs_checks.strategies import rationals, time_curves, unrelated_instances

_HAIR = Fraction(1, 10**6)


def _require_least_speed(trial: Trial, f: Curve, deadline: Fraction) -> None:
    """Claim that the solver inverts a curve: γ meets the deadline, and no lower speed does."""

    def meets(speed: Fraction) -> bool:
        return curves.time(f.document(), speed, curves.HIGH) <= deadline

    if (least := f.speed_for(deadline)) is None:
        trial.require(not meets(Fraction(10**30)), "no speed meets the deadline")
    else:
        is_least = least >= 0 and not (least and meets(least * (1 - _HAIR)))
        trial.require(is_least and meets(least or _HAIR), "γ is the least speed that is enough")


@lemma(
    "unrelated",
    "Fact 2.1",
    given=mixture(
        st.fixed_dictionaries(
            {"time": time_curves(), "speeds": st.lists(rationals(), min_size=2, max_size=2)}
        ),
        arguments(time=curve, speeds=lambda rng: [Fraction(rng.randint(1, 24), 3) for _ in "ab"]),
    ),
    hard=["between the points of a table"],
)
def slowdown_is_at_most_linear(trial: Trial, time: Document, speeds: list[Fraction]) -> None:
    """With a share α of its speed, a job takes no less time, and at most 1/α times as long."""
    f, (slow, fast) = read_curve(Entry(time), None), sorted(speeds)
    points = [speed for speed, _ in time.get("points", ())]
    trial.reach("between the points of a table", points and points[0] < slow < points[-1])
    plain = curves.time(f.document(), slow, curves.HIGH)
    trial.equal(f.time(slow), plain, "the time that the solver reckons with")
    limit = time["work"] * Fraction(time["serial"]) if "serial" in time else plain
    for deadline in (plain, f.time(fast) * (1 - _HAIR), f.time(Fraction(10**9)) / 2, limit):
        _require_least_speed(trial, f, deadline or plain)
    trial.require(f.time(fast) <= f.time(slow), "more speed takes no more time")
    trial.at_most(f.time(slow), fast / slow * f.time(fast), "the time at the lower speed")


def _require_coefficients(trial: Trial, instance: Unrelated, deadline: Fraction) -> Program:
    """Claim that the solver's LP(C) is the paper's, and stays so throughout its step."""
    program = Program(instance.jobs, deadline)
    relaxation = Relaxation(Pairs(instance.jobs, len(instance.machines)), deadline)
    for j, row in enumerate(program.coefficients):
        found = {i: relaxation.coefficient(j, i) for i in relaxation.variables(j)}
        trial.equal(found, row, "a job's row of coefficients")
        trial.equal(relaxation.critical[j], program.critical.get(j, relaxation.critical[j]), "γ")
        same = (relaxation.is_fast(j, i) == program.is_fast(j, i) for i in row)
        trial.require(all(same), "the fast machines are those that meet C alone")
    low, high = relaxation.step
    for inside in (low, 2 * deadline if high is None else high - (high - low) * _HAIR):
        within = Program(instance.jobs, inside).coefficients
        trial.require(within == program.coefficients, "the coefficients hold throughout a step")
    return program


@lemma(
    "unrelated",
    "Proposition 2.2",
    given=mixture(
        st.fixed_dictionaries({"instance": unrelated_instances()}),
        *[arguments(instance=partial(crowded, machines=4, norms=(1, 1, 1, "inf")))] * 3,
        arguments(instance=partial(crowded, kind="uniform", machines=3)),
    ),
    hard=["a slow machine", "fractional speeds", "an integrality gap", "a refuted target"],
)
def relaxation_is_feasible_at_the_optimum(trial: Trial, instance: Unrelated) -> None:
    """LP(C) is feasible at C = the optimal makespan. The solver finds the least feasible C."""
    best = optimum(instance).high
    program = _require_coefficients(trial, instance, best)
    for j, row in enumerate(program.coefficients):
        if not all(program.is_fast(j, i) for i in row):
            trial.reach("a slow machine")
            trial.reach("fractional speeds", instance.jobs[j].speeds.unit < 1)
    trial.at_most(program.least_load(), best, "the least largest load")

    result, rounding = searched(trial, instance, Options())
    verify(result.certificate())
    least, under = rounding.target, result.lower_bound * (1 - _HAIR)
    trial.reach("an integrality gap", least < best)
    feasible = _require_coefficients(trial, instance, least).least_load() <= least
    trial.require(feasible, "LP(C) is feasible where the search ends")
    if all(f.on(f.speeds) <= under for f in program.times):
        trial.reach("a refuted target")
        trial.require(
            Program(instance.jobs, under).least_load() > under, "no smaller C is feasible"
        )
    refuted, met = (solve(instance, Options(target=c, exact_only=True)) for c in (under, least))
    trial.require(refuted.value is None, "a target under the least feasible C is refuted")
    trial.equal(met.rounding and met.rounding.target, least, "the C for a feasible target")


@lemma(
    "unrelated",
    "Proposition 2.3",
    given=mixture(
        st.fixed_dictionaries({"instance": unrelated_instances(max_jobs=6), "vertex": st.none()}),
        arguments(instance=partial(crowded, jobs=7, machines=5), vertex=any_vertex),
        arguments(instance=partial(crowded, jobs=9, machines=4), vertex=any_vertex),
        partial(planting.pseudoforest, "unrelated"),
    ),
    hard=["a cycle", "a job on several machines"],
)
def support_is_a_pseudoforest(trial: Trial, instance: Unrelated, vertex: Choice) -> None:
    """Both simplexes return vertices, and no component of a vertex's support has two cycles."""
    probe, target = chosen_point(instance, vertex)
    shares, program = probe.vertex.shares, Program(instance.jobs, target)
    program.require_feasible(trial, shares)
    if vertex is None:
        general = solve_as_general(probe.relaxation, exact_only=True)
        for found in (probe.vertex, general):
            trial.equal(max(program.loads(found.shares).values()), found.load, "the largest load")
            rows = program.coefficients
            paid = sum(min(found.prices[i] * a for i, a in row.items()) for row in rows)
            optimal = min(found.prices) >= 0 and paid == found.load * sum(found.prices) > 0
            trial.require(optimal, "the prices prove the load least")
    if vertex is None or "seed" in vertex:
        _require_vertex(trial, program, shares, probe.vertex.load)

    support = [(j, i) for j, machines in enumerate(shares) for i in machines]
    component = {node: node for j, i in support for node in (("job", j), ("machine", i))}
    for j, i in support:
        old, new = component["job", j], component["machine", i]
        component = {node: new if root == old else root for node, root in component.items()}
    nodes, edges = Counter(component.values()), Counter(component["job", j] for j, _ in support)
    for root in nodes:
        trial.at_most(edges[root], nodes[root], "the number of edges in a component")
        trial.reach("a cycle", edges[root] == nodes[root])
    trial.reach("a job on several machines", len(support) > len(shares))
    parents = orient(shares)
    trial.require(all(map(dict.__contains__, shares, parents)), "each job has a parent")
    children = [i for j, i in support if i != parents[j]]
    trial.require(len(children) == len(set(children)), "no machine is a child of two jobs")


def _require_vertex(trial: Trial, program: Program, shares: Shares, side: Fraction) -> None:
    """Claim that the tight rows fix the point. The solver's right-hand side is the largest load."""
    support = [(j, i) for j, machines in enumerate(shares) for i in machines]
    rows = [[Fraction(j == job) for j, _ in support] for job in range(len(shares))]
    for machine, load in program.loads(shares).items():
        if load == side:
            rows.append([program.coefficients[j][i] * (i == machine) for j, i in support])
    rank = fmpq_mat([[to_fmpq(x) for x in row] for row in rows]).rank()
    trial.equal(rank, len(support), "the rank of the tight rows on the support")
