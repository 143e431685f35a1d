"""The claim that an integrality gap lies between two numbers: docs/specification/gap.md."""

from dataclasses import replace

from certificates.audit import Audit, Verified, require, require_at_most
from certificates.claims import Model, check_claims
from certificates.document import Field, quote
from certificates.numbers import DOWN, UP, show
from certificates.unrelated.instance import Instance
from certificates.unrelated.prices import check_prices


def check_gap(root: Field, model: Model[Instance], audit: Audit) -> Verified:
    """Confirm at_least <= optimum / the least feasible C <= at_most, and the other claims.

    Those enclose the optimum, and show that the rounding's point is feasible for its target.
    """
    root["format"].expect(root["format"].value != 1, "be at least 2 for a gap")
    *ends, witness = root["gap"].record("at_least", "at_most", "infeasible_below", "witness")
    others = Field({key: field.value for key, field in root.items() if key != "gap"})
    verified = check_claims(others, model, audit)
    root["schedule"].expect(verified.value is not None, "be a list for a gap")
    with audit.metering():
        instance = model.read_instance(root["instance"], audit)
        _require_relaxation(root["instance"], instance)
        at_least, at_most, infeasible = (end.number() for end in ends)
        feasible, bound, value = (
            field.number()
            for field in (root["rounding"]["target"], root["lower_bound"], root["value"])
        )
        require(infeasible > 0, f"{ends[2].place} is not positive")
        witness["kind"].choice(["prices"])
        said = len(audit.steps)
        check_prices(instance, witness, infeasible, audit)
        del audit.steps[said:]  # Those words speak of schedules, and not of LP(C).
        require_at_most(at_least, bound / feasible, ends[0].place, "lower_bound / rounding.target")
        require_at_most(value / infeasible, at_most, f"value / {ends[2].place}", ends[1].place)
        claim = f"the gap is at least {show(at_least, DOWN)} and at most {show(at_most, UP)}"
        audit.say(
            f"The point that was rounded makes LP(C) feasible at C = {show(feasible, UP)}, and "
            f"prices on the machines show it infeasible for every C under {show(infeasible, DOWN)}."
        )
        audit.say(f"The gap is the optimum over the least feasible C. So {claim}.")
    return replace(
        verified,
        statement=f"{verified.statement}; {claim}",
        steps=tuple(audit.steps),
        gap_at_least=at_least,
        gap_at_most=at_most,
    )


def _require_relaxation(field: Field, instance: Instance) -> None:
    """Refuse an instance for which the paper does not define LP(C), or whose optimum is 0."""
    field["objective"].expect(not instance.weighted, "be the makespan for a gap")
    field["jobs"].expect(bool(instance.jobs), "hold a job for a gap")
    for name, job in instance.jobs.items():
        if job.norm != 1:
            field.refuse(
                f"gives job {quote(name)} a norm other than 1, for which no gap is checked"
            )
