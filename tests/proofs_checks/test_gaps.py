"""The integrality gaps, against the formulas of Appendices A.5 to A.7."""

import json
from fractions import Fraction

import pytest
import sympy
from typer.testing import CliRunner

import exact
from certificates import verify
from proofs_checks import optimum
from proofs_checks.cli import app
from proofs_checks.gaps import families, field
from proofs_checks.gaps.limit import fitted
from tests.instances import power, unrelated

PHI = (1 + sympy.sqrt(5)) / 2


def gap(*arguments):
    result = CliRunner().invoke(app, ["gap", *map(str, arguments), "--json"])
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)


def same(text, expected):
    return sympy.simplify(sympy.sympify(text) - expected) == 0


@pytest.mark.parametrize("k", [1, 2, 40])
@pytest.mark.parametrize("family", ["restricted", "uniform"])
def test_the_rational_families_have_the_papers_numbers(family, k, tmp_path):
    report = gap(family, "-k", k, "-o", tmp_path / "c.json")
    lp = Fraction(2 * k, 2 * k - 1) if family == "restricted" else Fraction(2 * k + 1, 2 * k)
    assert [report[key] for key in ("lp", "optimum", "gap", "limit")] == [
        *map(str, (lp, 2, 2 / lp, 2))
    ]
    verified = verify(tmp_path / "c.json")
    assert verified.lower_bound == verified.value == 2


@pytest.mark.parametrize("k", [1, 3, 40])
def test_the_golden_family_is_decided_in_its_field(k, tmp_path):
    report = gap("unrelated", "-k", k, "-o", tmp_path / "c.json")
    assert same(report["optimum"], 1 + PHI)
    assert same(report["limit"], 1 + PHI)
    assert same(report["lp"], 1 + 1 / (k * PHI))  # The paper's 1 + 1/k is feasible, but not least.
    assert same(report["gap"], (1 + PHI) / (1 + 1 / (k * PHI)))
    ratio, verified = families.FIBONACCI_RATIO, verify(tmp_path / "c.json")
    assert verified.lower_bound == verified.value == min(1 + ratio, 1 / (2 - ratio))
    assert Fraction(report["fibonacci"]["optimum"]) == verified.value
    assert 1 < Fraction(report["fibonacci"]["lp"]) < 1 + Fraction(1, k)


@pytest.mark.parametrize("ratio", ["3/2", "5/3", "8/5", "13/8"])
def test_the_field_agrees_with_exhaustive_search_and_the_solver_on_rationals(ratio):
    instance = families.document(families.golden(2, Fraction(ratio)))
    jobs = families.golden(2, field.FIELD.from_sympy(sympy.Rational(ratio)))
    found = (field.FIELD.to_sympy(decide(jobs)) for decide in (field.optimum, field.least_feasible))
    expected = optimum(instance).low, exact.solve(instance, improve=False).lower_bound
    assert [*map(str, found)] == [*map(str, expected)]


def test_signs_in_the_field_are_exact():
    for n in (200, 201):  # Fibonacci ratios lie on alternate sides of φ.
        ratio = field.FIELD.from_sympy(sympy.fibonacci(n + 1) / sympy.fibonacci(n))
        assert field.sign(field.PHI - ratio) == (1 if n % 2 else -1)
    assert field.sign(field.PHI**2 - field.PHI - 1) == 0


@pytest.mark.parametrize("family", ["restricted", "uniform"])
def test_a_users_variant_with_no_useful_unit_is_proved_too(family, tmp_path):
    jobs = [job._replace(floor=Fraction(101, 100)) for job in families.FAMILIES[family](12)]
    exact.load(families.document(jobs)).save(tmp_path / "mine.json")
    report = gap(tmp_path / "mine.json")
    assert report["optimum"] == "2"
    assert Fraction(report["gap"]) == 2 / Fraction(report["lp"]) > Fraction(9, 5)


def test_an_irrational_gap_is_enclosed(tmp_path):
    exact.load(unrelated(2, *[power(1, "1/2")] * 3)).save(tmp_path / "mine.json")
    report = gap(tmp_path / "mine.json")
    assert report["optimum"] is report["gap"] is None
    low, high = (Fraction(report[f"optimum_at_{end}"]) for end in ("least", "most"))
    assert (low - 1) ** 2 < Fraction(1, 2) < (high - 1) ** 2 < Fraction(500001, 10**6)


def test_gaps_that_fit_no_formula_have_no_limit():
    with pytest.raises(ArithmeticError, match="fit no formula"):
        fitted({k: sympy.Integer(k**3) for k in range(1, 7)})


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["uniform"], "needs a size"),
        (["unifrom", "-k", "2"], "nearest known one is 'uniform'"),
        (["uniform", "-k", "0"], "-k must be a whole number from 1"),
        (["missing.json"], "missing.json"),
        (["examples/fair.json"], "needs the unrelated model"),
    ],
)
def test_bad_arguments_are_refused(arguments, message):
    result = CliRunner().invoke(app, ["gap", *arguments])
    assert result.exit_code == 2
    assert message in result.output
