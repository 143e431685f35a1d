"""Claim 4: from a solution of the LP to one allotment for each job."""

from dataclasses import dataclass
from fractions import Fraction

from exact.core.numbers import round_up
from exact.core.output import Document
from exact.core.result import Rounding
from exact.precedence.instance import Precedence
from exact.precedence.relaxation import Relaxation

_DIGITS = 13


@dataclass(frozen=True)
class Allotments:
    """The paper's b_j and y_j, which are 0 for a job of length 0.

    Each job fits in its time on its share, no chain is longer than the target, and the
    machine time is at most m x target.
    """

    shares: list[Fraction]
    times: list[Fraction]
    target: Fraction

    def document(self, instance: Precedence) -> Document:
        rows = zip(instance.jobs, self.shares, self.times, strict=True)
        listed = [{"job": job.name, "share": b, "time": y} for job, b, y in rows if job.size]
        return {"allotments": listed}

    @classmethod
    def of(cls, instance: Precedence, rounding: Rounding) -> "Allotments":
        """Return the allotments from which a rounding was made."""
        rows = {row["job"]: row for row in rounding.source["allotments"]}
        shares, times = (
            [rows[job.name][key] if job.size else Fraction(0) for job in instance.jobs]
            for key in ("share", "time")
        )
        return cls(shares, times, rounding.target)


def average_allotments(relaxation: Relaxation) -> dict[int, Fraction]:
    """Return each job's allotment averaged over its time in the LP: definition (7)."""
    jobs, shares = relaxation.instance.jobs, {}
    for segment, used in zip(relaxation.segments, relaxation.columns_in_use(), strict=True):
        average = {}
        for k, speedup in enumerate(segment.sizes):
            spells = [(part / speedup.rate(c.allotments[k]), c.allotments[k]) for part, c in used]
            area = sum((time * allotment for time, allotment in spells), Fraction(0))
            average[speedup] = area / sum(time for time, _ in spells)
        for j in segment.jobs:
            if jobs[j].size:
                shares[j] = average[jobs[j].speedup]
    return shares


def short_allotments(relaxation: Relaxation) -> Allotments:
    """Round the averages and their times up to decimals, which costs under 10^-12 of C."""
    instance, averages = relaxation.instance, average_allotments(relaxation)
    shares = [
        b if b.denominator == 1 else min(round_up(b, _DIGITS), Fraction(instance.machines))
        for b in (averages.get(j, Fraction(0)) for j in range(len(instance.jobs)))
    ]
    times = [
        round_up(job.size / job.speedup.rate(b), _DIGITS) if job.size else b
        for job, b in zip(instance.jobs, shares, strict=True)
    ]
    area = sum((b * y for b, y in zip(shares, times, strict=True)), Fraction(0))
    return Allotments(shares, times, max(area / instance.machines, *instance.tails(times)))
