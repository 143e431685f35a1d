"""The measured model takes any numbers, so those that do not look like times are stopped here."""

from collections import defaultdict
from fractions import Fraction

from certificates.document import quote
from exact.core.errors import InvalidInput
from exact.curves.reader import mostly_rises
from exact.formats.request import Request
from exact.formats.sheets.meanings import Meaning, meaning_of, words
from exact.formats.sheets.roles import Layout, Roles
from exact.formats.sheets.runs import Jobs

_NO_JOBS = {("speedup",), ("efficiency",), ("throughput",), ("stddev",), ("stdev",)}
_LAST_DIGITS = {Fraction(digit, 10**places) for digit in (1, 2) for places in range(1, 10)}


def require_times(roles: Roles, jobs: Jobs, request: Request) -> None:
    if request.model != "measured" and roles.table.origin is None:
        _refuse_speedups(roles, jobs, request)
        _refuse_lone_zeros(jobs)


def _refuse_speedups(roles: Roles, jobs: Jobs, request: Request) -> None:
    by_pool = defaultdict(list)
    for name, job in jobs.items() if roles.counts or roles.layout is Layout.BY_COUNT else ():
        for (pool, size), time in job.times.items():
            by_pool[name, pool].append((size, time))
    rising = [mostly_rises(sorted(points)) for points in by_pool.values() if len(points) > 1]
    for name, job in jobs.items():
        if len(job.times) > 1 and words(name.rpartition(" ")[2]) in _NO_JOBS:
            raise InvalidInput(
                f"row {job.row}, {quote(name)}, looks like a figure that was worked out from "
                "times. Keep only the rows of times; if it is a job, --model measured insists"
            )
    corner = roles.table.columns[0]
    said = corner in roles.names and meaning_of(corner.title, numeric=True) is Meaning.RATIO
    if said or (2 * sum(rising) > len(rising) and not request.repair):
        sign = f"the table is headed {corner}" if said else "most rows rise with the machine count"
        raise InvalidInput(
            f"{sign}, so these look like speed-ups or rates, or like the times of growing inputs. "
            "A schedule needs each job's time on each count; if that is what they are, "
            "--model measured insists"
        )


def _refuse_lone_zeros(jobs: Jobs) -> None:
    """Beside real times, a 0 that is not just rounded down would beat them all."""
    for name, job in jobs.items():
        if all(job.times.values()):
            continue
        longer = [time for time in job.times.values() if time]
        if longer and min(longer) not in _LAST_DIGITS:
            raise InvalidInput(
                f"row {job.row} gives the job {quote(name)} a time of 0 beside longer ones. If it "
                "was not measured, leave the cell empty; if it is a time, give --model measured"
            )
