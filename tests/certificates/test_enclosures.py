"""Irrational numbers are rounded the safe way. With few bits, a wrong rounding shows."""

from fractions import Fraction
from itertools import product

import pytest

from certificates import powers
from certificates.audit import Audit
from certificates.curves import Power
from certificates.document import Field
from certificates.unrelated.instance import Job, read_instance
from certificates.unrelated.relaxation import coefficient
from certificates.unrelated.rounding import _norm_ratio
from tests.certificates.unrelated.samples import NORM, WEIGHTED, certificate, slot
from tests.forgery import assert_false, forged

HALF = Fraction(1, 2)


@pytest.fixture(params=[1, 2, 4, 7])
def few_bits(request, monkeypatch):
    monkeypatch.setattr(powers, "BITS", request.param)


def test_a_power_is_enclosed(few_bits):
    bases = [*(Fraction(k, 13) for k in range(1, 60)), *map(Fraction, (47, 99, 1000))]
    for base, (p, q) in product(bases, [(1, 2), (3, 4), (7, 8), (1, 3), (2, 3), (6, 7), (16, 17)]):
        low, high = powers.power(base, Fraction(p, q), Audit())
        assert 0 < low**q <= base**p <= high**q


def test_the_time_on_a_set_is_enclosed(few_bits):
    for k, exponent, (p, q) in product(range(2, 30), (HALF, Fraction(1)), [(3, 2), (4, 3)]):
        # At norm p/q, two machines of speed k have the speed 2^(q/p) k.
        speeds, norm = dict.fromkeys("xy", Fraction(k)), Fraction(p, q)
        job = Job("a", Power(Fraction(1), exponent), speeds, Fraction(k), norm, Fraction(1))
        low, high = job.time("xy", Audit())
        assert low ** int(p / exponent) <= Fraction(1, 2**q * k**p) <= high ** int(p / exponent)


def test_the_time_on_a_set_is_enclosed_where_only_one_step_is_irrational(few_bits):
    for x, y in [(3, 4), (6, 8), (5, 12), (8, 15)]:
        speeds = {"x": Fraction(x), "y": Fraction(y)}
        job = Job("a", Power(Fraction(1), HALF), speeds, Fraction(x), Fraction(2), Fraction(1))
        low, high = job.time("xy", Audit())
        assert low**4 < Fraction(1, x * x + y * y) < high**4


def test_a_coefficient_is_enclosed(few_bits):
    for critical, speed in product(map(Fraction, (4, 5, 8, 9)), map(Fraction, (1, 2, 3))):
        job = Job("a", Power(Fraction(1), HALF), {}, speed, 3 * HALF, Fraction(1))
        low, high = coefficient(job, speed, critical, Audit())
        assert low**2 <= critical**2 / speed**3 <= high**2


def test_the_ratio_of_a_norm_is_rounded_up(few_bits):
    ratio = _norm_ratio(read_instance(Field(NORM["instance"])), Field("1/2"), Audit())
    assert (ratio - 2) ** 2 > 2


LOW, HIGH = Power(Fraction(2), HALF).time(Fraction(2), Audit())
ROOTED = forged(  # Job a takes 1/2, and job b takes √2.
    WEIGHTED,
    {
        "instance.machines.x": "2",
        "instance.jobs.1.time": {"kind": "power", "work": "2", "exponent": "1/2"},
        "target": "0",
    }
    | dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding")),
)
FREE = {"prices": {}, "critical_speeds": {"a": "1", "b": "1"}}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"instance.jobs.0.time.work": "4", "witness.origin": HIGH}, "the least time of job 'b'"),
        ({"witness.origin": (HIGH + HALF) / 4}, "the intervals end by the horizon"),
        (
            {
                "witness.origin": HIGH / 4,
                "witness.intervals": [*[FREE | {"critical_speeds": {"a": "1"}}] * 2, FREE],
            },
            "intervals[1].critical_speeds has, or lacks, job 'b'",
        ),
    ],
)
def test_intervals_take_the_end_of_a_time_that_works_against_them(changes, message):
    assert LOW < HIGH
    assert_false(ROOTED, changes, message)


# Two jobs of time √2 on one machine. Each forgery would pass with the other end of that time.
ROOT = {"kind": "power", "work": "2", "exponent": "1/2"}
SCHEDULE = [slot("a", "x", "0", str(HIGH)), slot("b", "x", str(HIGH), str(2 * HIGH))]
QUEUE = certificate(
    {"x": "2"},
    [{"name": name, "time": ROOT} for name in "ab"],
    SCHEDULE,
    str(2 * HIGH),
    str(LOW),
    {"kind": "prices", "prices": {"x": "1"}, "critical_speeds": {"a": "1", "b": "1"}},
    {
        "critical_speeds": {"a": "2", "b": "2"},
        "point": {"a": {"x": "1"}, "b": {"x": "1"}},
        "orientation": {"a": "x", "b": "x"},
    },
)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"lower_bound": 2 * HIGH}, "above what the prices prove"),
        ({"lower_bound": HIGH, "witness.critical_speeds.a": "5/2"}, "is off its grid"),
        ({"lower_bound": HIGH, "witness.critical_speeds.a": "3"}, "its time just under it"),
        ({}, "the time of job 'a' at its critical speed"),
        ({"rounding.target": 2 * LOW}, "the load of machine 'x'"),
    ],
)
def test_prices_and_points_take_the_end_of_a_time_that_works_against_them(changes, message):
    assert_false(QUEUE, changes, message)


def test_one_machine_has_its_own_speed_under_any_norm():
    job = Job("a", Power(Fraction(1), Fraction(1)), {"x": Fraction(2)}, HALF, 3 * HALF, HALF)
    assert job.time("x", Audit()) == (HALF, HALF)


def test_a_fast_machine_is_charged_its_whole_time():
    job = Job("a", Power(Fraction(2), HALF), {}, Fraction(1), Fraction(1), Fraction(1))
    assert coefficient(job, Fraction(4), Fraction(1), Audit()) == (1, 1)
