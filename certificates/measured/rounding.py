"""The algorithms, and what each promises."""

from fractions import Fraction

from certificates.audit import Audit, require, require_equal
from certificates.claims import Rounding, Theorem
from certificates.document import Field
from certificates.measured.instance import Instance

_RATIOS = {"list": Fraction(2), "pools": Fraction(3)}


def check_algorithm(instance: Instance, field: Field) -> None:
    name = field.choice((*_RATIOS, "critical-path"))
    if name in _RATIOS:
        require(not instance.arcs, f"the algorithm {name} is not for jobs that come after others")
    else:
        require(bool(instance.arcs), f"the algorithm {name} is for jobs that come after others")
    require(name != "list" or len(instance.pools) == 1, "the algorithm list is for one pool")


def check_rounding(instance: Instance, rounding: Rounding, audit: Audit) -> Theorem:
    rounding.model_fields()
    require_equal(rounding.epsilon, 0, "epsilon", f"that of {rounding.algorithm}")
    return Theorem(_RATIOS[rounding.algorithm], _RATIOS[rounding.algorithm])
