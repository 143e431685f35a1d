"""A schedule that a certificate holds twice is checked once, and any other twice."""

from fractions import Fraction

import pytest

import exact
from certificates import FalseClaim, Unreadable
from certificates.checker import verify_by_hand
from tests.certificates.kernel.alone import accepts
from tests.forgery import down, forged, up

JOBS = [{"name": str(k), "time": {"kind": "linear", "work": k, "floor": k}} for k in (4, 3, 2)]
MODELS = [{"model": "identical"}, {"model": "unrelated", "norm": "inf"}]


@pytest.fixture(params=MODELS, ids=lambda model: model["model"])
def certificate(request):
    instance = {**request.param, "machines": 2, "jobs": JOBS}
    certificate = exact.solve(instance, improve=False).certificate()
    assert certificate["schedule"] == certificate["rounding"]["schedule"]
    return certificate


def test_any_change_to_the_second_copy_is_seen(certificate):
    slots = certificate["schedule"]
    other = next(slot for slot in slots if slot["machines"] != slots[0]["machines"])
    for changes in (
        {"rounding.schedule.0.start": up},
        {"rounding.schedule.0.end": down},
        {"rounding.schedule.0.job": slots[1]["job"]},
        {"rounding.schedule.0.machines": other["machines"]},
        {"rounding.schedule": slots[:-1]},
        {"rounding.value": up},
        {"rounding.target": lambda target: Fraction(target) / 4},
        {"guarantee": "1/2"},
    ):
        forgery = forged(certificate, changes)
        assert not accepts(forgery), changes
        with pytest.raises(FalseClaim):
            verify_by_hand(forgery)


def test_a_fault_in_both_copies_is_seen(certificate):
    forgery = forged(certificate, {"schedule.0.start": up})
    forgery["rounding"]["schedule"] = forgery["schedule"]
    assert not accepts(forgery)
    with pytest.raises(FalseClaim):
        verify_by_hand(forgery)


def test_a_copy_that_is_equal_only_in_python_is_read():
    certificate = exact.solve({**MODELS[0], "machines": 2, "jobs": JOBS}).certificate()
    forgery = forged(certificate, {"rounding.schedule.0.machines.0.0": bool})
    assert forgery == certificate
    with pytest.raises(Unreadable, match="must be a count"):
        verify_by_hand(forgery)
