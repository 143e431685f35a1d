"""Read a ``speed`` or a ``utility``, and refuse one that is not M♮-concave."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import pairwise

from certificates import limits
from certificates.document import nearest, quote
from certificates.numbers import show
from exact.core.entries import Entry
from exact.set_functions.forest import Crossing, Forest
from exact.set_functions.function import SetFunction
from exact.set_functions.laminar import Group, Laminar
from exact.set_functions.matching import Matching
from exact.set_functions.table import Table, find_fault, show_set

KINDS = ("additive", "best", "matroid", "matching", "concave", "table")
_ZERO = Fraction(0)
_MOST_WITHOUT_MEMBERS = 4


def read_set_function(entry: Entry, index: Mapping[str, int], noun: str) -> SetFunction[Fraction]:
    """Return a monotone M♮-concave function of the members, numbered from 0 in order by ``index``.

    Messages call a member by the ``noun``, such as "machine".

    >>> best = {"kind": "best", "count": 2, "values": {"a": 1, "b": 2, "c": 4}}
    >>> speed = read_set_function(Entry(best), {"a": 0, "b": 1, "c": 2}, "machine")
    >>> speed.total, sorted(speed.demand(Fraction(1), [Fraction(0), Fraction(2), Fraction(1)]))
    (Fraction(6, 1), [0, 2])
    """
    kind, ground = entry["kind"].choice(KINDS), _Ground(index, noun)
    if kind == "table":
        return _read_table(entry, ground)
    if kind == "matching":
        return _read_matching(entry, ground)
    if kind == "concave":
        listed = entry.record("kind", "groups")[1]
        groups = _nested(listed, [_read_group(group, ground) for group in _group_entries(listed)])
        members = sorted({i for group in groups for i in group.members})
        return Laminar(kind, _ZERO, dict.fromkeys(members, _ZERO), groups)
    extra = {"additive": (), "best": ("count",), "matroid": ("limits",)}[kind]
    weights = ground.weights(entry.record("kind", "values", *extra)[1])
    if kind == "best":
        count = entry["count"].count(0, limits.NAMED_MACHINES)
        return Laminar(kind, _ZERO, weights, (Group(tuple(weights), count),))
    return Laminar(kind, _ZERO, weights, _read_limits(entry.get("limits", []), ground))


class _Ground:
    """The names that a function may use."""

    def __init__(self, index: Mapping[str, int], noun: str) -> None:
        self.index, self.noun = index, noun

    def find(self, entry: Entry, name: str) -> int:
        if name not in self.index:
            entry.refuse(f"names the unknown {self.noun} {quote(name)}{nearest(name, self.index)}")
        return self.index[name]

    def members(self, entry: Entry) -> tuple[int, ...]:
        return tuple(sorted(self.find(entry, name) for name in entry.names()))

    def members_or_all(self, entry: Entry) -> tuple[int, ...]:
        """Return the members of a group or a limit, which by default are all."""
        return self.members(entry["members"]) if "members" in entry.value else self.everyone()

    def everyone(self) -> tuple[int, ...]:
        return tuple(self.index.values())

    def weights(self, entry: Entry) -> dict[int, Fraction]:
        weights = {}
        for name, weight in entry.numbers().items():
            member = self.find(entry, name)
            if weight.numerator > 0:
                weights[member] = weight
            else:
                entry[name].non_negative()
        return dict(sorted(weights.items()))


def _group_entries(entry: Entry) -> list[Entry]:
    """Return the entries of a list of groups or limits.

    One without ``members`` holds every member. Only a few may, or a short file could take a vast
    amount of memory.
    """
    elements = entry.elements()
    if sum("members" not in element.keys() for element in elements) > _MOST_WITHOUT_MEMBERS:
        entry.refuse(
            f"has over {_MOST_WITHOUT_MEMBERS} entries without members; merge them into one"
        )
    return elements


def _read_group(entry: Entry, ground: _Ground) -> Group[Fraction]:
    (listed,) = entry.record("increments", optional=("members",))
    increments = [increment.non_negative() for increment in listed.elements()]
    for first, second in pairwise(increments):
        if first < second:
            listed.refuse(f"must not rise, but {show(second)} follows {show(first)}")
    members = ground.members_or_all(entry)
    return Group(members, len(members), tuple(filter(None, increments[: len(members)])))


def _read_limits(entry: Entry, ground: _Ground) -> tuple[Group[Fraction], ...]:
    groups: list[Group[Fraction]] = []
    for limit in _group_entries(entry):
        (count,) = limit.record("count", optional=("members",))
        groups.append(Group(ground.members_or_all(limit), count.count(0, limits.NAMED_MACHINES)))
    return _nested(entry, groups)


def _nested(entry: Entry, groups: Sequence[Group[Fraction]]) -> tuple[Group[Fraction], ...]:
    """Return the groups largest first, unless two of them cross."""
    keys = [(-len(group.members), group.members, group.count, group.increments) for group in groups]
    order = sorted(range(len(groups)), key=keys.__getitem__)
    try:
        Forest([groups[k].members for k in order])
    except Crossing as crossing:
        first, second = sorted(order[k] for k in crossing.args)
        entry.refuse(
            f"must be nested or disjoint for the function to be M♮-concave, "
            f"but [{first}] and [{second}] overlap and neither holds the other"
        )
    return tuple(groups[k] for k in order)


def _read_matching(entry: Entry, ground: _Ground) -> Matching[Fraction]:
    _, listed = entry.record("kind", "slots", optional=("limits",))
    slots = sorted(Entry(list(listed.keys()), listed.place).names())
    weights: dict[int, dict[int, Fraction]] = defaultdict(dict)
    for slot, name in enumerate(slots):
        for i, weight in ground.weights(listed[name]).items():
            weights[i][slot] = weight
    known = _Ground({name: slot for slot, name in enumerate(slots)}, "slot")
    groups = _read_limits(entry.get("limits", []), known)
    return Matching("matching", _ZERO, tuple(slots), dict(sorted(weights.items())), groups)


def _read_table(entry: Entry, ground: _Ground) -> Table[Fraction]:
    listed, names = entry.record("kind", "sets")[1], list(ground.index)
    given: dict[tuple[int, ...], Fraction] = {}
    for element in listed.elements():
        held, value = element.record("members", "value")
        members = ground.members(held)
        if members in given:
            listed.refuse(f"lists the set {show_set(names[i] for i in members)} twice")
        value.expect(bool(members) or value.number() == 0, "be 0 for the empty set")
        given[members] = value.non_negative()
    mentioned = sorted({i for members in given for i in members})
    if len(mentioned) > limits.TABLE_MACHINES:
        most = limits.TABLE_MACHINES
        listed.refuse(f"names {len(mentioned):,} {ground.noun}s, and a table's limit is {most}")
    bits = {i: 1 << k for k, i in enumerate(mentioned)}
    values = [_ZERO]
    for place in range(1, 1 << len(bits)):
        members = tuple(i for i, bit in bits.items() if place & bit)
        if members not in given:
            missing = show_set(names[i] for i in members)
            listed.refuse(f"lacks {missing}: a table lists every set of the {ground.noun}s in it")
        values.append(given[members])
    table = Table("table", _ZERO, bits, tuple(values))
    if fault := find_fault(table, names):
        entry.refuse(fault)
    return table
