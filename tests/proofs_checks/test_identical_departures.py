"""Each counterexample to the paper on monotone moldable jobs in docs/departures.md."""

from fractions import Fraction
from itertools import combinations

import pytest
from flint import fmpq

import exact
from exact.identical.compression import compress, compressed_sizes
from exact.identical.convolution import knapsack
from exact.identical.three_shelves import RULES, Layout
from exact.identical.timing import timings
from exact.identical.two_shelves import PaperProfits, good_shelves, try_guess
from proofs_checks import Trial, optimum
from proofs_checks.campaign.trial import Violation
from proofs_checks.lemmas.identical import compression, guarantee, many_machines, shelves
from proofs_checks.lemmas.identical import knapsack as rounded
from proofs_checks.lemmas.identical.definitions import (
    GoodSet,
    Times,
    feasible_makespan,
    printed_sizes,
)
from tests.exact.identical.instances import identical, times
from tests.instances import linear


def test_jobs_that_follow_each_other_share_an_instant():
    first, second = exact.solve(identical(1, times(1), times(1))).schedule
    assert (first.machines, first.end) == (second.machines, second.start)


def test_omega_is_a_maximum():
    instance = exact.load(identical(1, *[times(1)] * 3))
    with pytest.raises(Violation, match="the optimum is 3, above its bound of 2"):
        compression.printed_omega_is_half_the_optimum(Trial(), instance)
    assert exact.solve(instance, algorithm="list", improve=False).lower_bound == 3


def test_the_printed_sizes_overshoot_the_machines():
    assert printed_sizes(8, 13)[-1] == 14
    assert compressed_sizes(8, 13)[-1] == 12


def test_a_fractional_b_rounds_too_far():
    assert compress(30, printed_sizes(Fraction(20, 3), 30)) == 26
    with pytest.raises(Violation, match=r"the size is 30, above its bound of 29\.9"):
        compression.printed_sizes_are_dense(Trial(), Fraction(3, 5), 30)


def test_a_step_between_sizes_is_longer_than_printed():
    with pytest.raises(Violation, match="the step is 2"):
        compression.printed_steps_are_short(Trial(), 8, 5)


def test_the_bisection_costs_a_factor():
    instance = exact.load(identical(100, linear(1)))
    guess, grid = Fraction(149, 10_000), printed_sizes(8, 100)
    assert many_machines.twice_compressed(Times(instance), guess, 8, grid) == [57]
    with pytest.raises(Violation):
        many_machines.bisection_costs_nothing(Trial(), 100, 149)
    assert exact.solve(instance, epsilon="1/2", improve=False).value <= Fraction(3, 200)


def test_many_machines_needs_far_fewer_than_printed():
    instance = identical(3 * 11, linear(100), linear(70), linear(31))
    result = exact.solve(instance, algorithm="many-machines", improve=False)
    assert result.guarantee == Fraction(11, 10)


def test_a_job_can_be_forced_onto_the_first_shelf():
    instance = exact.load(identical(1, times(1)))
    with pytest.raises(Violation):
        shelves.every_big_job_has_a_profit(Trial(), instance)
    assert try_guess(timings(instance), 1, fmpq(1), PaperProfits(400)).first == {0: 1}


def test_a_rounded_profit_can_be_zero_or_negative():
    assert rounded.printed_profit(Fraction(9)) == 0
    assert rounded.printed_profit(Fraction(17, 2)) == Fraction(-2, 3)
    assert knapsack([(9, 0), (9, -2)], 18) == []


def test_big_jobs_are_decided_anew_at_the_larger_height():
    instance = exact.load(identical(1, *[times("3/5")] * 3))
    good, guess, height = GoodSet(frozenset({0}), (1, 1, 1)), Fraction(1), Fraction(2)
    with pytest.raises(Violation, match="shelf 2 fits"):
        shelves.require_shelves_with_old_big_jobs(Trial(), instance, good, guess, height)
    assert good_shelves(timings(instance), 1, {0}, fmpq(2)).first == {}


def test_every_rounded_optimum_can_have_too_much_work_for_the_guess():
    instance = exact.load(rounded.RARE_REJECTION)
    jobs, guess, profits = timings(instance), fmpq(16), PaperProfits(8)
    assert optimum(instance).high == 16
    sizes = [(job.least(guess), job.least(guess / 2)) for job in jobs]
    outcomes = [
        (
            sum(profits.rounded(jobs[j], *sizes[j], guess) for j in first),
            sum(job.work(sizes[j][j not in first]) for j, job in enumerate(jobs)),
        )
        for count in range(5)
        for first in combinations(range(4), count)
        if sum(sizes[j][0] for j in first) <= 4
    ]
    assert {int(work) for profit, work in outcomes if profit == max(outcomes)[0]} == {65, 70}
    assert try_guess(jobs, 4, guess, profits) is not None


def test_epsilon_must_be_divided():
    with pytest.raises(Violation, match=r"the makespan is 2\.1, above its bound of 1\.6"):
        guarantee.epsilon_needs_no_dividing(Trial(), 10, 10)
    instance = identical(10, *[times("1/10")] * 100)
    assert exact.solve(instance, algorithm="shelves-paper", improve=False).value == 1


def test_three_shelves_need_the_rule_that_stacks_a_short_job_on_a_long_one():
    instance = exact.load(identical(4, *[times(51)] * 3, times(76), linear(160)))
    jobs = timings(instance)
    layout = Layout(jobs, 4, good_shelves(jobs, 4, {0, 1, 2, 3}, fmpq(100)))
    layout.settle([rule for rule in RULES if rule is not Layout.stack])
    with pytest.raises(Violation):
        shelves.require_second_shelf_fits(Trial(), layout, 4)
    layout.settle(RULES)
    assert feasible_makespan(Trial(), Times(instance), layout.finish()) <= 150
