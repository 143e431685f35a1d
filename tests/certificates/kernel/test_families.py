"""The families of the Coq theorems are those that the project builds."""

import re

import pytest

from certificates.kernel import confirm
from certificates.kernel.export import coq_text
from proofs_checks.gaps import families, measure_gap
from tests.conftest import ROOT


def first_term(opening, text):
    """Return the words, numbers and square brackets of the Coq term that follows an opening."""
    term = text.partition(opening)[2].partition(".\n")[0]
    return re.findall(r"\w+|[][]", re.sub(r"%[ZQ]| # 1\b", "", term))


@pytest.mark.parametrize(("name", "k"), [("restricted", 3), ("uniform", 2)])
def test_the_kernel_reads_the_member_that_coq_defines(name, k):
    certificate = measure_gap(families.document(families.FAMILIES[name](k))).certificate()
    read = first_term("the_instance :=", coq_text(confirm(certificate)))
    example = (ROOT / "formal/Examples/Families.v").read_text(encoding="utf-8")
    assert read[0] == "Instance"
    assert first_term(f"{name}_family {k} =", example) == read
