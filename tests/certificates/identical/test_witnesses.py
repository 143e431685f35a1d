from fractions import Fraction
from itertools import combinations_with_replacement, product
from math import lcm

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certificates import FalseClaim, limits, verify
from certificates.audit import Audit
from certificates.curves import Power
from tests.certificates.identical.samples import (
    AREA,
    KNAPSACK,
    LONGEST,
    MIDPOINT,
    PACKING,
    UNIT,
    linear,
    power,
    priced,
    refutation,
    times,
)
from tests.forgery import DELETE, TINY, assert_false, assert_unreadable, forged, up

ABOVE_ROOT_2 = Fraction(14142135623730950488016887242096980785696718753770, 10**49)


def holds(certificate):
    try:
        verify(certificate)
    except FalseClaim:
        return False
    return True


@pytest.mark.parametrize("sample", [LONGEST, AREA, MIDPOINT, KNAPSACK, UNIT, PACKING])
def test_each_sample_proves_its_bound_and_no_more(sample):
    assert holds(sample)
    assert not holds(forged(sample, {"lower_bound": up}))


@pytest.mark.parametrize(
    ("sample", "changes", "message"),
    [
        (LONGEST, {"witness.job": "z"}, "names the unknown job 'z'"),
        (LONGEST, {"witness.job": "a"}, "above the least time of job 'a', 21"),
        (AREA, {"witness.sizes.a": 3}, "job 'a' is said to need on 2 of the machines"),
        (UNIT, {"witness.witness.sizes.a": 2}, "job 'a' is said to need on 1 of the machines"),
        (AREA, {"witness.sizes.a": 1}, "the work that is proved, 144"),
        (AREA, {"witness.sizes.a": DELETE}, "'a'"),
        (AREA, {"witness.sizes.z": 1}, "'z'"),
        (MIDPOINT, {"witness.price": -TINY}, "witness.price is negative"),
        (MIDPOINT, {"witness.price": 12 - TINY}, "the work that is proved"),
        (MIDPOINT, {"witness.half_sizes.a": DELETE}, "'a'"),
        (MIDPOINT, {"witness.half_sizes.z": None}, "'z'"),
        (MIDPOINT, {"witness.sizes.z": 1}, "'z'"),
        (KNAPSACK, {"witness.kind": "midpoint"}, "the work that is proved, 168"),
        (KNAPSACK, {"witness.half_sizes.a": None}, "job 'a' is said to need on 4 of the machines"),
        (KNAPSACK, {"witness.half_sizes.a": 3}, "the work that is proved, 168"),
        (UNIT, {"witness.unit": "0"}, "needs a positive unit"),
        (UNIT, {"witness.unit": "-2"}, "needs a positive unit"),
        (UNIT, {"witness.lower_bound": "0"}, "needs a positive unit and lower_bound"),
        (UNIT, {"witness.lower_bound": "4"}, "the next multiple of the unit, 4"),
        (UNIT, {"witness.lower_bound": up}, "the work that is proved"),
        (UNIT, {"witness.unit": "3"}, "job 'a' is no multiple of the unit 3"),
        (UNIT, {"instance.jobs.2.time": times(4, 3)}, "job 'c' is no multiple"),
        (UNIT, {"instance.jobs.2.time": times(4, "8/3")}, "job 'c' is no multiple"),
        (UNIT, {"instance.jobs.2.time": times(3, 2)}, "job 'c' is no multiple"),
        (UNIT, {"instance.jobs.1.time": linear(4, 3)}, "job 'b' is no multiple"),
        (UNIT, {"instance.jobs.1.time": linear(3, 2)}, "job 'b' is no multiple"),
        (PACKING, {"witness.weights": []}, "does not start with 0"),
        (PACKING, {"witness.weights": [1, 1, 1, 2, 2]}, "does not start with 0"),
        (PACKING, {"witness.weights": [0, 0, 1, 2, 1]}, "witness.weights falls"),
        (PACKING, {"witness.weights": [0, 1, 1, 1, 1]}, "is 9, above the jobs' weight, 3"),
        (PACKING, {"witness.weights": [0]}, "the jobs' weight, 0"),
        (PACKING, {"witness.weights": [0, 1, 2, 3, 4]}, "is 9, above the jobs' weight, 8"),
    ],
)
def test_a_forged_witness_is_refused(sample, changes, message):
    assert_false(sample, changes, message)


@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        (AREA, {"witness.sizes.a": 0}),
        (AREA, {"witness.sizes.a": 5}),
        (PACKING, {"witness.weights.4": 10**18 + 1}),
        (PACKING, {"witness.weights.0": -1}),
    ],
)
def test_a_count_is_in_its_range(sample, changes):
    assert_unreadable(sample, changes, "must be a count from")


def test_a_unit_may_be_a_fraction_and_a_curve_may_end_early():
    witness = UNIT["witness"] | {"unit": "2/3", "lower_bound": "1"}
    witness["witness"] = {"kind": "longest-job", "job": "a"}
    verify(refutation(10**12, [times("4/3"), linear(4, "4/3")], "4/3", witness))


def test_an_irrational_time_has_no_unit_even_if_its_lower_end_has():
    inner = {"kind": "longest-job", "job": "a"}
    low = Power(Fraction(2), Fraction(1, 2)).time(Fraction(2), Audit()).low
    witness = {"kind": "unit", "unit": f"1/{low.denominator}", "lower_bound": "1"}
    sample = refutation(2, [power(2, "1/2")], 1, witness | {"witness": inner})
    assert_false(sample, {}, "is no multiple of the unit")


@pytest.mark.parametrize(
    "witness",
    [
        {"kind": "longest-job", "job": "a"},
        {"kind": "area", "sizes": {"a": 2}},
        priced("midpoint", 1, [2], [None]),
    ],
)
def test_an_irrational_time_is_taken_at_its_lower_end(witness):
    assert holds(refutation(2, [power(2, "1/2")], "1414/1000", witness))
    assert not holds(refutation(2, [power(2, "1/2")], ABOVE_ROOT_2, witness))


def test_an_irrational_time_is_taken_at_its_lower_end_in_a_threshold():
    curves = [power(2, "1/2"), times(1)]
    sample = refutation(2, curves, 2 * ABOVE_ROOT_2, priced("midpoint", 9, [1, 1], [None, 1]))
    assert_false(sample, {}, "job 'a' is said to need on 2 of the machines")
    witness = {"kind": "packing", "weights": [0, 1]}
    assert holds(refutation(2, [power(2, "1/2")] * 3, "2828/1000", witness))
    assert not holds(refutation(2, [power(2, "1/2")] * 3, 2 * ABOVE_ROOT_2, witness))


@pytest.mark.parametrize(
    "sample",
    [
        forged(PACKING, {"witness.weights": [0] * 200}),
        refutation(10**12, [linear(10**6)], 1, {"kind": "packing", "weights": [0] * 100}),
        refutation(
            2000,
            [linear(lcm(*range(1, 2001)))],
            1,
            {"kind": "unit", "unit": "1", "lower_bound": "1", "witness": None},
        ),
        refutation(
            2**20,
            [linear(2**j) for j in range(14)],
            1,
            priced("knapsack", 0, *([2**j * k + 1 for j in range(14)] for k in (1, 2))),
        ),
    ],
)
def test_a_witness_cannot_ask_for_unbounded_work(sample, monkeypatch):
    monkeypatch.setattr(limits, "WORK", 12_000)
    assert_unreadable(sample, {}, "checking would take more than the limit")


def test_a_packing_is_checked_without_a_walk_over_the_sizes(monkeypatch):
    monkeypatch.setattr(limits, "WORK", 12_000)
    witness = {"kind": "packing", "weights": [0, 10**18]}
    verify(refutation(10**12, [linear(6 * 10**11, "3/5")] * 2, 1, witness))


def test_a_job_that_is_too_long_weighs_nothing():
    witness = {"kind": "packing", "weights": [0, 1]}
    assert holds(refutation(1, [times(2), times(2), times(9)], 4, witness))
    assert not holds(refutation(1, [times(2), times(9)], 4, witness))


def test_a_branching_proof_is_for_as_many_machines_as_may_be_named(monkeypatch):
    witness = {"kind": "branching", "cases": [{"kind": "clique", "jobs": ["a"]}]}
    monkeypatch.setattr(limits, "NAMED_MACHINES", 2)
    assert holds(refutation(2, [times(3)], 3, witness))
    assert_unreadable(refutation(3, [times(3)], 3, witness), {}, "for at most 2 machines")


def test_the_knapsack_proves_as_much_at_a_price_that_outweighs_all_the_work():
    dear = forged(KNAPSACK, {"witness.price": "1000"})
    assert holds(dear)
    assert not holds(forged(dear, {"lower_bound": up}))


def test_the_knapsack_table_holds_a_set_that_frees_a_machine_at_a_cost():
    curves = [times(9, 9), times(7, 7), times(3, 2), times(4, 4)]
    witness = priced("knapsack", 0, [1, 1, 1, 1], [None, None, 1, 1])
    assert_false(refutation(2, curves, 14, witness), {}, "the work that is proved, 23")


def test_the_knapsack_table_keeps_the_cheaper_of_two_sets_of_one_width():
    curves = [times(2), times(10, 5), times(16, 8, 6), times(13, 12, 10)]
    witness = priced("knapsack", 2, [1, 1, 2, 1], [1, 2, 3, None])
    assert_false(refutation(3, curves, 14, witness), {}, "the work that is proved, 41")


@st.composite
def tables_and_bounds(draw):
    machines, tables = draw(st.integers(1, 5)), []
    for _ in range(draw(st.integers(1, 5))):
        tables.append([draw(st.integers(1, 12))])
        for size in range(2, machines + 1):
            time = tables[-1][-1]
            tables[-1].append(draw(st.integers(-(-time * (size - 1) // size), time)))
    return machines, tables, max(table[-1] for table in tables) + draw(st.integers(1, 6))


def least(table, limit):
    return next((size for size, time in enumerate(table, 1) if time < limit), None)


@settings(max_examples=300)
@given(tables_and_bounds(), st.integers(0, 8))
def test_the_priced_witnesses_hold_exactly_if_their_definitions_do(case, price):
    machines, tables, bound = case
    sizes, halves = ([least(table, limit) for table in tables] for limit in (bound, bound / 2))
    sides = [
        [(size * table[size - 1], size)] + [(k * table[k - 1], 0) for k in [half] if k]
        for table, size, half in zip(tables, sizes, halves, strict=True)
    ]
    totals = [tuple(map(sum, zip(*choice, strict=True))) for choice in product(*sides)]
    area = machines * bound
    expected = {
        "midpoint": all(work + price * (width - machines) >= area for work, width in totals),
        "knapsack": all(work >= area for work, width in totals if width <= machines),
    }
    for kind, truth in expected.items():
        curves, witness = [times(*table) for table in tables], priced(kind, price, sizes, halves)
        assert holds(refutation(machines, curves, bound, witness)) == truth


@settings(max_examples=300)
@given(tables_and_bounds(), st.lists(st.integers(0, 5), max_size=5), st.integers(0, 3))
def test_the_packing_witness_holds_exactly_if_its_definition_does(case, rest, lower):
    machines, tables, bound = case
    weights, bound = [0, *sorted(rest)], max(1, bound - lower)
    cells = len(weights)
    loads = combinations_with_replacement(range(cells), cells)
    heaviest = max(sum(weights[c] for c in load) for load in loads if sum(load) < cells)
    total = sum(
        min((k * weights[t * cells // bound] for k, t in enumerate(job, 1) if t < bound), default=0)
        for job in tables
    )
    witness = {"kind": "packing", "weights": weights}
    certificate = refutation(machines, [times(*table) for table in tables], bound, witness)
    assert holds(certificate) == (total > machines * heaviest)
