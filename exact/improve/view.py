"""One view of any instance in which a job takes a set of named machines.

The search for schedules and the lower bounds work on an ``InstanceView``, and so know no
model. A model that wants them builds one, in its own ``improve/view.py``.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Protocol

from certificates.audit import Audit
from certificates.sets import cases
from exact.core.result import Schedule
from exact.core.timetable import Placement, by_start, timetable
from exact.improve.workload import Plan, Workload


class Job(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def is_rational(self) -> bool: ...

    @property
    def usable(self) -> Collection[int]:
        """The machines that can run the job."""

    def time(self, machines: Iterable[int] | None = None) -> Fraction:
        """Return the time on some of those machines, rounded up."""

    def time_below(self, machines: Iterable[int] | None = None) -> Fraction:
        """Return the same time, rounded down."""

    def times(self) -> Iterable[Fraction]:
        """Yield every time that the job can take, lazily. All must be rational."""


@dataclass(frozen=True, kw_only=True)
class InstanceView:
    """Jobs and machines by index, with exact times, and the same in floats."""

    machines: Sequence[str]
    jobs: Sequence[Job]
    workload: Workload
    """The same in floats."""
    speeds_add_up: bool
    """Whether the checker can price each job's sets without trying them one by one."""
    role: Callable[[int], Hashable]
    """Machines with equal roles can stand in for one another, for every job."""
    as_checked: Callable[[Audit], cases.JobsOnMachines]
    """Builds the checker's own view, which decides whether proposed prices prove anything."""

    @cached_property
    def indices(self) -> tuple[Mapping[str, int], Mapping[str, int]]:
        """Of the jobs and of the machines, by name."""
        jobs = {job.name: j for j, job in enumerate(self.jobs)}
        return jobs, {name: i for i, name in enumerate(self.machines)}

    def allowed(self, job: int, used: frozenset[int], barred: frozenset[int]) -> frozenset[int]:
        """Return the machines that a job may hold, if it uses some and is barred from others."""
        if used and not self.workload.malleable[job]:
            return used
        return frozenset(self.jobs[job].usable) - barred

    def plan(self, schedule: Schedule) -> Plan:
        jobs, machines = self.indices
        return [
            (jobs[slot.job], tuple(machines[str(name)] for name in slot.machines or ()))
            for slot in by_start(schedule)
        ]

    def schedule(self, plan: Plan) -> Schedule:
        placements = [
            Placement(self.jobs[j].name, held, self.jobs[j].time(held)) for j, held in plan
        ]
        return timetable(placements, self.machines)
