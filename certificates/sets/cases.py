"""Jobs on named machines, and a case: what a proof has assumed about a schedule of them."""

from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from certificates.audit import Audit, require
from certificates.document import Field, quote
from certificates.sets.choices import Choices

_NONE: frozenset[str] = frozenset()


class JobsOnMachines(NamedTuple):
    """An instance of any model, reduced to the sets of machines that each job can take."""

    machines: Collection[str]
    jobs: Mapping[str, Choices]
    profile: Callable[[str], Hashable]
    """What a machine offers the jobs. Machines with equal profiles are interchangeable."""

    def job(self, name: Field) -> str:
        require(name.text() in self.jobs, f"{name.place} is the unknown job {quote(name.value)}")
        return name.text()


@dataclass(frozen=True)
class Case:
    """What one branch of a proof assumes about a schedule.

    For each job: machines that it uses, machines that it does not, and jobs that end before it
    starts.
    """

    used: Mapping[str, frozenset[str]] = field(default_factory=dict)
    barred: Mapping[str, frozenset[str]] = field(default_factory=dict)
    earlier: Mapping[str, frozenset[str]] = field(default_factory=dict)

    def using(self, job: str, machine: str) -> Self:
        return replace(self, used={**self.used, job: self.used.get(job, _NONE) | {machine}})

    def barring(self, job: str, machines: Collection[str]) -> Self:
        barred = self.barred.get(job, _NONE).union(machines)
        return replace(self, barred={**self.barred, job: barred})

    def ordering(self, first: str, second: str) -> Self:
        """Let the first job end before the second starts, with all that follows from that."""
        leading = self.earlier.get(first, _NONE) | {first}
        earlier = {second: _NONE, **self.earlier}
        for job, ended in earlier.items():
            if job == second or second in ended:
                earlier[job] = ended | leading
        return replace(self, earlier=earlier)

    def choices(self, name: str, job: Choices, audit: Audit) -> tuple[list[str], list[str]]:
        """Return the machines that a job must use, and the others that it may."""
        audit.spend(5 + len(job.machines) // 2)
        used, barred = self.used.get(name, _NONE), self.barred.get(name, _NONE)
        held = [machine for machine in job.machines if machine in used]
        return held, [m for m in job.machines if m not in used and m not in barred]

    def assumed_about(self, machine: str) -> list[bool]:
        """Tell, for each job that the case names, whether it uses the machine or is barred."""
        return [machine in held for held in (*self.used.values(), *self.barred.values())]

    def apart(self, one: str, other: str) -> bool:
        """Tell whether two jobs cannot run at the same time."""
        ordered = one in self.earlier.get(other, _NONE) or other in self.earlier.get(one, _NONE)
        return ordered or not self.used.get(one, _NONE).isdisjoint(self.used.get(other, _NONE))
