"""The kinds of witness that bound the best allocation without sharing from above."""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil

from certificates.audit import Audit, require, require_at_most
from certificates.document import Field, quote
from certificates.fair.instance import Instance, defining_numbers
from certificates.fair.prices import check_knapsack, check_rates
from certificates.numbers import UP, show
from certificates.phrases import listed
from certificates.rationals import ZERO
from certificates.set_functions.parts import read_members

Choice = tuple[str, str, bool]
"""An item, an agent, and whether the item is reserved for that agent or barred to it."""


def check_witness(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Refuse unless the witness proves optimum <= bound."""
    rules = {"hall": _check_hall, "level": _check_level}
    proved = rules[witness["kind"].choice(rules)](instance, witness, audit)
    require_at_most(proved, bound, "the bound that the witness proves", "upper_bound")


def _check_hall(instance: Instance, witness: Field, audit: Audit) -> Fraction:
    agents = read_members(witness.record("kind", "agents")[1], instance.utilities)
    items = sorted({item for agent in agents for item in instance.item_values(agent, audit)})
    require(len(items) < len(agents), f"the witness's {len(agents)} agents value enough items")
    audit.say(
        f"The bottleneck is the {len(agents)} agents {listed(agents)}, who value only "
        f"{len(items)} items ({listed(items) or 'none'}): without sharing, one of them gets 0."
    )
    return ZERO


def _check_level(instance: Instance, witness: Field, audit: Audit) -> Fraction:
    _, stated, divisor, cases = witness.record("kind", "level", "unit", "cases")
    level, unit = stated.number(), divisor.number()
    require(level > 0 and unit > 0, "the witness's level and unit must be positive")
    for agent, utility in instance.utilities.items():
        for number in defining_numbers(utility):
            if number % unit:
                require(False, f"agent {quote(agent)} has a value that is no multiple of the unit")
    count, first = _check_cases(instance, cases, level, audit)
    if count > 1:
        audit.say(
            f"Splitting on who gets which item gives {count:,} cases, each of which closes some "
            "items to some agents. In the first case:"
        )
    audit.say(first)
    proved = (ceil(level / unit) - 1) * unit
    audit.say(
        f"So without sharing some agent has under {show(level, UP)}. Every utility is a "
        f"multiple of {show(unit)}, so that agent has at most {show(proved, UP)}."
    )
    return proved


def _check_cases(
    instance: Instance, cases: Field, level: Fraction, audit: Audit
) -> tuple[int, str]:
    """Walk a tree that is listed in preorder, and return its count of leaves and first finding."""
    rules = {"rates": check_rates, "knapsack": check_knapsack}
    pending: list[Sequence[Choice]] = [()]
    count, first = 0, ""
    for case in cases.elements():
        require(bool(pending), f"{case.place} comes after the proof has ended")
        choices = pending.pop()
        audit.spend((1 + len(choices)) * len(instance.utilities))
        kind = case["kind"].choice(("split", *rules))
        if kind == "split":
            item, agent = (field.text() for field in case.record("kind", "item", "agent")[1:])
            known = item in instance.items and agent in instance.utilities
            require(known, f"{case.place} names an unknown item or agent")
            pending += [(*choices, (item, agent, reserved)) for reserved in (False, True)]
            continue
        barred = {
            agent: {item for item, named, reserved in choices if (named == agent) != reserved}
            for agent in instance.utilities
        }
        finding = rules[kind](instance, case, level, barred, audit)
        count, first = count + 1, first or finding()
    require(not pending, f"{cases.place} leave a case open")
    return count, first
