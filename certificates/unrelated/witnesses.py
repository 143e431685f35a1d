"""The kinds of witness that bound the optimum on unrelated machines from below."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from certificates import sets
from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.numbers import DOWN, show
from certificates.powers import Interval
from certificates.sets.cases import JobsOnMachines
from certificates.sets.choices import Additive, AnySet, Choices, OneMachine
from certificates.unrelated.instance import Instance, Job, each_once
from certificates.unrelated.prices import check_intervals, check_prices
from certificates.unrelated.queue import check_queue

_SPEEDS_IN_A_STEP = 8


def check_witness(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Refuse unless the witness proves optimum >= bound."""
    rules = {"longest-job": _check_longest_job, "prices": check_prices}
    rules |= dict.fromkeys(sets.KINDS, _check_on_sets)
    if instance.weighted:
        rules = {"intervals": check_intervals, "queue": check_queue}
    rules[witness["kind"].choice(rules)](instance, witness, bound, audit)


class _OnOneMachine(OneMachine):
    """A job of infinite norm. It has one time for each of its speeds, which often repeat."""

    def __init__(self, job: Job, audit: Audit) -> None:
        super().__init__(job.speeds, lambda machine: job.time([machine], audit), audit)
        self.job = job

    def times(self) -> Iterator[Interval]:
        self.audit.charge(1 + len(self.machines) // _SPEEDS_IN_A_STEP)
        return (self.job.curve.time(speed, self.audit) for speed in each_once(self.job.speeds))


def jobs_on_machines(instance: Instance, audit: Audit) -> JobsOnMachines:
    def sets_of(job: Job) -> Choices:
        if job.norm is None:
            return _OnOneMachine(job, audit)
        if job.norm == 1:
            return Additive(job.speeds, partial(job.curve.time, audit=audit), audit)
        return AnySet(job.speeds, lambda held: job.time(held, audit), audit)

    def profile(machine: str) -> tuple[Fraction | None, ...]:
        return tuple(job.speeds.get(machine) for job in instance.jobs.values())

    jobs = {name: sets_of(job) for name, job in instance.jobs.items()}
    return JobsOnMachines(instance.machines, jobs, profile)


def _check_on_sets(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    inner = partial(check_witness, instance, audit=audit)
    sets.check_witness(jobs_on_machines(instance, audit), witness, bound, inner, audit)


def _check_longest_job(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    name = witness.record("kind", "job")[1].text()
    require(name in instance.jobs, f"{witness.place} names the unknown job {quote(name)}")
    job = instance.jobs[name]
    time = job.time(job.speeds, audit).low
    require_at_most(bound, time, "the lower bound", f"the least time of job {quote(name)}")
    audit.say(
        f"The bottleneck is job {quote(name)}: even on every machine it takes "
        f"{show(time, DOWN)} or more."
    )
