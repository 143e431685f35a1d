import random
from fractions import Fraction

import pytest
from flint import nmod_mat

from certificates import Unreadable, limits, verify
from certificates.audit import Audit
from certificates.lp.program import dot
from certificates.lp.rank import dependent
from exact.lp import Problem, solve
from exact.lp.certificate import certify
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


def variable(name, cost, lower=None, upper=None):
    return {"name": name, "cost": cost, "lower": lower, "upper": upper}


def row(name, lower, upper, **coefficients):
    return {"name": name, "lower": lower, "upper": upper, "coefficients": coefficients}


def certificate(variables, rows, status, value=None, **proof):
    instance = {"model": "lp", "sense": "minimize", "constant": "1"}
    instance |= {"variables": variables, "rows": rows}
    return {"format": 1, "instance": instance, "status": status, "value": value, **proof}


OPTIMAL = certificate(
    [variable("x", "1", "0"), variable("y", "1", "0"), variable("z", "-2", "0", "1")],
    [row("a", "2", None, x="2", y="1"), row("b", None, "-3", x="-1", y="-3")],
    "optimal",
    "2/5",
    point={"x": "3/5", "y": "4/5", "z": "1"},
    duals={"a": "2/5", "b": "-1/5"},
    vertex={"prime": 7},
)
EDGE = certificate(  # Every point from (0, 1) to (1, 0) is optimal.
    [variable("x", "1", "0"), variable("y", "1", "0")],
    [row("a", "1", None, x="1", y="1"), row("slack", None, "5", x="1")],
    "optimal",
    "2",
    point={"x": "1", "y": "0"},
    duals={"a": "1"},
    vertex={"prime": 2},
)
NO_VERTEX = certificate(
    [variable("x", "1"), variable("y", "1")],
    [row("a", "1", None, x="1", y="1"), row("free", None, None, x="1")],
    "optimal",
    "2",
    point={"x": "1"},
    duals={"a": "1"},
    line={"x": "1", "y": "-1"},
)
INFEASIBLE = certificate(
    [variable("x", "5", None, "1")], [row("a", "3", None, x="2")], "infeasible", farkas={"a": "1"}
)
CROSSED = certificate([variable("x", "0", "2", "1")], [], "infeasible", farkas={})
UNBOUNDED = certificate(
    [variable("x", "-1", "0"), variable("y", "0")],
    [row("a", "1", "1", x="1", y="-1")],
    "unbounded",
    point={"x": "1"},
    ray={"x": "1", "y": "1"},
)
MAXIMIZE = {"instance.sense": "maximize"}
MAXIMAL = forged(
    EDGE,
    MAXIMIZE
    | {f"instance.variables.{j}.cost": "-1" for j in (0, 1)}
    | {"value": "0", "duals.a": "-1"},
)


@pytest.mark.parametrize(
    ("valid", "statement", "findings"),
    [
        (
            OPTIMAL,
            "the minimum is 0.4, at a vertex",
            ["(3)", "0.4", "objective >= 0.4", "modulo 7"],
        ),
        (MAXIMAL, "the maximum is 0, at a vertex", ["(2)", "0", "objective <= 0", "modulo 2"]),
        (NO_VERTEX, "the minimum is 2, and there is no vertex", ["(2)", "2", ">= 2", "line"]),
        (INFEASIBLE, "the linear program is infeasible", ["0 >= 1"]),
        (CROSSED, "the linear program is infeasible", ["variable 'x'"]),
        (UNBOUNDED, "the linear program is unbounded", ["(2)", "changes by -1"]),
    ],
)
def test_each_outcome_is_proved_and_explained(valid, statement, findings):
    verified = verify(valid)
    assert (verified.model, verified.status, verified.statement) == (
        "lp",
        valid["status"],
        statement,
    )
    assert verified.value == (valid["value"] and Fraction(valid["value"]))
    assert all(text in step for text, step in zip(findings, verified.steps, strict=True))
    assert_no_field_goes_unread(valid)


@pytest.mark.parametrize(
    ("valid", "changes", "message"),
    [
        (OPTIMAL, {"value": up}, "the objective at the point"),
        (OPTIMAL, {"value": down}, "the objective at the point"),
        (OPTIMAL, {"instance.constant": up}, "the objective at the point"),
        (OPTIMAL, {"point.z": up}, "the value of variable 'z'"),
        (EDGE, {"point.y": down, "point.x": up}, "the lower bound of variable 'y'"),
        (OPTIMAL, {"point.x": down}, "the lower bound of row 'a'"),
        (OPTIMAL, {"instance.rows.1.upper": down}, "the value of row 'b'"),
        (OPTIMAL, {"point.x": up, "value": up}, "the bound that the duals prove"),
        (OPTIMAL, {"duals.a": down}, "the bound that the duals prove"),
        (OPTIMAL, {"instance.variables.2.upper": up}, "the bound that the duals prove"),
        (OPTIMAL, {"duals.a": up}, "variable 'x' has the multiplier -2e-40, but no upper bound"),
        (EDGE, {"duals.slack": TINY}, "row 'slack' has the multiplier 1e-40, but no lower bound"),
        (EDGE, MAXIMIZE, "row 'a' has the multiplier 1, but no upper bound"),
        (MAXIMAL, {"duals.a": up}, "the bound that the duals prove"),
        (EDGE, {"point.x": down, "point.y": up}, "do not determine variable 'y'"),
        (OPTIMAL, {"vertex.prime": 5}, "not shown to be a vertex: modulo 5"),
        (OPTIMAL, {"vertex.prime": 4}, "4 is not a prime"),
        (OPTIMAL, {"vertex.prime": 49}, "49 is not a prime"),
        (NO_VERTEX, {"line": DELETE, "vertex": {"prime": 7}}, "not shown to be a vertex"),
        (NO_VERTEX, {"line": {"x": "0"}}, "the line has no direction"),
        (NO_VERTEX, {"line.x": up}, "the line's slope in row 'a'"),
        (NO_VERTEX, {"instance.variables.0.upper": "9"}, "the line's slope in variable 'x'"),
        (INFEASIBLE, {"instance.rows.0.lower": "2"}, "give 0 >= 0, which is no contradiction"),
        (INFEASIBLE, {"farkas.a": -TINY}, "row 'a' has the multiplier -1e-40, but no upper bound"),
        (INFEASIBLE, {"farkas.a": "0"}, "no bounds cross"),
        (CROSSED, {"instance.variables.0.lower": "1"}, "no bounds cross"),
        (UNBOUNDED, {"point.x": up}, "the value of row 'a'"),
        (UNBOUNDED, {"ray.x": up}, "the ray raises row 'a' past its bound"),
        (UNBOUNDED, {"ray.x": down}, "the ray lowers row 'a' past its bound"),
        (UNBOUNDED, {"instance.variables.1.upper": "9"}, "the ray raises variable 'y'"),
        (UNBOUNDED, {"instance.variables.1.cost": "1"}, "changes by 0 for each step"),
        (UNBOUNDED, MAXIMIZE | {"instance.variables.1.cost": "1"}, "which is no improvement"),
        (UNBOUNDED, MAXIMIZE, "changes by -1 for each step"),
    ],
)
def test_a_forgery_is_false(valid, changes, message):
    assert_false(valid, changes, message)


@pytest.mark.parametrize(
    ("valid", "changes"),
    [
        (INFEASIBLE, {"instance.rows.0.lower": 2 + TINY}),
        (INFEASIBLE, MAXIMIZE),
        (CROSSED, {"instance.variables.0.lower": 1 + TINY}),
        (UNBOUNDED, {"instance.variables.0.cost": -TINY}),
        (UNBOUNDED, MAXIMIZE | {"instance.variables.0.cost": TINY}),
        (OPTIMAL, {"vertex.prime": 2**31 - 1}),
    ],
)
def test_a_claim_that_barely_holds_is_valid(valid, changes):
    assert verify(forged(valid, changes)).status == valid["status"]


@pytest.mark.parametrize(
    ("valid", "changes", "message"),
    [
        (OPTIMAL, {"status": "solved"}, "must be one of optimal, infeasible, unbounded"),
        (OPTIMAL, {"point.xx": "0"}, "has the unknown name 'xx'; the nearest known one is 'x'"),
        (OPTIMAL, {"duals.x": "0"}, "duals has the unknown name 'x'"),
        (OPTIMAL, {"instance.rows.0.coefficients.w": "1"}, "has the unknown name 'w'"),
        (OPTIMAL, {"instance.rows.0.name": "b"}, "repeats the name 'b'"),
        (OPTIMAL, {"vertex": DELETE}, "lacks the key 'vertex'"),
        (OPTIMAL, {"line": {}}, "has the unknown key 'vertex'"),
        (OPTIMAL, {"vertex.prime": 1}, "must be a count from 2"),
        (OPTIMAL, {"vertex.prime": 2**31}, "must be a count from 2"),
        (UNBOUNDED, {"value": "0"}, "must be null when the status is unbounded"),
    ],
)
def test_a_malformed_certificate_is_unreadable(valid, changes, message):
    assert_unreadable(valid, changes, message)


def test_the_rank_agrees_with_dense_elimination():
    rng, full = random.Random(1), 0
    for _ in range(200):
        matrix = [[rng.choice([0, 0, 1, 2, 3]) for _ in "abcd"] for _ in range(5)]
        rows = [{k: Fraction(a, 2) for k, a in zip("abcd", r, strict=True)} for r in matrix]
        independent = dependent(rows, "abcd", 3, Audit()) is None
        assert independent == (nmod_mat(matrix, 3).rank() == 4)
        full += independent
    assert 50 < full < 150


def test_fractions_are_reduced_modulo_the_prime_or_their_row_is_left_out():
    half, one = Fraction(1, 2), Fraction(1)
    assert dependent([{"x": half, "y": one}, {"x": one, "y": 2 * one}], "xy", 7, Audit()) == "y"
    assert dependent([{"x": half}], "x", 2, Audit()) == "x"
    assert dependent([{"x": one, "other": half}], "x", 2, Audit()) is None


@pytest.mark.parametrize(
    "work",
    [
        lambda audit: dot([(Fraction(1), Fraction(1))] * 1001, audit),
        lambda audit: dot([(Fraction(2**170000), Fraction(1))], audit),
        lambda audit: dot([(Fraction(3**16000, 2**26000), Fraction(1))], audit),
        lambda audit: dependent(
            [dict.fromkeys(map(str, range(40)), Fraction(1))] * 40,
            list(map(str, range(40))),
            7,
            audit,
        ),
    ],
)
def test_work_is_charged(monkeypatch, work):
    monkeypatch.setattr(limits, "WORK", 1000)
    audit = Audit()
    with pytest.raises(Unreadable, match="more than the limit"), audit.metering():
        work(audit)


def test_filling_in_an_entry_costs_more_than_changing_one():
    audit, one = Audit(), Fraction(1)
    cycle = [{"x": one, "y": one}, {"y": one, "z": one}, {"z": one, "x": one}]
    assert dependent(cycle, "xyz", 7, audit) is None
    assert audit.work == (1 + 15) + 1


def test_a_ray_may_lower_what_has_no_lower_bound():
    changes = {"instance.rows.0.coefficients.y": "1", "ray.y": "-1"}
    assert verify(forged(UNBOUNDED, changes)).status == "unbounded"


@pytest.mark.parametrize("slope", [TINY, -TINY])
def test_a_line_may_not_lean_either_way(slope):
    assert_false(NO_VERTEX, {"line": {"x": "1", "y": str(slope - 1)}}, "slope in row 'a'")


def test_a_row_is_left_out_if_the_prime_divides_any_one_denominator():
    assert dependent([{"x": Fraction(1, 2), "y": Fraction(1)}], "xy", 2, Audit()) == "x"


def test_the_solver_writes_the_format_that_every_checker_reads():
    problem = Problem()
    problem.add_variable(cost=1)
    assert certify(problem, solve(problem))["format"] == 1
