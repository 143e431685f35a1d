"""Monotone M♮-concave set functions, as speeds or as utilities."""

from collections.abc import Sequence
from typing import Any

from hypothesis import strategies as st

from exact.set_functions.reader import KINDS
from proofs_checks.exhaustive.set_functions import values
from proofs_checks.strategies.curves import rationals


@st.composite
def set_functions(
    draw: st.DrawFn, members: Sequence[str], *, kinds: Sequence[str] = KINDS
) -> dict[str, Any]:
    """Draw a function of one or more members, of one of the ``kinds``. It is never 0 throughout."""
    kind = draw(st.sampled_from(kinds))
    number = rationals(draw(st.sampled_from([6, 2])), denominator=draw(st.sampled_from([1, 1, 3])))

    def weights() -> dict[str, Any]:
        some = [name for name in members if draw(st.integers(0, 3)) < 3]
        return {name: draw(number) for name in some or [draw(st.sampled_from(members))]}

    def limits(names: Sequence[str]) -> list[dict[str, Any]]:
        counts = ((held, st.integers(1, max(1, len(held) - 1))) for held in draw(_laminar(names)))
        return [{"members": held, "count": draw(count)} for held, count in counts]

    if kind == "table":
        listed = values(draw(set_functions(members, kinds=("matching", "concave"))), members)
        sets = [{"members": sorted(held), "value": value} for held, value in listed.items() if held]
        return {"kind": kind, "sets": sets}
    if kind == "matching":
        slots = {f"s{k}": weights() for k in range(draw(st.sampled_from([2, 3, 1])))}
        return {"kind": kind, "slots": slots, "limits": limits(list(slots))}
    if kind == "concave":
        groups = []
        for held in draw(_laminar(members)) or [list(members)]:
            increments = draw(st.lists(number, min_size=1, max_size=len(held)))
            groups.append({"members": held, "increments": sorted(increments, reverse=True)})
        return {"kind": kind, "groups": groups}
    function: dict[str, Any] = {"kind": kind, "values": weights()}
    if kind == "best":
        function["count"] = draw(st.integers(1, len(members)))
    if kind == "matroid":
        function["limits"] = limits(members)
    return function


@st.composite
def _laminar(draw: st.DrawFn, names: Sequence[str]) -> list[list[str]]:
    """Draw sets that are nested or disjoint, by cutting a shuffled list again and again."""
    pieces, family = [list(draw(st.permutations(names)))], []
    for _ in range(5):
        if not pieces:
            break
        piece = pieces.pop(0)
        if draw(st.booleans()):
            family.append(piece)
        if len(piece) > 1:
            cut = draw(st.integers(1, len(piece) - 1))
            pieces += [piece[:cut], piece[cut:]]
    return family
