"""Task graphs: jobs with concave rates, each after its predecessors, on identical machines."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from certificates import limits
from exact.core.entries import Entry
from exact.core.graph import read_after, successors_of, tails, topological_order
from exact.core.instance import Instance, counted
from exact.core.output import Document
from exact.curves import Curve, Power
from exact.precedence.concavity import read_concave_curve
from exact.precedence.speedup import Speedup, factored


class Job(NamedTuple):
    """On a share z, a job takes size / speedup.rate(z), which is its curve's time."""

    name: str
    curve: Curve
    size: Fraction
    speedup: Speedup
    after: tuple[int, ...]
    """The indices of its predecessors, in rising order."""


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Precedence(Instance):
    model = "precedence"
    machines: int
    continuous: bool
    jobs: tuple[Job, ...]
    order: tuple[int, ...]
    """The jobs' indices, each later than those of its predecessors."""

    @cached_property
    def successors(self) -> list[list[int]]:
        return successors_of([job.after for job in self.jobs])

    @cached_property
    def has_one_power(self) -> bool:
        """Whether Theorem 2 applies: continuous allocation, and power curves with one exponent."""
        curves = [speedup.curve for speedup in {job.speedup for job in self.jobs if job.size}]
        return self.continuous and len(curves) <= 1 and all(isinstance(c, Power) for c in curves)

    def tails(self, times: Sequence[Fraction]) -> list[Fraction]:
        """Return, for each job, the length of the longest chain that starts with it."""
        return tails(times, self.successors, self.order)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Precedence) and self._fields() == other._fields()

    def __str__(self) -> str:
        arcs = counted(sum(len(job.after) for job in self.jobs), "arc")
        text = (
            f"{counted(len(self.jobs), 'job')} with {arcs} on {counted(self.machines, 'machine')}"
        )
        return f"{text}, allocated continuously" if self.continuous else text

    def _fields(self) -> Document:
        jobs = [
            {
                "name": job.name,
                "time": job.curve.document(),
                "after": [self.jobs[i].name for i in job.after],
            }
            for job in self.jobs
        ]
        allocation = "continuous" if self.continuous else "integral"
        return {"machines": self.machines, "allocation": allocation, "jobs": jobs}


def read(entry: Entry, repairs: list[str] | None) -> Precedence:
    _, count, entries = entry.record("model", "machines", "jobs", optional=("allocation",))
    machines = count.count(1, limits.COUNTED_MACHINES)
    allocation = entry.get("allocation", "integral").choice(("integral", "continuous"))
    continuous, named = allocation == "continuous", entries.named("job")
    index = {name: j for j, name in enumerate(named)}
    jobs, speedups = [], dict[Curve, Speedup]()
    for name, job in named.items():
        _, time = job.record("name", "time", optional=("after",))
        after = read_after(job, index)
        curve = read_concave_curve(time, repairs)
        size, unit = factored(curve)
        speedup = speedups.setdefault(unit, Speedup(unit, machines, continuous))
        jobs.append(Job(name, curve, size, speedup, after))
    order = topological_order(list(named), [job.after for job in jobs])
    return Precedence(machines=machines, continuous=continuous, jobs=tuple(jobs), order=order)
