"""Theorem 3 of Makarychev and Panigrahi: an adversary that defeats every online policy.

One machine is shared continuously, and every job has size 1 and the rate √z. The adversary
reveals ``width`` jobs in each round. They turn out to have waited for just one job: the one
that the policy finished last in the round before.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

import exact
from certificates.document import quote
from certificates.numbers import show
from exact.core.entries import Entry
from exact.core.numbers import Number, round_up
from exact.core.powers import power
from exact.core.result import Schedule, Slot, makespan

Policy = Callable[[Mapping[str, Fraction]], Mapping[str, Number]]
"""From the work that is left of each available job to their shares, with 0 for any left out."""

_HALF = Fraction(1, 2)
_MOST = 10**6  # rounds, and jobs in a round


@dataclass(frozen=True, kw_only=True, repr=False)
class Game:
    instance: exact.Instance
    """The task graph, as it has turned out."""
    schedule: Schedule
    """What the policy did."""
    chain: tuple[str, ...]
    """The job that ended last in each round."""

    @property
    def ratio(self) -> Fraction:
        """The makespan over that of ``offline_schedule``. Against the optimum it is no less."""
        return makespan(self.schedule) / makespan(offline_schedule(self))


def equal_sharing(left: Mapping[str, Fraction]) -> dict[str, Fraction]:
    """Give every available job the same share. No policy does better against the adversary."""
    return dict.fromkeys(left, Fraction(1, len(left)))


def play(policy: Policy, *, rounds: int, width: int, quantum: Number | None = None) -> Game:
    """Return the game of a policy against the adversary, with k ``rounds`` of ``width`` l.

    The policy takes at least k √l, and the optimum is at most k + √(kl - k). For k = l the
    ratio is thus at least n^(1/4) / 2, with n = kl jobs. The policy is asked whenever a job
    ends, and also when a ``quantum`` of time has passed since it was last asked.

    >>> play(equal_sharing, rounds=4, width=1).ratio
    Fraction(1, 1)
    >>> round(float(play(equal_sharing, rounds=16, width=16).ratio), 3)
    2.032
    """
    rounds, width = Entry(rounds, "rounds").count(1, _MOST), Entry(width, "width").count(1, _MOST)
    longest = None if quantum is None else Entry(quantum, "quantum").positive()
    jobs, pieces, chain = list[object](), list[Slot](), list[str]()
    time = {"kind": "power", "work": 1, "exponent": _HALF}
    for i in range(rounds):
        names = [f"u{i + 1}.{s + 1}" for s in range(width)]
        jobs += [{"name": name, "time": time, "after": chain[-1:]} for name in names]
        pieces += _finish(policy, names, pieces[-1].end if pieces else Fraction(0), longest)
        chain.append(pieces[-1].job)
    graph = {"model": "precedence", "machines": 1, "allocation": "continuous", "jobs": jobs}
    return Game(instance=exact.load(graph), schedule=tuple(pieces), chain=tuple(chain))


def offline_schedule(game: Game) -> Schedule:
    """Run the chain first, a job at a time, and then all the other jobs side by side."""
    one, start = Fraction(1), Fraction(len(game.chain))
    first = [Slot(name, None, one * i, one * i + 1, one) for i, name in enumerate(game.chain)]
    others = sorted({piece.job for piece in game.schedule} - set(game.chain))
    share = Fraction(1, max(1, len(others)))
    end = start + 1 / power(share, _HALF)[0]
    return (*first, *(Slot(name, None, start, end, share) for name in others))


def _finish(
    policy: Policy, names: Sequence[str], now: Fraction, quantum: Fraction | None
) -> Iterator[Slot]:
    """Yield the pieces of one round. Rates are rounded down, and the work left and times up."""
    left = dict.fromkeys(names, Fraction(1))
    while left:
        shares = _shares(policy, left)
        rates = {name: power(share, _HALF)[0] for name, share in shares.items()}
        length = round_up(min(left[name] / rate for name, rate in rates.items()))
        length = length if quantum is None else min(length, quantum)
        for name, rate in rates.items():
            yield Slot(name, None, now, now + length, shares[name])
            if (rest := left[name] - rate * length) > 0:
                left[name] = round_up(rest, 30)
            else:
                del left[name]
        now += length


def _shares(policy: Policy, left: Mapping[str, Fraction]) -> dict[str, Fraction]:
    """Ask the policy, and return its positive shares if they are allowed."""
    shares = {}
    for name, entry in Entry(policy(dict(left)), "the policy's answer").items():
        if name not in left:
            raise exact.InvalidInput(f"the policy runs {quote(name)}, which is not available")
        if share := entry.non_negative():
            shares[name] = share
    if not 0 < (total := sum(shares.values())) <= 1:
        raise exact.InvalidInput(
            f"the policy's shares must add up to above 0 and at most 1, got {show(total)}"
        )
    return shares
