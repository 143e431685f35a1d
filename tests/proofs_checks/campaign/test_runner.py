import json
import os
import subprocess
import sys
from fractions import Fraction

import hypothesis
import pytest
from hypothesis import strategies as st

import exact
from certificates.document import parse_json
from exact.core.entries import Entry
from proofs_checks import lemma
from proofs_checks.campaign.cases import decode, encode
from proofs_checks.campaign.registry import registered, set_apart
from proofs_checks.campaign.runner import run
from tests.conftest import ROOT


def run_on(strategy, check, examples=100):
    with set_apart() as added:
        lemma("test", "Claim", given={"x": strategy})(check)
    return run(added["test/claim"], examples=examples, seed=0)


def test_a_failure_is_shrunk_and_shrinking_is_not_counted():
    seen = []

    def check(trial, x):
        seen.append(x)
        trial.at_most(x, 1000, "x")

    tally = run_on(st.integers(0, 10**9), check)
    assert tally.counterexample == {"x": 1001}
    assert tally.examples == 1 + next(k for k, x in enumerate(seen) if x > 1000) < len(seen)


def test_the_search_is_steered_toward_a_bound_that_another_bound_hides():
    def check(trial, x):
        trial.at_most(1, 1, "a tight one")
        trial.at_most(sum(x), 6000, "the sum")

    tally = run_on(st.lists(st.integers(0, 1000), min_size=6, max_size=6), check, 400)
    assert tally.ratios["a tight one"] == 1
    assert tally.ratios["the sum"] > Fraction(99, 100)


def test_an_assumption_is_neither_a_failure_nor_an_example():
    def check(trial, x):
        hypothesis.assume(x % 2)

    assert run_on(st.integers(0, 9), check).examples == 5
    never = run_on(st.just(0), check)
    assert (never.examples, never.error) == (0, None)


def test_the_counterexample_is_the_case_before_the_property_changed_it():
    def check(trial, x):
        trial.require(x.pop() < 5, "it is small")

    assert run_on(st.lists(st.integers(0, 9), min_size=1), check).counterexample == {"x": [5]}


def test_a_broken_strategy_or_an_exit_is_an_error_and_no_pass():
    broken = run_on(st.integers().map(lambda x: 1 // 0), lambda trial, x: None)
    assert (type(broken.error), broken.counterexample) == (ZeroDivisionError, None)
    assert type(run_on(st.none(), lambda trial, x: sys.exit(0)).error) is SystemExit


def test_a_name_is_taken_once_and_cannot_leave_its_folder():
    with set_apart() as added:
        lemma("../My paper", "Lemma 7/a", given={})(lambda trial: None)
        for paper, number in [("unrelated", "Fact 2.1"), ("..", "Lemma 1")]:
            with pytest.raises(exact.InvalidInput):
                lemma(paper, number, given={})(lambda trial: None)
    assert list(added) == ["my-paper/lemma-7-a"]
    assert not added.keys() & registered().keys()


DRAWS = """
import sys
from hypothesis import strategies as st
from proofs_checks.campaign.registry import Lemma
from proofs_checks.campaign.runner import run
for name in sys.argv[1:]:
    __import__(name)
cases = st.fixed_dictionaries({"x": st.integers(0, 10**6), "y": st.text()})
check = lambda trial, x, y: print(x, ascii(y))
run(Lemma("", "", "", "", cases, (), False, check), examples=300, seed=0)
"""


def test_the_draws_depend_on_neither_the_hash_seed_nor_the_loaded_modules(tmp_path):
    (tmp_path / "literals.py").write_text(f"VALUES = {[*range(777_000, 777_050), 'a word']}")

    def draws(hash_seed, *modules):
        environment = os.environ | {"PYTHONHASHSEED": hash_seed, "PYTHONPATH": str(ROOT)}
        command = [sys.executable, "-c", DRAWS, *modules]
        return subprocess.check_output(command, cwd=tmp_path, env=environment).splitlines()

    plain = draws("1")
    assert len(plain) == 300
    assert draws("2", "literals") == plain


_ATOMS = st.none() | st.booleans() | st.integers() | st.fractions() | st.floats(allow_nan=False)
_KEYS = _ATOMS | st.sampled_from(["$fraction", "$", "1/2", "", 10**200])
_VALUES = st.recursive(
    _KEYS | st.frozensets(st.text(), max_size=1) | st.sets(_KEYS, max_size=1),
    lambda inner: st.lists(inner) | st.tuples(inner, inner) | st.dictionaries(_KEYS, inner),
    max_leaves=8,
)


@hypothesis.given(_VALUES)
def test_arguments_come_back_from_a_file_with_their_types(value):
    assert repr(decode(Entry(parse_json(json.dumps(encode(value)))))) == repr(value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"$fraction": "1/0"}', "divide by zero"),
        ('{"$fractoin": "1"}', "must be one of"),
        ('{"$tuple": [], "x": 1}', "unknown key"),
        ('{"$set": [[]]}', "does not make a set"),
        ('{"$dict": [[1]]}', "does not make a dict"),
        ('{"$float": "wide"}', "does not make a float"),
        ("[" * 60 + "]" * 60, "nested"),
    ],
)
def test_bad_arguments_are_refused(text, message):
    with pytest.raises(exact.InvalidInput, match=message):
        decode(Entry(parse_json(text)))
