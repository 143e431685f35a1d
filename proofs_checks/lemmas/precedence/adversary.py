"""Section 7: no online policy is competitive."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import cycle

from hypothesis import strategies as st

from certificates.audit import Audit
from certificates.document import Field
from certificates.errors import FalseClaim
from certificates.precedence.instance import read_instance
from certificates.precedence.pieces import check_pieces
from exact.core.output import spelled
from exact.core.powers import ERROR
from exact.core.result import Schedule
from proofs_checks import Trial, lemma
from proofs_checks.campaign.trial import Violation
from proofs_checks.exhaustive.curves import HIGH, power
from proofs_checks.online import Game, equal_sharing, offline_schedule, play

_SIZES = {"rounds": st.integers(2, 5), "width": st.integers(2, 5)}


def _checked(game: Game, schedule: Schedule) -> Fraction:
    """Return a schedule's makespan, if the checker finds it feasible."""
    audit = Audit()
    instance = read_instance(Field(game.instance.document()), audit)
    pieces = [{"job": p.job, "share": p.share, "start": p.start, "end": p.end} for p in schedule]
    try:
        return check_pieces(instance, Field(spelled(pieces), "schedule"), audit)
    except FalseClaim as error:
        raise Violation(str(error)) from None


@lemma(
    "precedence",
    "Theorem 3",
    given={
        **_SIZES,
        "weights": st.lists(st.integers(0, 4), min_size=1, max_size=5),
        "quantum": st.sampled_from([None, Fraction(1, 2)]),
    },
    hard=["a job is suspended", "all jobs end together"],
)
def every_policy_is_slow(
    trial: Trial, rounds: int, width: int, weights: Sequence[int], quantum: Fraction | None
) -> None:
    """In k rounds of l jobs, any online policy takes k √l, where k + √(kl - k) is enough."""
    stream = cycle(weights)

    def policy(left: Mapping[str, Fraction]) -> dict[str, Fraction]:
        drawn = {name: next(stream) for name in left}
        total = sum(drawn.values())
        trial.reach("a job is suspended", any(not drawn[n] and left[n] < 1 for n in left) and total)
        return {n: Fraction(w, total) for n, w in drawn.items()} if total else equal_sharing(left)

    game = play(policy, rounds=rounds, width=width, quantum=quantum)
    trial.reach(
        "all jobs end together", len(game.schedule) == rounds * width and len(set(weights)) == 1
    )
    trial.at_most(rounds**2 * width, _checked(game, game.schedule) ** 2, "k² l")
    rest = power(Fraction(rounds * width - rounds), Fraction(1, 2), HIGH) / (1 - ERROR)
    offline = _checked(game, offline_schedule(game))
    trial.require(offline <= rounds + rest, "the offline schedule takes k + √(kl - k)")


@lemma("precedence", "Section 7", given=_SIZES, as_printed=True)
def the_printed_shares_fit(trial: Trial, rounds: int, width: int) -> None:
    """After the chain, the other jobs of the offline schedule can each have 1/(kl - l) machines."""
    game = play(equal_sharing, rounds=rounds, width=width)
    others = len(game.instance.document()["jobs"]) - len(game.chain)
    trial.at_most(Fraction(others, rounds * width - width), 1, "the sum of the shares")
