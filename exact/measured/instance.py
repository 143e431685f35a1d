"""Instances of the measured model."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from certificates import limits
from certificates.document import nearest, quote
from certificates.numbers import spell
from certificates.phrases import listed
from exact.core.entries import Entry
from exact.core.graph import read_after, successors_of, topological_order
from exact.core.instance import Instance, counted
from exact.core.output import Document

ONLY_POOL = "machines"
"""The name of a pool that was given as a bare number."""


class Option(NamedTuple):
    pool: int
    """An index into the instance's pools."""
    size: int
    """The count of machines."""
    time: Fraction


class Job(NamedTuple):
    name: str
    options: tuple[Option, ...]
    after: tuple[int, ...] = ()
    """The indices of its predecessors, in rising order."""


@dataclass(frozen=True, kw_only=True, repr=False)
class Measured(Instance):
    model = "measured"
    format = 2
    pools: tuple[str, ...]
    machines: tuple[int, ...]
    """How many each pool has."""
    jobs: tuple[Job, ...]
    order: tuple[int, ...]
    """The jobs' indices, each later than those of its predecessors."""

    @cached_property
    def arcs(self) -> int:
        return sum(len(job.after) for job in self.jobs)

    @cached_property
    def successors(self) -> list[list[int]]:
        return successors_of([job.after for job in self.jobs])

    def __str__(self) -> str:
        jobs = counted(len(self.jobs), "measured job")
        arcs = f" with {counted(self.arcs, 'arc')}" if self.arcs else ""
        pools = f" in {len(self.pools):,} pools" if len(self.pools) > 1 else ""
        return f"{jobs}{arcs} on {counted(sum(self.machines), 'machine')}{pools}"

    def document(self) -> Document:
        """Each job is spelled at once, as many options are too slow to walk through twice."""
        return super().document() | {"jobs": list(map(self._job_document, self.jobs))}

    def _fields(self) -> Document:
        return {"pools": dict(zip(self.pools, self.machines, strict=True))}

    def _job_document(self, job: Job) -> Document:
        options = [
            {"pool": self.pools[pool], "count": size, "time": spell(time)}
            for pool, size, time in job.options
        ]
        after = {"after": [self.jobs[i].name for i in job.after]} if job.after else {}
        return {"name": job.name, "options": options, **after}


def read(entry: Entry) -> Measured:
    """Read an instance, and drop each option that needs more machines than its pool has."""
    _, stated, entries = entry.record("model", "pools", "jobs")
    pools, named = _read_pools(stated), entries.named("job")
    machines, places = tuple(pools.values()), {pool: p for p, pool in enumerate(pools)}
    index = {name: j for j, name in enumerate(named)}
    jobs, dropped = [], dict[str, int]()
    for name, job in named.items():
        options = _read_options(job.record("name", "options", optional=("after",))[1], places)
        usable = tuple(option for option in options if option.size <= machines[option.pool])
        if not usable:
            p, size, _ = min(options, key=lambda option: option.size - machines[option.pool])
            job.refuse(
                f"has no option that fits: it needs {counted(size, 'machine')} of the pool "
                f"{quote(list(pools)[p])}, which has {machines[p]:,}"
            )
        if len(usable) < len(options):
            dropped[name] = len(options) - len(usable)
        jobs.append(Job(name, usable, read_after(job, index)))
    note = (
        f"Left out {counted(sum(dropped.values()), 'option')} with more machines than the pool "
        f"has, of {listed(list(dropped))}."
    )
    return Measured(
        pools=tuple(pools),
        machines=machines,
        jobs=tuple(jobs),
        order=topological_order(list(named), [job.after for job in jobs]),
        notes=(note,) if dropped else (),
    )


def _read_pools(entry: Entry) -> dict[str, int]:
    if not isinstance(entry.value, Mapping):
        entry.expect(not isinstance(entry.value, list | tuple), 'be like {"cpu": 64, "gpu": 8}')
        return {ONLY_POOL: entry.count(1, limits.COUNTED_MACHINES)}
    most = limits.NAMED_MACHINES
    entry.expect(1 <= len(entry.keys()) <= most, f"name from 1 to {most:,} pools")
    entry.expect("" not in entry.keys(), "give each pool a name")
    return {pool: size.count(1, limits.COUNTED_MACHINES) for pool, size in entry.items()}


def _read_options(entry: Entry, places: Mapping[str, int]) -> Sequence[Option]:
    """An option may leave out its pool if there is only one."""
    options: dict[tuple[int, int], Option] = {}
    for element in entry.elements():
        count, time = element.record("count", "time", optional=("pool",))
        pool = next(iter(places))
        if len(places) > 1 or "pool" in element.value:
            pool = element["pool"].text()
        if pool not in places:
            element.refuse(f"names the unknown pool {quote(pool)}{nearest(pool, places)}")
        key = places[pool], count.count(1, limits.COUNTED_MACHINES)
        if key in options:
            entry.refuse(f"has two times for {counted(key[1], 'machine')} of {quote(pool)}")
        options[key] = Option(*key, time.non_negative())
    entry.expect(bool(options), "hold at least one option")
    return list(options.values())
