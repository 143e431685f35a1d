import gzip
import json
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import exact
from tests.exact.formats.tables import options
from tests.forgery import DELETE, forged, paths

TIMES = {"0": 0, "1": 3, "2": Fraction(5, 2), "3": 0}
AFTER = {"0": [], "1": ["0"], "2": ["0"], "3": ["1", "2"]}

STG = "  2\n 0 0 0\n 1 3 1 0\n 2 2.5 1 0\n 3 0 2 1 2\n# CP Length : 3\n"
DOT = """// A comment
digraph G {
  0 [size="0"]
  0 -> 1 [size ="8"]
  1 [size="3", expect_size="9"]
  0 -> 2 [size ="8"]
  2 [size="2.5"]
  1 -> 3
  2 -> 3
  2 -> 3
  3 [size="0"]
}
"""
WORKFLOW = {
    "workflow": {
        "specification": {"tasks": [{"id": j, "name": "same", "parents": AFTER[j]} for j in TIMES]},
        "execution": {"tasks": [{"id": j, "runtimeInSeconds": float(TIMES[j])} for j in "3210"]},
    }
}
WFFORMAT = json.dumps(WORKFLOW, indent=1)


def older(key, task):
    return json.dumps({"workflow": {key: [task(j, float(TIMES[j])) for j in TIMES]}})


@pytest.fixture
def load(tmp_path):
    def load(content, **options):
        path = tmp_path / "graph"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return exact.load(path, **{"machines": 2, **options})

    return load


def assert_is_the_diamond(instance):
    jobs = instance.document()["jobs"]
    assert {job["name"]: Fraction(job["time"]["work"]) for job in jobs} == TIMES
    assert {job["name"]: job["after"] for job in jobs} == AFTER


@pytest.mark.parametrize(
    "text",
    [
        STG.replace("2", "4", 1),
        STG.replace(" 2 1 2\n", " 2 01 002\n"),
        STG.replace(" 2 1 2\n", " 3 1 2 2\n"),
        "2\n0 0 0\n1 3 1 0 9\n2 2.5 1 0 9\n3 0 2 1 9 2 9",
        "2\n0 0 0\n1 3 1\n0 9\n2 2.5 1\n0 9\n3 0 2\n1 9\n2 9",
        'strict digraph "g" { rankdir=LR; node [size=0]; edge [size=7]; 0 -> 1; 0 -> "2" -> 3;\n'
        "/* 9 -> 1 */ 1 -> 3; 1 [label=x; size=3e+0]; 2 [shape=box][size=2.5] }",
        'digraph { node [alpha=""]; 0, 3 [size=0]; 1 [size=3]; 2 [size=2.5]; 0 -> {1 2} -> 3 }',
        "digraph { node [size=0]; subgraph cluster_a { node [size=3]; 1 {2 [size=2.5]} }\n"
        '0:s -> subgraph cluster_a {} 1, 2 -> 3:p:n [label=<<b>a " b</b>>, x="a" + "b"] }',
        older("jobs", lambda j, t: {"name": j, "runtime": t, "parents": AFTER[j]}),
        older("tasks", lambda j, t: {"name": j, "id": f"ID{j}", "runtime": t, "parents": AFTER[j]}),
        older("tasks", lambda j, t: {"name": f"n{j}", "id": j, "runtime": t, "parents": AFTER[j]}),
        older(
            "tasks",
            lambda j, t: {
                "id": j,
                "runtimeInSeconds": t,
                "children": [k for k in AFTER if j in AFTER[k]],
            },
        ),
    ],
)
def test_each_layout_gives_the_same_graph(load, text):
    assert_is_the_diamond(load(text))


@pytest.mark.parametrize("text", [STG, DOT, WFFORMAT], ids=["stg", "dot", "wfformat"])
@pytest.mark.parametrize(
    "saved",
    [
        str.strip,
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r"),
        lambda text: "\n\n" + text.replace("\n", " \t\n\n ").replace("  ", "\t"),
        lambda text: gzip.compress(text.encode()),
    ],
)
def test_a_file_reads_alike_however_it_was_saved(load, text, saved):
    assert_is_the_diamond(load(saved(text)))


@pytest.mark.parametrize(
    ("options", "makespan"),
    [({}, 3), ({"serial": "1/2"}, Fraction(9, 4)), ({"exponent": 1}, Fraction(3, 2))],
)
def test_tasks_are_sequential_unless_given_a_curve(load, options, makespan):
    assert exact.solve(load(STG.replace("2.5", "0"), **options)).value == makespan


def test_a_curve_in_the_file_is_kept(load):
    instance = load(DOT.replace('"3"', '"3", alpha="0.00"'), serial="1/2")
    assert [job["time"]["serial"] for job in instance.document()["jobs"]] == [
        "1/2",
        "0",
        "1/2",
        "1/2",
    ]
    assert "1 task kept the file's curve, and 3 tasks got Amdahl's" in instance.notes[0]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (STG, {"machines": None}, "give --machines"),
        ("# Nothing\n", {"format": "stg"}, "the file is empty, or holds only comments"),
        (STG, {"serial": 2}, "--serial must be from 0 to 1"),
        (STG, {"exponent": 0}, "--exponent must be above 0"),
        (STG.replace(" 3 0 2 1 2\n", ""), {}, "announces 2 tasks and two dummies, but .* 3"),
        (STG[: STG.index(" 2 2.5")], {}, "announces 2 tasks and two dummies, but .* 2"),
        (STG.replace("2 1 2", "2 1"), {}, "line 5: task 3 announces 2 predecessors, but lists 1"),
        (STG.replace("2 1 2", "1 1 2"), {}, "line 5: task 3 announces 1 predecessors, but lists 2"),
        (STG.replace("2 1 2", "2 1 7"), {}, "job '3' comes after the unknown job '7'"),
        (STG.replace("2.5", "-1"), {}, "line 4: the time of task 2 must not be negative"),
        (STG.replace("1 3 1 0", "1 3 1 3"), {}, "in a cycle: '3' -> '1' -> '3'"),
        (STG.replace("2 2.5", "1 2.5"), {}, "repeats the name '1'"),
        (DOT.replace("1 -> 3", "7 -> 3"), {}, "line 8: task '7' is given no size"),
        (DOT.replace('"3"', '"3", alpha=2'), {}, "line 5: the alpha of task '1' must be from 0 to"),
        (DOT.replace("1 -> 3", "1 -- 3"), {}, "line 8: expected a name or a number, got '-'"),
        (DOT.replace("1 -> 3", "{" * 60), {}, "line 8: subgraphs nest over 50 deep"),
        ("graph { a -- b }", {}, "an undirected graph gives its tasks no order"),
        (DOT.replace("}", ""), {}, "got the end of the file"),
        (DOT + DOT, {}, "line 14: expected the end of the file"),
    ],
)
def test_a_damaged_file_is_refused_with_its_cause(load, text, options, message):
    with pytest.raises(exact.InvalidInput, match=message):
        load(text, **options)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"execution.tasks.0": DELETE}, "task '3' has no run time"),
        ({"specification.tasks.3": DELETE}, "task '3' has a run time, but is not in"),
        ({"specification.tasks.3.id": "2"}, "repeats the id '2'"),
        ({"specification.tasks.3.parents": ["9"]}, "comes after the unknown job '9'"),
        ({"specification.tasks.3.children": ["9"]}, "task '3' has the unknown child '9'"),
        ({"execution.tasks.0.runtimeInSeconds": -1}, "task '3': runtimeInSeconds must not be"),
    ],
)
def test_a_damaged_workflow_is_refused_with_its_cause(load, changes, message):
    with pytest.raises(exact.InvalidInput, match=message):
        load(json.dumps({"workflow": forged(WORKFLOW["workflow"], changes)}))


def assert_read_or_refused(load, text, name):
    try:
        instance = load(text, format=name)
    except exact.InvalidInput:
        return
    assert exact.load(instance.document()) == instance


@pytest.mark.parametrize(
    ("text", "name"),
    [(STG, "stg"), (DOT, "dot"), (WFFORMAT, "wfformat")],
    ids=["stg", "dot", "wfformat"],
)
@given(data=st.data(), named=st.booleans())
def test_any_edit_ends_in_an_instance_or_a_refusal(load, text, name, data, named):
    start = data.draw(st.integers(0, len(text)))
    end, new = (
        start + data.draw(st.integers(0, 12)),
        data.draw(st.text('019 .e/*->#"\\[]{}=,\n²', max_size=5)),
    )
    assert_read_or_refused(load, text[:start] + new + text[end:], name if named else None)


@pytest.mark.parametrize(
    "text",
    [
        WFFORMAT,
        older("tasks", lambda j, t: {"name": j, "id": j, "runtime": t, "parents": AFTER[j]}),
    ],
    ids=["1.5", "older"],
)
def test_any_value_in_a_workflow_ends_in_an_instance_or_a_refusal(load, text):
    document = json.loads(text)
    for path, _ in paths(document):
        for wrong in (DELETE, None, "", 1.5, [[]], {"id": []}):
            assert_read_or_refused(load, json.dumps(forged(document, {path: wrong})), None)


@pytest.mark.parametrize(
    ("name", "work", "path"),
    [
        ("stg50_rand0000.stg", 262, 55),
        ("stg50_rand0001.stg", 298, 89),
        ("stg100_rand0000.stg", 581, 94),
        ("sparse.stg", 1936, 122),
        ("fpppp.stg", 7129, 1062),
        ("montage-chameleon-2mass-005d-001.json", "221.726", "21.385"),
        ("srasearch-chameleon-10a-001.json", "6996.779", "1005.858"),
        ("daggen_random.20.0.gv", 1271902208, 435027968),
        ("daggen_random.50.0.gv", 5520370346, 955088212),
    ],
)
def test_the_public_graphs_have_their_known_work_and_longest_path(data, name, work, path):
    instance = exact.load(data / "graphs" / name, machines=1)
    times = [job.curve.time(Fraction(1)) for job in instance.jobs]
    assert (sum(times), max(instance.tails(times))) == (Fraction(work), Fraction(path))


@pytest.mark.parametrize("asked", [{"preemption": False}, {"model": "measured"}])
@pytest.mark.parametrize("text", [STG, DOT, WFFORMAT], ids=["stg", "dot", "wfformat"])
def test_without_preemption_a_graph_is_measured(load, text, asked):
    rigid, curved = load(text, **asked), load(text, serial="1/2", **asked)
    assert {job["name"]: job.get("after", []) for job in rigid.document()["jobs"]} == AFTER
    assert options(rigid) == {name: {1: time} for name, time in TIMES.items()}
    assert options(curved)["1"] == {1: 3, 2: Fraction(9, 4)}


def test_without_preemption_a_table_needs_no_hypothesis():
    job = {"name": "a", "time": {"kind": "table", "points": [[2, 9], [4, 1], [8, 3]]}}
    for model, asked in (
        ("precedence", {"preemption": False}),
        ("identical", {"model": "measured"}),
    ):
        instance = exact.load({"model": model, "machines": 8, "jobs": [job]}, **asked)
        assert options(instance) == {"a": {2: 9, 4: 1, 8: 3}}
        assert exact.load(instance.document(), machines=3).machines == (3,)
