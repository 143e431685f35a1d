"""Bundles, their least utility, and how far they share items."""

from collections import Counter
from fractions import Fraction
from typing import NamedTuple

from certificates import limits
from certificates.audit import Audit, require_equal
from certificates.document import Field, quote
from certificates.fair.instance import Instance
from certificates.numbers import DOWN, show
from certificates.phrases import listed
from certificates.set_functions.parts import read_members


class Outcome(NamedTuple):
    value: Fraction
    sharing: int
    finding: str


def describe_sharing(sharing: int) -> str:
    return "no item shared" if sharing == 1 else f"up to {sharing} agents on an item"


def check_bundles(instance: Instance, holder: Field, audit: Audit) -> Outcome:
    """Confirm the ``value`` and the ``sharing`` that an object states for its ``bundles``."""
    uses: Counter[str] = Counter()
    worth = []
    for agent, field in instance.by_agent(holder["bundles"]).items():
        items = read_members(field, instance.items)
        uses.update(items)
        worth.append((instance.utilities[agent].value(items, audit), agent))
    (value, poorest), sharing = min(worth), max(uses.values(), default=1)
    stated, count = holder["value"], holder["sharing"]
    require_equal(stated.number(), value, stated.place, "the least utility")
    require_equal(count.count(1, limits.PAIRS), sharing, count.place, "the most agents on an item")
    shared = listed([item for item in uses if uses[item] > 1])
    finding = (
        f"Each of the {len(worth)} agents has a bundle worth at least {show(value, DOWN)}, and "
        f"{quote(poorest)} has the least. "
        + (f"Up to {sharing} agents share each of {shared}." if shared else "No item is shared.")
    )
    return Outcome(value, sharing, finding)
