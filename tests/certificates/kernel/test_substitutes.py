"""The kernel alone under M♮-concave speeds. tests/certificates/substitutes/ forges `demand`."""

from random import Random

import pytest

import exact
from certificates import verify
from exact.core.output import spelled
from tests.certificates.kernel.test_set_functions import KINDS, accepts, random_function
from tests.forgery import TINY, forged

_NO_SCHEDULE = dict.fromkeys(("schedule", "value", "guarantee", "rounding")) | {"target": "0"}


@pytest.mark.parametrize("kind", KINDS)
def test_a_proof_by_cases_gives_the_optimum_and_no_more(kind):
    rng = Random(4)
    for _ in range(30):
        speeds = [spelled(random_function(rng, kind, list("abcd"))) for _ in range(3)]
        jobs = [{"name": f"j{j}", "speed": speed} for j, speed in enumerate(speeds)]
        instance = {"model": "substitutes", "machines": list("abcd"), "jobs": jobs}
        try:
            certificate = exact.solve(instance, prove_optimal=True).certificate()
        except exact.InvalidInput:  # A job can run on no machine.
            continue
        if certificate["witness"]["kind"] != "demand" or kind == "additive":
            break
    assert kind == "additive" or certificate["witness"]["kind"] != "demand"
    verified = verify(certificate)
    assert verified.machine_proved
    assert verified.value == verified.lower_bound
    assert accepts(forged(certificate, _NO_SCHEDULE))
    assert not accepts(forged(certificate, _NO_SCHEDULE | {"lower_bound": verified.value + TINY}))
