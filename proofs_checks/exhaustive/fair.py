"""The best least utility of an allocation in which no item is shared."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from proofs_checks.exhaustive.set_functions import values


def optimum(document: Mapping[str, Any]) -> tuple[Fraction, Fraction]:
    """Add one agent at a time, and keep the best for each set of items. Takes agents x 4^items."""
    first, *others = (values(agent["utility"], document["items"]) for agent in document["agents"])
    best = first
    for own in others:
        best = {
            items: max(min(own[held], best[items - held]) for held in own if held <= items)
            for items in best
        }
    least = best[frozenset(document["items"])]
    return least, least
