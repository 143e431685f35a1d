"""The paper's steps, written out plainly, each with the claim that the solver's step agrees."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from math import floor

from exact.core.result import Slot
from exact.precedence.allotments import Allotments
from exact.precedence.instance import Precedence
from exact.precedence.relaxation import Relaxation
from proofs_checks import Trial
from proofs_checks.exhaustive.curves import LOW, time

_ZERO = Fraction(0)
ROUNDING = Fraction(1, 10**9)
"""The most that the solver's short numbers may cost, as a part of a quantity."""


def chains(instance: Precedence) -> Iterator[list[int]]:
    """Yield every path from a job without predecessors to one without successors."""
    paths = [[j] for j, job in enumerate(instance.jobs) if not job.after]
    while paths:
        path = paths.pop()
        paths += [[*path, k] for k in instance.successors[path[-1]]]
        if not instance.successors[path[-1]]:
            yield path


def rate(instance: Precedence, j: int, share: Fraction) -> Fraction:
    """Return the part of a job that a share does in a unit of time, rounded up.

    Under integral allocation a share takes turns between its floor and its ceiling.
    """
    if share.denominator > 1 and not instance.continuous:
        low, high = (rate(instance, j, Fraction(floor(share) + step)) for step in (0, 1))
        return low + share % 1 * (high - low)
    return share and 1 / time(instance.jobs[j].curve.document(), share, LOW)


def require_averages(trial: Trial, relaxation: Relaxation, found: Allotments) -> None:
    """Claim 4: b_j is the mean of a job's allotments a, weighted by its times x_ja on them."""
    instance = relaxation.instance
    for segment, used in zip(relaxation.segments, relaxation.columns_in_use(), strict=True):
        for j in segment.jobs:
            if not instance.jobs[j].size:
                trial.require(not found.shares[j] and not found.times[j], "no work takes no time")
                continue
            place = list(segment.sizes).index(instance.jobs[j].speedup)
            parts = [(column.allotments[place], part) for part, column in used]
            spells = [(a, part / rate(instance, j, a)) for a, part in parts]
            mean = sum(a * x for a, x in spells) / sum((x for _, x in spells), _ZERO)
            trial.reach("a job on two allotments", len({a for a, _ in spells}) > 1)
            trial.require(abs(found.shares[j] / mean - 1) <= ROUNDING, "b is the mean allotment")
            done = found.times[j] * rate(instance, j, found.shares[j])
            trial.require(1 <= done <= 1 + ROUNDING, "y is the job's time on b machines")
    longest = max(sum(found.times[j] for j in chain) for chain in chains(instance))
    area = sum((b * y for b, y in zip(found.shares, found.times, strict=True)), _ZERO)
    trial.equal(found.target, max(longest, area / instance.machines), "the target")
    trial.at_most(longest, relaxation.value * (1 + ROUNDING), "a chain's time")
    trial.at_most(area, instance.machines * relaxation.value * (1 + ROUNDING), "the machine time")


def _phases(
    trial: Trial, instance: Precedence, pieces: Sequence[Slot]
) -> Iterator[dict[int, Fraction]]:
    """Claim that each job gets just its work. Yield the available jobs' shares, by phase."""
    own = [[piece for piece in pieces if piece.job == job.name] for job in instance.jobs]
    ready, ends = dict[int, Fraction](), dict[int, Fraction]()
    for j in instance.order:
        ready[j] = max((ends[i] for i in instance.jobs[j].after), default=_ZERO)
        ends[j] = max([ready[j], *(piece.end for piece in own[j])])
        trial.require(all(ready[j] <= p.start < p.end for p in own[j]), "a job waits for its turn")
        done = sum((p.end - p.start) * rate(instance, j, p.share or _ZERO) for p in own[j])
        whole = 1 <= done <= 1 + ROUNDING if instance.jobs[j].size else not own[j]
        trial.require(whole, "a job runs until its work is done, and no longer")
    borders = {_ZERO, *(moment for piece in pieces for moment in (piece.start, piece.end))}
    trial.require(borders <= {_ZERO, *ends.values()}, "shares change only when a job ends")
    for now, _ in pairwise(sorted(borders)):
        yield {
            j: sum((p.share or _ZERO for p in own[j] if p.start <= now < p.end), _ZERO)
            for j in ends
            if ready[j] <= now < ends[j]
        }


def require_proportional(
    trial: Trial,
    instance: Precedence,
    allotments: Sequence[Fraction],
    pieces: Sequence[Slot],
    drift: Fraction,
) -> None:
    """Section 4: each available job has the share m b_j / α, or up to 1 + drift times less."""
    for shares in _phases(trial, instance, pieces):
        demand = sum(allotments[j] for j in shares)
        for j, share in shares.items():
            due = instance.machines * allotments[j] / demand
            trial.require(share <= due <= share * (1 + drift), "a share is in proportion to b")


def require_in_turn(
    trial: Trial,
    instance: Precedence,
    allotments: Sequence[Fraction],
    pieces: Sequence[Slot],
    tails: Sequence[Fraction],
) -> None:
    """The sparing rule: jobs get their b_j as far as the machines go, the longest tail first."""
    before: dict[int, Fraction] = {}
    for shares in _phases(trial, instance, pieces):
        wanted = min(sum(allotments[j] for j in shares), instance.machines)
        trial.equal(sum(shares.values()), wanted, "the number of busy machines")
        kept = (before.get(j, 0) <= share <= allotments[j] for j, share in shares.items())
        trial.require(all(kept), "no share falls, or is above b")
        trial.require(sum(0 < shares[j] < allotments[j] for j in shares) <= 1, "one job is short")
        started = (j for j in shares if shares[j] and not before.get(j))
        waiting = [tails[j] for j in shares if not shares[j]]
        trial.require(all(tails[j] >= max(waiting, default=0) for j in started), "tails go first")
        before = shares
