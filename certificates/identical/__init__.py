"""The rules for identical machines: docs/specification/identical.md."""

from fractions import Fraction

from certificates.audit import Audit, Verified
from certificates.claims import Rounding, Theorem, check_claims
from certificates.document import Field
from certificates.identical.instance import Instance, read_instance
from certificates.identical.rounding import RATIOS, check_rounding
from certificates.identical.schedule import check_schedule
from certificates.identical.witnesses import check_witness


def check(root: Field, audit: Audit) -> Verified:
    return check_claims(root, _Rules(read_instance(root["instance"]), audit), audit)


class _Rules:
    objective = "makespan"

    def __init__(self, instance: Instance, audit: Audit) -> None:
        self.instance, self.audit = instance, audit

    def check_algorithm(self, algorithm: Field) -> None:
        algorithm.choice(RATIOS)

    def check_schedule(self, schedule: Field) -> Fraction:
        return check_schedule(self.instance, schedule, self.audit)

    def check_witness(self, witness: Field, bound: Fraction) -> None:
        check_witness(self.instance, witness, bound, self.audit)

    def check_rounding(self, rounding: Rounding) -> Theorem:
        return check_rounding(self.instance, rounding, self.audit)
