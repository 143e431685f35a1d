"""An instance on unrelated machines, and each job's time on a set of them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from certificates import limits
from certificates.audit import Audit, require
from certificates.curves import Curve, read_curve, read_exponent
from certificates.document import Field, quote
from certificates.numbers import add_up, show
from certificates.powers import Interval, power
from certificates.rationals import ONE, ZERO, common_denominator, rational


@dataclass(frozen=True)
class Job:
    name: str
    curve: Curve
    speeds: Mapping[str, Fraction]
    """The machines that can run the job. Each speed is positive."""
    slowest: Fraction
    norm: Fraction | None
    """None stands for infinity."""
    weight: Fraction

    def time(self, machines: Iterable[str], audit: Audit) -> Interval:
        """Enclose the time on a set of machines."""
        speeds = [self.speeds[machine] for machine in machines if machine in self.speeds]
        if not speeds:
            require(False, f"job {quote(self.name)} is given no machine that can run it")
        if self.norm is None or len(speeds) == 1:
            return self.curve.time(max(speeds), audit)
        if self.norm == 1:
            return self.curve.time(add_up(speeds), audit)
        terms = [power(speed, self.norm, audit) for speed in speeds]
        slow = power(add_up(term.low for term in terms), 1 / self.norm, audit).low
        fast = power(add_up(term.high for term in terms), 1 / self.norm, audit).high
        return Interval(self.curve.time(fast, audit).low, self.curve.time(slow, audit).high)

    @cached_property
    def unit(self) -> Fraction:
        """1/D, for D the common denominator of the job's speeds."""
        return rational(1, common_denominator(self.speeds.values()))


@dataclass(frozen=True)
class Instance:
    machines: Mapping[str, Fraction]
    jobs: Mapping[str, Job]
    weighted: bool


def read_instance(field: Field) -> Instance:
    _, objective, norm, listed, entries = field.record(
        "model", "objective", "norm", "machines", "jobs"
    )
    if isinstance(listed.value, Mapping):
        most = limits.NAMED_MACHINES
        listed.expect(len(listed.value) <= most, f"hold at most {most:,} names")
        machines = listed.numbers()
    else:
        machines = dict.fromkeys(listed.names(), ONE)
    shared, shared_norm = _usable(listed, machines, machines), _read_norm(norm)
    jobs = {}
    for name, entry in entries.named("job", partners=len(machines)).items():
        _, time = entry.record("name", "time", optional=("speeds", "norm", "weight"))
        curve, usable, weight = read_curve(time), shared, ONE
        if "speeds" in entry.value:
            usable = _usable(entry["speeds"], entry["speeds"].numbers(), machines)
        own_norm = _read_norm(entry["norm"]) if "norm" in entry.value else shared_norm
        if "weight" in entry.value:
            weight = entry["weight"].number()
            require(weight >= 0, f"job {quote(name)} has a negative weight")
        jobs[name] = job = Job(name, curve, *usable, own_norm, weight)
        if not job.speeds:
            require(False, f"job {quote(name)} can run on no machine")
    return Instance(
        machines, jobs, objective.choice(("makespan", "weighted-completion")) != "makespan"
    )


def _usable(
    field: Field, speeds: dict[str, Fraction], machines: Mapping[str, Fraction]
) -> tuple[dict[str, Fraction], Fraction]:
    """Return the positive speeds, and the least of them."""
    for machine in sorted(speeds.keys() - machines.keys()):
        require(False, f"{field.place} has the unknown machine {quote(machine)}")
    slowest = _least(speeds)
    if slowest <= 0:
        require(slowest == 0, f"{field.place} has the negative speed {show(slowest)}")
        speeds = {machine: speed for machine, speed in speeds.items() if speed}
        slowest = _least(speeds)
    return speeds, slowest


def _least(speeds: Mapping[str, Fraction]) -> Fraction:
    return min(each_once(speeds), default=ZERO)


def each_once(speeds: Mapping[str, Fraction]) -> Iterable[Fraction]:
    """Return each object once: speeds that are spelled alike are mostly one object."""
    return dict(zip(map(id, speeds.values()), speeds.values(), strict=True)).values()


def _read_norm(field: Field) -> Fraction | None:
    if field.value == "inf":
        return None
    require(field.number() >= 1, f"{field.place} is under 1")
    field.expect(field.number() <= limits.NORM, f"be at most {limits.NORM:,}")
    return read_exponent(field)
