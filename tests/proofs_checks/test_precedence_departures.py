"""Each departure from Makarychev and Panigrahi's paper in docs/departures.md."""

from fractions import Fraction

import pytest

import exact
from certificates import FalseClaim, verify
from proofs_checks import Trial, optimum
from proofs_checks.campaign.trial import Violation
from proofs_checks.lemmas.precedence import adversary, program
from tests.forgery import forged
from tests.instances import linear, power


def test_the_least_allotment_of_appendix_a_is_too_large():
    instance, half = exact.load(program.square_roots(100, 1)), Fraction(1, 2)
    with pytest.raises(Violation, match="is 50, above its bound of 30"):
        program.the_printed_grid_is_enough(Trial(), instance, half)
    program.a_finite_grid_is_enough(Trial(), instance, half)
    result = exact.solve(instance, epsilon=half, improve=False)
    assert result.lower_bound <= 10 <= result.value < Fraction("10.001")


def test_the_printed_offline_shares_overfill_the_machine():
    with pytest.raises(Violation, match=r"is 4/3 \(1.333333\), above its bound of 1"):
        adversary.the_printed_shares_fit(Trial(), 2, 3)
    adversary.every_policy_is_slow(Trial(), 2, 3, [1], None)


def test_the_machine_time_of_claim_four_needs_its_factor():
    jobs = [{"name": "a", "time": linear(2)}]
    instance = exact.load({"model": "precedence", "machines": 2, "jobs": jobs})
    with pytest.raises(Violation, match="the machine time is 2, not 1"):
        program.machine_time_without_the_allotment(Trial(), instance)
    program.one_allotment_is_enough(Trial(), instance)


def test_theorem_two_needs_continuous_allocation():
    """On whole machines a share under 1 is no more efficient, so the LP is not exact."""
    jobs = [{"name": f"j{j}", "time": power(1, "1/10")} for j in range(4)]
    jobs.append({"name": "last", "time": power(2, "1/10"), "after": [j["name"] for j in jobs]})
    document = {"model": "precedence", "machines": 2, "jobs": jobs}
    result = exact.solve(document, improve=False)
    assert optimum(document).low > Fraction(11, 10) * result.lower_bound
    with pytest.raises(FalseClaim, match=r"the ratio of proportional is 2\.09"):
        verify(forged(result.certificate(), {"rounding.ratio": "109/100"}))
    continuous = exact.solve(document | {"allocation": "continuous"}, improve=False)
    assert continuous.ratio < Fraction("1.0001")
