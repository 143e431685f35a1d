"""The rules for unrelated machines: docs/specification/unrelated.md."""

from collections.abc import Sequence
from fractions import Fraction

from certificates.audit import Audit, Verified
from certificates.claims import Rounding, Theorem, check_claims
from certificates.document import Field
from certificates.numbers import add_up
from certificates.slots import check_slots, makespan
from certificates.unrelated.instance import Instance, read_instance
from certificates.unrelated.rounding import check_algorithm, check_rounding
from certificates.unrelated.witnesses import check_witness


def check(root: Field, audit: Audit) -> Verified:
    return check_claims(root, _Rules(read_instance(root["instance"]), audit), audit)


class _Rules:
    def __init__(self, instance: Instance, audit: Audit) -> None:
        self.instance, self.audit = instance, audit
        self.objective = "weighted completion time" if instance.weighted else "makespan"

    def check_algorithm(self, algorithm: Field) -> None:
        check_algorithm(self.instance, algorithm)

    def check_schedule(self, schedule: Field) -> Fraction:
        jobs = self.instance.jobs

        def need(job: str, machines: Sequence[str]) -> Fraction:
            return jobs[job].time(machines, self.audit).high

        slots = check_slots(schedule, jobs, self.instance.machines, need, self.audit)
        if self.instance.weighted:
            return add_up(jobs[slot.job].weight * slot.end for slot in slots)
        return makespan(slots)

    def check_witness(self, witness: Field, bound: Fraction) -> None:
        check_witness(self.instance, witness, bound, self.audit)

    def check_rounding(self, rounding: Rounding) -> Theorem:
        return check_rounding(self.instance, rounding, self.audit)
