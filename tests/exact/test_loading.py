import gzip
import json
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exact
from certificates import limits
from proofs_checks.strategies import rationals, unrelated_instances
from tests.forgery import DELETE, forged, paths
from tests.instances import amdahl, linear, power, table, unrelated

GOOD = unrelated({"cpu": 1, "gpu": 4}, amdahl(12, "1/10"), (linear(6, 1), {"speeds": {"cpu": 2}}))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"model": DELETE}, "lacks the key 'model'"),
        ({"model": "uniform"}, "model must be one of unrelated, identical"),
        ({"machine": 2}, "unknown key 'machine'; the nearest known one is 'machines'"),
        ({"machines": 2.5}, "machines must be a whole number from 0 to 100,000, got 2.5"),
        ({"machines": 100_001}, "from 0 to 100,000"),
        ({"machines": ["x", "x"]}, "machines repeats the name 'x'"),
        ({"machines.gpu": -4}, "machines.gpu must not be negative, got -4"),
        ({"norm": "1/2"}, 'norm must be from 1 to 1,000, or "inf"'),
        ({"objective": "speed"}, "objective must be one of makespan, weighted-completion"),
        ({"jobs.1.name": "a"}, "jobs repeats the name 'a'"),
        ({"jobs.1.name": 7}, r"jobs\[1\].name must be a text"),
        ({"jobs.1.speeds": {"cpu": 0}}, "job 'b' can run on no machine"),
        ({"jobs.1.speeds": {"cpi": 1}}, "job 'b': speeds names the unknown machine 'cpi'.* 'cpu'"),
        ({"jobs.1.weight": -1}, "job 'b': weight must not be negative"),
        ({"jobs.0.time.work": 0}, "job 'a': time.work must be positive, got 0"),
        ({"jobs.0.time.work": True}, "job 'a': time.work must be a number, got true"),
        ({"jobs.0.time.work": float("nan")}, "time.work must be a number"),
        ({"jobs.0.time.work": "1/0"}, "must not divide by zero, got '1/0'"),
        ({"jobs.0.time.work": "1e999999999"}, "must have a decimal exponent within ±10,000"),
        ({"jobs.0.time.serial": 1.5}, "job 'a': time.serial must be from 0 to 1, got 1.5"),
        ({"jobs.0.time": power(1, "0.12345")}, "denominator of at most 1,000"),
        ({"jobs.0.time": table((1, 2), (1, 3))}, "lists the speed 1 twice"),
        ({"jobs.0.time": table((1, 4), (2, 5))}, r"slows down from \[1, 4\] to \[2, 5\].*--repair"),
        (
            {"jobs.0.time": table((1, 4), (2, 1))},
            r"superlinear from \[1, 4\] to \[2, 1\].*--repair",
        ),
    ],
)
def test_bad_input_names_the_job_the_value_and_the_rule(changes, message):
    with pytest.raises(exact.InvalidInput, match=message):
        exact.load(forged(GOOD, changes))


def test_too_many_pairs_are_refused_before_any_is_built(monkeypatch):
    monkeypatch.setattr(limits, "PAIRS", 3)
    with pytest.raises(exact.InvalidInput, match="at most 3 pairs"):
        exact.load(GOOD)


@pytest.mark.parametrize(
    "work", [0.1, "0.1", " 1 / 10 ", "1e-1", Decimal("0.1"), Fraction(1, 10), np.float64(0.1)]
)
def test_a_number_is_the_decimal_that_it_spells(work):
    assert exact.load(unrelated(1, linear(work))).jobs[0].time() == Fraction(1, 10)


def test_a_file_keeps_digits_that_a_float_would_lose(tmp_path):
    text = json.dumps(unrelated(1, linear("W"))).replace('"W"', "1." + "0" * 5000 + "1")
    (tmp_path / "long.json").write_text(text)
    assert exact.solve(tmp_path / "long.json").value == 1 + Fraction(1, 10**5001)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "gzip"]
)
def test_a_file_may_be_saved_in_any_common_way(tmp_path, encoding):
    document = forged(GOOD, {"jobs.0.name": "café"})
    text = json.dumps(document, indent=1, ensure_ascii=False).replace("\n", "\r\n")
    content = gzip.compress(text.encode()) if encoding == "gzip" else text.encode(encoding)
    (tmp_path / "jobs").write_bytes(content)
    assert exact.load(tmp_path / "jobs") == exact.load(document)


def test_one_stray_byte_does_not_garble_the_rest(tmp_path):
    (tmp_path / "jobs").write_bytes('{"model": "café'.encode() + b'\xe9"}')
    with pytest.raises(exact.InvalidInput, match="byte 16 is not valid utf-8"):
        exact.load(tmp_path / "jobs")


def test_gzip_that_unpacks_past_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 1000)
    (tmp_path / "jobs.gz").write_bytes(gzip.compress(b" " * 1001))
    with pytest.raises(exact.InvalidInput, match=r"jobs\.gz: the file unpacks to over 1,000 bytes"):
        exact.load(tmp_path / "jobs.gz")


def test_repair_first_idles_machines_and_then_lowers_rates():
    measured = table((1, 12), (2, 13), (4, 2), (8, 4))
    instance = exact.load(unrelated(8, measured), repair=True)
    assert instance.jobs[0].curve.points == ((1, 12), (2, 12), (4, 6), (8, 3))
    assert instance.repairs[:2] == (
        "job 'a': time at speed 2: 13 -> 12 (extra machines left idle)",
        "job 'a': time at speed 4: 2 -> 6 (superlinear rate lowered)",
    )
    assert "speaks of the repaired instance" in str(exact.solve(instance))


@given(st.dictionaries(rationals(), rationals(), min_size=1))
def test_a_repaired_table_needs_no_further_repair(points):
    repaired = exact.load(unrelated(1, table(*points.items())), repair=True)
    assert exact.load(repaired.document()) == repaired


@given(unrelated_instances(norms=(1, 2, "inf"), irrational=True, weighted=True))
def test_the_canonical_spelling_loses_nothing(document):
    instance = exact.load(document)
    assert exact.load(instance.document()) == instance


def test_two_spellings_of_one_instance_have_one_canonical_form():
    own = {"speeds": {"1": 1.0, "0": "2/2"}, "norm": 2, "weight": 1}
    spelled_out = unrelated(["0", "1"], (linear("6"), own))
    assert (
        exact.load(spelled_out).document() == exact.load(unrelated(2, linear(6), norm=2)).document()
    )


JSON = st.recursive(
    st.none() | st.booleans() | st.integers(-2, 9) | st.floats() | st.text("01/.e-cpu", max_size=4),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text("cpu", max_size=3), inner, max_size=2)
    ),
    max_leaves=5,
)


@settings(max_examples=200)
@given(st.sampled_from([path for path, _ in paths(GOOD)]), JSON)
def test_any_value_anywhere_ends_in_a_result_or_a_refusal(path, value):
    try:
        result = exact.solve(forged(GOOD, {path: value}), improve=False)
    except exact.InvalidInput:
        return
    assert result.lower_bound <= result.value


@given(
    st.binary(max_size=40), st.sampled_from([b"", b"{", b"\x1f\x8b", b"\xff\xfe", b"PK\x03\x04"])
)
def test_noise_is_refused_with_the_name_of_the_file(tmp_path, noise, opening):
    (tmp_path / "noise").write_bytes(opening + noise)
    with pytest.raises(exact.InvalidInput, match="noise: "):
        exact.load(tmp_path / "noise")
