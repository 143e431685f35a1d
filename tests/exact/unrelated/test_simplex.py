from fractions import Fraction
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exact
from exact.unrelated import deadline, structured
from exact.unrelated.families import cluster
from exact.unrelated.float_simplex import propose_basis
from exact.unrelated.program import solve_as_general
from exact.unrelated.relaxation import Pairs, Relaxation
from exact.unrelated.structured import SLACK, Basis, minimise_load
from proofs_checks.strategies import unrelated_instances
from tests.instances import linear, unrelated


def relaxation_of(document, stretch=1):
    instance = exact.load(document)
    deadline = stretch * max(job.time() for job in instance.jobs)
    return Relaxation(Pairs(instance.jobs, len(instance.machines)), deadline)


def assert_optimal(relaxation, vertex):
    """The point and the prices prove each other optimal."""
    a, jobs = relaxation.coefficient, range(len(relaxation.jobs))
    assert all(sum(shares.values()) == 1 and min(shares.values()) > 0 for shares in vertex.shares)
    machines = range(relaxation.pairs.machines)
    loads = [
        sum(a(j, i) * vertex.shares[j][i] for j in jobs if i in vertex.shares[j]) for i in machines
    ]
    paid = sum(min(vertex.prices[i] * a(j, i) for i in relaxation.variables(j)) for j in jobs)
    assert min(vertex.prices) >= 0
    assert max(loads) == vertex.load == paid / sum(vertex.prices)


@given(unrelated_instances(max_jobs=7, max_machines=5, norms=(1, 1, "inf")), st.integers(1, 3))
def test_the_structured_simplex_agrees_with_the_general_one(document, stretch):
    relaxation = relaxation_of(document, stretch)
    general = solve_as_general(relaxation, exact_only=True)
    assert_optimal(relaxation, general)
    for start in (None, propose_basis(relaxation.estimates())):
        vertex, _ = minimise_load(relaxation, start)
        assert_optimal(relaxation, vertex)
        assert vertex.load == general.load


@settings(max_examples=60)
@given(unrelated_instances(max_jobs=6, max_machines=4), st.randoms(use_true_random=False))
def test_any_proposal_right_or_wrong_ends_at_the_optimum(document, rng):
    relaxation = relaxation_of(document)
    n, m = relaxation.levels.shape
    others = [(rng.randrange(SLACK, n), rng.randrange(m)) for _ in range(m - 1)]
    proposal = Basis([rng.randrange(m) for _ in range(n)], others)
    assert_optimal(relaxation, minimise_load(relaxation, proposal)[0])


@settings(max_examples=40)
@given(unrelated_instances(max_jobs=7, max_machines=5, speeds="restricted"))
def test_blands_rule_alone_reaches_the_optimum(document):
    relaxation = relaxation_of(document)
    simplex = structured._Simplex(relaxation, None)
    while entering := simplex.price(bland=True):
        simplex.pivot(entering)
    assert_optimal(relaxation, simplex.vertex())


def test_the_floats_propose_an_optimal_basis_across_several_blocks_of_jobs():
    relaxation = relaxation_of(cluster(Random(0), 450, 12), 4)
    proposal = propose_basis(relaxation.estimates())
    vertex, basis = minimise_load(relaxation, proposal)
    assert basis == proposal
    assert_optimal(relaxation, vertex)


def test_a_difference_that_floats_cannot_see_decides_the_vertex():
    edge = 1 + Fraction(1, 10**30)
    jobs = [(linear(1), {"speeds": {"0": 1, "1": s}}) for s in (edge, 1 / edge)]
    result = exact.solve(unrelated(2, *jobs, norm="inf"), improve=False)
    assert result.rounding.source["point"] == {"a": {"1": 1}, "b": {"0": 1}}


def test_exact_only_uses_no_floats(monkeypatch):
    document = cluster(Random(1), 12, 5)
    usual = exact.solve(document, improve=False)
    monkeypatch.setattr(deadline, "propose_basis", lambda *_: pytest.fail("floats were used"))
    assert exact.solve(document, improve=False, exact_only=True).lower_bound == usual.lower_bound


def test_very_many_machines_go_through_the_general_simplex():
    result = exact.solve(unrelated(450, linear(900), linear(450)), improve=False)
    assert result.lower_bound == result.rounding.target == 3
