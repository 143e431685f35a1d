from certificates import verify
from tests.certificates.sets.test_rules import refutation
from tests.forgery import assert_false, assert_no_field_goes_unread, down, up
from tests.instances import linear, unrelated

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
