import json
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from certificates import CertificateError, Unreadable, limits, verify
from certificates.audit import Audit
from certificates.document import Field, parse_json, quote, read_bytes
from certificates.numbers import add_up, parse, show, spell
from certificates.parsing import parse_integers
from tests.certificates.unrelated.samples import PRICES
from tests.conftest import ROOT

TEXT = json.dumps(PRICES)


def verify_text(tmp_path, content):
    path = tmp_path / "certificate.json"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return verify(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_may_be_saved_with_a_byte_order_mark(tmp_path, encoding):
    assert verify_text(tmp_path, TEXT.encode(encoding)).value == 3


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "not valid JSON"),
        (b"\xff\xff\xff", "not valid JSON"),
        ("[]", "the document must be an object"),
        ("[" * 100_000, "nested more than 50 deep"),
        (TEXT.replace('"format": 1', '"format": 1, "format": 1'), "the key 'format' is repeated"),
        ('{"a": 1, "b": 1, "b": 1, "c": 1}', "the key 'b' is repeated"),
        (TEXT.replace('"format": 1', '"format": 1.0'), "format must be a count"),
        (TEXT.replace('"format": 1', '"format": 1' + "0" * 5000), "format must be a count"),
        (TEXT.replace('"value": "3"', '"value": NaN'), "NaN is not a number"),
        (TEXT.replace('"value": "3"', '"value": 1e999999999'), "must be a string"),
        (TEXT.replace('"value": "3"', '"value": "3.0"'), 'must be written "p" or "p/q"'),
        (TEXT.replace('"value": "3"', '"value": "٣"'), 'must be written "p" or "p/q"'),
        (TEXT.replace('"value": "3"', '"value": "3/0"'), "must not divide by zero"),
        (TEXT.replace('"value": "3"', f'"value": "3/1{"0" * 100_000}"'), "at most 100,000 digits"),
        (TEXT.replace('"name": "b"', '"name": "a"'), "instance.jobs repeats the name 'a'"),
        (TEXT.replace('"name": "b"', '"name": ""'), "must be a text that is not empty"),
        (TEXT.replace('["y"]', '["y", "y"]'), "machines repeats the name 'y'"),
        (TEXT.replace('"y": "2"', '"y": 2'), "instance.machines.y must be a string"),
    ],
    ids=range(18),
)
def test_what_is_no_certificate(tmp_path, content, message):
    with pytest.raises(Unreadable, match=message):
        verify_text(tmp_path, content)


@given(st.integers(0, len(TEXT)), st.integers(0, 5), st.text('{}[]",:-/019e\\', max_size=4))
def test_any_edit_of_the_text_ends_in_a_verdict(tmp_path, place, length, inserted):
    try:
        verified = verify_text(tmp_path, TEXT[:place] + inserted + TEXT[place + length :])
    except CertificateError:
        return
    assert verified.lower_bound <= verified.value


def test_the_limit_on_a_file(tmp_path, monkeypatch):
    (tmp_path / "file").write_bytes(b"12345")
    monkeypatch.setattr(limits, "FILE_BYTES", 5)
    assert read_bytes(tmp_path / "file") == b"12345"
    monkeypatch.setattr(limits, "FILE_BYTES", 4)
    for path in (tmp_path / "file", "/dev/zero"):
        with pytest.raises(Unreadable, match="larger than the limit of 4 bytes"):
            read_bytes(path)
    with pytest.raises(Unreadable, match="cannot read the file: No such file"):
        read_bytes(tmp_path / "absent")


def test_the_limit_on_lists_and_objects(monkeypatch):
    monkeypatch.setattr(limits, "BRACKETS", 3)
    assert parse_json("[{}, []]") == [{}, []]
    for content in ("[{}, [], {}]", b"[{}, [], {}]"):
        with pytest.raises(Unreadable, match="more than 3 lists and objects"):
            parse_json(content)


def test_the_limits_are_those_of_the_manual():
    page = (ROOT / "docs" / "limits.md").read_text()
    for name, limit in vars(limits).items():
        if name.isupper():
            assert f"| {limit:,} | `{name}` |" in page


@pytest.mark.parametrize(
    ("value", "descend", "place"),
    [
        (["a"], Field.elements, "[0]"),
        (["a"], Field.names, "[0]"),
        ({}, lambda field: field.get("a"), "a"),
        ({"a": 1}, lambda field: field["a"], "a"),
        ({"a": 1}, lambda field: field.record("a"), "a"),
        ({"a": 1}, lambda field: list(field.items()), "a"),
    ],
)
def test_each_way_into_a_value_is_one_level_deeper(value, descend, place):
    descend(Field(value, depth=limits.NESTING - 1))
    with pytest.raises(Unreadable) as refusal:
        descend(Field(value, depth=limits.NESTING))
    assert str(refusal.value) == f"{place} is nested more than 50 deep"


@pytest.mark.parametrize("text", ["3/-4", "3/+4", "3/ 4", "3/1_0", "3/", "3/4/5", "--3", "/4"])
def test_both_parts_of_a_number_are_digits_alone(text):
    with pytest.raises(Unreadable, match='must be written "p" or "p/q"'):
        Field(text).number()


def test_both_parts_of_a_number_may_be_as_long_as_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "DIGITS", 3)
    assert parse_integers("-123/456") == (-123, 456)
    for text in ("1234/5", "1/2345"):
        with pytest.raises(ValueError, match="at most 3 digits"):
            parse_integers(text)


def test_the_limits_on_work_sums_and_lists(monkeypatch):
    audit = Audit()
    audit.spend(limits.WORK - 7)
    audit.spend(1, 2**1000, Fraction(1, 2**2000), 5)
    audit.spend(1, 5)
    with pytest.raises(Unreadable, match="more than the limit"):
        audit.spend(1)
    monkeypatch.setattr(limits, "SUM_BITS", 4)
    assert add_up([Fraction(1, 3), Fraction(1, 5)]) == Fraction(8, 15)
    with pytest.raises(Unreadable, match="a sum needs a denominator"):
        add_up([Fraction(1, 3), Fraction(1, 7)])
    monkeypatch.setattr(limits, "PAIRS", 0)
    assert list(Field([{"name": "a"}]).named("row")) == ["a"]
    assert Field(["a", "b"]).names(2) == ["a", "b"]
    with pytest.raises(Unreadable, match="at most 1 names"):
        Field(["a", "b"]).names(1)


@pytest.mark.parametrize(
    "read",
    [
        lambda: Field(0).count(1, 3),
        lambda: Field(4).count(1, 3),
        lambda: Field(True).count(1, 3),
        lambda: Field([1, 2, 3]).elements(2),
        lambda: Field({1: "2"}).numbers(),
        lambda: Field([]).get("a"),
    ],
)
def test_a_field_of_the_wrong_shape(read):
    assert [Field(k).count(1, 3) for k in (1, 3)] == [1, 3]
    with pytest.raises(Unreadable):
        read()


@given(st.lists(st.fractions()))
def test_sums_and_spellings_are_exact(numbers):
    assert add_up(numbers) == sum(numbers)
    assert [parse(spell(number)) for number in numbers] == numbers


def test_numbers_past_pythons_digit_limit_print_and_parse():
    number = Fraction(-(10**5000) - 1, 10**4999)
    assert len(spell(number)) == 10_003
    assert parse(spell(number)) == number
    assert (spell(10**5000), spell(Fraction(10**5000 - 1, 2))) == (
        "1" + "0" * 5000,
        "9" * 5000 + "/2",
    )
    assert show(number) == "about -10"
    assert (parse(spell(7**3001)), show(7**3001), show(10**400)) == (
        7**3001,
        "about 1.377901e+2536",
        "1e+400",
    )
    assert parse("-" + "0" * (limits.DIGITS - 1) + "7") == -7


def test_a_name_is_quoted_on_one_short_line():
    assert quote("a\n\x1b[31m") == r"'a\n\x1b[31m'"
    assert len(quote("x" * 10_000)) < 80


def test_fifty_levels_can_be_read_and_a_place_is_named_in_full():
    field = Field({})
    for key in ["a", "b c", *"d" * 48]:
        field = field.get(key, {})
    with pytest.raises(Unreadable, match=r"^a\.'b c'(\.d){49} is nested more than 50 deep"):
        field.get("d")
