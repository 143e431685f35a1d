"""The rules for M♮-concave speeds: docs/specification/substitutes.md."""

from fractions import Fraction
from functools import partial

from certificates.audit import Audit, Verified
from certificates.claims import Rounding, Theorem, check_claims
from certificates.document import Field
from certificates.slots import check_slots, makespan
from certificates.substitutes.instance import Instance, read_instance
from certificates.substitutes.rounding import RATIOS, check_rounding
from certificates.substitutes.witnesses import check_witness


def check(root: Field, audit: Audit) -> Verified:
    return check_claims(root, _Rules(read_instance(root["instance"], audit), audit), audit)


class _Rules:
    objective = "makespan"

    def __init__(self, instance: Instance, audit: Audit) -> None:
        self.instance, self.audit = instance, audit

    def check_algorithm(self, algorithm: Field) -> None:
        algorithm.choice(RATIOS)

    def check_schedule(self, schedule: Field) -> Fraction:
        instance, audit = self.instance, self.audit
        need = partial(instance.time, audit=audit)
        return makespan(check_slots(schedule, instance.speeds, instance.machines, need, audit))

    def check_witness(self, witness: Field, bound: Fraction) -> None:
        check_witness(self.instance, witness, bound, self.audit)

    def check_rounding(self, rounding: Rounding) -> Theorem:
        return check_rounding(self.instance, rounding, self.audit)
