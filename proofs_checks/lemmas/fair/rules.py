"""The two LPs, the rounding and the search for a level, written out plainly."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import replace
from fractions import Fraction
from itertools import combinations
from unittest.mock import patch

from exact import lp
from exact.core.options import Options
from exact.fair.algorithms import choose_algorithm
from exact.fair.allocation import Allocation
from exact.fair.assignment import AssignmentLP
from exact.fair.instance import Fair
from exact.fair.levels import Rounded
from proofs_checks import Trial


def item_sets(instance: Fair) -> list[frozenset[int]]:
    items = range(len(instance.items))
    return [frozenset(held) for size in range(len(items) + 1) for held in combinations(items, size)]


def capped_optimum(instance: Fair, level: Fraction) -> Fraction:
    """Return the largest T with Σ_i min(u_ij, V) x_ij >= T for each agent, and Σ_j x_ij <= 1."""
    problem = lp.Problem(maximize=True)
    least = problem.add_variable(cost=1)
    x = [[problem.add_variable() for _ in instance.items] for _ in instance.agents]
    for utility, own in zip(instance.utilities, x, strict=True):
        row = {k: min(utility.value([i]), level) for i, k in enumerate(own)}
        problem.add_row({least: -1, **row}, lower=0)
    for shares in zip(*x, strict=True):
        problem.add_row(dict.fromkeys(shares, 1), upper=1)
    return lp.solve(problem, exact_only=True).point[least]


def require_half(trial: Trial, instance: Fair, outcome: Rounded) -> None:
    """Claim that an agent has its children, and its parent too if they are worth under V/2."""
    index, level, taken = (
        {name: i for i, name in enumerate(instance.items)},
        outcome.level,
        list[int](),
    )
    for agent, utility, bundle in zip(
        instance.agents, instance.utilities, outcome.bundles, strict=True
    ):
        shares = {index[name]: x for name, x in outcome.source["point"][agent].items()}
        children = shares.keys() - {index.get(outcome.source["orientation"][agent])}
        trial.reach("children worth exactly half", 2 * utility.value(children) == level)
        enough = utility.value(children) >= level / 2
        trial.equal(set(bundle), children if enough else set(shares), "an agent's bundle")
        taken += children
    trial.require(len(taken) == len(set(taken)), "no item is a child of two agents")


def plain_probes() -> AbstractContextManager[object]:
    """Have each probe answer only for the level that it is asked about, as the paper's do."""
    probe = AssignmentLP.probe
    return patch.object(AssignmentLP, "probe", lambda lp, v: replace(probe(lp, v), level=v))


def require_search(
    trial: Trial, answer: Allocation, options: Options, is_feasible: Callable[[Fraction], bool]
) -> None:
    """Claim that the search ends at a feasible level, within ε of one that is not."""
    instance, high, target = answer.instance, answer.upper_bound, options.target
    name = options.algorithm or "assignment"
    epsilon = options.epsilon or Fraction(1, 10**6 if name == "assignment" else 100)
    found = answer.algorithm, choose_algorithm(instance, options).epsilon
    trial.equal(found, (name, epsilon), "the algorithm, with its ε,")
    trial.require(
        not is_feasible(high + instance.unit), "the LP refutes all levels above the bound"
    )
    out_of_reach = target is not None and not is_feasible(target)
    trial.equal(answer.bundles is None, out_of_reach, "whether the target is refuted")
    if answer.rounding is None:
        trial.require(
            not answer.epsilon and (bool(target) or high == 0), "only 0 needs no rounding"
        )
        return
    level = answer.rounding.target
    trial.require(is_feasible(level) and level >= (target or 0), "the LP is feasible at the level")
    trial.require(level <= high <= (1 + epsilon) * level, "the two ends are within ε")
    trial.reach("a search that stops early", level < high)
    promise = answer.rounding.ratio * (1 + epsilon * (level < high))
    trial.equal(answer.guarantee, promise, "the guarantee")


def has_room(instance: Fair, level: Fraction) -> bool:
    """Tell whether (P), with all its columns written out, reaches θ = 1 for the discounted g."""
    problem = lp.Problem()
    for _ in instance.items:
        problem.add_row(upper=1)
    for utility in instance.utilities:
        done, busy = problem.add_row(lower=level), problem.add_row(upper=1)
        for held in item_sets(instance):
            excess = sum(max(utility.value([i]) - level, Fraction(0)) for i in held)
            uses = dict.fromkeys([*held, busy], Fraction(1))
            problem.add_variable({**uses, done: utility.value(held) - excess})
    return lp.solve(problem, exact_only=True).status == "optimal"
