"""Sections 2 and 3, and Appendix A: the LP as the paper writes it, with a row for each chain."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from random import Random
from typing import Any, NamedTuple

from hypothesis import strategies as st

import exact
from exact import lp
from exact.core.options import Options
from exact.precedence.allotments import short_allotments
from exact.precedence.instance import Precedence
from exact.precedence.relaxation import Relaxation
from exact.precedence.segments import segments
from exact.precedence.speedup import Speedup
from proofs_checks import Trial, lemma, optimum
from proofs_checks.exhaustive.curves import HIGH, power
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.precedence import rules
from proofs_checks.lemmas.precedence.instances import extreme_curves, graph, many_machines
from proofs_checks.lemmas.precedence.rules import chains
from proofs_checks.lemmas.solving import solved
from proofs_checks.lemmas.watching import watching
from proofs_checks.strategies.precedence import precedence_instances

_EPSILON = Fraction(1, 10)
_FINER = [_EPSILON, _EPSILON, Fraction(1, 10**5)]


class Solved(NamedTuple):
    value: Fraction
    spells: list[dict[Fraction, Fraction]]
    """The positive x_ja, by job and then by allotment."""


def solve_program(instance: Precedence, grid: Sequence[Fraction] | None = None) -> Solved:
    """Solve (3)-(6) with the allotments A = ``grid``, or 1, ..., m. Rates are rounded up."""
    grid = grid or [Fraction(a) for a in range(1, instance.machines + 1)]
    problem = lp.Problem()
    length = problem.add_variable(cost=1)
    x = [{a: problem.add_variable() for a in grid} for _ in instance.jobs]
    for chain in chains(instance):
        problem.add_row({length: 1} | {k: -1 for j in chain for k in x[j].values()}, lower=0)
    area = {k: -a for own in x for a, k in own.items()}
    problem.add_row({length: instance.machines, **area}, lower=0)
    for job, own in zip(instance.jobs, x, strict=True):
        if job.size:
            problem.add_row({k: 1 / job.curve.time_below(a) for a, k in own.items()}, lower=1)
    point = lp.solve(problem).point
    return Solved(point[length], [{a: point[k] for a, k in own.items() if point[k]} for own in x])


def _solved_compactly(trial: Trial, instance: Precedence, epsilon: Fraction) -> Relaxation:
    """Run the solver's column generation, and claim that its point is as good as it promises."""
    with watching(Speedup.cheapest) as offers:
        relaxation = Relaxation(instance, instance.order, epsilon, Options())
    accuracy = min(Fraction(1, 10**5), epsilon / 32)
    least = accuracy * instance.machines / (4 * len(instance.jobs))
    trial.equal({call.arguments["least"] for call in offers}, {least}, "the least allotment")
    accuracy *= instance.continuous or instance.machines > 1024
    for call in offers[: len(instance.jobs)] + offers[-1:]:
        rules.require_cheapest(trial, call, accuracy / 4)
    rules.require_point(trial, relaxation)
    bound = relaxation.flow.bound
    near = bound <= relaxation.value <= bound * (1 + max(accuracy, Fraction(1, 10**15)))
    trial.require(near, "the flow's bound is the LP's value, to within the accuracy")
    return relaxation


@lemma(
    "precedence",
    "Section 2",
    given=mixture(
        st.fixed_dictionaries({"instance": precedence_instances()}),
        *[arguments(instance=partial(graph, jobs=5, machines=4))] * 2,
        arguments(instance=partial(graph, machines=12)),
        arguments(instance=many_machines),
    ),
    hard=["the LP is under the optimum", "a thousand machines"],
)
def the_program_is_a_relaxation(trial: Trial, instance: Precedence) -> None:
    """The LP's value is at most the optimum. The compact LP and its flow give that same value."""
    for members in (instance.order, instance.order[1:]):
        rules.require_segments(trial, instance, members, segments(instance, members))
    if not any(job.size for job in instance.jobs):
        return
    value = _solved_compactly(trial, instance, _EPSILON).value
    trial.reach("a thousand machines", instance.machines > 1000)
    if instance.machines <= 12:
        trial.equal(value, solve_program(instance).value, "the compact LP's value")
    if len(instance.jobs) <= 5 and instance.machines <= 4:
        trial.reach("the LP is under the optimum", value < (best := optimum(instance).high))
        trial.at_most(value, best, "the LP's value")


@lemma(
    "precedence",
    "Claim 4",
    given=mixture(
        st.fixed_dictionaries({"instance": precedence_instances(max_jobs=7, max_machines=9)}),
        *[arguments(instance=graph)] * 3,
        arguments(instance=partial(graph, jobs=3, continuous=True)),
    ),
    hard=["a job on two allotments"],
)
def one_allotment_is_enough(trial: Trial, instance: Precedence) -> None:
    """With each job on its average allotment, chains and machine time stay within the LP's."""
    if not any(job.size for job in instance.jobs):
        return
    with watching(short_allotments) as calls:
        solved(instance)
    [(given, allotments)] = calls
    rules.require_averages(trial, given["relaxation"], allotments)


@lemma(
    "precedence", "Claim 4", given={"instance": precedence_instances(max_jobs=1)}, as_printed=True
)
def machine_time_without_the_allotment(trial: Trial, instance: Precedence) -> None:
    """In the proof of Claim 4, the sum of b_j y_j is the sum of all x_ja, with no factor a."""
    spells = [spell for own in solve_program(instance).spells for spell in own.items()]
    trial.equal(sum(a * x for a, x in spells), sum(x for _, x in spells), "the machine time")


def square_roots(jobs: int, machines: int) -> dict[str, Any]:
    """Return independent jobs of size 1 with the rate √z, whose optimum is √(jobs / machines)."""
    time = {"kind": "power", "work": 1, "exponent": "1/2"}
    entries = [{"name": f"j{j}", "time": time} for j in range(jobs)]
    return {
        "model": "precedence",
        "machines": machines,
        "allocation": "continuous",
        "jobs": entries,
    }


def _with_a_speck(rng: Random) -> dict[str, Any]:
    """Build two jobs, of which one needs next to no machines."""
    document = square_roots(2, rng.randint(1, 4))
    speck = rng.choice([{"kind": "power", "exponent": "1/10"}, {"kind": "amdahl", "serial": "1/9"}])
    document["jobs"][1]["time"] = speck | {"work": Fraction(1, 10 ** rng.randint(1, 9))}
    return document


CROWDS = {
    "instance": st.builds(square_roots, st.sampled_from([1, 3, 10, 30, 100]), st.integers(1, 3)),
    "epsilon": st.sampled_from([Fraction(1, 2), Fraction(1, 3)]),
}


def _require_accuracy(
    trial: Trial, instance: Precedence, grid: Sequence[Fraction], epsilon: Fraction
) -> None:
    best = power(Fraction(len(instance.jobs), instance.machines), Fraction(1, 2), HIGH)
    solved = solve_program(instance, grid)
    trial.reach(
        "an allotment under ε / 2m", min(solved.spells[0]) < epsilon / 2 / instance.machines
    )
    trial.at_most(solved.value, (1 + epsilon) / (1 - epsilon) * best, "the LP's value")


@lemma(
    "precedence",
    "Appendix A",
    given=mixture(
        arguments(
            instance=lambda rng: square_roots(rng.choice([1, 2, 3, 5]), rng.choice([1, 1, 2])),
            epsilon=[Fraction(1, k) for k in (2, 2, 2, 3, 12)],
        ),
        arguments(instance=partial(graph, jobs=3, continuous=True), epsilon=_FINER),
        arguments(instance=_with_a_speck, epsilon=_FINER),
        arguments(instance=extreme_curves, epsilon=_FINER),
    ),
    hard=["an allotment under ε / 2m", "other curves"],
)
def a_finite_grid_is_enough(trial: Trial, instance: Precedence, epsilon: Fraction) -> None:
    """On the allotments m (1 - ε)^k down to εm/n, the LP is within (1 + ε) / (1 - ε) of OPT.

    That is tried where the optimum is known. The solver's own allotments are tried everywhere.
    """
    if not any(job.size for job in instance.jobs):
        return
    relaxation = _solved_compactly(trial, instance, epsilon)
    if instance != exact.load(square_roots(len(instance.jobs), instance.machines)):
        trial.reach("other curves")
        return
    square = Fraction(len(instance.jobs), instance.machines)
    trial.at_most(relaxation.flow.bound**2, square, "the square of the solver's bound")
    accurate = square <= relaxation.value**2 <= square * (1 + Fraction(1, 10**5)) ** 2
    trial.require(accurate, "the solver's own allotments come within 0.00001 of the optimum")
    grid = [Fraction(instance.machines)]
    while grid[-1] > epsilon * instance.machines / len(instance.jobs):
        grid.append(grid[-1] * (1 - epsilon))
    _require_accuracy(trial, instance, grid, epsilon)


@lemma("precedence", "Appendix A", given=CROWDS, as_printed=True)
def the_printed_grid_is_enough(trial: Trial, instance: Precedence, epsilon: Fraction) -> None:
    """On the allotments (1 - ε)^k from ε/2m to m, the LP is within (1 + ε) / (1 - ε) of OPT."""
    grid, allotment = [], Fraction(1)
    while allotment < instance.machines:
        allotment /= 1 - epsilon
    while allotment >= epsilon / (2 * instance.machines):
        grid += [allotment] if allotment <= instance.machines else []
        allotment *= 1 - epsilon
    _require_accuracy(trial, instance, grid, epsilon)
