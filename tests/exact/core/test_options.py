from math import inf

import pytest

from exact.core.options import Options


@pytest.mark.parametrize(
    ("stop_at", "capped", "allowed"),
    [(None, False, 2), (inf, False, 4), (inf, True, 2), (0, False, 0), (0, True, 0)],
)
def test_a_time_limit_replaces_the_steps_unless_they_are_capped(stop_at, capped, allowed):
    effort = Options(stop_at=stop_at).effort(2, capped=capped)
    assert sum(effort.spend() for _ in range(4)) == allowed
