"""Pools of machines, and jobs with a list of options each. Nothing is assumed of the times."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from certificates import limits
from certificates.audit import require
from certificates.document import Field, quote
from certificates.errors import FalseClaim


class Option(NamedTuple):
    pool: str
    size: int
    """The count of machines."""
    time: Fraction


@dataclass(frozen=True)
class Instance:
    pools: Mapping[str, int]
    jobs: Mapping[str, Sequence[Option]]
    arcs: Mapping[tuple[str, str], None]
    """The pairs of a job and one that comes after it, in the instance's order."""


def known(field: Field, names: Collection[str], noun: str) -> str:
    """Return the name of one of the instance's jobs or pools."""
    if (name := field.text()) not in names:
        require(False, f"{field.place} names the unknown {noun} {quote(name)}")
    return name


def read_instance(field: Field) -> Instance:
    _, sizes, entries = field.record("model", "pools", "jobs")
    pools = {pool: size.count(1, limits.COUNTED_MACHINES) for pool, size in sizes.items()}
    named, jobs, arcs = entries.named("job"), {}, dict[tuple[str, str], None]()
    order = TopologicalSorter[str]()
    for name, entry in named.items():
        jobs[name] = _read_options(entry.record("name", "options", optional=("after",))[1], pools)
        for other in entry.get("after", []).elements():
            arcs[known(other, named, "job"), name] = None
            order.add(name, other.value)
    try:
        order.prepare()
    except CycleError as error:
        raise FalseClaim(f"job {quote(error.args[1][0])} lies on a cycle") from None
    return Instance(pools, jobs, arcs)


def _read_options(field: Field, pools: Mapping[str, int]) -> list[Option]:
    options: dict[tuple[str, int], Option] = {}
    for element in field.elements():
        pool, count, time = element.record("pool", "count", "time")
        key = known(pool, pools, "pool"), count.count(1, pools[pool.value])
        element.expect(key not in options, "not repeat a pool and a count")
        options[key] = Option(*key, time.number())
        time.expect(options[key].time.numerator >= 0, "not be negative")
    field.expect(bool(options), "hold at least one option")
    return list(options.values())
