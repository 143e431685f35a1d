"""Section 5: each way to a level V shares items a little, or rightly refutes V."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from fractions import Fraction
from functools import partial
from itertools import chain, combinations, product
from random import Random
from typing import Any

from hypothesis import strategies as st

import exact
from exact import lp
from exact.core.options import Options
from exact.core.output import Document
from exact.fair import configuration
from exact.fair.allocation import Allocation
from exact.fair.assignment import AssignmentLP, round_vertex
from exact.fair.instance import Bundles, Fair
from exact.fair.levels import Refuted, Rounded
from exact.fair.matching import match
from exact.fair.reduction import Function, allocate_by_scheduling
from exact.substitutes.steps import assign
from proofs_checks import Trial, lemma, optimum
from proofs_checks.campaign.registry import Case
from proofs_checks.campaign.trial import Violation
from proofs_checks.exhaustive.set_functions import has_exchange_property
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.substitutes.instances import set_function
from proofs_checks.lemmas.substitutes.rounding import require_assignment, watching_the_steps
from proofs_checks.lemmas.watching import watching
from proofs_checks.strategies.fair import fair_instances

_PROMISES = {
    "configuration": (Fraction(17, 80), 41),
    "scaling": (Fraction(1, 16), 41),
    "splitting": (Fraction(1, 16), 56),
}
_STRETCHES = [Fraction(k, 4) for k in (4, 4, 5, 6, 3, 8)]


def _additive(items: Sequence[str], values: Sequence[Mapping[str, int | Fraction]]) -> Document:
    agents = [
        {"name": f"a{j}", "utility": {"kind": "additive", "values": own}}
        for j, own in enumerate(values)
    ]
    return {"model": "fair", "items": items, "agents": agents}


def _contested(rng: Random, items: int = 5) -> Document:
    """Build agents who all want everything, unevenly: that is when a rounding shares."""
    names, worths = (
        [f"i{i}" for i in range(rng.randint(3, items))],
        rng.choice([(9, 5, 2, 1), (1, 2)]),
    )
    agents = range(rng.randint(2, 3))
    return _additive(names, [{name: rng.choice(worths) for name in names} for _ in agents])


def _jewels(rng: Random) -> Document:
    """Build agents who all want a few dear items, so that the search for a level is long."""
    agents, unit = rng.randint(2, 3), rng.choice([1, 1, Fraction(1, 7), 3])
    most = [1000] * (agents - 1) + [rng.choice([30, 200])] * 2
    names = [f"i{i}" for i in range(len(most))]
    values = (
        {f"i{i}": unit * rng.randint(1, x) for i, x in enumerate(most)} for _ in range(agents)
    )
    return _additive(names, list(values))


def _one_jewel(rng: Random, agents: int = 2) -> Document:
    """Build agents who each need 1/n of one jewel, beside small items that only they value.

    The LP is feasible at the jewel's value, and step 1 then gives it to them all.
    """
    count, each = 3 if agents == 2 else 4, rng.randint(1, 9) * (agents - 1)
    own = [[f"i{j}.{k}" for k in range(count)] for j in range(agents)]
    jewel = {"jewel": count * each * agents // (agents - 1)}
    values = [jewel | dict.fromkeys(small, each) for small in own]
    return _additive(["jewel", *chain(*own)], values)


def _assorted(rng: Random, items: int = 4) -> Document:
    names = [f"i{i}" for i in range(rng.randint(items - 1, items))]
    agents = [
        {"name": f"a{j}", "utility": set_function(rng, names)} for j in range(rng.randint(2, 3))
    ]
    return {"model": "fair", "items": names, "agents": agents}


def _choosy(rng: Random) -> Document:
    """Build agents who value two items or one, so that a matching needs long augmenting paths."""
    agents = rng.randint(3, 7)
    names = [f"i{i}" for i in range(agents + rng.choice([-1, 0, 0, 1]))]
    liked = (rng.sample(names, rng.choice([1, 2, 2, 2])) for _ in range(agents))
    return _additive(names, [{name: rng.randint(1, 3) for name in own} for own in liked])


def _cases(
    drawn: st.SearchStrategy[Document],
    *built: Callable[[Random], Document],
    **others: Sequence[Any],
) -> st.SearchStrategy[Case]:
    """Draw an instance or build one, with one of the listed values of each other argument."""
    listed = {name: st.sampled_from(values) for name, values in others.items()}
    return mixture(
        st.fixed_dictionaries({"instance": drawn, **listed}),
        *(arguments(instance=build, **others) for build in built),
    )


def _sets(instance: Fair) -> list[frozenset[int]]:
    items = range(len(instance.items))
    return [frozenset(held) for size in range(len(items) + 1) for held in combinations(items, size)]


def _sharing(bundles: Bundles) -> int:
    return max(Counter(i for bundle in bundles for i in bundle).values())


def _level(instance: Fair, best: Fraction, stretch: Fraction) -> Fraction:
    """Return a positive multiple of the unit, near the optimum times the stretch."""
    return max(best * stretch // instance.unit, 1) * instance.unit


def _check(
    trial: Trial, instance: Fair, outcome: Rounded | Refuted, share: Fraction, sharing: int
) -> None:
    trial.reach("a refuted level", isinstance(outcome, Refuted))
    if isinstance(outcome, Refuted):
        trial.require(optimum(instance).high < outcome.level, "a refuted level is out of reach")
        return
    trial.reach("a shared item", _sharing(outcome.bundles) > 1)
    trial.at_most(_sharing(outcome.bundles), sharing, "the number of agents on an item")
    trial.at_most(share * outcome.level, min(instance.worth(outcome.bundles)), "the promise")


@lemma(
    "fair",
    "Theorem 5.1",
    given=_cases(
        fair_instances(max_items=3),
        partial(_contested, items=3),
        partial(_assorted, items=3),
        stretch=_STRETCHES,
        ratio=[Fraction(2), Fraction(1), Fraction(5, 2)],
    ),
    hard=["a refuted level", "a shared item"],
)
def scheduling_gives_an_allocation(
    trial: Trial, instance: Fair, stretch: Fraction, ratio: Fraction
) -> None:
    """An α-approximation of the load refutes V, or gives V/α with ⌊α⌋ agents on an item."""
    items, found = range(len(instance.items)), list[Fraction]()

    def worst_allowed(speeds: Sequence[Function]) -> Sequence[Collection[int]]:
        for g, utility in zip(speeds, instance.utilities, strict=True):
            cut = (g(held) == min(utility.value(held) / level, 1) for held in _sets(instance))
            trial.require(all(cut), "the speeds are min(u / V, 1)")
        choices = [[(held, 1 / g(held)) for held in _sets(instance) if g(held)] for g in speeds]
        loads = {
            tuple(held for held, _ in choice): max(
                sum(time for held, time in choice if i in held) for i in items
            )
            for choice in product(*choices)
        }
        most = ratio * min(loads.values())
        allowed = [sets for sets in loads if loads[sets] <= most]
        worst = max(allowed, key=loads.__getitem__)
        found.append(Fraction(loads[worst]))
        return list(worst)

    level = _level(instance, optimum(instance).high, stretch)
    bundles = allocate_by_scheduling(
        [u.value for u in instance.utilities], level, approximation=worst_allowed, ratio=ratio
    )
    trial.equal(bundles is None, found[0] > ratio, "whether V is refuted")
    outcome = Refuted(level, ()) if bundles is None else Rounded(level, bundles)
    _check(trial, instance, outcome, 1 / ratio, int(ratio))


def _capped_optimum(instance: Fair, level: Fraction) -> Fraction:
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


def _require_half(trial: Trial, instance: Fair, outcome: Rounded) -> None:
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


def _require_search(
    trial: Trial, answer: object, epsilon: Fraction, is_feasible: Callable[[Fraction], bool]
) -> None:
    """Claim that the search ends at a feasible level, within ε of one that is not."""
    if not isinstance(answer, Allocation):
        raise Violation("the solver has given no allocation")
    instance, high, target = answer.instance, answer.upper_bound, answer.target
    trial.require(
        not is_feasible(high + instance.unit), "the LP refutes all levels above the bound"
    )
    out_of_reach = target is not None and not is_feasible(target)
    trial.equal(answer.bundles is None, out_of_reach, "whether the target is refuted")
    if answer.rounding is None:
        trial.require(high < (target or instance.unit), "with no rounding, the bound is too low")
        return
    level = answer.rounding.target
    trial.require(is_feasible(level) and level >= (target or 0), "the LP is feasible at the level")
    trial.require(level <= high <= (1 + epsilon) * level, "the two ends are within ε")
    trial.reach("a search that stops early", level < high)
    promise = answer.rounding.ratio * (1 + epsilon * (level < high))
    trial.equal(answer.guarantee, promise, "the guarantee")


@lemma(
    "fair",
    "Corollary 1",
    given=_cases(
        fair_instances(max_agents=4, additive=True),
        *[_contested] * 3,
        *[_jewels] * 2,
        stretch=_STRETCHES,
        epsilon=[None, Fraction(1, 20), Fraction(1, 2)],
        aimed=[False, True],
    ),
    hard=[
        "a search that stops early",
        "a refuted level",
        "a shared item",
        "an item worth more than the level",
        "children worth exactly half",
    ],
)
def additive_utilities_get_half(
    trial: Trial,
    instance: Fair,
    stretch: Fraction,
    epsilon: Fraction | None = None,
    aimed: bool = False,
) -> None:
    """The assignment LP refutes V, or gives each agent V/2 with each item used at most twice.

    The solver searches for the best V to within ε; if ``aimed``, it has V as its target.
    """
    level = _level(instance, optimum(instance).high, stretch)
    largest = max(value for u in instance.utilities for value in u.singles.values())
    trial.reach("an item worth more than the level", largest > level)
    outcome = AssignmentLP(instance, Options()).probe(level)
    reached = _capped_optimum(instance, level) // instance.unit * instance.unit
    expected = (Rounded, reached) if reached >= level else (Refuted, reached + instance.unit)
    trial.equal((type(outcome), outcome.level), expected, "the outcome, with its level,")
    _check(trial, instance, outcome, Fraction(1, 2), 2)
    with watching(round_vertex) as calls:
        answer = exact.solve(
            instance, epsilon=epsilon, target=level if aimed else None, improve=False
        )
    _require_search(
        trial, answer, epsilon or Fraction(1, 10**6), lambda v: _capped_optimum(instance, v) >= v
    )
    for rounded in (outcome, *(call.result for call in calls)):
        if isinstance(rounded, Rounded):
            _require_half(trial, instance, rounded)


@lemma(
    "fair",
    "Corollary 2, the discount",
    given=_cases(
        fair_instances(max_agents=1, max_items=4),
        _assorted,
        level=[Fraction(k, 2) for k in range(1, 13)],
    ),
    hard=["a speed that is not monotone"],
)
def discount_keeps_concavity(trial: Trial, instance: Fair, level: Fraction) -> None:
    """The discounted g is M♮-concave, V g <= u, and a bundle worth V holds a set with g >= 1."""
    utility, names = instance.utilities[0], instance.items
    speed = configuration.Discounted(utility, level)
    g = {held: speed.value(held) for held in _sets(instance)}
    named = {frozenset(names[i] for i in held): value for held, value in g.items()}
    trial.require(has_exchange_property(named), "the speed is M♮-concave")
    rate, prices = Fraction(3, 2), [Fraction(i + 1, 5) for i in range(len(names))]
    profits = {held: rate * g[held] - sum(prices[i] for i in held) for held in g}
    trial.equal(profits[speed.demand(rate, prices)], max(profits.values()), "the demand's profit")
    for held, value in g.items():
        excess = sum(max(utility.value([i]) - level, Fraction(0)) for i in held)
        trial.equal(value, (utility.value(held) - excess) / level, "g")
        within = max(g[part] for part in g if part <= held)
        trial.reach("a speed that is not monotone", within > value)
        trial.at_most(level * value, utility.value(held), "V g")
        trial.require(within >= 1 or utility.value(held) < level, "a set within has the speed 1")
        trial.require(len(held) != 1 or value <= 1, "no single item has a speed above 1")


def _has_room(instance: Fair, level: Fraction) -> bool:
    """Tell whether (P), with all its columns written out, reaches θ = 1 for the discounted g."""
    problem = lp.Problem()
    for _ in instance.items:
        problem.add_row(upper=1)
    for utility in instance.utilities:
        done, busy = problem.add_row(lower=level), problem.add_row(upper=1)
        for held in _sets(instance):
            excess = sum(max(utility.value([i]) - level, Fraction(0)) for i in held)
            column = {**dict.fromkeys(held, 1), done: utility.value(held) - excess, busy: 1}
            problem.add_variable(column)
    return lp.solve(problem, exact_only=True).status == "optimal"


def _probe(trial: Trial, instance: Fair, level: Fraction, algorithm: str) -> Rounded | Refuted:
    """Probe a level, and claim that bundles come from the three steps, at C = 1."""
    with watching(assign) as calls, watching_the_steps() as (vertices, balancings):
        outcome = configuration.probe(instance, level, algorithm, Options())
    trial.equal((outcome.level, len(calls)), (level, isinstance(outcome, Rounded)), "the level")
    if isinstance(outcome, Rounded):
        given, assignment = calls[0]
        made = given["algorithm"].name, given["pair"][0].target, assignment.sets
        trial.equal(made, (algorithm, 1, outcome.bundles), "the variant, with C and the sets,")
        require_assignment(trial, calls[0], vertices + balancings)
    return outcome


@lemma(
    "fair",
    "Corollary 2",
    given=mixture(
        st.fixed_dictionaries(
            {
                "instance": fair_instances(max_items=4),
                "stretch": st.sampled_from(_STRETCHES),
                "algorithm": st.sampled_from(list(_PROMISES)),
            }
        ),
        *(
            arguments(instance=instances, stretch=_STRETCHES, algorithm=list(_PROMISES))
            for instances in (partial(_contested, items=4), _assorted) * 2
        ),
        arguments(instance=_one_jewel, stretch=[Fraction(2)], algorithm=["configuration"]),
    ),
    hard=["a refuted level", "a shared item"],
)
def concave_utilities_get_a_constant_share(
    trial: Trial, instance: Fair, stretch: Fraction, algorithm: str
) -> None:
    """The configuration LP refutes V, or gives each agent 17V/80 with 41 agents on an item."""
    level = _level(instance, optimum(instance).high, stretch)
    outcome = _probe(trial, instance, level, algorithm)
    _check(trial, instance, outcome, *_PROMISES[algorithm])
    if len(instance.items) > 4:
        return
    trial.equal(isinstance(outcome, Rounded), _has_room(instance, level), "whether V is rounded")
    if stretch != 1:
        epsilon = None if stretch < 1 else Fraction(1)
        answer = exact.solve(
            instance, algorithm=algorithm, epsilon=epsilon, improve=False, exact_only=True
        )
        _require_search(trial, answer, epsilon or Fraction(1, 100), partial(_has_room, instance))
        ratio = answer.rounding and answer.rounding.ratio * _PROMISES[algorithm][0]
        trial.require(ratio in (None, 1), "the solver promises that share")


def _heap(agents: int, extra: int, prize: int) -> Document:
    """Agents who count 4 x agents + extra small items, and one more who wants a single prize."""
    items = [f"i{i}" for i in range(4 * agents + extra)]
    values = [dict.fromkeys(items, agents)] * agents + [{"prize": prize * len(items), "i0": 1}]
    return _additive([*items, "prize"], values)


@lemma(
    "fair",
    "Corollary 2, small items",
    given=mixture(
        *[lambda rng: {"instance": _heap(rng.randint(1, 4), rng.randint(0, 6), rng.randint(1, 3))}]
        * 5,
        lambda rng: {"instance": _one_jewel(rng, rng.choice([3, 16]))},
    ),
    hard=["step 1", "step 2", "step 3", "a shared item"],
)
def every_step_keeps_the_promise(trial: Trial, instance: Fair) -> None:
    """The promise holds in steps 2 and 3 as well, which only heaps of small items reach."""
    has_jewel = instance.items[0] == "jewel"
    level = instance.utilities[0].value([0]) if has_jewel else Fraction(len(instance.items) - 1)
    outcome = _probe(trial, instance, level, "configuration")
    trial.require(isinstance(outcome, Rounded), "equal shares make the LP feasible")
    _check(trial, instance, outcome, *_PROMISES["configuration"])


@lemma(
    "fair",
    "Hall",
    given=_cases(fair_instances(max_agents=4, max_items=4), _choosy, _choosy),
    hard=["a matching", "too few items are valued, though there are enough"],
)
def optimum_is_positive_with_a_matching(trial: Trial, instance: Fair) -> None:
    """The optimum is 0 if, and only if, some agents value fewer items than they are."""
    bundles, crowd = match(instance)
    trial.reach("a matching", not crowd)
    enough = len(instance.items) >= len(instance.agents)
    trial.reach("too few items are valued, though there are enough", crowd and enough)
    if len(instance.agents) <= 4:
        trial.equal(optimum(instance).high == 0, bool(crowd), "whether the optimum is 0")
    liked = [set(utility.singles) for utility in instance.utilities]
    groups = (group for size in range(len(liked) + 1) for group in combinations(liked, size))
    unserved = max(len(group) - len(set[int]().union(*group)) for group in groups)
    trial.equal(bool(crowd), unserved > 0, "whether Hall's condition fails")
    trial.equal(
        sum(not worth for worth in instance.worth(bundles)), unserved, "the number left out"
    )
    trial.at_most(_sharing(bundles), 1, "the number of agents on an item")
    valued = {i for j in crowd for i in instance.utilities[j].singles}
    trial.require(len(valued) < len(crowd) or min(instance.worth(bundles)) > 0, "one of them holds")
