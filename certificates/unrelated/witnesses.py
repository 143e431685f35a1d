"""The kinds of witness that bound the optimum on unrelated machines from below."""

from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.numbers import show
from certificates.unrelated.instance import Instance
from certificates.unrelated.prices import check_intervals, check_prices


def check_witness(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Refuse unless the witness proves optimum >= bound."""
    rules = {"longest-job": _check_longest_job, "prices": check_prices}
    if instance.weighted:
        rules = {"intervals": check_intervals}
    rules[witness["kind"].choice(rules)](instance, witness, bound, audit)


def _check_longest_job(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    name = witness.record("kind", "job")[1].text()
    require(name in instance.jobs, f"{witness.place} names the unknown job {quote(name)}")
    job = instance.jobs[name]
    time = job.time(job.speeds, audit).low
    require_at_most(bound, time, "the lower bound", f"the least time of job {quote(name)}")
    audit.say(f"The bottleneck is job {quote(name)}: even on every machine it takes {show(time)}.")
