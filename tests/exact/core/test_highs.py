import highspy
import pytest

from exact.core.highs import new_highs, optimise


def solved(highs):
    highs.addCol(1, 2, 3, 0, [], [])
    return optimise(highs)


def callers(threads):
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("threads", threads)
    return highs


@pytest.mark.parametrize("threads", [2, 3])
def test_a_callers_own_highs_works_before_and_after_ours(threads):
    highspy.Highs.resetGlobalScheduler(True)
    for _ in range(2):
        assert solved(new_highs())
        assert solved(callers(threads))
    highspy.Highs.resetGlobalScheduler(True)
