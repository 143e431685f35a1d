"""Instances whose jobs want several machines each, and the vertices to try on them."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from random import Random

from hypothesis import strategies as st

from exact.core.output import Document
from proofs_checks.campaign.registry import Case
from proofs_checks.gaps.families import FAMILIES, document
from proofs_checks.gaps.towers import tower
from proofs_checks.lemmas.draws import Builder, curve
from proofs_checks.lemmas.unrelated.planting import Kind
from proofs_checks.strategies.unrelated import unrelated_instances


def crowded(
    rng: Random,
    kind: Kind = "unrelated",
    *,
    jobs: int = 4,
    machines: int = 7,
    norms: Sequence[int | str] = (1,),
    weighted: bool = False,
) -> Document:
    """Build an instance with at least half of so many jobs and machines."""
    names = [f"m{i}" for i in range(rng.randint((machines + 1) // 2, machines))]
    unit, most = Fraction(1, rng.choice([1, 1, 2, 3])), rng.choice([2, 6])

    def speeds(usable: Sequence[str]) -> Document:
        alike = rng.randint(1, most) if kind == "restricted" else None
        return {name: unit * (alike or rng.randint(1, most)) for name in usable}

    entries = []
    for j in range(rng.randint((jobs + 1) // 2, jobs)):
        job = {"name": f"j{j}", "time": curve(rng), "norm": rng.choice(norms)}
        if kind != "uniform":
            job["speeds"] = speeds([name for name in names if rng.random() < 0.8] or names)
        entries.append(job | {"weight": rng.choice([1, 2, 5, "1/2", 0])} if weighted else job)
    return {
        "model": "unrelated",
        "objective": "weighted-completion" if weighted else "makespan",
        "machines": speeds(names) if kind == "uniform" else names,
        "jobs": entries,
    }


def any_vertex(rng: Random) -> Document | None:
    """Choose the solver's vertex, or as often another, at the least feasible C or above it."""
    stretch = Fraction(rng.choice([100, 101, 110, 150]), 100)
    return rng.choice([None, {"stretch": stretch, "seed": rng.randrange(10**6)}])


@cache
def _tower(above: str) -> Document:
    return tower(above).document()


def small_tower(rng: Random) -> Case:
    """Build a tower: LP(1) is feasible, and every schedule takes 2 or more."""
    return {"instance": _tower(rng.choice(["2", "2.1", "2.2"])), "vertex": None}


def unplanted(kind: Kind) -> list[Builder | st.SearchStrategy[Case]]:
    """Return cases for the solver's own search: any, crowded, and with a large integrality gap."""
    drawn = unrelated_instances(max_jobs=5, max_machines=6, speeds=kind)
    return [
        st.fixed_dictionaries({"instance": drawn, "vertex": st.none()}),
        lambda rng: {"instance": crowded(rng, kind), "vertex": any_vertex(rng)},
        lambda rng: {"instance": crowded(rng, kind, jobs=3), "vertex": None},
        lambda rng: {
            "instance": document(FAMILIES[kind](rng.randint(2, 3))),
            "vertex": any_vertex(rng),
        },
    ]
