"""Random instances on unrelated machines."""

from fractions import Fraction
from random import Random

from exact.core.output import Document


def cluster(rng: Random, jobs: int, machines: int) -> Document:
    """Amdahl jobs with heavy-tailed work, on unrelated machines of speeds 1 to 10."""
    names = [f"m{i}" for i in range(machines)]

    def job(j: int) -> Document:
        work = 10 + min(int(10 * rng.paretovariate(1.3)), 400)
        time = {"kind": "amdahl", "work": work, "serial": Fraction(rng.randint(1, 6), 100)}
        return {"name": f"j{j}", "time": time, "speeds": {m: rng.randint(1, 10) for m in names}}

    return {"model": "unrelated", "machines": names, "jobs": [job(j) for j in range(jobs)]}


FAMILIES = {"cluster": cluster}
