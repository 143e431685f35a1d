"""What a release wrote opens in every later one, and the JSON Schemas describe what is written.

The files under fixtures/format-* are never rewritten. A certificate is named after its instance.
"""

import json
from importlib.resources import files
from random import Random

import pytest
from jsonschema import Draft202012Validator
from typer.testing import CliRunner

import exact
from certificates import FalseClaim, Unreadable, verify
from exact.cli import app
from exact.core.output import spelled
from exact.models import MODELS
from tests.conftest import ROOT
from tests.forgery import DELETE, forged, paths

CERTIFICATES = sorted((ROOT / "tests" / "fixtures").glob("format-*/certificates/*"))
RELEASED = {file.stem: file for file in CERTIFICATES}
FAMILIES = {name: build for model in MODELS for name, build in MODELS[model].families().items()}


def validator(name):
    schema = json.loads((files("exact") / "schemas" / f"{name}.schema.json").read_text())
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


INSTANCE, CERTIFICATE = validator("instance"), validator("certificate")


def read(file):
    return json.loads(file.read_text())


def test_every_model_has_a_released_certificate():
    assert {read(file)["instance"]["model"] for file in CERTIFICATES} == {*MODELS, "lp"}


@pytest.mark.parametrize("file", CERTIFICATES, ids=lambda file: file.stem)
def test_a_released_certificate_is_valid_for_its_released_instance(file):
    (instance,) = (file.parents[1] / "instances").glob(f"{file.name.split('.')[0]}.*")
    result = CliRunner().invoke(app, ["verify", str(file), "--instance", str(instance), "--json"])
    assert result.exit_code == 0, result.output
    report, stated = json.loads(result.stdout), read(file)
    for key in ("value", "lower_bound", "upper_bound", "guarantee"):
        assert report.get(key) == stated.get(key)
    CERTIFICATE.validate(stated)


@pytest.mark.parametrize("file", sorted((ROOT / "examples").glob("*.json")), ids=lambda f: f.stem)
def test_the_examples_fit_the_schema_in_both_spellings(file):
    INSTANCE.validate(read(file))
    INSTANCE.validate(exact.load(file).document())


@pytest.mark.parametrize("family", FAMILIES)
def test_what_the_solver_writes_fits_the_schemas(family):
    document = spelled(FAMILIES[family](Random(0), 5, 4))
    INSTANCE.validate(document)
    for options in (
        {"improve": False},
        {"time_limit": "1/5"},
        {"target": "1/1000", "improve": False},
    ):
        CERTIFICATE.validate(exact.solve(document, **options).certificate())


@pytest.mark.parametrize("model", MODELS)
def test_the_schemas_refuse_a_stray_key_or_a_wrong_type_anywhere(model):
    for schema, file in (
        (INSTANCE, ROOT / "examples" / f"{model}.json"),
        (CERTIFICATE, RELEASED[model]),
    ):
        document = read(file)
        for path, value in Random(0).sample(list(paths(document)), 25):
            stray = (*path, "extra") if isinstance(value, dict) else path
            assert not schema.is_valid(forged(document, {stray: True})), path


def test_the_schema_and_the_checker_need_the_same_keys():
    certificate = read(RELEASED["unrelated"])
    for key in certificate:
        assert not CERTIFICATE.is_valid(forged(certificate, {key: DELETE}))
        with pytest.raises((FalseClaim, Unreadable)):
            verify(forged(certificate, {key: DELETE}))
