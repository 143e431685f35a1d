"""The optimum of measured jobs, by trying every option and every order of the starts."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from exact.core.output import Document


class _Run(NamedTuple):
    pool: str
    size: int
    end: Fraction


def optimum(document: Document) -> tuple[Fraction, Fraction]:
    """Some optimal schedule starts each job with the one before it, or when some job ends."""
    options = {
        job["name"]: [(o["pool"], o["count"], Fraction(o["time"])) for o in job["options"]]
        for job in document["jobs"]
    }
    after = {job["name"]: job.get("after", []) for job in document["jobs"]}
    best = sum((min(time for _, _, time in own) for own in options.values()), Fraction(0))

    def search(started: Mapping[str, _Run], now: Fraction) -> None:
        nonlocal best
        ends = sorted(run.end for run in started.values() if run.end > now)
        waiting = [job for job in options if job not in started]
        least = (now + min(time for _, _, time in options[job]) for job in waiting)
        if (reached := max([now, *ends, *least])) >= best or not waiting:
            best = min(best, reached)
            return
        for job in waiting:
            if all(other in started for other in after[job]):
                for pool, size, time in options[job]:
                    for start in (now, *ends):
                        running = {other: run for other, run in started.items() if run.end > start}
                        used = sum(run.size for run in running.values() if run.pool == pool)
                        fits = not time or used + size <= document["pools"][pool]
                        if fits and not any(other in running for other in after[job]):
                            search({**started, job: _Run(pool, size, start + time)}, start)
                            break

    search({}, Fraction(0))
    return best, best
