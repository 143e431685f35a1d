"""From a certificate to Meaning/Gap.v."""

from typing import Any

from certificates.kernel.glue.common import Names, fields
from certificates.kernel.glue.unrelated import read_instance


def read(certificate: Any) -> tuple[Any, Any, Names]:
    instance, names = read_instance(certificate["instance"])
    ends = fields(
        certificate["gap"], "at_least", "at_most", optional=("infeasible_below", "witness")
    )
    return instance, ("GapBetween", *ends), names
