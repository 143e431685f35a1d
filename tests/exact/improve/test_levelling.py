"""Where levelling starts from."""

from random import Random

from flint import fmpq

from exact.improve.schedules.levelling import Levelling, Pool, shape_of


def first_shape(shapes, pools):
    grid = Levelling([shapes], pools, 100, Random(0))
    assert grid.aim(100)
    ((_, shape),), _ = grid.queues()
    return shape


def test_a_job_starts_narrow_although_rounding_makes_a_wide_shape_look_cheaper():
    """Each size does the work 60.5, which whole cells raise most for the long shapes."""
    shapes = [shape_of(size, fmpq(121, 2 * size)) for size in (*range(1, 15), *range(20, 61))]
    assert min(shapes, key=lambda shape: shape.length * shape.height).size >= 20
    assert first_shape(shapes, [Pool(60)]).size == 1


def test_a_job_starts_in_the_pool_where_it_costs_least():
    dear = [shape_of(size, fmpq(90, size), 0) for size in range(1, 19)]
    cheap = shape_of(30, fmpq(4), 1)
    assert first_shape([*dear, cheap], [Pool(30), Pool(30, 0.1)]) == cheap
