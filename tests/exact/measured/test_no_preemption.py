"""Task graphs as measured instances."""

from fractions import Fraction

import pytest

import exact
from exact.formats.no_preemption import without_preemption
from tests.instances import amdahl, linear, power, table


def converted(curve, machines):
    jobs = [{"name": "a", "time": curve}]
    return without_preemption(
        exact.load({"model": "precedence", "machines": machines, "jobs": jobs})
    )


@pytest.mark.parametrize(
    ("curve", "machines", "options"),
    [
        (linear(6, 6), 8, {1: 6}),
        (linear(0), 8, {1: 0}),
        (linear(7, 3), 8, {1: 7, 2: Fraction(7, 2), 3: 3}),
        (amdahl(8, "1/2"), 2, {1: 8, 2: 6}),
        (table((1, 12), (2, 6), (4, 3), (8, 2)), 5, {1: 12, 2: 6, 4: 3}),
    ],
)
def test_a_curve_gives_these_options(curve, machines, options):
    instance = converted(curve, machines)
    assert {size: time for _, size, time in instance.jobs[0].options} == options
    assert len(instance.notes) == 1


def test_many_machines_give_a_subset_of_the_counts_with_the_corner():
    instance = converted(linear(1001, 1), 10**12)
    sizes = [option.size for option in instance.jobs[0].options]
    assert sizes[:34] == [*range(1, 33), 36, 40]
    assert sizes[-1] == 1001
    assert "The bound holds for these counts" in instance.notes[-1]


def test_irrational_times_are_rounded_up_and_rational_ones_are_kept():
    instance = converted(power(1, "1/2"), 9)
    times = {size: time for _, size, time in instance.jobs[0].options}
    assert 1 < 2 * times[2] ** 2 < 1 + Fraction(2, 10**9)
    assert times[9] == Fraction(1, 3)
    assert "rounded up" in instance.notes[-1]


def test_a_table_without_a_count_that_fits_is_refused():
    with pytest.raises(
        exact.InvalidInput, match="job 'a' has no time for a whole count of at most 2"
    ):
        converted(table((4, 3)), 2)


def test_a_standard_task_graph_reaches_its_published_optimum(data):
    graph = exact.load(data / "graphs" / "stg50_rand0000.stg", machines=4)
    result = exact.solve(without_preemption(graph))
    assert result.lower_bound == result.value == 66
