"""The paper's steps, written out plainly, each with the claim that the solver's step agrees."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from math import floor

from exact.core.numbers import round_up
from exact.core.result import Slot
from exact.precedence.allotments import Allotments
from exact.precedence.instance import Precedence
from exact.precedence.relaxation import Relaxation
from exact.precedence.segments import Segment
from proofs_checks import Trial
from proofs_checks.exhaustive.curves import LOW, time
from proofs_checks.lemmas.watching import Call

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


def require_segments(
    trial: Trial, instance: Precedence, members: Sequence[int], found: Sequence[Segment]
) -> None:
    """Claim that the segments are the longest unbranched chains, once implied arcs are dropped."""
    direct = {j: {i for i in instance.jobs[j].after if i in members} for j in members}
    above: dict[int, set[int]] = {}
    for j in members:
        above[j] = direct[j].union(*(above[i] for i in direct[j]))
    arcs = [(i, j) for j in members for i in direct[j].difference(*(above[k] for k in direct[j]))]
    tails, heads = Counter(i for i, _ in arcs), Counter(j for _, j in arcs)
    inner = {(i, j) for i, j in arcs if tails[i] == heads[j] == 1}
    between = [(found[u].jobs[-1], segment.jobs[0]) for segment in found for u in segment.after]
    trial.equal(sorted(j for s in found for j in s.jobs), sorted(members), "the list of jobs")
    trial.equal({arc for s in found for arc in pairwise(s.jobs)}, inner, "the set of inner arcs")
    trial.equal(sorted(between), sorted(set(arcs) - inner), "the list of arcs between segments")


def _parts(relaxation: Relaxation) -> dict[int, list[tuple[Fraction, Fraction]]]:
    """Return, for each job that has work, its allotments in the LP with their parts of the work."""
    jobs, found = relaxation.instance.jobs, {}
    for segment, used in zip(relaxation.segments, relaxation.columns_in_use(), strict=True):
        for j in (j for j in segment.jobs if jobs[j].size):
            place = list(segment.sizes).index(jobs[j].speedup)
            found[j] = [(column.allotments[place], part) for part, column in used]
    return found


def require_point(trial: Trial, relaxation: Relaxation) -> None:
    """Claim that the columns in use make x_ja that obey (4)-(6), with the stated T as the least."""
    instance = relaxation.instance
    times, area = [_ZERO] * len(instance.jobs), _ZERO
    for j, parts in _parts(relaxation).items():
        trial.equal(sum(part for _, part in parts), 1, "the sum of the parts of a job")
        for a, part in parts:
            allowed = 0 < a <= instance.machines and (instance.continuous or a.denominator == 1)
            trial.require(allowed and part > 0, "each allotment in use is an allowed one")
            times[j] += (x := part / rate(instance, j, a))
            area += a * x
    least = max(area / instance.machines, *(sum(times[j] for j in c) for c in chains(instance)))
    trial.require(least <= relaxation.value <= least * (1 + ROUNDING), "the value is the point's")


def require_cheapest(trial: Trial, call: Call, accuracy: Fraction) -> None:
    """Claim that no allotment is much cheaper at the LP's prices than the one that is offered.

    The cost falls and then rises, so it is enough to try the two neighbours and the two ends.
    """
    speedup, flow, price, least, _ = call.arguments.values()
    curve, most, found = speedup.curve.document(), speedup.machines, call.result
    step, least = (found / 100, round_up(least, 5)) if speedup.continuous else (1, Fraction(1))
    others = (z for z in (least, found - step, found + step, most) if least <= z <= most)
    cost, *costs = ((flow + price * z) * time(curve, z, LOW) for z in (found, *others))
    trial.require(0 < found <= most and cost <= min(costs) * (1 + accuracy), "it is the cheapest")


def require_averages(trial: Trial, relaxation: Relaxation, found: Allotments) -> None:
    """Claim 4: b_j is the mean of a job's allotments a, weighted by its times x_ja on them."""
    instance, parts = relaxation.instance, _parts(relaxation)
    for j, (b, y) in enumerate(zip(found.shares, found.times, strict=True)):
        if not instance.jobs[j].size:
            trial.require(not b and not y, "no work takes no time")
            continue
        spells = [(a, part / rate(instance, j, a)) for a, part in parts[j]]
        mean = sum(a * x for a, x in spells) / sum((x for _, x in spells), _ZERO)
        trial.reach("a job on two allotments", len({a for a, _ in spells}) > 1)
        trial.require(abs(b / mean - 1) <= ROUNDING, "b is the mean allotment")
        trial.require(10**40 % b.denominator == 0, "b is a decimal, and a short one")
        done = y * rate(instance, j, b)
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
    """Section 4: each available job has the share m b_j / α, or up to 1 + drift times less.

    A drift above the rounding is there to spare pieces, so then shares change only if they must.
    """
    before = _ZERO
    for shares in _phases(trial, instance, pieces):
        due = instance.machines / sum((allotments[j] for j in shares), _ZERO)
        scale, *others = {share / allotments[j] for j, share in shares.items()}
        fits = not others and scale <= due <= scale * (1 + drift)
        trial.require(fits, "the shares are in proportion to b")
        if drift > ROUNDING and before <= due <= before * (1 + drift):
            trial.equal(scale, before, "the factor of shares that could have stayed")
        before = scale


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
