"""The kinds of witness that bound the optimum under M♮-concave speeds from below."""

from fractions import Fraction

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field
from certificates.numbers import add_up, show
from certificates.set_functions.parts import read_weights
from certificates.substitutes.instance import Instance
from certificates.unrelated.prices import leaders


def check_witness(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Refuse unless the witness proves optimum >= bound."""
    rules = {"demand": check_demand}
    rules[witness["kind"].choice(rules)](instance, witness, bound, audit)


def check_demand(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Confirm Σ t >= L (Σ μ + Σ U), for U_j the largest t_j g_j(S) - μ(S)."""
    _, rated, priced = witness.record("kind", "rates", "prices")
    rates, prices = read_weights(rated, instance.speeds), read_weights(priced, instance.machines)
    surpluses = (instance.speeds[job].surplus(rate, prices, audit) for job, rate in rates.items())
    due, rent, kept = add_up(rates.values()), add_up(prices.values()), add_up(surpluses)
    require(rent + kept > 0, f"{witness.place} has no price and no surplus")
    require_at_most(bound, due / (rent + kept), "the lower bound", "what the prices prove")
    audit.say(
        f"Pay each job a sum for its work, {show(due)} in all, and charge it for its machines. "
        f"In a unit of time the machines can earn at most {show(rent)}, and the jobs, whichever "
        f"sets they choose, can keep at most {show(kept)}. So no schedule is shorter, and no "
        f"assignment has a smaller load, than {show(due / (rent + kept))}."
    )
    machines = f"the dearest machines are {leaders(prices, rent)}, and " if rent else ""
    audit.say(f"The bottleneck: {machines}the jobs that are paid most are {leaders(rates, due)}.")
