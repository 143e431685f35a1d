import json
from dataclasses import replace
from fractions import Fraction
from random import Random

import mpmath
import pytest
import sympy as sp
from flint import arb, ctx, fmpq
from typer.testing import CliRunner

from certificates.substitutes import rounding as substitutes_checker
from certificates.unrelated import rounding as checker
from exact.unrelated import algorithms, completion, threshold
from proofs_checks.cli import app
from proofs_checks.constants import derivations
from proofs_checks.constants.derivations import BETA
from proofs_checks.constants.ratios import ratios

TINY = Fraction(1, 10**40)


def constants(*arguments):
    result = CliRunner().invoke(app, ["constants", "--json", *arguments], catch_exceptions=False)
    return result.exit_code, {ratio["name"]: ratio for ratio in json.loads(result.stdout)["ratios"]}


def too_small(norm="2"):
    return {ratio.name for ratio in ratios([norm]) if not ratio.proved}


def test_every_ratio_in_use_is_proved_and_wastes_little():
    status, found = constants()
    assert status == 0
    for name in {*algorithms.ALGORITHMS, *checker.RATIOS, "norm 2", "norm inf"} - {"norm"}:
        for ratio in found[name], found[f"{name}, weighted"]:
            assert ratio["proved"]
            assert ratio["solver"] == ratio["checker"]
            assert 1 <= Fraction(ratio["solver"]) / Fraction(ratio["constant"][1]) < 1.0001


def test_the_derivations_give_the_published_forms():
    power = sp.exp(1 / BETA - 1)
    assert sp.simplify(derivations.filtered().bound - power / (BETA * (power - 1))) == 0
    assert derivations.filtered().steps[-1].endswith("where it is -LambertW(-exp(-2), -1)")
    assert derivations.uniform().bound.subs(BETA, sp.S.Half) == 3
    assert derivations.restricted().bound == sp.Rational(7, 3)
    assert derivations.weighted().bound == 16


def test_the_best_threshold_is_lamberts():
    tuned = constants("--norm", "2")[1]["tuned"]
    with mpmath.workdps(50):
        best = Fraction(str(-mpmath.lambertw(-mpmath.exp(-2), -1)))
    for key, true in ("best_constant", best), ("best_threshold", 1 / (best - 1)):
        low, high = map(Fraction, tuned[key])
        assert low < true < high < low + Fraction(1, 10**15)


def test_just_under_the_best_threshold_the_constant_is_one_more_than_its_inverse():
    tuned = next(ratio for ratio in ratios([]) if ratio.name == "tuned")
    assert tuned.constant.low <= 1 / tuned.threshold + 1 <= tuned.constant.high


def test_other_norms_are_proved_and_agree_with_flint():
    rng = Random(0)
    norms = [1 + Fraction(rng.randint(1, 999), rng.choice([1, 7, 1000])) for _ in range(15)]
    found = {ratio.name: ratio for ratio in ratios(list(map(str, norms)))}
    assert all(ratio.proved for ratio in found.values())
    for norm in norms:
        ratio = found[f"norm {norm}"]
        low, high, beta, p = (
            fmpq(*x.as_integer_ratio()) for x in (*ratio.constant, ratio.threshold, norm)
        )
        with ctx.workprec(400):
            assert low < 1 / arb(beta) + arb(1 - beta) ** arb(-1 / p) < high
        assert ratio.solver < ratio.best[1].low + Fraction(2, 10**6)


def altered(name, **changes):
    return algorithms.ALGORITHMS | {name: replace(algorithms.ALGORITHMS[name], **changes)}


@pytest.mark.parametrize("side", ["solver", "checker"])
@pytest.mark.parametrize(
    ("name", "ratio"),
    [
        ("tuned", Fraction("3.1461")),  # As Theorem A.2 prints it.
        ("filtered", Fraction("3.163953413738652848770004010218")),
        ("restricted", Fraction(7, 3) - TINY),
        ("uniform", 3 - TINY),
        ("simple", 4 - TINY),
    ],
)
def test_a_ratio_that_is_too_small_fails(side, name, ratio, monkeypatch):
    if side == "solver":
        monkeypatch.setattr(algorithms, "ALGORITHMS", altered(name, ratio=ratio))
    else:
        monkeypatch.setitem(checker.RATIOS, name, ratio)
    assert too_small() == {name, f"{name}, weighted"}


@pytest.mark.parametrize(
    ("module", "name", "value", "failing"),
    [
        (algorithms, "ALGORITHMS", altered("tuned", threshold=Fraction("0.46")), "tuned"),
        (algorithms, "ALGORITHMS", altered("uniform", threshold=Fraction("0.51")), "uniform"),
        (threshold, "ceil", int, "norm 2"),
        (checker, "ceil", int, "norm 2"),
        (completion, "FACTOR", 15, "simple, weighted"),
        (checker, "WEIGHTED_FACTOR", 15, "simple, weighted"),
        (substitutes_checker, "SCHEDULE_RATIO", Fraction("3.163"), "substitutes, scheduling"),
    ],
)
def test_a_wrong_threshold_factor_or_rounding_fails(module, name, value, failing, monkeypatch):
    monkeypatch.setattr(module, name, value)
    assert failing in too_small()


def test_the_command_says_which_ratio_fails(monkeypatch):
    monkeypatch.setitem(checker.RATIOS, "tuned", Fraction("3.1461"))
    result = CliRunner().invoke(app, ["constants", "--norm", "inf"])
    assert result.exit_code == 1
    assert result.stdout.endswith("too small: tuned; tuned, weighted\n")
    assert CliRunner().invoke(app, ["constants", "--norm", "1/2"]).exit_code == 2
