from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from certificates import FalseClaim, verify
from certificates.document import Field
from certificates.identical.instance import TimesByCount, read_instance
from tests.certificates.identical.samples import (
    AREA,
    LIST,
    LONGEST,
    MANY,
    MIDPOINT,
    ONE_SHELF,
    PACKING,
    SHELVES,
    UNIT,
    linear,
    power,
    refutation,
    slot,
    solved,
    times,
)
from tests.forgery import (
    DELETE,
    TINY,
    assert_false,
    assert_no_field_goes_unread,
    assert_unreadable,
    down,
    forged,
    up,
)

SAMPLES = [LONGEST, MIDPOINT, UNIT, PACKING, LIST, SHELVES, MANY, ONE_SHELF]
ROOT_2 = Fraction(14142135623730950488016887242096980785696718753769, 10**49)  # Just under it.


@pytest.mark.parametrize("sample", SAMPLES)
def test_every_field_is_read(sample):
    assert_no_field_goes_unread(sample)


@pytest.mark.parametrize("sample", SAMPLES)
def test_the_explanation_names_the_bottleneck(sample):
    assert any(step.startswith("The bottleneck is") for step in verify(sample).steps)


@pytest.mark.parametrize(
    ("curve", "message"),
    [
        (times(4, 4 + TINY), "the time at speed 2"),
        (times(6, 4, 4 + TINY), "the time at speed 3"),
        (times(4, 2 - TINY), "the work at speed 1"),
        (times(6, 3, 2 - TINY), "the work at speed 2"),
        (times("1/2", "2/3"), "the time at speed 2"),
        (times("2/3", "1/4"), "the work at speed 1"),
        (times(0), "must be positive"),
        (times(-1), "must be positive"),
        ({"kind": "table", "points": [["1", "24"], ["1", "24"]]}, "follows that at speed 1"),
        ({"kind": "table", "points": [["2", "24"], ["3", "12"]]}, "the work at speed 2"),
    ],
)
def test_a_table_must_be_monotone(curve, message):
    assert_false(LONGEST, {"instance.jobs.0.time": curve}, message)


@pytest.mark.parametrize(
    "points",
    [
        *(True, [], ["14"], [["1"]], [["1", "4", "4"]]),
        *([["1", "1/0"]], [[1, "4"]], [["1", 4]], times(4, "3 ")["points"]),
    ],
)
def test_a_malformed_table_is_unreadable(points):
    assert_unreadable(LONGEST, {"instance.jobs.0.time.points": points}, "must")


@pytest.mark.parametrize(
    ("curve", "least"),
    [
        (times(8, "9/2"), "9/2"),
        (times(12, 6, 4, 3, "12/5"), 3),
        (times(10**200), 10**200),
        ({"kind": "table", "points": [["1", "12"], ["6", "2"]]}, 3),
        (power(6, "1/2"), 3),
    ],
)
def test_the_longest_job_is_timed_on_all_machines(curve, least):
    sample = refutation(4, [curve], least, {"kind": "longest-job", "job": "a"})
    verify(sample)
    assert_false(sample, {"lower_bound": up}, "above the least time of job 'a'")


@pytest.mark.parametrize("machines", [0, 10**12 + 1, "4"])
def test_the_machines_are_a_count(machines):
    assert_unreadable(LONGEST, {"instance.machines": machines}, "must be a count from 1 to")


@pytest.mark.parametrize(
    ("curve", "message"),
    [
        ("table", "must be an object"),
        (times(24) | {"work": "1"}, "has the unknown key 'work'"),
        (times(24) | {"kind": "linear"}, "has the unknown key 'points'"),
    ],
)
def test_only_a_plain_table_is_read_as_one(curve, message):
    assert_unreadable(LONGEST, {"instance.jobs.0.time": curve}, message)


def test_the_algorithm_is_known_even_in_a_refutation():
    assert_unreadable(LONGEST, {"algorithm": "tuned"}, "must be one of many-machines")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"schedule.1": DELETE}, "'b'"),
        ({"schedule.1.job": "a"}, "'a'"),
        ({"schedule.1.job": "z"}, "'z'"),
        ({"schedule.0.start": down}, "job 'a' starts before time 0"),
        ({"schedule.0.start": up}, "job 'a' needs a time that is 21"),
        ({"schedule.1.end": down}, "job 'b' needs a time that is 24"),
        ({"schedule.0.machines": [[0, 2]]}, "job 'a' needs a time that is 24"),
        ({"schedule.0.machines": [[0, 0], [2, 3]]}, "job 'a' needs a time that is 24"),
        ({"schedule.0.end": up}, "on machine 0, the end of 'a'"),
        ({"schedule.0.machines": []}, "holds no machine"),
        ({"schedule.0.machines": [[1, 0], [1, 3]]}, "ends before it begins"),
        ({"schedule.0.machines": [[0, 1], [1, 2]]}, "does not come after the range before it"),
        ({"schedule.0.machines": [[0, 0], [1, 2], [2, 2]]}, "does not come after the range"),
        ({"schedule.0.machines": [[2, 3], [0, 1]]}, "does not come after the range before it"),
        ({"value": down}, "value is"),
    ],
)
def test_a_schedule_must_be_feasible(changes, message):
    assert_false(LIST, changes, message)


@pytest.mark.parametrize("held", [[1, 4], [4, 3], [-1, 2], [0, -1], [0], [0, 1, 3]])
def test_a_range_is_two_of_the_machines(held):
    assert_unreadable(LIST, {"schedule.0.machines.0": held}, "must be a")


def test_a_clash_names_its_first_machine_and_both_jobs():
    proof = refutation(7, [times(2)] * 4, 2, {"kind": "longest-job", "job": "a"})
    schedule = [slot("a", 0, 2, (0, 0)), slot("b", 0, 2, (1, 4)), slot("c", 0, 2, (6, 6))]
    sample = solved(proof, "list", "1", "3", [*schedule, slot("d", 1, 3, (3, 5))])
    assert_false(sample, {}, "on machine 3, the end of 'b' is 2, above the start of 'd', 1")


def test_a_table_with_every_size_is_kept_as_integers():
    instance = forged(LONGEST, {"instance.jobs.0.time": times(3, "3/2", 1, 1)})["instance"]
    assert read_instance(Field(instance)).jobs["a"] == TimesByCount([3, 3, 1, 1], [1, 2, 1, 1])


def test_the_makespan_is_the_last_end_in_any_order():
    assert verify(forged(LIST, {"schedule": lambda slots: slots[::-1]})).value == 45


def test_no_jobs_take_no_time():
    empty = {"instance.jobs": [], "schedule": [], "rounding.schedule": [], "witness": None}
    zeros = dict.fromkeys(("value", "lower_bound", "rounding.value", "rounding.target"), "0")
    assert verify(forged(LIST, empty | zeros)).value == 0


@given(st.lists(st.tuples(st.integers(0, 3), st.sets(st.integers(0, 5), min_size=1)), max_size=5))
def test_a_clash_is_found_exactly_where_two_jobs_share_a_machine_and_a_moment(jobs):
    jobs = [(0, {6}), *jobs]
    schedule = []
    for j, (start, held) in enumerate(jobs):
        firsts = sorted(i for i in held if i - 1 not in held)
        lasts = sorted(i for i in held if i + 1 not in held)
        schedule.append(slot(chr(ord("a") + j), start, start + 2, *zip(firsts, lasts, strict=True)))
    proof = refutation(7, [times(2)] * len(jobs), 2, {"kind": "longest-job", "job": "a"})
    cells = [(i, start + tick) for start, held in jobs for i in held for tick in (0, 1)]
    certificate = solved(proof, "list", "1", "3", schedule)
    if len(set(cells)) < len(cells):
        assert_false(certificate, {}, "schedule: on machine")
    elif len(cells) <= 7 * 3:
        verify(certificate)


def test_an_irrational_time_is_taken_at_its_upper_end_in_a_slot():
    proof = refutation(2, [power(2, "1/2")], 1, {"kind": "longest-job", "job": "a"})
    verify(solved(proof, "list", "1", "3", [slot("a", 0, "1415/1000", (0, 1))]))
    with pytest.raises(FalseClaim, match="needs a time"):
        verify(solved(proof, "list", "1", "3", [slot("a", 0, ROOT_2, (0, 1))]))


def test_an_irrational_time_is_taken_at_its_upper_end_in_a_rounding():
    proof = refutation(2, [power(2, "1/2")], 1, {"kind": "longest-job", "job": "a"})
    epsilon = 2 * ROOT_2 - 2
    sample = solved(proof, "list", str(epsilon), str(2 + epsilon), [slot("a", 0, 2, (0, 1))])
    assert_false(sample, {}, "rounding: the time of job 'a'")


@pytest.mark.parametrize(
    ("sample", "changes", "message"),
    [
        (LIST, {"rounding.ratio": up}, "the ratio of list"),
        (SHELVES, {"rounding.ratio": up}, "the ratio of shelves"),
        (ONE_SHELF, {"rounding.ratio": up}, "the ratio of shelves-paper"),
        (MANY, {"rounding.ratio": up}, "the ratio of many-machines"),
        (LIST, {"guarantee": up}, "the guarantee of list"),
        (LIST, {"rounding.target": 36 - TINY}, "the total work is 180"),
        (LIST, {"rounding.target": Fraction(96, 5) - TINY}, "the time of job 'b'"),
        (MANY, {"epsilon": down}, "for many-machines, jobs x (1 + ε)"),
        (SHELVES, {"rounding.height": up}, "3/2 of rounding.height"),
        (SHELVES, {"rounding.height": down}, "the time of job 'b'"),
        (SHELVES, {"rounding.second_shelf.b": 3}, "the time of job 'b'"),
        (SHELVES, {"rounding.second_shelf": {}}, "the pair of shelves"),
        (SHELVES, {"rounding.second_shelf.a": 4}, "the pair of shelves"),
        (
            SHELVES,
            {"rounding.first_shelf.b": 1, "rounding.second_shelf": {}},
            "the first shelf's width is 5",
        ),
        (
            SHELVES,
            {
                "rounding.height": Fraction(48) - TINY,
                "rounding.first_shelf": {"b": 1},
                "rounding.second_shelf": {"a": 4},
            },
            "the time of job 'b'",
        ),
        (
            SHELVES,
            {
                "rounding.height": 45 - TINY,
                "rounding.first_shelf": {"b": 4},
                "rounding.second_shelf": {"a": 4},
            },
            "the total work is 180",
        ),
    ],
)
def test_a_rounding_must_follow_its_theorem(sample, changes, message):
    assert_false(sample, changes, message)


def test_a_rounding_may_fill_its_area_exactly():
    verify(forged(LIST, {"rounding.target": "36"}))
    shelves = {"rounding.first_shelf": {"b": 4}, "rounding.second_shelf": {"a": 4}}
    verify(forged(SHELVES, {"rounding.height": "45", **shelves}))


@pytest.mark.parametrize("size", [0, 5])
def test_a_size_on_a_shelf_is_a_number_of_the_machines(size):
    assert_unreadable(SHELVES, {"rounding.second_shelf.b": size}, "must be a count from 1 to 4")


@pytest.mark.parametrize("sample", [MANY, ONE_SHELF])
def test_on_one_shelf_every_job_starts_at_once(sample):
    late = {f"rounding.{path}": up for path in ("schedule.1.start", "schedule.1.end", "value")}
    assert_false(sample, late, "schedule[1] does not start at time 0")


@pytest.mark.parametrize("sample", [LIST, MANY, ONE_SHELF])
def test_only_two_shelves_have_a_height(sample):
    assert_unreadable(sample, {"rounding.height": "1"}, "has the unknown key 'height'")


def test_one_shelf_needs_three_machines_for_each_job():
    proof = refutation(5, [linear(4, 2)] * 2, 2, {"kind": "longest-job", "job": "a"})
    sample = solved(
        proof, "shelves", "0", "3/2", [slot("a", 0, 2, (0, 1)), slot("b", 0, 2, (2, 3))]
    )
    assert_unreadable(sample, {}, "lacks the key 'height'")


def test_an_area_is_compared_exactly():
    verify(AREA)
    assert_false(
        AREA, {"lower_bound": Fraction(39) + Fraction(1, 10**99)}, "the work that is proved"
    )
    long = forged(LIST, {"rounding.target": 36 - Fraction(1, 10**99)})
    assert_false(long, {}, "the total work is 180")
