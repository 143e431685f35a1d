"""Set functions straight from their definitions, by trying every choice."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from proofs_checks.exhaustive.sets import subsets

_ZERO = Fraction(0)


def value(function: Mapping[str, Any], members: Collection[str]) -> Fraction:
    """Return the value of a set, for a function with all its keys written out."""
    kind, held = function["kind"], frozenset(members)
    if kind == "table":
        listed = {frozenset(row["members"]): Fraction(row["value"]) for row in function["sets"]}
        return listed.get(held & frozenset().union(*listed), _ZERO)
    if kind == "matching":
        return _heaviest(function, sorted(held), [])
    if kind == "concave":
        return _total(
            increment
            for group in function["groups"]
            for increment in group["increments"][: len(held.intersection(group["members"]))]
        )
    weights = {name: Fraction(function["values"].get(name, 0)) for name in held}
    if kind == "matroid":
        allowed = (used for used in subsets(held) if _fits(used, function["limits"]))
        return max((_total(weights[name] for name in used) for used in allowed), default=_ZERO)
    return _total(sorted(weights.values(), reverse=True)[: function.get("count")])


def values(function: Mapping[str, Any], ground: Collection[str]) -> dict[frozenset[str], Fraction]:
    """Return the value of every set, the empty one included."""
    return {held: value(function, held) for held in (frozenset[str](), *subsets(ground))}


def has_exchange_property(g: Mapping[frozenset[str], Fraction]) -> bool:
    """Tell whether a function is M♮-concave, by the definition."""
    return all(
        any(
            g[s] + g[t] <= g[(s - {a}) | back] + g[(t - back) | {a}]
            for back in (set(), *({b} for b in t - s))
        )
        for s in g
        for t in g
        for a in s - t
    )


def _heaviest(function: Mapping[str, Any], left: Sequence[str], used: list[str]) -> Fraction:
    if not left:
        return _ZERO
    placed = (
        Fraction(weights[left[0]]) + _heaviest(function, left[1:], [*used, slot])
        for slot, weights in function["slots"].items()
        if left[0] in weights and slot not in used and _fits([*used, slot], function["limits"])
    )
    return max([_heaviest(function, left[1:], used), *placed])


def _fits(used: Collection[str], limits: Iterable[Mapping[str, Any]]) -> bool:
    return all(len(set(used) & set(limit["members"])) <= limit["count"] for limit in limits)


def _total(numbers: Iterable[Any]) -> Fraction:
    return sum(map(Fraction, numbers), _ZERO)
