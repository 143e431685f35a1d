"""The kinds of witness that bound the optimum under M♮-concave speeds from below."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from certificates import sets
from certificates.audit import Audit, require, require_at_most
from certificates.document import Field
from certificates.numbers import DOWN, UP, add_up, show
from certificates.phrases import top_shares
from certificates.powers import Interval
from certificates.set_functions.parts import read_weights
from certificates.sets.cases import JobsOnMachines
from certificates.sets.choices import AnySet
from certificates.substitutes.instance import Instance


def check_witness(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Refuse unless the witness proves optimum >= bound."""
    rules = {"demand": check_demand} | dict.fromkeys(sets.KINDS, _check_on_sets)
    rules[witness["kind"].choice(rules)](instance, witness, bound, audit)


def jobs_on_machines(instance: Instance, audit: Audit) -> JobsOnMachines:
    def sets_of(job: str) -> AnySet:
        def time(held: Sequence[str]) -> Interval:
            return Interval(*[instance.time(job, held, audit)] * 2)

        audit.spend(len(instance.machines))
        usable = [m for m in instance.machines if instance.speeds[job].value([m], audit) > 0]
        return AnySet(usable, time, audit)

    return JobsOnMachines(
        instance.machines, {job: sets_of(job) for job in instance.speeds}, profile=str
    )


def _check_on_sets(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    inner = partial(check_witness, instance, audit=audit)
    sets.check_witness(jobs_on_machines(instance, audit), witness, bound, inner, audit)


def check_demand(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Confirm Σ t >= L (Σ μ + Σ U), for U_j the largest t_j g_j(S) - μ(S)."""
    _, rated, priced = witness.record("kind", "rates", "prices")
    rates, prices = read_weights(rated, instance.speeds), read_weights(priced, instance.machines)
    surpluses = (instance.speeds[job].surplus(rate, prices, audit) for job, rate in rates.items())
    due, rent, kept = add_up(rates.values()), add_up(prices.values()), add_up(surpluses)
    require(rent + kept > 0, f"{witness.place} has no price and no surplus")
    require_at_most(bound, due / (rent + kept), "the lower bound", "what the prices prove")
    audit.say(
        f"Pay each job a sum for its work, {show(due, DOWN)} in all, and charge it for its "
        f"machines. In a unit of time the machines can earn at most {show(rent, UP)}, and the "
        f"jobs, whichever sets they choose, can keep at most {show(kept, UP)}. So no schedule is "
        f"shorter, and no assignment has a smaller load, than {show(due / (rent + kept), DOWN)}."
    )
    machines = f"the dearest machines are {top_shares(prices, rent)}, and " if rent else ""
    audit.say(
        f"The bottleneck: {machines}the jobs that are paid most are {top_shares(rates, due)}."
    )
