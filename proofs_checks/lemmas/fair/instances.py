"""Agents who compete for few items, so that a rounding shares and a search is long."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import chain, combinations
from random import Random

from exact.core.output import Document
from proofs_checks.lemmas.substitutes.instances import set_function


def _additive(items: Sequence[str], values: Sequence[Mapping[str, int | Fraction]]) -> Document:
    agents = [
        {"name": f"a{j}", "utility": {"kind": "additive", "values": own}}
        for j, own in enumerate(values)
    ]
    return {"model": "fair", "items": items, "agents": agents}


def contested(rng: Random, items: int = 5) -> Document:
    """Build agents who all want everything, unevenly: that is when a rounding shares."""
    names, worths = (
        [f"i{i}" for i in range(rng.randint(3, items))],
        rng.choice([(9, 5, 2, 1), (1, 2)]),
    )
    agents = range(rng.randint(2, 3))
    return _additive(names, [{name: rng.choice(worths) for name in names} for _ in agents])


def jewels(rng: Random) -> Document:
    """Build agents who all want a few dear items, so that the search for a level is long."""
    agents, unit = rng.randint(2, 3), Fraction(rng.choice(["1", "3", "1/7000"]))
    most = [1000] * (agents - 1) + [rng.choice([30, 200])] * 2
    names = [f"i{i}" for i in range(len(most))]
    values = (
        {f"i{i}": unit * rng.randint(1, x) for i, x in enumerate(most)} for _ in range(agents)
    )
    return _additive(names, list(values))


def one_jewel(rng: Random, agents: int = 2) -> Document:
    """Build agents who each need 1/n of one jewel, beside small items that only they value.

    The LP is feasible at the jewel's value, and step 1 then gives it to them all.
    """
    count, each = 3 if agents == 2 else 4, rng.randint(1, 9) * (agents - 1)
    own = [[f"i{j}.{k}" for k in range(count)] for j in range(agents)]
    jewel = {"jewel": count * each * agents // (agents - 1)}
    values = [jewel | dict.fromkeys(small, each) for small in own]
    return _additive(["jewel", *chain(*own)], values)


def assorted(rng: Random, items: int = 4) -> Document:
    names = [f"i{i}" for i in range(rng.randint(items - 1, items))]
    agents = [
        {"name": f"a{j}", "utility": set_function(rng, names)} for j in range(rng.randint(2, 3))
    ]
    return {"model": "fair", "items": names, "agents": agents}


def easily_sated(rng: Random) -> Document:
    """Build two agents who can use one item each, so that all the items together have g < 0."""
    names = [f"i{i}" for i in range(4)]
    worths = rng.randint(16, 19), 10
    sets = [list(held) for size in range(1, 5) for held in combinations(names, size)]
    utilities = (
        {"kind": "table", "sets": [{"members": held, "value": u} for held in sets]} for u in worths
    )
    agents = [{"name": f"a{j}", "utility": utility} for j, utility in enumerate(utilities)]
    return {"model": "fair", "items": names, "agents": agents}


def choosy(rng: Random, most: int = 7) -> Document:
    """Build agents who value two items or one, so that a matching needs long augmenting paths."""
    agents = rng.randint(3, most)
    names = [f"i{i}" for i in range(agents + rng.choice([-1, 0, 0, 1]))]
    liked = (rng.sample(names, rng.choice([1, 2, 2, 2])) for _ in range(agents))
    return _additive(names, [{name: rng.randint(1, 3) for name in own} for own in liked])


def heap(agents: int, extra: int, prize: int) -> Document:
    """Agents who count 4 x agents + extra small items, and one more who wants a single prize."""
    items = [f"i{i}" for i in range(4 * agents + extra)]
    values = [dict.fromkeys(items, agents)] * agents + [{"prize": prize * len(items), "i0": 1}]
    return _additive([*items, "prize"], values)
