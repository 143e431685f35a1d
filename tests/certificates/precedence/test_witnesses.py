from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import exact
from certificates import verify
from proofs_checks.exhaustive.curves import time
from proofs_checks.strategies.precedence import concave_curves
from tests.certificates.precedence.samples import (
    ROOTS,
    SHARES,
    STAGES,
    amdahl,
    flow,
    graph,
    linear,
    power,
    refutation,
    table,
)
from tests.forgery import (
    DELETE,
    assert_false,
    assert_no_field_goes_unread,
    assert_unreadable,
    down,
    forged,
    up,
)

TOO_HIGH = "above what the witness proves"


def assert_proves_just(instance, bound, witness):
    verify(refutation(instance, bound, witness))
    assert_false(refutation(instance, up(bound), witness), {}, TOO_HIGH)


def through_a(amount, price):
    return {
        "kind": "flow",
        **flow(price, *[(None, "a", amount), ("a", None, amount)] * bool(amount)),
    }


@pytest.mark.parametrize("sample", [SHARES, ROOTS, STAGES])
def test_the_samples_prove_no_more_than_their_optima(sample):
    assert_proves_just(sample["instance"], sample["lower_bound"], sample["witness"])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"price": "-1/100"}, "witness.price is negative"),
        ({"price": "0", "arcs": []}, "carries no flow, and the price is 0"),
        ({"arcs.0.amount": "0"}, "carries no positive amount"),
        ({"arcs.0.amount": "-1"}, "carries no positive amount"),
        ({"arcs.0.to": "y"}, "names 'y', which is not one of its jobs"),
        ({"arcs.3.from": "y"}, "names 'y', which is not one of its jobs"),
        ({"arcs.1.to": "b", "arcs.2.from": "b"}, "arcs[1] is not an arc of the graph"),
        ({"arcs.1.from": "z", "arcs.1.to": "a"}, "arcs[1] is not an arc of the graph"),
        ({"arcs.0.amount": down}, "the flow out of job 'a'"),
        ({"arcs.0.amount": up}, "the flow out of job 'a'"),
        ({"arcs.0": DELETE}, "the flow out of job 'a'"),
        ({"arcs.3": DELETE}, "the flow out of job 'c'"),
    ],
)
def test_forged_flows(changes, message):
    assert_false(SHARES, {f"witness.{path}": new for path, new in changes.items()}, message)


def test_flow_cannot_go_round_a_job_to_be_counted_twice():
    loop = {"from": "a", "to": "a", "amount": "9"}
    assert_false(SHARES, {"witness.arcs": lambda arcs: [*arcs, loop]}, "is not an arc")


def test_flow_may_enter_and_leave_anywhere_and_all_of_it_counts():
    instance = graph(9, a=linear(1, 1), b=(linear(3, 3), "a"), c=(linear(3, 3), "b"))
    arcs = (None, "b", 1), (None, "b", 1), ("b", None, 1), ("b", "c", 1), ("c", None, 1)
    assert_proves_just(instance, "9/2", {"kind": "flow", **flow(0, *arcs)})
    assert_proves_just(instance, 3, {"kind": "flow", **flow(0, *arcs, (None, None, 1))})


def test_the_explanation_names_the_three_jobs_with_most_flow():
    amounts = {"a": 2, "b": 4, "c": 1, "d": 3}
    arcs = [arc for job, x in amounts.items() for arc in ((None, job, x), (job, None, x))]
    instance = graph(1, **dict.fromkeys(amounts, linear(1)))
    steps = verify(refutation(instance, 1, {"kind": "flow", **flow(0, *arcs)})).steps
    assert steps[0].endswith("most flow passes through 'b', 'd', 'a'.")


@given(concave_curves(), st.integers(1, 9), st.integers(0, 60), st.integers(0, 5))
def test_the_least_cost_is_the_least_over_every_whole_allotment(curve, machines, amount, price):
    instance = exact.load(graph(machines, a=curve)).document()
    curve, price = instance["jobs"][0]["time"], price or int(not amount)
    cost = min((amount + price * z) * time(curve, Fraction(z), 0) for z in range(1, machines + 1))
    if cost:
        assert_proves_just(instance, cost / (amount + price * machines), through_a(amount, price))


@pytest.mark.parametrize(
    ("allocation", "curve", "amount", "price", "cost"),
    [
        ("continuous", amdahl(1, "1/5"), 9, 1, 5),  # At z = 6.
        ("continuous", amdahl(5, "1/5"), 2, 2, 18),  # At z = 2.
        ("continuous", amdahl(5, "1/5"), 25, 1, 33 * Fraction(3, 2)),  # At m, short of z = 10.
        ("continuous", amdahl(5, "1/5"), 0, 1, 4),  # As z nears 0.
        ("continuous", amdahl(5, 1), 3, 1, 15),
        ("continuous", amdahl(8, 0), 3, 1, 11),
        ("continuous", amdahl(5, "1/5"), 2, 0, 3),
        ("continuous", power(1, "1/2"), 1, 4, 4),  # At z = 1/4.
        ("continuous", power(1, "2/3"), 1, 16, 12),  # At z = 1/8.
        ("continuous", power(1, "1/3"), 250, 27, 225),  # At z = 125/27.
        ("continuous", power(1, "1/3"), 54, 1, 31),  # At m, short of z = 27.
        ("continuous", power(8, 1), 0, 1, 8),
        ("continuous", power(8, 1), 3, 1, 11),
        ("continuous", linear(3, 2), 1, 1, 5),  # At z = 3/2.
        ("continuous", linear(1, 2), 1, 1, 3),  # At z = 1/2.
        ("continuous", linear(16, 1), 1, 1, 18),
        ("continuous", linear(0, 2), 1, 1, 2),
        ("continuous", table(("1/2", 4), ("5/2", 2)), 1, 1, 6),
        ("continuous", table(("1/2", 4), ("5/2", 2)), 3, 1, 11),
        ("continuous", table((16, 1)), 1, 1, 18),
        ("integral", power(1, "1/2"), 0, 1, 1),
        ("integral", power(1, "1/2"), 1, 4, 5),
        ("integral", power(2, "1/2"), 7, 2, 15),  # At z = 4, over the turn.
        ("integral", power(2, "1/2"), 17, 4, 33),  # At z = 4, under the turn.
        ("integral", power(1, "1/3"), 54, 1, 31),
        ("integral", amdahl(5, "1/5"), 0, 1, 5),
        ("integral", amdahl(5, "1/5"), 9, 1, 25),
    ],
)
def test_the_least_cost_on_eight_machines(allocation, curve, amount, price, cost):
    bound = Fraction(cost) / (amount + 8 * price)
    assert_proves_just(graph(8, allocation, a=curve), bound, through_a(amount, price))


def test_a_power_curve_off_the_flow_costs_nothing_on_a_vanishing_share():
    instance = graph(8, "continuous", a=power(1, "1/2"), b=linear(8))
    assert_proves_just(instance, 1, through_a(0, 1))


def test_an_irrational_cost_is_rounded_against_the_bound():
    """With the flow 2 and the price 1, the cost (2 + z)(1 + 1/z) is least at √2."""
    instance, witness = graph(2, "continuous", a=amdahl(2, "1/2")), through_a(2, 1)
    over = (3 + 2 * Fraction(14142135623730950488016887242096980785697, 10**40)) / 4
    verify(refutation(instance, over - Fraction(1, 10**19), witness))
    assert_false(refutation(instance, over, witness), {}, TOO_HIGH)


def test_every_field_of_the_stages_is_read():
    assert_no_field_goes_unread(STAGES)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"witness.gates.1": "y"}, "names the unknown job 'y'"),
        ({"witness.gates": ["h", "g"]}, "'g' is not the next job of a chain"),
        ({"witness.gates.1": "x"}, "'x' is not the next job of a chain"),
        ({"witness.gates": ["a", "b"]}, "'b' is not the next job of a chain"),
        ({"witness.stages.0": None}, TOO_HIGH),
        ({"witness.stages.0.price": "-1"}, "is negative"),
        ({"witness.stages.2.arcs.1": DELETE}, "the flow out of job 'd'"),
        ({"instance.jobs.3.after": ["a", "b"]}, TOO_HIGH),
        ({"instance.jobs.5.after": ["g"]}, "names 'd', which is not one of its jobs"),
    ],
)
def test_forged_stages(changes, message):
    assert_false(STAGES, changes, message)


@pytest.mark.parametrize("stage", range(3))
@pytest.mark.parametrize("job", "aghdx")
def test_a_stage_holds_only_the_jobs_between_its_gates(stage, job):
    changes = {f"witness.stages.{stage}": flow(0, (None, job, 1), (job, None, 1))}
    if (stage, job) in [(0, "a"), (2, "d")]:
        verify(forged(STAGES, changes | {"lower_bound": "5"}))
    else:
        assert_false(STAGES, changes, f"names '{job}', which is not one of its jobs")


def test_a_job_is_placed_by_its_last_gate_before_and_its_first_gate_after():
    one = linear(1, 1)
    instance = graph(
        1, a=one, b=(one, "a"), g=(one, "b"), c=(one, "ag"), h=(one, "abc"), d=(one, "agh")
    )
    assert_proves_just(
        instance, 6, {"kind": "stages", "gates": ["g", "h"], "stages": [flow(1)] * 3}
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"witness.gates": ["g", "g"]}, "repeats the name 'g'"),
        ({"witness.stages.1": DELETE}, "must be a list of 3"),
        ({"witness.stages": lambda stages: [*stages, flow(1)]}, "must be a list of 3"),
        ({"witness.kind": "prices"}, "must be one of flow, stages"),
    ],
)
def test_malformed_stages(changes, message):
    assert_unreadable(STAGES, changes, message)
