"""Each rule on sets of machines, on a proof written by hand that is exactly tight."""

import json
from fractions import Fraction
from itertools import permutations

import pytest

import exact
from certificates import FalseClaim, limits, powers, verify
from certificates.audit import Audit
from tests.forgery import (
    DELETE,
    assert_false,
    assert_no_field_goes_unread,
    assert_unreadable,
    down,
    forged,
    up,
)
from tests.instances import amdahl, linear, power, table, unrelated


def refutation(instance, bound, witness):
    """A certificate that claims nothing but the bound."""
    absent = dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding"))
    algorithm = {"unrelated": "norm", "identical": "list"}.get(instance["model"], "configuration")
    return absent | {
        "format": 1,
        "instance": exact.load(instance).document(),
        "algorithm": algorithm,
        "target": "1/1000",
        "lower_bound": bound,
        "witness": witness,
    }


def on(*machines, speed=1):
    return {"speeds": dict.fromkeys(machines, speed)}


def use(job, *machines):
    return {"kind": "use", "job": job, "machines": list(machines)}


def clique(*jobs):
    return {"kind": "clique", "jobs": list(jobs)}


def priced(**prices):
    return {"kind": "sets", "prices": {machine: str(price) for machine, price in prices.items()}}


def branching(*cases):
    return {"kind": "branching", "cases": list(cases)}


# Job a takes 8 on one machine, so it needs both, for 6 each. Job b adds 1: that is 13 in all.
SETS = refutation(unrelated(["x", "y"], amdahl(8, "1/2"), linear(1)), "13/2", priced(x=1, y=1))
# Each of three jobs takes half of the deadline, and a machine has room for one such half.
PARTS = refutation(
    unrelated(["x", "y"], *[table((1, 1))] * 3), "2", priced(x=1, y=1) | {"parts": 2}
)
# At 10 the times 9, 6, 4 and 1 weigh 0.6, 0.4, 0.2 and 0, and each machine has room for 0.6.
TRIM = refutation(
    unrelated(["x", "y"], *(table((1, time)) for time in (9, 6, 4, 1))),
    "9999/1000",
    priced(x=1, y=1) | {"trim": "1/5"},
)
UNIT = forged(
    PARTS,
    {"witness": {"kind": "unit", "unit": "1", "lower_bound": "3/2", "witness": priced(x=1, y=1)}},
)
# Job a is alone with b on x, or with c on y, or nowhere.
USE = refutation(
    unrelated(["x", "y"], linear(1), (linear(2), on("x")), (linear(2), on("y")), norm="inf"),
    "3",
    branching(use("a", "x"), priced(x=1), use("a", "y"), priced(y=1), clique("a")),
)
ALIKE = refutation(
    unrelated(["x", "y"], *[table((1, 1))] * 3),
    "2",
    branching(
        use("a", "x", "y"),
        *(use("b", "x"), clique("a", "b")),
        *(use("c", "x"), clique("a", "c"), priced(y=1)),
        clique("a"),
    ),
)


def order(*jobs):
    return {"kind": "order", "jobs": list(jobs)}


def chain(*orders):
    """Jobs a to d each take 1 and share a machine with the next. Job e closes other cases."""
    speeds = (on("x"), on("x", "y"), on("y", "z"), on("z"))
    jobs = [*((linear(1, 1), own) for own in speeds), (linear(4), on("w"))]
    splits = [*(use(*pair) for pair in ("ax", "bx", "by", "cy", "cz", "dz")), *orders]
    cases = branching(*splits, clique(*"abcd"), *[clique("e")] * len(splits))
    return refutation(unrelated(list("wxyz"), *jobs), "4", cases)


@pytest.mark.parametrize("certificate", [SETS, PARTS, UNIT, USE, ALIKE])
def test_a_tight_proof_holds_and_proves_nothing_more(certificate):
    assert_no_field_goes_unread(certificate)
    with pytest.raises(FalseClaim):
        verify(forged(certificate, {"lower_bound": up}))


def test_a_trimmed_proof_holds_right_up_to_the_optimum():
    assert_no_field_goes_unread(TRIM)
    verify(forged(TRIM, {"lower_bound": down(10)}))
    verify(forged(TRIM, {"witness.trim": "1/1000"}))


def test_the_explanation_names_the_bottleneck():
    assert "jobs that pay most are 'a' (92.3%)" in " ".join(verify(SETS).steps)


@pytest.mark.parametrize(
    ("certificate", "changes", "message"),
    [
        (SETS, {"witness.prices": {}}, "are all zero"),
        (SETS, {"witness.prices": {"x": "2", "y": "1"}}, "what witness.prices prove"),
        (SETS, {"witness.prices": {"x": "1", "y": "-1"}}, "is negative"),
        (SETS, {"witness.prices": {"x": "1", "z": "1"}}, "unknown name 'z'"),
        (SETS, {"instance.jobs.1.time.work": down}, "what witness.prices prove"),
        (PARTS, {"instance.jobs.2.time.points.0.1": down}, "have enough room"),
        (PARTS, {"witness.parts": 3}, "have enough room"),
        (PARTS, {"witness.parts": DELETE}, "what witness.prices prove"),
        (TRIM, {"lower_bound": "10"}, "have enough room"),
        (TRIM, {"witness.trim": "0"}, "not between 0 and 1/2"),
        (TRIM, {"witness.trim": "1/2"}, "not between 0 and 1/2"),
        (UNIT, {"witness.unit": "2"}, "job 'a' can take 1, no multiple of the unit"),
        (UNIT, {"witness.unit": "1/2"}, "the next multiple of the unit"),
        (UNIT, {"witness.unit": "0"}, "needs a positive unit"),
        (UNIT, {"witness.lower_bound": "0"}, "needs a positive unit"),
        (UNIT, {"witness.lower_bound": "1"}, "the next multiple of the unit"),
        (UNIT, {"witness.lower_bound": up}, "what witness.witness.prices prove"),
        (UNIT, {"instance.jobs.2.time.points.0.1": up}, "job 'c' can take about 1"),
        (USE, {"witness.cases.4": DELETE}, "leave a case open"),
        (USE, {"witness.cases": lambda cases: [*cases, clique("a")]}, "after the proof has ended"),
        (USE, {"witness.cases.0.job": "q"}, "unknown job 'q'"),
        (USE, {"witness.cases.0": use("b", "y")}, "'y' is not open to job 'b'"),
        (USE, {"witness.cases.2": use("a", "x")}, "'x' is not open to job 'a'"),
        (USE, {"witness.cases.0": use("a", "x", "y")}, "'y' cannot stand in"),
        (USE, {"witness.cases.1": clique("a", "b")}, "may run side by side"),
        (USE, {"witness.cases.1": priced(y=1)}, "cases[1].prices prove"),
        (USE, {"witness.cases.4": clique("b")}, "the time of witness.cases[4].jobs"),
        (USE, {"witness.cases.4": clique("q")}, "unknown job 'q'"),
        (ALIKE, {"witness.cases.1": use("b", "x", "y")}, "'y' cannot stand in"),
        (ALIKE, {"witness.cases.1": use("a", "x")}, "'x' is not open to job 'a'"),
        (ALIKE, {"witness.cases.2": clique("a", "c")}, "may run side by side"),
        (ALIKE, {"witness.cases.1": order("a", "b")}, "side by side"),
    ],
)
def test_a_forged_proof_is_false(certificate, changes, message):
    assert_false(certificate, changes, message)


def test_machines_that_differ_only_in_what_is_barred_are_not_alike():
    cases = [use("b", "x"), priced(x=1, y=1) | {"parts": 2}, use("a", "x", "y")]
    assert_false(ALIKE, {"witness.cases": cases}, "'y' cannot stand in")


@pytest.mark.parametrize(
    ("certificate", "changes", "message"),
    [
        (SETS, {"witness.prices.x": "1/2"}, "be whole numbers"),
        (PARTS, {"witness.trim": "1/5"}, "unknown key 'trim'"),
        (TRIM, {"witness.trim": "1/1001"}, "be a short fraction"),
        (PARTS, {"witness.parts": 1}, "be a count from 2"),
        (USE, {"witness.cases.0.machines": []}, "hold a machine"),
        (ALIKE, {"witness.cases.2": clique("a", "a")}, "repeats the name"),
        (SETS, {"instance.objective": "weighted-completion"}, "be one of intervals, queue"),
    ],
)
def test_a_malformed_proof_is_unreadable(certificate, changes, message):
    assert_unreadable(certificate, changes, message)


@pytest.mark.parametrize("links", list(permutations(["ab", "bc", "cd"])), ids="-".join)
def test_an_order_holds_through_other_jobs_whichever_link_comes_first(links):
    for pairs in (links, [link[::-1] for link in links]):
        certificate = chain(*(order(*pair) for pair in pairs))
        assert "gives 10 cases" in " ".join(verify(certificate).steps)
        assert_false(certificate, {"witness.cases.7": order(*pairs[1][::-1])}, "side by side")
        assert_false(certificate, {"instance.jobs.1.time": linear("1/2", "1/2")}, "the time of")


def test_the_second_case_of_an_order_is_the_opposite_one():
    certificate = chain(order("a", "b"), order("b", "c"), order("d", "c"))
    verify(
        forged(certificate, {"witness.cases.9": clique("e"), "witness.cases.10": clique(*"abcd")})
    )
    assert_false(certificate, {}, "'a' and 'd' may run side by side")


def test_a_job_that_cannot_end_in_time_refutes_its_case_at_any_prices():
    certificate = forged(SETS, {"lower_bound": "6", "witness.prices": {"x": "1"}})
    assert "Job 'a' cannot end before 6" in verify(certificate).steps[0]
    verify(forged(USE, {"witness.cases.4": priced(x=1)}))


def test_a_unit_must_divide_the_time_on_every_set_that_is_fast_enough():
    def rounded(instance, bound, unit, proved):
        inner = {"kind": "longest-job", "job": "a"}
        witness = {"kind": "unit", "unit": unit, "lower_bound": proved, "witness": inner}
        return refutation(instance, bound, witness)

    three = unrelated(3, linear(6), linear(6))  # Each job takes 6, 3 or 2.
    verify(rounded(three, "2", "2", "1/2"))
    assert_false(rounded(three, "4", "2", "2"), {}, "can take 3")
    slow = unrelated({"x": 1, "y": 2}, linear(6), linear(4, 2))  # Job a takes 6, 3 or 2.
    verify(rounded(slow, "2", "2", "1"))
    assert_false(rounded(slow, "3", "2", "2"), {}, "the next multiple")
    assert_false(rounded(unrelated(2, power(2, "1/2")), "2", "1", "7/5"), {}, "can take about 1.41")
    assert_false(rounded(unrelated(2, linear(2), norm=2), "2", "1", "7/5"), {}, "about 1.41")
    classical = unrelated({"x": 2, "y": 3}, linear(6), norm="inf")
    assert_false(rounded(classical, "4", "2", "2"), {}, "can take 3")


def test_identical_machines_are_named_by_their_numbers():
    instance = {"model": "identical", "machines": 2, "jobs": ALIKE["instance"]["jobs"]}
    text = json.dumps(ALIKE["witness"]).replace('"x"', '"0"').replace('"y"', '"1"')
    certificate = refutation(instance, "2", json.loads(text))
    assert_no_field_goes_unread(certificate)
    assert_false(certificate, {"lower_bound": up}, "the time of")
    curves = {f"instance.jobs.{j}.time": linear("2", "0") for j in range(3)}
    verify(
        forged(
            certificate,
            curves | {"witness": branching(priced(**{"0": 1, "1": 1})), "lower_bound": "3"},
        )
    )
    assert_false(certificate, {"instance.machines": 3}, "the lower bound is 2, above")
    with pytest.raises(FalseClaim, match="is 2, above"):  # The kernel would take half a minute.
        verify(forged(certificate, {"instance.machines": limits.NAMED_MACHINES}))
    assert_unreadable(certificate, {"instance.machines": limits.NAMED_MACHINES + 1}, "at most")


def test_set_function_speeds_have_the_same_rules():
    speed = {"kind": "best", "count": 1, "values": {"x": 1, "y": 1}}
    jobs = [{"name": name, "speed": speed} for name in "abc"]
    instance = {"model": "substitutes", "machines": ["x", "y", "useless"], "jobs": jobs}
    for witness, message in ((PARTS["witness"], "enough room"), (UNIT["witness"], "multiple")):
        certificate = refutation(instance, "2", witness)
        verify(certificate)
        assert_false(certificate, {"lower_bound": up}, message)
    assert_false(certificate, {"witness": ALIKE["witness"]}, "'y' cannot stand in")
    assert_false(certificate, {"witness": branching(use("a", "useless"))}, "is not open")


@pytest.mark.parametrize("norm", [1, 2])
def test_sets_past_counting_are_refused_by_the_limit_on_work(norm, monkeypatch):
    monkeypatch.setattr(limits, "WORK", 100_000)
    speeds = {f"m{i}": 2**40 + 2**i for i in range(40)}
    instance = unrelated(speeds, linear(2**42), norm=norm)
    certificate = refutation(instance, "1", priced(**speeds) | {"parts": 1000})
    assert_unreadable(certificate, {}, "more than the limit")
    unit = UNIT["witness"] | {"lower_bound": "1/200"}
    assert_unreadable(certificate, {"lower_bound": "1/100", "witness": unit}, "more than the limit")


def test_a_job_whose_machines_are_all_decided_still_pays():
    cases = branching(use("b", "x"), priced(x=1), clique("b"))
    assert_false(USE, {"witness": cases}, "cases[1].prices prove")


def test_no_job_goes_before_itself():
    assert_false(ALIKE, {"witness.cases.1": order("a", "a")}, "'a' and 'a' may run side by side")


def test_the_end_of_an_enclosure_is_no_unit():
    low = str(2 / powers.power(Fraction(2), Fraction(1, 2), Audit()).high)
    inner = {"kind": "longest-job", "job": "a"}
    witness = {"kind": "unit", "unit": low, "lower_bound": "1", "witness": inner}
    certificate = refutation(unrelated({"x": 2}, power(2, "1/2")), "3/2", witness)
    assert_false(certificate, {}, "no multiple of the unit")


def test_the_explanation_counts_the_cases_and_tells_the_first():
    alone, two = [priced(x=1, y=1)], [use("b", "x"), clique("a"), priced(x=1, y=1)]
    steps = verify(forged(SETS, {"witness": branching(*alone)})).steps
    assert steps[0].startswith("Let jobs take whole machines")
    steps = verify(forged(SETS, {"witness": branching(*two), "lower_bound": "6"})).steps
    assert "gives 2 cases" in steps[0]
    assert steps[1].startswith("The bottleneck is 'a': one after another")
