"""Task graphs whose jobs compete for the machines."""

from fractions import Fraction
from random import Random

from exact.core.output import Document
from proofs_checks.lemmas.draws import curve


def graph(
    rng: Random, *, jobs: int = 7, machines: int = 8, continuous: bool = False, power: bool = False
) -> Document:
    """Build at least half of so many jobs, in any order; with ``power``, all of one exponent."""
    exponent, density = rng.choice(["1/2", "2/3", "1/10", "9/10", "1"]), rng.choice([0.2, 0.5])
    entries = []
    for j in range(rng.randint((jobs + 1) // 2, jobs)):
        time = curve(rng)
        if power:
            time = {"kind": "power", "work": rng.randint(1, 20), "exponent": exponent}
        elif rng.random() < 0.3:  # These take no time, or end together.
            time = {"kind": "linear", "work": rng.choice([0, 6])}
        after = [f"j{i}" for i in range(j) if rng.random() < density]
        entries.append({"name": f"j{j}", "time": time, "after": after})
    return {
        "model": "precedence",
        "machines": rng.randint(1, machines),
        "allocation": "continuous" if continuous or power else "integral",
        "jobs": rng.sample(entries, len(entries)),
    }


def powers(rng: Random) -> Document:
    """Build two or three power curves, which may miss Theorem 2 by a single hypothesis."""
    document = graph(rng, jobs=3, machines=5, power=True)
    change = rng.choice([{}, {"work": 0, "exponent": "1/3"}, {"exponent": "1/3"}])
    document["jobs"][0]["time"] |= change
    return document | {"allocation": rng.choice(["continuous", "continuous", "integral"])}


def many_machines(rng: Random) -> Document:
    """Build smooth curves on so many machines that neighbouring allotments cost nearly the same."""
    document = graph(rng, jobs=3)
    for job in document["jobs"]:
        serial = Fraction(1, rng.randint(10, 300))
        job["time"] = {"kind": "amdahl", "work": rng.randint(1, 20), "serial": serial}
    return document | {"machines": rng.choice([100, 1024, 1024, 1025, 10**5])}


def extreme_curves(rng: Random) -> Document:
    """Build a chain, or a few jobs side by side, with the curves at the ends of each kind."""
    kinds: list[Document] = [{"kind": "power", "exponent": e} for e in ("1", "1/2")]
    kinds += [{"kind": "amdahl", "serial": serial} for serial in ("0", "1", "1/5")]
    document, in_turn = graph(rng, jobs=3, continuous=True), rng.random() < 0.5
    for j, job in enumerate(jobs := document["jobs"]):
        job["time"] = rng.choice(kinds) | {"work": rng.randint(1, 9)}
        job["after"] = [jobs[j - 1]["name"]] if j and in_turn else []
    return document


def in_step(rng: Random) -> Document:
    """Build jobs of which several end together, on a scale of time that is far from 1."""
    document, unit = graph(rng), Fraction(1000) ** rng.choice([-1, 1])
    for job in document["jobs"]:
        work = unit * rng.choice([1, 1, 2])
        job["time"] = {"kind": "amdahl", "work": work, "serial": "1/4"}
        job["after"] = job["after"][: rng.choice([0, 0, 1])]
    return document


def funnel(rng: Random) -> Document:
    """Build short jobs that fill the machines for the time 1, and then one long job on one machine.

    The optimum is 2, and the LP's value is near 1.
    """
    count, machines = rng.choice([3, 6, 10]), 100
    short = {"kind": "linear", "work": Fraction(machines, count)}
    jobs: list[Document] = [{"name": f"j{j}", "time": short} for j in range(count)]
    last = {"kind": "linear", "work": 1, "floor": 1}
    jobs.append({"name": "last", "time": last, "after": [job["name"] for job in jobs]})
    return {"model": "precedence", "machines": machines, "jobs": jobs}
