from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exact
from proofs_checks import optimum
from proofs_checks.exhaustive.curves import LOW
from proofs_checks.exhaustive.identical import all_times
from proofs_checks.exhaustive.sets import best_schedule, subsets
from proofs_checks.strategies.identical import identical_instances

EPSILONS = st.sampled_from([None, "1", "1/3", "1/1000", "1e-12"])


@settings(max_examples=40)
@given(identical_instances(max_jobs=4, max_machines=3))
def test_the_search_over_sizes_agrees_with_the_search_over_sets(instance):
    document = exact.load(instance).document()
    sets = list(subsets("xyz"[: document["machines"]]))
    times = [{held: job[len(held) - 1] for held in sets} for job in all_times(document, LOW)]
    assert optimum(instance).low == best_schedule(times)


@pytest.mark.parametrize("algorithm", [None, "list", "shelves", "shelves-paper"])
@settings(max_examples=60)
@given(instance=identical_instances(max_machines=5, irrational=True), epsilon=EPSILONS)
def test_the_optimum_lies_between_the_bound_and_the_value(algorithm, instance, epsilon):
    result = exact.solve(instance, algorithm=algorithm, epsilon=epsilon, improve=False)
    best = optimum(instance)
    assert result.lower_bound <= best.high
    assert best.low <= result.value <= result.guarantee * result.lower_bound


@settings(max_examples=60)
@given(
    identical_instances(irrational=True),
    st.sampled_from(["1", "1/2", "9/10", "0.999999999999", "1.000000000001", "3"]),
)
def test_a_target_is_met_within_the_ratio_or_is_under_the_optimum(instance, share):
    target = exact.solve(instance, improve=False).lower_bound * Fraction(share)
    result = exact.solve(instance, target=target, improve=False)
    if result.schedule is None:
        assert target < result.lower_bound <= optimum(instance).high
    else:
        assert result.value <= result.rounding.ratio * target
