from fractions import Fraction

import pytest

import exact
from exact.core.result import makespan
from proofs_checks.online import equal_sharing, offline_schedule, play


def test_the_ratio_of_equal_sharing_grows_like_the_fourth_root_of_the_jobs():
    for root in (2, 4, 8):
        game = play(equal_sharing, rounds=root**2, width=root**2)
        assert len(game.instance.jobs) == root**4
        assert makespan(game.schedule) == root**3
        assert Fraction(root, 2) < game.ratio < Fraction(root, 2) * (1 + Fraction(1, root**2))


def test_the_next_round_waits_for_the_job_that_the_policy_put_last():
    game = play(lambda left: {max(left): 1}, rounds=2, width=3)
    assert game.chain == ("u1.1", "u2.1")
    assert [job["after"] for job in game.instance.document()["jobs"]] == [[]] * 3 + [["u1.1"]] * 3
    assert (makespan(game.schedule), makespan(offline_schedule(game))) == (6, 4)


def test_a_quantum_lets_a_policy_take_turns():
    game = play(lambda left: {max(left, key=left.get): 1.0}, rounds=1, width=2, quantum="1/2")
    assert [piece.job for piece in game.schedule] == ["u1.1", "u1.2"] * 2


def test_the_offline_algorithm_beats_the_schedule_of_the_proof():
    game = play(equal_sharing, rounds=4, width=4)
    assert exact.solve(game.instance, improve=False).value < makespan(offline_schedule(game))


@pytest.mark.parametrize(
    ("policy", "message"),
    [
        (lambda left: dict.fromkeys(left, "0.51"), "at most 1, got 1.02"),
        (lambda left: {}, "above 0 and at most 1, got 0"),
        (lambda left: {"u2.1": 1}, "runs 'u2.1', which is not available"),
        (lambda left: {"u1.1": 2, "u1.2": -1}, "must not be negative"),
        (lambda left: None, "the policy's answer must be an object"),
    ],
)
def test_a_policy_that_breaks_the_rules_is_refused(policy, message):
    with pytest.raises(exact.InvalidInput, match=message):
        play(policy, rounds=2, width=2)
