from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

import exact
from exact.substitutes.algorithms import ALGORITHMS
from proofs_checks import optimum
from proofs_checks.exhaustive.substitutes import least_load
from proofs_checks.strategies.substitutes import substitutes_instances


@settings(max_examples=60)
@given(substitutes_instances(), st.sampled_from(list(ALGORITHMS)), st.sampled_from(["1/2", "1e-3"]))
def test_bounds_enclose_the_optimum(document, algorithm, epsilon):
    instance = exact.load(document)
    best, lightest = optimum(instance).high, least_load(instance.document())
    full, slow, early = (
        exact.solve(instance, algorithm=algorithm, improve=False, **options)
        for options in ({}, {"exact_only": True}, {"epsilon": epsilon})
    )
    for result in (full, slow, early):
        assert result.lower_bound <= lightest <= best <= result.value
        assert lightest <= result.rounding.source["load"]
    assert full.guarantee == slow.guarantee == ALGORITHMS[algorithm].ratio
    assert full.lower_bound == slow.lower_bound <= (1 + Fraction(epsilon)) * early.lower_bound


@settings(max_examples=30)
@given(substitutes_instances(), st.sampled_from([1, Fraction(9, 10), Fraction(1, 2)]))
def test_a_target_is_refuted_only_under_the_optimum(document, share):
    target = optimum(document).high * share
    result = exact.solve(document, target=target, improve=False)
    if result.schedule is None:
        assert target < result.lower_bound <= target / share
    else:
        assert result.value <= 250 * target
