"""Each model's description tells the truth about it, and loads no more than is asked for."""

import subprocess
import sys
from importlib import import_module

import pytest

import exact
from exact.core.options import Flag, Options
from exact.models import MODELS
from tests.conftest import ROOT

each_model = pytest.mark.parametrize("model", MODELS.values(), ids=list(MODELS))
KEYWORDS = {Flag.WHOLE_MACHINES: {"whole_machines": True}, Flag.NO_SHARING: {"sharing": False}}


def example(model):
    return exact.load(ROOT / "examples" / f"{model.name}.json")


@each_model
def test_an_algorithm_is_chosen_by_its_name_or_refused_with_a_reason(model):
    choose = import_module(f"exact.{model.name}.algorithms").choose_algorithm
    instance = example(model)
    assert instance.model == model.name
    assert choose(instance, Options()).name in model.algorithms()
    for name in model.algorithms():
        try:
            outcome = choose(instance, Options(algorithm=name)).name
        except exact.InvalidInput as error:
            outcome = str(error)
        assert outcome == name or outcome.startswith(f"the algorithm {name} does not apply: ")
    with pytest.raises(exact.InvalidInput, match=f"only {', '.join(model.algorithms())}"):
        exact.solve(instance, algorithm="none such")


@each_model
@pytest.mark.parametrize("flag", Flag)
def test_a_flag_is_taken_by_the_models_that_list_it_and_by_no_other(model, flag):
    if flag in model.flags:
        assert exact.solve(example(model), improve=False, **KEYWORDS[flag]).value
    else:
        with pytest.raises(exact.InvalidInput, match=f"{flag} is for the .* is {model.name}"):
            exact.solve(example(model), **KEYWORDS[flag])


def test_reading_an_instance_imports_no_solver_and_no_other_model():
    program = "import sys, exact; exact.load('examples/identical.json'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True).split()
    parts = {f"exact.{name}.{part}" for name in MODELS for part in ("instance", "solve", "improve")}
    assert parts & set(loaded) == {"exact.identical.instance"}
