"""Each counterexample to "Malleable scheduling beyond identical machines" in docs/departures.md."""

from fractions import Fraction

import pytest

import exact
from proofs_checks import Trial
from proofs_checks.campaign.trial import Violation
from proofs_checks.exhaustive.curves import HIGH, LOW
from proofs_checks.exhaustive.unrelated import set_times
from proofs_checks.lemmas.unrelated import completion, hardness, norms, uniform
from proofs_checks.reductions import classical_as_malleable
from tests.instances import linear, unrelated


def test_three_jobs_on_five_machines_must_share_two_slow_machines():
    instance = exact.load(uniform.equal_jobs(3, 5))
    with pytest.raises(Violation):
        uniform.one_slow_machine_is_shared(Trial(), instance)
    uniform.one_slow_child_is_shared(Trial(), instance, None)
    assert exact.solve(instance, algorithm="uniform", improve=False).value <= 3


def test_the_search_for_the_printed_shape_finds_it_where_it_exists():
    for jobs, machines in [(2, 5), (3, 7), (3, 6)]:
        instance = exact.load(uniform.equal_jobs(jobs, machines))
        assert uniform.one_slow_machine_is_shared(Trial(), instance) is None


def test_a_whole_critical_speed_refutes_a_feasible_target():
    instance = exact.load(unrelated(2, linear(1), norm=2))
    with pytest.raises(Violation, match="infeasible"):
        norms.whole_critical_speeds(Trial(), instance, Fraction(106, 100))
    assert exact.solve(instance, target="3/4", improve=False).rounding.target == Fraction(3, 4)


def test_the_printed_norm_constant_is_under_every_threshold_at_four():
    with pytest.raises(Violation):
        norms.printed_norm_constant(Trial(), 4)
    result = exact.solve(unrelated(2, linear(1), norm=4), improve=False)
    assert round(result.rounding.ratio, 4) == Fraction("2.7422")


@pytest.mark.parametrize(("as_printed", "time"), [(True, Fraction(9, 1)), (False, 1)])
def test_the_printed_speeds_of_appendix_e_invert_the_times(as_printed, time):
    document = exact.load(classical_as_malleable([[1, 3]], as_printed=as_printed)).document()
    low, high = (set_times(document, document["jobs"][0], side) for side in (LOW, HIGH))
    assert low[frozenset("0")] <= time <= high[frozenset("0")]


def test_the_printed_reduction_changes_the_optimum():
    with pytest.raises(Violation):
        hardness.inverted_classical_reduction(Trial(), [[1, 3]])
    hardness.classical_reduction(Trial(), [[1, 3]])


def test_a_batch_can_lie_past_the_last_interval():
    trial, instance = Trial(), exact.load(unrelated(1, linear(1), objective="weighted-completion"))
    completion.little_ends_after_the_batch(trial, instance)
    assert "a batch past the last interval" in trial.branches
    assert exact.solve(instance, improve=False).value == 1
