import json
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exact
from tests.forgery import DELETE, forged, paths

FILE = {
    "id": 7,
    "machines": 3,
    "number_jobs": 2,
    "jobs": [
        {"id": 0, "processingTimes": [12, 7, 5], "startingTime": 0, "allotedMachines": 2},
        {"id": 5, "processingTimes": [4, 4, 3.5]},
    ],
}


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    path = tmp_path_factory.mktemp("moldable") / "jobs.json"

    def load(content, **options):
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return exact.load(path, **options)

    return load


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_each_job_has_its_id_and_a_time_for_each_size(load, encoding):
    instance = load(json.dumps(FILE).encode(encoding))
    assert (instance.model, instance.machines) == ("identical", 3)
    found = [(job.name, job.shape) for job in instance.jobs]
    assert found == [("0", (12, 7, 5)), ("5", (4, 4, Fraction(7, 2)))]


def test_a_file_may_have_no_jobs(load):
    assert exact.solve(load({"machines": 2, "number_jobs": 0, "jobs": []})).value == 0


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"number_jobs": 3}, "number_jobs is 3, but 2 jobs are listed"),
        ({"number_jobs": DELETE}, "lacks the key 'number_jobs'"),
        ({"machines": 0}, "machines must be a whole number from 1"),
        ({"jobs.1.processingTimes": [4]}, "job '5': processingTimes has 1 time, but must have"),
        ({"jobs.1.processingTimes": 4}, "job '5': processingTimes must be a list"),
        ({"jobs.1.processingTimes.2": 5}, "job '5': time slows down"),
        ({"jobs.1.processingTimes.2": 1}, "job '5': time is superlinear"),
        ({"jobs.1.processingTimes.2": 0}, "job '5': processingTimes.2. must be positive"),
        ({"jobs.1.processingTimes.2": None}, "job '5': processingTimes.2. must be a number"),
        ({"jobs.1.id": 0}, "repeats the name '0'"),
        ({"jobs.1.allotted": 1}, "the nearest known one is 'allotedMachines'"),
    ],
)
def test_a_fault_is_named(load, changes, message):
    with pytest.raises(exact.InvalidInput, match=message):
        load(forged(FILE, changes))


def test_the_machines_cannot_be_replaced(load):
    with pytest.raises(exact.InvalidInput, match="--machines has no meaning"):
        load(FILE, machines=2)


VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(-2, 9) | st.floats() | st.text("1/-e.a", max_size=4),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.just("id"), inner),
    max_leaves=4,
)


def loads_or_is_refused(load, content, **options):
    try:
        instance = load(content, **options)
    except exact.InvalidInput:
        return
    assert exact.load(instance.document()) == instance


@settings(max_examples=200)
@given(st.sampled_from([path for path, _ in paths(FILE)]), VALUES | st.just(DELETE), st.booleans())
def test_any_changed_value_is_read_or_refused_cleanly(load, path, value, repair):
    loads_or_is_refused(load, forged(FILE, {path: value}), repair=repair)


@settings(max_examples=200)
@given(st.integers(0, 200), st.integers(0, 20), st.binary(max_size=3))
def test_any_damage_is_read_or_refused_cleanly(load, start, length, noise):
    content = json.dumps(FILE).encode()
    loads_or_is_refused(
        load, content[:start] + noise + content[start + length :], format="moldable"
    )


@pytest.mark.parametrize(
    ("name", "omega", "best"),
    [("n5_m3", "302/3", 102), ("n8_m3", "800/3", 270), ("n28_m73", 45, 47)],
)
def test_the_public_files_are_solved_to_optimality(data, name, omega, best):
    instance = exact.load(data / "moldable" / f"{name}.json")
    assert exact.solve(instance, algorithm="list", improve=False).lower_bound == Fraction(omega)
    result = exact.solve(instance)
    assert result.value == result.lower_bound == best


def test_the_two_bad_public_files_are_refused_and_one_is_mended(data):
    with pytest.raises(exact.InvalidInput, match=r"job '19'.* has 2 times.* 67, but 68 jobs"):
        exact.load(data / "moldable" / "malformed_n67_m92.json", repair=True)
    path = data / "moldable" / "nonmonotone_n5_m3.json"
    with pytest.raises(exact.InvalidInput, match="job '0': time is superlinear"):
        exact.load(path)
    instance = exact.load(path, repair=True)
    assert (instance.jobs[0].shape, len(instance.repairs)) == ((120, 90, 60), 1)
