from fractions import Fraction

from benchmarks import slow_certificates
from certificates import verify
from certificates.audit import Audit
from certificates.curves import Power
from tests.certificates.sets.test_rules import refutation
from tests.forgery import assert_false, assert_no_field_goes_unread, down, up
from tests.instances import linear, power, unrelated

# On the total speed 2, Smith's order is b, a, c: 3 x 2 + 1 x 3 + 0 = 9.
QUEUE = refutation(
    unrelated(
        {"x": "1/2", "y": "3/2"},
        linear(2),
        (linear(4), {"weight": 3}),
        (linear(1), {"weight": 0}),
        objective="weighted-completion",
    ),
    "9",
    {"kind": "queue", "prices": {"x": "1", "y": "3"}},
)


def test_the_bound_is_the_optimum_for_linear_speed_up():
    assert_no_field_goes_unread(QUEUE)
    assert "jobs that add most are 'b' (66.6%), 'a' (33.3%)" in verify(QUEUE).steps[1]


def test_a_forged_queue_is_false():
    for changes in (
        {"lower_bound": up},
        {"witness.prices.x": up},
        {"witness.prices.x": down},
        {"instance.jobs.0.time.work": down},
        {"instance.jobs.1.weight": down},
    ):
        assert_false(QUEUE, changes, "what the prices prove")
    assert_false(QUEUE, {"witness.prices": {}}, "are all zero")


def queue(machines, jobs, bound, **prices):
    instance = unrelated(machines, *jobs, objective="weighted-completion")
    return refutation(instance, str(bound), {"kind": "queue", "prices": prices})


def test_the_grid_loses_almost_nothing_whatever_the_prices():
    """Times 1/7 and 1/3 on x give 13/21. The job on the free machine adds half its time."""
    jobs = [(linear(f"1/{k}"), {"speeds": {"x": 1}}) for k in (7, 3)]
    jobs.append((linear(2), {"speeds": {"y": 1}}))
    bound = Fraction(34, 21) - Fraction(1, 10**18)
    assert verify(queue(["x", "y"], jobs, bound, x="1/9")).lower_bound == bound


def test_the_grid_is_that_of_the_specification():
    """A job of one and a half steps is served for one: that delays it by half, and b by one."""
    step = Fraction(1, 2**64)
    jobs = [linear(str(3 * step / 2)), linear(1)]
    certificate = queue(["x"], jobs, 1 + step * Fraction(9, 4), x="1")
    verify(certificate)
    assert_false(certificate, {"lower_bound": up}, "what the prices prove")


def test_prices_may_all_be_on_machines_that_no_job_needs():
    assert verify(queue(["x", "y"], [linear(2)], "1/2", y="1")).lower_bound == Fraction(1, 2)


def test_an_irrational_time_counts_with_its_lower_end():
    low, high = Power(Fraction(2), Fraction(1, 2)).time(Fraction(2), Audit())
    certificate = queue({"x": 2}, [power(2, "1/2")], low, x="1")
    verify(certificate)
    assert_false(certificate, {"lower_bound": (low + high) / 2}, "what the prices prove")


def test_of_two_machines_of_one_speed_the_cheaper_counts():
    time = {"kind": "linear", "work": "8", "floor": "0"}
    instance = {"model": "unrelated", "objective": "weighted-completion", "norm": "1"}
    instance |= {"machines": ["x", "y"], "jobs": [{"name": "a", "time": time}]}
    for prices in ({"x": "1", "y": "3"}, {"x": "3", "y": "1"}):
        # The service is 8 x 1/4, and the least time 4: half of each makes 3.
        witness = {"kind": "queue", "prices": prices}
        certificate = slow_certificates.refutation(instance, "simple", witness, "3")
        assert verify(certificate).statement.startswith("weighted completion time >= 3")
        assert_false(certificate, {"lower_bound": up}, "what the prices prove")
