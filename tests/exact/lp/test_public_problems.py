import pytest

from certificates.numbers import spell
from exact.lp import load
from tests.conftest import ROOT
from tests.exact.lp.programs import proved

LARGE = {"25fv47", "perold", "degen2", "e226", "cplex2"}


@pytest.mark.parametrize("exact_only", [False, True])
def test_every_netlib_file_gets_its_listed_answer(data, exact_only):
    assert_listed_answers(data / "netlib" / "optima.tsv", exact_only)


@pytest.mark.parametrize("exact_only", [False, True])
def test_every_awkward_case_gets_its_listed_answer(exact_only):
    assert_listed_answers(ROOT / "tests" / "fixtures" / "lp-cases" / "expected.tsv", exact_only)


def assert_listed_answers(table, exact_only):
    folder = table.parent
    listed = [line.split("\t")[:3] for line in table.read_text().splitlines()[1:]]
    assert len(listed) == len(list(folder.glob("*.mps")))
    for name, status, value in listed:
        if not (exact_only and name in LARGE):
            solution = proved(load((folder / name).with_suffix(".mps")), exact_only=exact_only)
            found = "-" if solution.value is None else spell(solution.value)
            assert (name, solution.status, found) == (name, status, value)
