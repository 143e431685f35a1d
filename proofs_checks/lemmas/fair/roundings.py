"""Section 5: each way to a level V shares items a little, or rightly refutes V."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from itertools import combinations, product

from hypothesis import strategies as st

from exact.core.options import Options
from exact.core.output import Document
from exact.fair import configuration
from exact.fair.assignment import AssignmentLP
from exact.fair.instance import Bundles, Fair
from exact.fair.levels import Refuted, Rounded
from exact.fair.matching import match
from exact.fair.reduction import Function, allocate_by_scheduling
from exact.substitutes.algorithms import ALGORITHMS
from exact.substitutes.configuration import optimal_pair
from exact.substitutes.relaxation import Prices
from exact.substitutes.steps import assign
from proofs_checks import Trial, lemma, optimum
from proofs_checks.exhaustive.set_functions import has_exchange_property
from proofs_checks.strategies import rationals
from proofs_checks.strategies.fair import fair_instances

_PROMISES = {
    "configuration": (Fraction(17, 80), 41),
    "scaling": (Fraction(1, 16), 41),
    "splitting": (Fraction(1, 16), 56),
}
_STRETCHES = st.sampled_from([Fraction(k, 4) for k in (4, 5, 6, 3, 8)])


def _additive(items: Sequence[str], values: Sequence[Mapping[str, int]]) -> Document:
    agents = [
        {"name": f"a{j}", "utility": {"kind": "additive", "values": own}}
        for j, own in enumerate(values)
    ]
    return {"model": "fair", "items": items, "agents": agents}


_CONTESTED = st.lists(
    st.fixed_dictionaries(dict.fromkeys("wxyz", st.sampled_from([9, 5, 2, 1]))),
    min_size=2,
    max_size=3,
).map(lambda values: _additive(list("wxyz"), values))
"""Everyone wants everything, unevenly: that is when a rounding shares."""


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
    given={
        "instance": fair_instances(max_items=3),
        "stretch": _STRETCHES,
        "ratio": st.sampled_from([Fraction(2), Fraction(1), Fraction(5, 2)]),
    },
    hard=["a refuted level", "a shared item"],
)
def scheduling_gives_an_allocation(
    trial: Trial, instance: Fair, stretch: Fraction, ratio: Fraction
) -> None:
    """An α-approximation of the load refutes V, or gives V/α with ⌊α⌋ agents on an item."""
    items = range(len(instance.items))

    def worst_allowed(speeds: Sequence[Function]) -> Sequence[Collection[int]]:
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
        return list(worst)

    level = _level(instance, optimum(instance).high, stretch)
    bundles = allocate_by_scheduling(
        [u.value for u in instance.utilities], level, approximation=worst_allowed, ratio=ratio
    )
    outcome = Refuted(level, ()) if bundles is None else Rounded(level, bundles)
    _check(trial, instance, outcome, 1 / ratio, int(ratio))


@lemma(
    "fair",
    "Corollary 1",
    given={
        "instance": fair_instances(max_agents=4, additive=True) | _CONTESTED,
        "stretch": _STRETCHES,
    },
    hard=["a refuted level", "a shared item", "an item worth more than the level"],
)
def additive_utilities_get_half(trial: Trial, instance: Fair, stretch: Fraction) -> None:
    """The assignment LP refutes V, or gives each agent V/2 with each item used at most twice."""
    level = _level(instance, optimum(instance).high, stretch)
    largest = max(value for u in instance.utilities for value in u.singles.values())
    trial.reach("an item worth more than the level", largest > level)
    outcome = AssignmentLP(instance, Options()).probe(level)
    trial.require((outcome.level >= level) or isinstance(outcome, Refuted), "V is rounded")
    trial.require((outcome.level <= level) or isinstance(outcome, Rounded), "V is refuted")
    _check(trial, instance, outcome, Fraction(1, 2), 2)


@lemma(
    "fair",
    "Corollary 2, the discount",
    given={"instance": fair_instances(max_agents=1, max_items=4), "level": rationals(6)},
    hard=["a speed that is not monotone"],
)
def discount_keeps_concavity(trial: Trial, instance: Fair, level: Fraction) -> None:
    """The discounted g is M♮-concave, V g <= u, and a bundle worth V holds a set with g >= 1."""
    (utility,), names = instance.utilities, instance.items
    speed = configuration.Discounted(utility, level)
    g = {held: speed.value(held) for held in _sets(instance)}
    named = {frozenset(names[i] for i in held): value for held, value in g.items()}
    trial.require(has_exchange_property(named), "the speed is M♮-concave")
    for held, value in g.items():
        within = max(g[part] for part in g if part <= held)
        trial.reach("a speed that is not monotone", within > value)
        trial.at_most(level * value, utility.value(held), "V g")
        trial.require(within >= 1 or utility.value(held) < level, "a set within has the speed 1")
        trial.require(len(held) != 1 or value <= 1, "no single item has a speed above 1")


@lemma(
    "fair",
    "Corollary 2",
    given={
        "instance": fair_instances(max_items=4) | _CONTESTED,
        "stretch": _STRETCHES,
        "algorithm": st.sampled_from(list(_PROMISES)),
    },
    hard=["a refuted level", "a shared item"],
)
def concave_utilities_get_a_constant_share(
    trial: Trial, instance: Fair, stretch: Fraction, algorithm: str
) -> None:
    """The configuration LP refutes V, or gives each agent 17V/80 with 41 agents on an item."""
    level = _level(instance, optimum(instance).high, stretch)
    outcome = configuration.probe(instance, level, algorithm, Options())
    _check(trial, instance, outcome, *_PROMISES[algorithm])


def _heap(agents: int, extra: int, prize: int) -> Document:
    """Agents who count 4 x agents + extra small items, and one more who wants a single prize."""
    items = [f"i{i}" for i in range(4 * agents + extra)]
    values = [dict.fromkeys(items, agents)] * agents + [{"prize": prize * len(items), "i0": 1}]
    return _additive([*items, "prize"], values)


@lemma(
    "fair",
    "Corollary 2, small items",
    given={"instance": st.builds(_heap, st.integers(1, 4), st.integers(0, 6), st.integers(1, 3))},
    hard=["step 1", "step 2", "step 3"],
)
def every_step_keeps_the_promise(trial: Trial, instance: Fair) -> None:
    """The promise holds in steps 2 and 3 as well, which only heaps of small items reach."""
    level = Fraction(len(instance.items) - 1)
    speeds = [configuration.Discounted(utility, level) for utility in instance.utilities]
    pair = optimal_pair(speeds, len(instance.items), Fraction(1), Options())
    trial.require(not isinstance(pair, Prices), "equal shares of the heap make the LP feasible")
    if not isinstance(pair, Prices):
        assignment = assign(pair, ALGORITHMS["configuration"])
        for step in assignment.steps:
            trial.reach(f"step {step}")
        _check(trial, instance, Rounded(level, assignment.sets), *_PROMISES["configuration"])


@lemma(
    "fair",
    "Hall",
    given={"instance": fair_instances(max_agents=4, max_items=4)},
    hard=["a matching", "too few items are valued, though there are enough"],
)
def optimum_is_positive_with_a_matching(trial: Trial, instance: Fair) -> None:
    """The optimum is 0 if, and only if, some agents value fewer items than they are."""
    bundles, crowd = match(instance)
    trial.reach("a matching", not crowd)
    enough = len(instance.items) >= len(instance.agents)
    trial.reach("too few items are valued, though there are enough", crowd and enough)
    trial.equal(optimum(instance).high == 0, bool(crowd), "whether the optimum is 0")
    trial.at_most(_sharing(bundles), 1, "the number of agents on an item")
    valued = {i for j in crowd for i in instance.utilities[j].singles}
    trial.require(len(valued) < len(crowd) or min(instance.worth(bundles)) > 0, "one of them holds")
