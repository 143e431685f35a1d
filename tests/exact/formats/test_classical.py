from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import exact
from exact.core.options import Options
from exact.unrelated.deadline import DeadlineSearch

FANJUL = "2 2 1\n2\n\t0\t3\t1\t5\t\n\t1\t2\t0\t7\t\n"
BRAUN = "2 2 0\n3\n5.000000\n7\n2\n"


def load(tmp_path, text, **options):
    path = tmp_path / "times"
    path.write_text(text)
    return exact.load(path, **options)


@pytest.mark.parametrize(
    ("text", "options"),
    [(FANJUL, {}), (BRAUN, {}), (BRAUN[6:].replace("\n", "\r\n"), {"machines": 2})],
)
def test_both_formats_give_the_same_times(tmp_path, text, options):
    instance = load(tmp_path, text, **options)
    assert [[job.time([i]) for i in (0, 1)] for job in instance.jobs] == [[3, 5], [7, 2]]
    assert exact.solve(instance).value == 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (FANJUL.replace("2 2 1", "3 2 1"), "declares 3 jobs, but 2 follow"),
        (FANJUL.replace("\t1\t5", "\t0\t5"), "line 3: .* for job 0 must be 2"),
        (FANJUL.replace("\t7", "\t0"), "line 4: the number must be positive, got '0'"),
        (BRAUN + "4\n", "2 jobs on 2 machines do not make 5 times"),
        (BRAUN[6:], "needs --machines"),
    ],
)
def test_a_damaged_file_is_refused_with_its_cause(tmp_path, text, message):
    with pytest.raises(exact.InvalidInput, match=message):
        load(tmp_path, text)


@given(st.sampled_from([(FANJUL, "fanjul"), (BRAUN, "braun")]), st.data(), st.booleans())
def test_any_edit_ends_in_an_instance_or_a_refusal(tmp_path, sample, data, named):
    text, name = sample
    start, end = sorted(data.draw(st.integers(0, len(text))) for _ in "se")
    edited = text[:start] + data.draw(st.text("019 .e/-\n\t²x", max_size=6)) + text[end:]
    try:
        instance = load(tmp_path, edited, format=name if named else None)
    except exact.InvalidInput:
        return
    assert exact.load(instance.document()) == instance


@pytest.mark.parametrize(
    ("name", "plain", "optimum"),
    [
        ("fanjul_u1-100_111.txt", "113.8118", 117),
        ("fanjul_u1-100_121.txt", "26.8645", 30),
        ("fanjul_u1-100_151.txt", "5.7042", 8),
        ("fanjul_u1-100_211.txt", "201.4280", 204),
        ("fanjul_u1-100_511.txt", "499.5031", 501),
        ("u_c_hihi.0", "7346524.183", None),
        ("u_i_hilo.0", "73057.943", None),
        ("u_s_lolo.0", "3414.809", None),
    ],
)
def test_the_published_bounds_and_optima(data, name, plain, optimum):
    instance = exact.load(data / "unrelated" / name)
    # A deadline past every time keeps every pair, which gives the plain assignment LP.
    load = (
        DeadlineSearch(instance.jobs, instance.machines, Options())
        .probe(Fraction(10**9))
        .vertex.load
    )
    assert round(load, len(plain.split(".")[1])) == Fraction(plain)
    result = exact.solve(instance, improve=False)
    assert load <= result.lower_bound <= (optimum or result.value) <= result.value
    assert result.guarantee == 2
