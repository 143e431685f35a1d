"""The rules for task graphs with preemption: docs/specification/precedence.md."""

from fractions import Fraction

from certificates.audit import Audit, Verified
from certificates.claims import Rounding, Theorem, check_claims
from certificates.document import Field
from certificates.precedence.instance import Instance, read_instance
from certificates.precedence.pieces import check_pieces
from certificates.precedence.rounding import check_rounding
from certificates.precedence.witnesses import check_witness


def check(root: Field, audit: Audit) -> Verified:
    return check_claims(root, _Rules(read_instance(root["instance"], audit), audit), audit)


class _Rules:
    objective = "makespan"

    def __init__(self, instance: Instance, audit: Audit) -> None:
        self.instance, self.audit = instance, audit

    def check_algorithm(self, algorithm: Field) -> None:
        algorithm.choice(("proportional",))

    def check_schedule(self, schedule: Field) -> Fraction:
        return check_pieces(self.instance, schedule, self.audit)

    def check_witness(self, witness: Field, bound: Fraction) -> None:
        check_witness(self.instance, witness, bound, self.audit)

    def check_rounding(self, rounding: Rounding) -> Theorem:
        return check_rounding(self.instance, rounding, self.audit)
