"""The rules for task graphs with preemption: docs/specification/precedence.md."""

from certificates.audit import Audit, Verified
from certificates.claims import Model, check_claims
from certificates.document import Field
from certificates.precedence.instance import Instance, read_instance
from certificates.precedence.pieces import check_pieces
from certificates.precedence.rounding import check_algorithm, check_rounding
from certificates.precedence.witnesses import check_witness

MODEL = Model[Instance](
    read_instance=read_instance,
    check_algorithm=check_algorithm,
    check_schedule=check_pieces,
    check_witness=check_witness,
    check_rounding=check_rounding,
)


def check(root: Field, audit: Audit) -> Verified:
    return check_claims(root, MODEL, audit)
