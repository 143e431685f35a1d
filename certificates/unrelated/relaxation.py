"""The coefficients of LP(C), and the critical speeds that they are made from."""

from collections.abc import Collection
from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.powers import Interval, power
from certificates.unrelated.instance import Job


def read_critical_speeds(field: Field, jobs: Collection[Job]) -> dict[str, Fraction]:
    """Read a positive γ for each of the jobs that has a finite norm; on its grid, at norm 1."""
    speeds = field.numbers()
    finite = [job for job in jobs if job.norm is not None]
    for name in sorted(speeds.keys() ^ {job.name for job in finite}):
        require(False, f"{field.place} has, or lacks, job {quote(name)} wrongly")
    for job in finite:
        speed = speeds[job.name]
        on_grid = job.norm != 1 or speed.denominator == 1 or speed % job.unit == 0
        require(speed > 0 and on_grid, f"{field.place}: job {quote(job.name)} is off its grid")
    return speeds


def require_needed(job: Job, critical: Fraction, deadline: Fraction, audit: Audit) -> None:
    """Refuse unless every set on which the job takes under the deadline has that speed or more."""
    if critical > job.slowest:
        slower = critical - job.unit if job.norm == 1 else critical
        what = f"the deadline for the critical speed of job {quote(job.name)}"
        require_at_most(deadline, job.curve.time(slower, audit).low, what, "its time just under it")


def coefficient(job: Job, speed: Fraction, critical: Fraction | None, audit: Audit) -> Interval:
    """Enclose a = f(s) if s >= γ, and a = f(γ) (γ/s)^p if not. It never rises with s."""
    if critical is None or job.norm is None or speed >= critical:
        return job.curve.time(speed, audit)
    time, factor = job.curve.time(critical, audit), power(critical / speed, job.norm, audit)
    return Interval(time.low * factor.low, time.high * factor.high)
