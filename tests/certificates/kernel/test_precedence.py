"""The kernel on task graphs, with no other check in front of it."""

from collections import Counter
from fractions import Fraction
from random import Random

import pytest

from certificates import FalseClaim
from certificates.audit import Audit
from certificates.document import Field
from certificates.precedence.instance import read_instance
from certificates.precedence.pieces import check_pieces
from tests.certificates.kernel.alone import accepts, schedule_alone
from tests.certificates.precedence.samples import (
    STAGES,
    amdahl,
    flow,
    graph,
    linear,
    pieces,
    power,
    refutation,
    table,
)
from tests.forgery import TINY, forged

CURVES = [linear(2, 1), amdahl(1, "1/2"), power(1, "1/2"), table((1, 2), ("5/2", 1)), linear(0)]


def refusal_by_hand(instance, schedule):
    try:
        check_pieces(read_instance(Field(instance), Audit()), Field(schedule), Audit())
    except FalseClaim as error:
        return str(error)
    return "none"


@pytest.mark.parametrize(
    ("holdings", "too_many"),
    [
        (["1/2", "3/2", 2, "5/2"], "the sum of the shares"),
        ([[[0, 0]], [[1, 1]], [[2, 2]], [[0, 0], [2, 2]]], "on machine"),
    ],
)
def test_both_checkers_accept_the_same_random_schedules(holdings, too_many):
    rng, reasons = Random(0), Counter()
    expected = ("none", too_many, "predecessors end", "previous piece", "the work of")
    for _ in range(300):
        a, b, c = rng.choices(CURVES, k=3)
        allocation = rng.choice(["integral", "continuous"])
        instance = graph(3, allocation, a=a, z=(linear(0), "a"), b=b, c=(c, "z"))
        rows = []
        for job, earliest in [("a", 0), ("b", 1), ("c", 3), ("b", 4)]:
            start = earliest + rng.randint(0, 2)
            rows.append((job, rng.choice(holdings), start, start + rng.choice([1, 2, 2 + TINY])))
        rows += rng.choice([[], [], [("c", holdings[0], 4, 5)], [("c", holdings[1], 4, 5)]])
        refusal = refusal_by_hand(instance, pieces(*rows))
        assert accepts(schedule_alone(instance, pieces(*rows))) == (refusal == "none")
        reasons.update(reason for reason in expected if reason in refusal)
    assert min(reasons[reason] for reason in expected) >= 3


@pytest.mark.parametrize(("held", "fits"), [([[1, 1]], True), ([[0, 0]], False)])
def test_named_machines_are_kept_apart_even_where_the_shares_fit(held, fits):
    instance = graph(10**12, a=linear(1, 1), b=linear(1, 1))
    assert (
        accepts(schedule_alone(instance, pieces(("a", [[0, 0]], 0, 1), ("b", held, 0, 1)))) == fits
    )


def test_a_piece_that_is_written_twice_does_not_count_twice():
    instance = graph(2, a=linear(2, 2))
    assert accepts(schedule_alone(instance, pieces(("a", 1, 0, 1), ("a", 1, 1, 2))))
    assert not accepts(schedule_alone(instance, pieces(("a", 1, 0, 1), ("a", 1, 0, 1))))


def test_a_cycle_is_refused_even_among_jobs_of_length_zero():
    schedule = pieces(("a", 1, 0, 1))
    assert accepts(schedule_alone(graph(1, a=linear(1), y=linear(0), z=(linear(0), "y")), schedule))
    cyclic = graph(1, a=linear(1), y=(linear(0), "z"), z=(linear(0), "y"))
    assert not accepts(schedule_alone(cyclic, schedule))


def test_no_flow_proves_more_than_the_optimum_whether_or_not_it_is_conserved():
    """The chain a, b takes 5, and c and d fit beside it."""
    instance = graph(
        2, a=linear(2, 2), b=(linear(3, 3), "a"), c=linear(4, 4), d=(linear(1, 1), "c")
    )
    ends = [(None, job) for job in "abcd"] + [tuple(arc) for arc in ("ab", "cd", "cb", "ba")]
    rng, reached = Random(0), 0
    for _ in range(400):
        arcs = [(*arc, rng.choice([-1, 1, 1, 1, 2])) for arc in rng.sample(ends, rng.randint(0, 4))]
        witness = {"kind": "flow", **flow(rng.choice([-1, 0, 0, 1]), *arcs)}
        assert not accepts(refutation(instance, 5 + TINY, witness))
        reached += accepts(refutation(instance, 5, witness))
    assert reached >= 5


@pytest.mark.parametrize("job", range(3, 6))
def test_stages_are_added_only_while_the_arcs_keep_them_apart(job):
    assert accepts(STAGES)
    assert not accepts(forged(STAGES, {f"instance.jobs.{job}.after": []}))


@pytest.mark.parametrize("curve", [*CURVES[:4], linear(0, 1), linear(3), amdahl(1, 1), power(2, 1)])
@pytest.mark.parametrize("allocation", ["integral", "continuous"])
def test_one_job_alone_needs_its_time_on_all_machines_and_no_more(curve, allocation):
    instance = graph(4, allocation, a=curve)
    time = next(
        end
        for end in (Fraction(k, 8) for k in range(1, 9))
        if refusal_by_hand(instance, pieces(("a", 4, 0, end))) == "none"
    )
    assert accepts(refutation(instance, time, {"kind": "flow", **flow(0, (None, "a", 1))}))
    for amount, price in [(1, 0), (0, 1), (1, 1), (3, 1), (40, 1)]:
        witness = {"kind": "flow", **flow(price, (None, "a", amount))}
        assert not accepts(refutation(instance, time + TINY, witness))
