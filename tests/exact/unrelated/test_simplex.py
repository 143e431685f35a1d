from collections import Counter
from fractions import Fraction
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exact
from exact.pseudoforest import orient
from exact.unrelated import deadline, structured
from exact.unrelated.families import cluster
from exact.unrelated.float_simplex import propose_basis
from exact.unrelated.network import SLACK, Basis
from exact.unrelated.program import solve_as_general
from exact.unrelated.relaxation import Pairs, Relaxation
from exact.unrelated.structured import minimise_load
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
        simplex.pivot(*entering)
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


def tied(rng, jobs, machines, top):
    """Few distinct numbers, so that steps tie and cycles have a gain of 1."""
    rows = [{str(i): rng.randint(0, top) for i in range(machines)} for _ in range(jobs)]
    speeds = [row | {str(rng.randrange(machines)): 1} for row in rows]
    return unrelated(machines, *[(linear(rng.randint(1, 2)), {"speeds": s}) for s in speeds])


def test_every_pivot_leaves_what_solving_the_basis_afresh_gives():
    seen = Counter()
    for seed in range(100):
        rng = Random(seed)
        document = tied(rng, rng.randint(2, 9), rng.randint(2, 9), rng.choice((1, 2, 30)))
        relaxation = relaxation_of(document, 2)
        simplex = structured._Simplex(relaxation, None)
        while entering := simplex.price(bland=seed % 2):
            root = simplex.root
            seen["stall"] += not simplex.pivot(*entering)
            seen["cycle"] += bool(simplex.upwards()[1])
            seen["new root"] += root != simplex.root
            afresh = structured._Simplex(relaxation, simplex.basis())
            assert (afresh.basis(), afresh.load) == (simplex.basis(), simplex.load)
            assert list(afresh.values) == list(simplex.values)
            assert list(afresh.slopes) == list(simplex.slopes)
        assert_optimal(relaxation, simplex.vertex())
    assert min(seen.values()) >= 10


def test_a_proposed_cycle_of_gain_one_is_opened():
    relaxation = relaxation_of(unrelated(3, linear(1), linear(1)))
    vertex, _ = minimise_load(relaxation, Basis([0, 1], [(0, 1), (1, 0)]))
    assert_optimal(relaxation, vertex)


def test_a_basis_that_the_next_deadline_makes_infeasible_is_kept_in_part():
    document = cluster(Random(2), 15, 45)
    before, after = relaxation_of(document), relaxation_of(document, Fraction(11, 10))
    _, basis = minimise_load(before, propose_basis(before.estimates()))
    kept = set(structured._Simplex(after, basis).basis().others) & set(basis.others)
    assert 20 < len(kept) < 44
    proposal = propose_basis(after.estimates(), basis)
    vertex, optimal = minimise_load(after, proposal)
    assert optimal == proposal
    assert_optimal(after, vertex)


@pytest.mark.parametrize("top", [1, 3])
def test_a_wide_degenerate_program_ends_at_a_vertex(top):
    relaxation = relaxation_of(tied(Random(top), 12, 40, top))
    for start in (None, propose_basis(relaxation.estimates())):
        vertex, _ = minimise_load(relaxation, start)
        assert_optimal(relaxation, vertex)
        assert len(orient(vertex.shares)) == 12
        assert sum(map(len, vertex.shares)) < 12 + 40


def test_two_jobs_spread_over_very_many_machines():
    result = exact.solve(unrelated(450, linear(900), linear(450)), improve=False)
    assert result.lower_bound == result.rounding.target == 3
