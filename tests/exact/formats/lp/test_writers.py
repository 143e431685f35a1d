import random
import re
import shutil
import subprocess
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import highspy
import pytest

from exact import InvalidInput
from exact.formats.lp.mps import read_mps
from exact.formats.lp.mps_writer import mps_text
from exact.formats.lp.vipr import vipr_text
from exact.formats.source import Source
from exact.lp import Problem, load, solve
from exact.lp.problem import is_crossed
from tests.exact.formats.lp.vipr_reader import check_vipr
from tests.exact.lp.programs import assignment, random_problem


def awkward():
    """Return a problem with odd names, and with no finite decimal where one could be."""
    problem = Problem(maximize=True, constant="1/7")
    names = ["a b", "a_b", "RHS", "*", "$x", "é\n", "è\n", "COST", "'MARKER'", "x" * 300]
    for k, name in enumerate(names):
        x = problem.add_variable(cost=Fraction(k - 4, 3), lower="-1/3", upper="22/7", name=name)
        problem.add_row({x: "1/9", x // 2: "3/11"}, lower="-1/13", upper="5/6", name=name)
    return problem


def unrelated_denominators():
    return assignment(30, 2, lambda i, j: Fraction((i + j + 1) * 10**9, 10**9 + 2 * j + i))


def test_mps_in_decimals_has_the_same_outcome():
    rng = random.Random(1)
    for problem in [
        awkward(),
        unrelated_denominators(),
        *(random_problem(rng) for _ in range(300)),
    ]:
        text = mps_text(problem)
        assert "/" not in text
        before, after = solve(problem), solve(read_mps(Source(text.encode())))
        assert (after.status, after.value) == (before.status, before.value)


def test_mps_with_ratios_is_the_same_problem():
    rng = random.Random(2)
    for problem in (random_problem(rng) for _ in range(200)):
        if not any(map(is_crossed, problem.rows)):
            again = read_mps(Source(mps_text(problem, ratios=True).encode()))
            assert vars(again) == vars(problem)


def test_many_denominators_in_a_row_do_not_make_long_numbers():
    text = mps_text(assignment(300, 1, lambda i, j: Fraction(1, 10**9 + j)))
    assert max(map(len, text.split())) < 200


@pytest.mark.parametrize("build", [awkward, unrelated_denominators])
def test_highs_reads_our_mps(build, tmp_path):
    (tmp_path / "a.mps").write_text(mps_text(build()))
    highs = highspy.Highs()
    highs.silent()
    assert highs.readModel(str(tmp_path / "a.mps")) == highspy.HighsStatus.kOk
    highs.run()
    assert highs.getObjectiveValue() == pytest.approx(float(solve(build()).value))


@pytest.mark.skipif(not shutil.which("esolver"), reason="QSopt_ex is not installed")
@pytest.mark.parametrize("build", [awkward, unrelated_denominators])
def test_qsopt_ex_finds_the_same_optimum_in_our_mps(build, tmp_path):
    (tmp_path / "a.mps").write_text(mps_text(build()))
    subprocess.run(
        ["esolver", "-O", "a.sol", "a.mps"], cwd=tmp_path, check=True, capture_output=True
    )
    value = re.search(r"Value = (\S+)", (tmp_path / "a.sol").read_text())[1]
    assert Fraction(value) == solve(build()).value


def test_vipr_proves_optima_and_infeasibility():
    rng, reached = random.Random(3), Counter()
    for problem in [awkward(), *(random_problem(rng, size=4) for _ in range(400))]:
        solution = solve(problem)
        reached[solution.status, problem.maximize] += 1
        reached["crossed"] += any(map(is_crossed, [*problem.variables, *problem.rows]))
        if solution.status == "unbounded":
            with pytest.raises(InvalidInput, match="VIPR cannot express"):
                vipr_text(problem, solution)
        else:
            expected = None if solution.value is None else solution.value - problem.constant
            assert check_vipr(vipr_text(problem, solution)) == expected
    assert len(reached) == 7
    assert min(reached.values()) >= 3


def test_the_vipr_reader_refuses_a_point_that_is_not_optimal():
    problem = Problem()
    problem.add_row({problem.add_variable(cost=1): 1}, lower=1)
    with pytest.raises(AssertionError):
        check_vipr(vipr_text(problem, replace(solve(problem), value=2, point=(2,))))


@pytest.mark.parametrize("name", ["boeing2", "cplex2"])
def test_vipr_for_netlib(data, name):
    problem = load(data / "netlib" / f"{name}.mps")
    solution = solve(problem)
    assert check_vipr(vipr_text(problem, solution)) == solution.value
