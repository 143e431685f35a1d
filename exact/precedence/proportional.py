"""The rounding of Section 4: the available jobs share the machines in proportion to their b_j."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from fractions import Fraction
from heapq import heappop, heappush

from exact.core.numbers import round_down
from exact.core.result import Schedule
from exact.precedence.allotments import Allotments
from exact.precedence.execution import Execution
from exact.precedence.instance import Precedence

LOSS = Fraction(1, 10**12)
"""About the part of the makespan that is given up for short numbers."""

MOST_PIECES = 10_000
"""Past so many pieces more than two a job, the shares are changed more sparingly."""

_SHORT = 10**6


def round_allotments(instance: Precedence, allotments: Allotments, epsilon: Fraction) -> Schedule:
    """Return a schedule within 2 + 0.9 ε times the target, or 1 + 0.9 ε under Theorem 2.

    The paper changes every share at every completion, which makes jobs x width pieces. Where
    that is too many, a rule that changes fewer shares, and obeys the same lemma, takes over.
    """
    most = MOST_PIECES + 2 * len(instance.jobs)
    if _expected_pieces(instance, allotments) <= most:
        run = Execution(instance, allotments.target, LOSS)
        if all(len(run.pieces) <= 3 * most for _ in in_proportion(run, allotments.shares)):
            return run.schedule()
    run = Execution(instance, allotments.target, LOSS)
    if instance.has_one_power:
        phases = in_proportion(run, allotments.shares, drift=epsilon * 4 / 5)
    else:
        phases = in_turn(run, allotments.shares, instance.tails(allotments.times))
    for _ in phases:
        pass
    return run.schedule()


def _expected_pieces(instance: Precedence, allotments: Allotments) -> int:
    """Count the paper's pieces as they would be if all jobs slowed down and sped up alike."""
    spans = [(0, 0)] * len(instance.jobs)
    for j in instance.order:
        start = max((spans[i][1] for i in instance.jobs[j].after), default=0)
        spans[j] = start, start + allotments.times[j] * _SHORT**2 // allotments.target
    ends = sorted({end for _, end in spans})
    return sum(bisect_right(ends, end) - bisect_right(ends, start) for start, end in spans)


def in_proportion(
    run: Execution, allotments: Sequence[Fraction], *, drift: Fraction = Fraction(0)
) -> Iterator[None]:
    """Give job j the share m b_j / α, where α sums the available b_j. Yield after each phase.

    Shares may stay as they are while they fit and are within a factor 1 + drift of that.
    By concavity no rate is then lower by a larger factor, so Lemmas 6 and 8 hold up to it.
    """
    machines, demand, scale = run.instance.machines, Fraction(0), Fraction(0)
    while run.shares:
        demand += sum(allotments[j] for j in run.arrived)
        changed, full = run.arrived, machines / demand
        if not scale <= full <= scale * (1 + drift):
            changed, scale = list(run.shares), full / (1 + drift / 3)
            if run.is_rounded and (drift or scale.denominator > _SHORT) and len(changed) > 1:
                scale = round_down(scale, 12)
        for j in changed:
            run.assign(j, allotments[j] * scale)
        demand -= sum(allotments[j] for j in run.advance())
        yield


def in_turn(
    run: Execution, allotments: Sequence[Fraction], tails: Sequence[Fraction]
) -> Iterator[None]:
    """Give job j the share b_j as machines come free: list scheduling. Yield after each phase.

    Jobs go by their *tails*, the longest chains that start with them, longest first. Either every
    available job has its b_j, or all machines are busy and no job has more. Those are the two
    cases of Lemma 6. There are at most two pieces a job on average.
    """
    free, queue = Fraction(run.instance.machines), list[tuple[Fraction, int]]()
    short = None  # The one job that runs on less than its b_j.
    while run.shares:
        for j in run.arrived:
            heappush(queue, (-tails[j], j))
        while free and (short in run.shares or queue):
            j = short if short is not None and short in run.shares else heappop(queue)[1]
            share = min(allotments[j], run.shares[j] + free)
            free -= share - run.shares[j]
            run.assign(j, share)
            short = j if share < allotments[j] else None
        free += sum(run.advance().values())
        yield
