"""Random instances with M♮-concave speeds."""

from collections.abc import Sequence
from fractions import Fraction
from random import Random

from exact.core.output import Document


def racks(rng: Random, jobs: int, machines: int) -> Document:
    """Jobs that add up speeds, use their best few machines, or have limits or roles by the rack."""
    kinds = ("additive", "best", "matroid", "concave", "matching")
    return _instance(rng, jobs, machines, kinds)


def crews(rng: Random, jobs: int, machines: int) -> Document:
    """Jobs that use only their best few machines, of unequal speeds 1 to 10."""
    return _instance(rng, jobs, machines, ("best",))


def _instance(rng: Random, jobs: int, machines: int, kinds: Sequence[str]) -> Document:
    names = [f"m{i}" for i in range(machines)]
    listed = [
        {"name": f"j{j}", "speed": random_speed(rng, kinds[j % len(kinds)], names)}
        for j in range(jobs)
    ]
    return {"model": "substitutes", "machines": names, "jobs": listed}


def random_speed(rng: Random, kind: str, names: Sequence[str]) -> Document:
    """Return a speed of any kind but a table, on machines that stand in racks of eight."""
    work = rng.randint(10, 50)
    shelves = [list(names[k : k + 8]) for k in range(0, len(names), 8)]

    def values(machines: Sequence[str]) -> dict[str, Fraction]:
        return {name: Fraction(rng.randint(1, 10), work) for name in machines}

    if kind == "concave":
        steps = (sorted(values(shelf).values(), reverse=True) for shelf in shelves)
        groups = [{"members": s, "increments": x} for s, x in zip(shelves, steps, strict=True)]
        return {"kind": kind, "groups": groups}
    if kind == "matching":
        slots = {f"role{k}": values(rng.choice(shelves)) for k in range(8)}
        return {"kind": kind, "slots": slots, "limits": [{"count": 6}]}
    speed: Document = {"kind": kind, "values": values(names)}
    if kind == "best":
        speed["count"] = rng.randint(2, 12)
    if kind == "matroid":
        speed["limits"] = [{"members": shelf, "count": rng.randint(1, 3)} for shelf in shelves]
    return speed


FAMILIES = {"racks": racks, "crews": crews}
