"""The rules for identical machines: docs/specification/identical.md."""

from certificates.audit import Audit, Verified
from certificates.claims import Model, check_claims
from certificates.document import Field
from certificates.identical.instance import Instance, read_instance
from certificates.identical.rounding import check_algorithm, check_rounding
from certificates.identical.schedule import check_schedule
from certificates.identical.witnesses import check_witness

MODEL = Model[Instance](
    read_instance=lambda field, _: read_instance(field),
    check_algorithm=check_algorithm,
    check_schedule=check_schedule,
    check_witness=check_witness,
    check_rounding=check_rounding,
)


def check(root: Field, audit: Audit) -> Verified:
    return check_claims(root, MODEL, audit)
