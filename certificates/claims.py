"""The claims that every scheduling certificate makes, whatever its model."""

from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple, Protocol

from certificates.audit import Audit, Verified, require, require_at_most, require_equal
from certificates.document import Field
from certificates.numbers import decimal, show

_ABSENT_IN_A_REFUTATION = ("schedule", "value", "epsilon", "guarantee", "rounding")
_KEYS = ("format", "instance", "algorithm", "target", "lower_bound", "witness")


class Theorem(NamedTuple):
    """What an algorithm promises: ρ against its target, and a ratio against the optimum."""

    ratio: Fraction
    guarantee: Fraction


@dataclass(frozen=True)
class Rounding:
    """A rounding whose schedule is feasible, and whose origin the model has yet to check."""

    algorithm: str
    epsilon: Fraction
    target: Fraction
    field: Field

    def source(self, *keys: str, optional: Collection[str] = ()) -> list[Field]:
        """Return the fields that the model adds, and refuse any others."""
        common = ("target", "ratio", "schedule", "value")
        return self.field.record(*common, *keys, optional=optional)[len(common) :]


class Model(Protocol):
    """An instance that meets its hypotheses, with the rules of its model."""

    objective: str
    """The objective's name in a sentence, such as "makespan"."""

    def check_algorithm(self, algorithm: Field) -> None:
        """Refuse unless the algorithm is known and applies to the instance."""

    def check_schedule(self, schedule: Field) -> Fraction:
        """Refuse unless the schedule is feasible, and return its objective."""

    def check_witness(self, witness: Field, bound: Fraction) -> None:
        """Refuse unless the witness proves optimum >= bound > 0."""

    def check_rounding(self, rounding: Rounding) -> Theorem:
        """Check what was rounded, and return the algorithm's ratios from the model's table."""


def check_claims(root: Field, model: Model, audit: Audit) -> Verified:
    """Confirm lower_bound <= optimum <= value <= guarantee x lower_bound, or a refuted target."""
    root.record(*_KEYS, *_ABSENT_IN_A_REFUTATION)
    model.check_algorithm(root["algorithm"])
    target = None if root["target"].value is None else root["target"].number()
    bound = root["lower_bound"].number()
    value = guarantee = None
    if target is not None and root["schedule"].value is None:
        for key in _ABSENT_IN_A_REFUTATION:
            root[key].expect(root[key].value is None, "be null when there is no schedule")
        _check_bound(root["witness"], bound, model)
        require(bound > target, f"the lower bound {show(bound)} is not above the target")
        statement = f"{model.objective} >= {show(bound)}, above the target {show(target)}"
    else:
        value, guarantee = root["value"].number(), root["guarantee"].number()
        require_equal(value, model.check_schedule(root["schedule"]), "value", "the schedule's")
        _check_bound(root["witness"], bound, model)
        _check_guarantee(root, model, audit, target)
        ratio = "optimal" if value == bound else f"proved ratio {decimal(value / bound)}"
        statement = f"{model.objective} {show(value)}, optimum >= {show(bound)}, {ratio}"
    audit.say(f"Therefore: {statement}.")
    return Verified(
        model=root["instance"]["model"].text(),
        statement=statement,
        steps=tuple(audit.steps),
        value=value,
        lower_bound=bound,
        guarantee=guarantee,
    )


def _check_bound(witness: Field, bound: Fraction, model: Model) -> None:
    require(bound >= 0, f"the lower bound {show(bound)} is negative")
    if bound == 0:
        witness.expect(witness.value is None, "be null when the lower bound is 0")
    else:
        model.check_witness(witness, bound)


def _check_guarantee(root: Field, model: Model, audit: Audit, target: Fraction | None) -> None:
    value, bound, guarantee, epsilon = (
        root[key].number() for key in ("value", "lower_bound", "guarantee", "epsilon")
    )
    field = root["rounding"]
    deadline, ratio, rounded = (field[key].number() for key in ("target", "ratio", "value"))
    require(0 <= epsilon <= 1, f"epsilon is {show(epsilon)}, outside [0, 1]")
    require(deadline >= 0, f"rounding.target is negative, {show(deadline)}")

    said = len(audit.steps)
    require_equal(
        rounded, model.check_schedule(field["schedule"]), "rounding.value", "its schedule's"
    )
    del audit.steps[said:]  # The explanation describes one schedule: the final one.
    algorithm = root["algorithm"].text()
    theorem = model.check_rounding(Rounding(algorithm, epsilon, deadline, field))
    require_equal(ratio, theorem.ratio, "rounding.ratio", f"the ratio of {algorithm}")
    require_at_most(rounded, ratio * deadline, "rounding.value", "ratio x target")
    require_at_most(value, rounded, "value", "rounding.value")

    # With a target the theorem speaks of it, and the guarantee makes up the distance to the bound.
    name, reference = ("lower_bound", bound) if target is None else ("target", target)
    promise = theorem.guarantee * reference
    require_at_most(
        ratio * deadline, promise, "the rounding's ratio x target", f"the promise for {name}"
    )
    due = promise / bound if 0 < bound < reference else theorem.guarantee
    require_equal(guarantee, due, "guarantee", f"the guarantee of {algorithm}")
    require_at_most(value, guarantee * bound, "value", "guarantee x lower_bound")
    audit.say(
        f"The algorithm {algorithm} reached {show(rounded)}, within its ratio {show(ratio)} "
        f"of its target {show(deadline)}; its guarantee of {show(guarantee)} holds."
    )
