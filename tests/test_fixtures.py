"""Files written by version 0.1.0, which every later version must accept. Never write them again."""

import json
from fractions import Fraction

import pytest

import exact
from certificates import verify
from certificates.checker import MODELS
from exact.lp.certificate import instance_of
from exact.output import spelled
from tests.conftest import ROOT

FOLDER = ROOT / "tests" / "fixtures" / "format-1"


@pytest.mark.parametrize("model", MODELS)
def test_an_old_certificate_is_valid_for_its_old_instance(model):
    if model == "lp":
        instance = spelled(instance_of(exact.lp.load(FOLDER / "lp.mps")))
    else:
        instance = exact.load(FOLDER / f"{model}.instance.json").document()
    path = FOLDER / f"{model}.certificate.json"
    verified = verify(path, instance=instance)
    assert verified.model == model
    assert verified.value == Fraction(json.loads(path.read_text())["value"])
