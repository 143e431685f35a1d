import json
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

import exact

MATRIX = "# a comment, with a comma\n\nAdditive\n2 2  # the shape\n1 2\r\n3 0"


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    path = tmp_path_factory.mktemp("valuations") / "file"

    def read(content, **options):
        path.write_text(content if isinstance(content, str) else json.dumps(content))
        return exact.load(path, **options)

    return read


@pytest.mark.parametrize(
    "content",
    [MATRIX, {"valuations": [[1, 2], [3, 0]]}, {"valuations": {"0": {"0": 1, "1": 2}, "1": [3]}}],
)
def test_each_format_gives_the_same_values(load, content):
    instance = load(content)
    assert instance.agents == instance.items == ("0", "1")
    assert [dict(u.singles) for u in instance.utilities] == [{0: 1, 1: 2}, {0: 3}]


def test_the_summary_names_the_fields_that_are_not_modelled(load):
    extra = {"item_capacities": {"x": 2, "y": 1}, "agent_conflicts": {}}
    instance = load({"valuations": {"a": {"x": 0.1}}, **extra})
    assert instance.items == ("x", "y")
    assert "Not modelled: 'item_capacities', 'agent_conflicts'." in str(exact.solve(instance))


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("additive\n2 2\n1 2\n", {}, "declares 2 agents, but 1 follow"),
        ("additive\n1 2\n1 2 3\n", {}, "line 3: the number of values for agent 0 must be 2, not 3"),
        ("additive\n1 2\n1 -2\n", {}, "line 3: the number must not be negative"),
        ("1 2\n1 2\n", {"format": "additive"}, 'opens with "additive"'),
        (MATRIX, {"machines": 2}, "--machines has no meaning"),
        ({"valuations": {"a": {"x": -1}}}, {}, "valuations.a.x must not be negative"),
        ({"valuations": {}}, {}, "at least one agent"),
    ],
)
def test_a_fault_is_refused_with_its_place(load, content, options, message):
    with pytest.raises(exact.InvalidInput, match=message):
        load(content, **options)


@given(st.text("0123 \n#-.x", max_size=20))
def test_any_matrix_gives_an_instance_or_a_refusal(load, text):
    with suppress(exact.InvalidInput):
        assert load(f"additive\n{text}", format="additive").agents


VALUES = st.recursive(
    st.sampled_from([None, True, 0, 1, -1, 0.5, "x"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text("ab", max_size=1), inner),
    max_leaves=6,
)


@given(VALUES | st.fixed_dictionaries({"valuations": VALUES, "item_capacities": VALUES}))
def test_any_json_gives_an_instance_or_a_refusal(load, value):
    with suppress(exact.InvalidInput):
        assert load(value, format="fairpyx").agents
