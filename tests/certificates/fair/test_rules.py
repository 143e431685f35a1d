"""Two agents value three items at 2 each. The optimum is 2, and the LP's level is 3."""

from fractions import Fraction

import pytest

from certificates import verify
from tests.forgery import (
    DELETE,
    TINY,
    assert_false,
    assert_no_field_goes_unread,
    assert_unreadable,
    down,
    forged,
    up,
)


def additive(**values):
    return {"kind": "additive", "values": {item: str(value) for item, value in values.items()}}


def rates(by_agent, **prices):
    return {"kind": "rates", "rates": by_agent, "prices": {i: str(p) for i, p in prices.items()}}


def split(item, agent):
    return {"kind": "split", "item": item, "agent": agent}


A, B = "instance.agents.0.utility", "instance.agents.1.utility"
ROUNDED = {
    "format": 1,
    "algorithm": "assignment",
    "instance": {
        "model": "fair",
        "items": ["x", "y", "z"],
        "agents": [{"name": name, "utility": additive(x=2, y=2, z=2)} for name in "ab"],
    },
    "bundles": {"a": ["x", "y"], "b": ["z"]},
    "sharing": 1,
    "value": "2",
    "upper_bound": "2",
    "epsilon": "0",
    "guarantee": "2",
    "target": None,
    "witness": {
        "kind": "level",
        "level": "4",
        "unit": "2",
        "cases": [rates({"a": "1", "b": "1"}, x=2, y=2, z=2)],
    },
    "rounding": {
        "target": "3",
        "ratio": "2",
        "bundles": {"a": ["x"], "b": ["z"]},
        "sharing": 1,
        "value": "2",
        "point": {"a": {"x": "1", "y": "1/2"}, "b": {"y": "1/2", "z": "1"}},
        "orientation": {"a": "y", "b": "y"},
    },
}
ABSENT = ("bundles", "sharing", "value", "epsilon", "guarantee", "rounding")
REFUTED = forged(ROUNDED, dict.fromkeys(ABSENT) | {"target": up(2)})
KNAPSACK = forged(
    REFUTED,
    {"witness.cases.0": {"kind": "knapsack", "steps": 2, "prices": dict.fromkeys("xyz", 1)}},
)
ONLY_A, ONLY_B = rates({"a": "1"}), rates({"b": "1"})
LAST = [split("z", "a"), ONLY_B, ONLY_A]
TREE = [split("x", "a"), split("y", "a"), ONLY_B, *LAST, split("y", "a"), *LAST, ONLY_A]
BRANCHED = forged(REFUTED, {"witness.cases": TREE})
HALL = forged(
    ROUNDED,
    {A: additive(x=2, y=0), B: additive(x=1), "value": "0", "upper_bound": "0", "rounding": None}
    | {"witness": {"kind": "hall", "agents": ["a", "b"]}},
)
CONFIGURED = forged(
    ROUNDED,
    {"algorithm": "configuration", "guarantee": "80/17", "rounding.ratio": "80/17"}
    | {"rounding.point": DELETE, "rounding.orientation": DELETE},
)
ALL = [ROUNDED, REFUTED, KNAPSACK, BRANCHED, HALL, CONFIGURED]


def crowded(algorithm, ratio, agents, rounded_agents):
    """Each agent values an item of its own and the item "all" at 1; some take the latter."""
    names = [f"a{j}" for j in range(max(agents, rounded_agents))]

    def bundles(count):
        return {name: ["all" if j < count else name] for j, name in enumerate(names)}

    listed = [{"name": name, "utility": additive(**{name: 1, "all": 1})} for name in names]
    rounding = {"target": "2", "ratio": ratio, "value": "1", "sharing": rounded_agents}
    return forged(
        CONFIGURED,
        {"algorithm": algorithm, "guarantee": ratio, "value": "1", "sharing": agents}
        | {"instance.items": [*names, "all"], "instance.agents": listed, "bundles": bundles(agents)}
        | {"witness.level": "3", "witness.unit": "1", "witness.cases.0": rates({"a0": "1"})}
        | {"rounding": rounding | {"bundles": bundles(rounded_agents)}},
    )


@pytest.mark.parametrize("certificate", ALL)
def test_no_field_goes_unread(certificate):
    assert_no_field_goes_unread(certificate)


def test_the_verdict_states_what_is_proved():
    verified = verify(ROUNDED)
    assert (verified.value, verified.upper_bound, verified.guarantee) == (2, 2, 2)
    assert verified.statement.endswith("no item shared, optimum without sharing <= 2, optimal")
    assert verified.steps[0].endswith("No item is shared.")
    assert "would pay at least 8" in verified.steps[1]
    shared = verify(forged(ROUNDED, {"bundles.b": ["y"], "sharing": 2}))
    assert shared.statement.endswith("up to 2 agents on an item, optimum without sharing <= 2")
    assert "share each of 'y'" in shared.steps[0]
    assert not verify(forged(ROUNDED, {"upper_bound": up(2)})).statement.endswith("optimal")
    assert "below the target" in verify(REFUTED).statement
    assert "gives 6 cases" in verify(BRANCHED).steps[0]
    assert "The bottleneck is 'b'" in verify(BRANCHED).steps[1]
    assert "2 agents 'a', 'b', who value only 1" in verify(HALL).steps[1]


@pytest.mark.parametrize(
    ("certificate", "changes"),
    [
        (ROUNDED, {"witness.level": up(3)}),
        (ROUNDED, {"upper_bound": "3", "target": "3"}),
        (ROUNDED, {"upper_bound": "6", "epsilon": "1", "guarantee": "4"}),
        (ROUNDED, {"guarantee": None, "bundles.b": [], "value": "0"}),
        (ROUNDED, {"rounding.orientation.a": None, "rounding.bundles.a": ["x", "y"]}),
        (CONFIGURED, {"rounding.target": "160/17"}),
        (HALL, {"bundles": {"a": [], "b": []}}),
        (KNAPSACK, {"witness.cases.0.prices": dict.fromkeys("xyz", 10**15)}),
        (KNAPSACK, {"witness.level": "3", "witness.cases.0.steps": 3}),
        (KNAPSACK, {"witness.cases.0.prices": {}, A: additive(x=2)}),
    ],
)
def test_a_claim_at_its_boundary_is_accepted(certificate, changes):
    verify(forged(certificate, changes))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"value": up}, "but the least utility is 2"),
        ({"value": down}, "but the least utility is 2"),
        ({"sharing": 2}, "but the most agents on an item is 1"),
        ({"bundles.b": ["y"]}, "but the most agents on an item is 2"),
        ({"bundles.b": ["w"]}, "unknown name 'w'"),
        ({"upper_bound": down}, "the bound that the witness proves is 2, above upper_bound"),
        ({"witness.level": up}, "the bound that the witness proves is 4"),
        ({"witness.level": "3"}, "must pay 6, not more than the items' 6"),
        ({"witness.level": "0"}, "level and unit must be positive"),
        ({"witness.unit": "0"}, "level and unit must be positive"),
        ({"witness.unit": up}, "agent 'a' has a value that is no multiple of the unit"),
        ({"witness.cases.0.rates.a": -TINY}, "is negative for 'a'"),
        ({"witness.cases.0.prices.x": -TINY}, "is negative for 'x'"),
        ({"witness.cases.0.prices.x": "0"}, "must pay 4, not more than the items' 4"),
        ({"epsilon": -TINY}, "outside [0, 1]"),
        ({"epsilon": up(1)}, "outside [0, 1]"),
        ({"upper_bound": up(3)}, "above (1 + epsilon) x rounding.target"),
        ({"rounding": None}, "above (1 + epsilon) x rounding.target"),
        ({"target": up(3)}, "above rounding.target"),
        ({"guarantee": up}, "but the guarantee of assignment is 2"),
        ({"guarantee": down}, "but the guarantee of assignment is 2"),
        ({"guarantee": None, "bundles.b": ["y"], "sharing": 2}, "may not be null"),
        ({"bundles.b": [], "value": "0"}, "rounding.value is 2, above value"),
        ({A: {**additive(x=2, y=2, z=2), "kind": "best", "count": 3}}, "needs additive utilities"),
        ({"rounding.target": "0"}, "which is not positive"),
        ({"rounding.target": up(4)}, "above ratio x value"),
        ({"rounding.ratio": up}, "but the ratio of assignment is 2"),
        ({"rounding.ratio": down}, "but the ratio of assignment is 2"),
        ({"rounding.value": up}, "rounding.value is about 2, but the least utility"),
        ({"rounding.point.a.y": down}, "above the share of 'a'"),
        ({"rounding.point.a.y": up}, "the use of 'y' is about 1, above its supply"),
        ({"rounding.orientation.a": "z"}, "parent outside its support"),
        (
            {"rounding.orientation": {"a": "x", "b": "z"}, "rounding.bundles.a": ["y"]},
            "agent 'b' has a child of another agent",
        ),
        ({"rounding.bundles.a": ["x", "y"]}, "agent 'a' is due another bundle"),
    ],
)
def test_a_false_claim_is_refused(changes, message):
    assert_false(ROUNDED, changes, message)


def test_the_point_counts_an_item_only_up_to_the_level():
    rich = {A: additive(x=8, y=2, z=2), "rounding.point.a": {"x": "1"}}
    rich |= {"rounding.orientation.a": None, "witness.level": "6", "upper_bound": "4"}
    rich |= {"witness.cases.0": rates({"a": "1", "b": "3"}, x=6, y=6, z=6)}
    certificate = forged(ROUNDED, rich | {"epsilon": "1", "guarantee": "4"})
    verify(certificate)
    assert_false(certificate, {"rounding.point.a.x": down}, "above the share of 'a'")


def test_children_worth_half_the_level_are_enough_and_less_takes_the_parent():
    def with_child(worth, bundle):
        changes = {A: additive(x=worth, y=3), "witness.unit": TINY, "upper_bound": "4"}
        changes |= {"epsilon": "1", "guarantee": "4", "witness.cases.0.prices.y": "3"}
        changes |= {"rounding.point": {"a": {"x": "1", "y": "1"}, "b": {"x": "0", "z": "1"}}}
        changes |= {B: additive(x=1, z=3), "rounding.orientation.b": "x", "value": "3"}
        changes |= {"witness.cases.0": ONLY_B, "witness.level": up(4)}
        least = worth if bundle == ["x"] else Fraction(3)
        return forged(ROUNDED, changes | {"rounding.bundles.a": bundle, "rounding.value": least})

    verify(with_child(Fraction(3, 2), ["x"]))
    verify(with_child(down("3/2"), ["x", "y"]))
    assert_false(with_child(Fraction(3, 2), ["x", "y"]), {}, "is due another bundle")
    short = {"rounding.bundles.a": ["y"]}
    assert_false(with_child(down("3/2"), ["x", "y"]), short, "is due another bundle")


def test_an_item_is_worth_what_the_whole_function_says():
    concave = {"kind": "concave", "groups": [{"members": ["x", "y"], "increments": ["2"]}]}
    changes = {"algorithm": "configuration", "guarantee": "80/17", A: concave}
    assert_false(HALL, changes, "2 agents value enough items")


def test_levels_and_targets_may_be_under_1():
    ninth = Fraction(1, 9)
    scaled = ("value", "upper_bound", "witness.level", "witness.unit")
    changes = dict.fromkeys(
        (*scaled, "rounding.target", "rounding.value"), lambda x: int(x) * ninth
    )
    changes |= dict.fromkeys((A, B), additive(**dict.fromkeys("xyz", 2 * ninth)))
    changes |= {"witness.cases.0.rates": {"a": "9", "b": "9"}}
    assert verify(forged(ROUNDED, changes)).upper_bound == 2 * ninth


@pytest.mark.parametrize(
    ("algorithm", "ratio", "most"),
    [("configuration", "80/17", 41), ("scaling", "16", 41), ("splitting", "16", 56)],
)
def test_an_algorithm_limits_the_sharing(algorithm, ratio, most):
    verify(crowded(algorithm, ratio, most, most))
    assert_false(crowded(algorithm, ratio, most + 1, 1), {}, f"sharing is {most + 1}, above")
    assert_false(crowded(algorithm, ratio, 1, most + 1), {}, f"rounding.sharing is {most + 1}")


def test_assignment_lets_two_agents_share_and_not_three():
    source = {"rounding.point": {}, "rounding.orientation": {}}
    assert_false(crowded("assignment", "2", 1, 3), source, "above the limit of assignment, 2")


@pytest.mark.parametrize(
    ("certificate", "changes", "message"),
    [
        (REFUTED, {"target": "2"}, "is not below the target"),
        (HALL, {"upper_bound": -TINY}, "above upper_bound"),
        (HALL, {f"{A}.values.y": TINY}, "2 agents value enough items"),
        (HALL, {"witness.agents": []}, "0 agents value enough items"),
        (HALL, {"witness.agents": ["a", "b", "c"]}, "unknown name 'c'"),
        (KNAPSACK, {"witness.cases.0.prices.x": 2}, "must pay 4, not more than the items' 4"),
        (
            KNAPSACK,
            {"witness.level": "3", "witness.cases.0.steps": 3, "witness.cases.0.prices.x": 2},
            "must pay 4, not more than the items' 4",
        ),
        (KNAPSACK, {"witness.cases.0.steps": 1}, "must pay 2, not more than the items' 3"),
        (KNAPSACK, {"witness.level": "2"}, "must pay 2, not more than the items' 3"),
        (KNAPSACK, {"witness.cases.0.prices.w": 0}, "has an unknown item"),
        (KNAPSACK, {A: additive(x=8, y=2)}, "must pay 3, not more than the items' 3"),
        (BRANCHED, {"witness.cases": TREE[:-1]}, "leave a case open"),
        (BRANCHED, {"witness.cases": []}, "leave a case open"),
        (BRANCHED, {"witness.cases": [*TREE, ONLY_A]}, "comes after the proof has ended"),
        (BRANCHED, {"witness.cases.0.item": "w"}, "names an unknown item or agent"),
        (BRANCHED, {"witness.cases.0.agent": "c"}, "names an unknown item or agent"),
        (BRANCHED, {"witness.cases.2": ONLY_A}, "cases[2]: the agents must pay -2"),
        (BRANCHED, {"witness.cases.10": ONLY_B}, "cases[10]: the agents must pay -2"),
        (BRANCHED, {"witness.cases.1.item": "x"}, "cases[2]: the agents must pay 0"),
    ],
)
def test_a_false_witness_is_refused(certificate, changes, message):
    assert_false(certificate, changes, message)


def test_a_knapsack_leaves_out_the_items_that_a_case_bars():
    free = {"kind": "knapsack", "steps": 2, "prices": {}}
    tree = [case if case["kind"] == "split" else free for case in TREE]
    verify(forged(BRANCHED, {"witness.cases": tree}))
    assert_false(BRANCHED, {"witness.cases": [split("x", "a"), free, free]}, "must pay 0")


def test_an_item_above_the_level_is_discounted_to_it_and_no_further():
    """Both want only x, so the discount refutes any level; with y for b, the level 4 is met."""
    case = {"witness.cases.0": rates({"a": "1", "b": "1"}, x=4)}
    greedy = forged(REFUTED, {A: additive(x=100), B: additive(x=100)} | case)
    verify(greedy)
    assert_false(greedy, {B: additive(x=100, y=4)}, "must pay 4, not more than the items' 4")


@pytest.mark.parametrize(
    "utility",
    [
        {"kind": "best", "count": 1, "values": {"x": "1"}},
        {"kind": "concave", "groups": [{"members": ["x"], "increments": ["1"]}]},
        {"kind": "matching", "slots": {"s": {"x": "1"}}, "limits": []},
        {"kind": "table", "sets": [{"members": ["x"], "value": "1"}]},
    ],
)
def test_the_unit_divides_the_numbers_of_every_family(utility):
    certificate = forged(REFUTED, {"algorithm": "configuration", A: utility})
    assert_false(certificate, {}, "no multiple of the unit")
    verify(
        forged(
            certificate, {"witness.unit": "1", "witness.level": "2"} | {"witness.cases.0": ONLY_A}
        )
    )


@pytest.mark.parametrize(
    ("certificate", "changes", "message"),
    [
        (ROUNDED, {"instance.agents": []}, "must hold at least one agent"),
        (ROUNDED, {"bundles.b": DELETE}, "must have each agent as a key"),
        (ROUNDED, {"bundles.c": []}, "must have each agent as a key"),
        (ROUNDED, {"bundles.a": ["x", "x"]}, "repeats the name 'x'"),
        (ROUNDED, {"bundles": None}, "bundles must be an object"),
        (ROUNDED, {"sharing": 0}, "sharing must be a count from 1"),
        (ROUNDED, {"lower_bound": "1"}, "has the unknown key 'lower_bound'"),
        *((REFUTED, {key: "1"}, "must be null") for key in ABSENT[1:]),
        (KNAPSACK, {"witness.cases.0.steps": 0}, "be a count from 1"),
        (KNAPSACK, {"witness.cases.0.steps": 10**6 + 1}, "be a count from 1 to 1,000,000,"),
        (KNAPSACK, {"witness.cases.0.prices.x": -1}, "from 0 to 1,000,000,000,000,000, got"),
    ],
)
def test_a_malformed_certificate_is_unreadable(certificate, changes, message):
    assert_unreadable(certificate, changes, message)


def test_the_work_is_charged_before_it_is_done():
    items = [f"i{i}" for i in range(200)]
    many = {"instance.items": [*items, *"xyz"], A: additive(**dict.fromkeys(items, 2))}
    assert_unreadable(KNAPSACK, many | {"witness.cases.0.steps": 10**6}, "more than the limit")
