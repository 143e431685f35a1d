import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exact
from tests.certificates.set_functions.test_families import (
    FUNCTIONS,
    NAMES,
    concave,
    group,
    limit,
    matching,
    matroid,
    table,
)
from tests.exact.test_loading import JSON
from tests.forgery import forged, paths


def instance(speed, machines=tuple(NAMES)):
    return {"model": "substitutes", "machines": machines, "jobs": [{"name": "j", "speed": speed}]}


def rows(change):
    return {"kind": "table", "sets": change(table(len)["sets"])}


@pytest.mark.parametrize(
    ("speed", "message"),
    [
        ({"kind": "sum"}, "speed.kind must be one of additive, best, matroid, matching, concave"),
        ({"kind": "additive", "values": {"a": -1}}, "speed.values.a must not be negative, got -1"),
        ({"kind": "additive", "values": {"aa": 1}}, "machine 'aa'; the nearest known one is 'a'"),
        ({"kind": "additive", "values": {"a": 0}}, "can run on no machine"),
        ({"kind": "best", "values": {"a": 1}}, "speed lacks the key 'count'"),
        ({"kind": "best", "count": 0, "values": {"a": 1}}, "can run on no machine"),
        ({"kind": "best", "count": 1.5, "values": {"a": 1}}, "count must be a whole number"),
        (matroid(limit("d", 1), limit("ab", 1), limit("bc", 1)), "but [1] and [2] overlap"),
        (concave(group("ab", 1), group("bc", 1)), "must be nested or disjoint"),
        (concave(group("ab", 1, 2)), "increments must not rise, but 2 follows 1"),
        (concave(group("ab", 1, -1)), "increments[1] must not be negative"),
        (matching(limit("a", 1)), "names the unknown slot 'a'"),
        (matching() | {"slots": {"": {"a": 1}}}, "must be a text that is not empty"),
        (rows(lambda sets: sets[:-1]), "lacks {'a', 'b', 'c'}: a table lists every set"),
        (rows(lambda sets: [*sets, sets[3]]), "lists the set {'a', 'b'} twice"),
        (rows(lambda sets: [*sets, {"members": [], "value": 1}]), "must be 0 for the empty set"),
        (
            table(lambda held: 2 - (held == "ab")),
            "is not monotone: {'a'} is worth 2, but {'a', 'b'} is worth 1",
        ),
        (
            table(lambda held: len(held) ** 2),
            "{'a', 'b'} and {} add up to 4, but after an exchange {'a'} and {'b'} add up to 2",
        ),
        (
            table(lambda held: min(4, 2 * len(held) + ("c" in held))),
            "is not M♮-concave: {'a', 'b'} and {'c'} add up to 7, but after an exchange "
            "{'b', 'c'} and {'a'} add up to 6, or {'a', 'c'} and {'b'} add up to 6",
        ),
    ],
)
def test_a_bad_speed_is_refused_with_the_job_and_the_cause(speed, message):
    with pytest.raises(exact.InvalidInput, match=f"job 'j'.*{re.escape(message)}"):
        exact.load(instance(speed))


def test_what_may_be_left_out():
    short = {"kind": "concave", "groups": [{"increments": [2, 1, 0]}]}
    assert exact.load(instance(short)) == exact.load(instance(concave(group(NAMES, 2, 1))))
    assert exact.load(instance(matroid({"count": 1}))) == exact.load(
        instance(matroid(limit(NAMES, 1)))
    )
    with_nothing = rows(lambda sets: [{"members": [], "value": 0}, *sets[::-1]])
    assert exact.load(instance(with_nothing)) == exact.load(instance(table(len)))
    assert exact.load(instance(short, 2)).machines == ("0", "1")


PLACES = [(speed, path) for speed in FUNCTIONS for path, _ in paths(speed)]


@settings(max_examples=200)
@given(st.sampled_from(PLACES), JSON | st.sampled_from(NAMES))
def test_any_value_anywhere_ends_in_a_result_or_a_refusal(place, value):
    speed, path = place
    try:
        result = exact.solve(instance(forged(speed, {path: value})), improve=False)
    except exact.InvalidInput:
        return
    assert result.lower_bound <= result.value
