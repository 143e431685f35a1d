"""Short certificates that ask for much work: one family for each rule that loops or searches.

Each family takes a ``Shape``. The claims need not be true, but the check must run long before
it can tell.
"""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import Any

Json = dict[str, Any]

_HASH_MODULUS = 2**61 - 1


@dataclass(frozen=True)
class Shape:
    """The sizes that the fuzzer varies."""

    seed: int
    few: int
    """A count on which the work depends exponentially."""
    many: int
    """A count on which it depends polynomially."""
    digits: int
    """Of the numbers of which there are several."""
    long_digits: int
    """Of the numbers of which there is one."""
    style: str
    """Whether numbers are "whole", "fractions", or "colliding" in their hashes."""
    name_length: int

    def numbers(self, count: int, digits: int | None = None) -> list[str]:
        rng = Random(f"{self.seed} {count} {digits}")

        def whole() -> str:
            length = digits or self.digits
            if self.style == "colliding":
                return str(_HASH_MODULUS * rng.randint(1, 10 ** min(length, 4_000)))
            return rng.choice("123456789") + "".join(rng.choices("0123456789", k=length - 1))

        is_fraction = self.style == "fractions"
        return [f"{whole()}/{whole()}" if is_fraction else whole() for _ in range(count)]

    @property
    def long(self) -> str:
        return self.numbers(1, self.long_digits)[0]

    def names(self, count: int) -> list[str]:
        return [f"{'n' * self.name_length}{k}" for k in range(count)]

    def named(self, count: int) -> dict[str, str]:
        return dict(zip(self.names(count), self.numbers(count), strict=True))

    def curve(self, work: str) -> Json:
        return [
            {"kind": "linear", "work": work, "floor": "0"},
            {"kind": "amdahl", "work": work, "serial": "1/7"},
            {"kind": "power", "work": work, "exponent": "997/1000"},
            {"kind": "power", "work": work, "exponent": "1"},
        ][self.seed % 4]

    def jobs(self, count: int) -> list[Json]:
        works = enumerate(self.numbers(count))
        return [{"name": str(k), "time": self.curve(work)} for k, work in works]

    @property
    def tiny(self) -> str:
        """A number under every time."""
        return "1/1" + "0" * min(2 * (self.digits + self.long_digits) + 50, 99_999)

    @property
    def vast(self) -> str:
        return self.tiny[2:]


def refutation(instance: Json, algorithm: str, witness: Json, bound: str = "1") -> Json:
    absent = dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding"))
    claims = {"algorithm": algorithm, "witness": witness, "target": "0", "lower_bound": bound}
    return {"format": 1, "instance": instance, **claims, **absent}


def _unrelated(
    machines: Json, jobs: list[Json], witness: Json, bound: str, norm: str = "1"
) -> Json:
    is_weighted = witness["kind"] in ("intervals", "queue")
    objective = "weighted-completion" if is_weighted else "makespan"
    instance = {"model": "unrelated", "objective": objective, "norm": norm}
    return refutation(instance | {"machines": machines, "jobs": jobs}, "norm", witness, bound)


def _substitutes(machines: list[str], speeds: list[Json], witness: Json, bound: str) -> Json:
    jobs = [{"name": str(k), "speed": speed} for k, speed in enumerate(speeds)]
    instance = {"model": "substitutes", "machines": machines, "jobs": jobs}
    return refutation(instance, "scaling", witness, bound)


def _identical(machines: int, jobs: list[Json], witness: Json, bound: str) -> Json:
    instance = {"model": "identical", "machines": machines, "jobs": jobs}
    return refutation(instance, "list", witness, bound)


def _unit(bound: str, unit: str = "1") -> Json:
    inner = {"kind": "longest-job", "job": "0"}
    return {"kind": "unit", "unit": unit, "lower_bound": bound, "witness": inner}


def _norm(shape: Shape) -> str:
    return ("1", "2", "3/2", "1000", "inf")[shape.seed // 4 % 5]


def unit_of_sums(shape: Shape) -> Json:
    jobs = [{"name": "0", "time": shape.curve(shape.long)}]
    return _unrelated(shape.named(shape.few), jobs, _unit(shape.tiny), shape.tiny, _norm(shape))


def priced_sets(shape: Shape) -> Json:
    """Prices that equal the speeds leave every set on the Pareto front."""
    speeds = shape.named(shape.few)
    prices = {name: speed.partition("/")[0] for name, speed in speeds.items()}
    witness = {"kind": "sets", "prices": prices, "trim": "1/1000"}
    return _unrelated(speeds, shape.jobs(shape.many), witness, shape.vast, _norm(shape))


def prices(shape: Shape) -> Json:
    machines, jobs = shape.named(shape.many), shape.jobs(shape.many)
    critical = {job["name"]: "1" for job in jobs}
    witness = {"kind": "prices", "prices": machines, "critical_speeds": critical}
    return _unrelated(machines, jobs, witness, shape.tiny)


def queue(shape: Shape) -> Json:
    machines = shape.named(shape.many)
    witness = {"kind": "queue", "prices": machines}
    return _unrelated(machines, shape.jobs(shape.many), witness, "1", _norm(shape))


def intervals(shape: Shape) -> Json:
    machines = dict.fromkeys(shape.names(shape.few), "1")
    entry = {"prices": {shape.names(1)[0]: shape.numbers(1)[0]}, "critical_speeds": {}}
    witness = {"kind": "intervals", "origin": "1/1000", "intervals": [entry] * (shape.many + 12)}
    jobs = [{"name": str(k), "time": shape.curve("1")} for k in range(shape.many)]
    return _unrelated(machines, jobs, witness, "1", "inf")


def deep_cases(shape: Shape) -> Json:
    """One long path of splits, which leaves all its other cases waiting."""
    names = list(map(str, range(8 * shape.many)))
    barring = {"kind": "use", "job": "0", "machines": names[: len(names) // 2]}
    pair = {"kind": "use", "job": "1", "machines": ["0"]}, {"kind": "clique", "jobs": ["1"]}
    splits = [{"kind": "use", "job": "0", "machines": [name]} for name in names[len(names) // 2 :]]
    by_job = [{"kind": "use", "job": str(k), "machines": ["0"]} for k in range(shape.many)]
    cases = [barring, pair[1], *splits] if shape.seed % 2 else by_job
    jobs = shape.jobs(2 if shape.seed % 2 else shape.many)
    machines = len(names) if shape.seed % 2 else 1
    return _identical(machines, jobs, {"kind": "branching", "cases": cases}, shape.tiny)


def wide_cases(shape: Shape) -> Json:
    witness = {"kind": "branching", "cases": []}
    return _identical(100_000, shape.jobs(shape.many), witness, "1")


def knapsack(shape: Shape) -> Json:
    """Every job costs the same on either side of the midpoint, and their sizes are all unlike."""
    sizes = Random(shape.seed).sample(range(10**8, 10**9), shape.few + 10)
    curves = ({"kind": "linear", "work": f"{2 * k - 1}/2", "floor": "0"} for k in sizes)
    jobs = [{"name": str(k), "time": curve} for k, curve in enumerate(curves)]
    witness = {
        "kind": "knapsack",
        "price": shape.tiny if shape.seed % 2 else "0",
        "sizes": {str(k): size for k, size in enumerate(sizes)},
        "half_sizes": {str(k): 2 * size - 1 for k, size in enumerate(sizes)},
    }
    return _identical(10**12, jobs, witness, "1")


def packing(shape: Shape) -> Json:
    witness = {"kind": "packing", "weights": list(range(shape.many // 2 + 2))}
    jobs = [{"name": str(k), "time": shape.curve(str(10**9 + k))} for k in range(shape.many)]
    return _identical(10**12, jobs, witness, shape.numbers(1)[0])


def unit_of_counts(shape: Shape) -> Json:
    """Each of many jobs has a whole time on each of many counts of machines."""
    table = {"kind": "table", "points": [["1", "1"], [shape.numbers(1)[0], "1"]]}
    jobs = [{"name": str(k), "time": table} for k in range(shape.many)]
    witness = _unit(shape.tiny, f"1/{shape.long.partition('/')[0]}")
    for _ in range(shape.few):
        witness = _unit(shape.tiny) | {"witness": witness}
    return _identical(10**12, jobs, witness, shape.tiny)


def _speed(shape: Shape, count: int) -> Json:
    values = shape.named(count)
    limits = [{"members": [], "count": 1}] * shape.many
    speeds: list[Json] = [
        {"kind": "additive", "values": values},
        {"kind": "best", "values": values, "count": count // 2},
        {"kind": "matroid", "values": values, "limits": limits},
        {"kind": "matching", "slots": dict.fromkeys("abc", values), "limits": []},
    ]
    return speeds[shape.seed % 4]


def unit_of_a_function(shape: Shape) -> Json:
    speeds = [_speed(shape, shape.few)]
    return _substitutes(shape.names(shape.few), speeds, _unit(shape.tiny), shape.tiny)


def usable_machines(shape: Shape) -> Json:
    speeds = [_speed(Shape(**vars(shape) | {"many": 0}), 1)] * shape.many
    return _substitutes(shape.names(shape.many), speeds, _unit("1"), "1")


def demand(shape: Shape) -> Json:
    witness = {"kind": "demand", "rates": {"0": shape.long}, "prices": shape.named(shape.many)}
    return _substitutes(shape.names(shape.many), [_speed(shape, shape.many)], witness, "1")


def matching(shape: Shape) -> Json:
    names = shape.names(min(shape.many, 250))
    weights = iter(shape.numbers(len(names) ** 2, min(shape.digits, 9)))
    slots = {slot: {name: next(weights) for name in names} for slot in names}
    speed = {"kind": "matching", "slots": slots, "limits": []}
    return _substitutes(names, [speed], {"kind": "demand", "rates": {"0": "1"}, "prices": {}}, "1")


def fair_cases(shape: Shape) -> Json:
    values = {name: x.partition("/")[0] for name, x in shape.named(shape.many).items()}
    agents = [{"name": "a", "utility": {"kind": "additive", "values": values}}]
    split = {"kind": "split", "item": shape.names(1)[0], "agent": "a"}
    leaf: Json = {"kind": "knapsack", "steps": 10 * shape.many, "prices": {}}
    if shape.seed % 2:
        leaf = {"kind": "rates", "rates": {"a": "1"}, "prices": {}}
    cases = [split, leaf] * shape.many + [leaf]
    return {
        "format": 1,
        "instance": {"model": "fair", "items": list(values), "agents": agents},
        "algorithm": "scaling",
        "witness": {"kind": "level", "level": shape.vast, "unit": "1", "cases": cases},
        "target": "1",
        "upper_bound": "0",
        **dict.fromkeys(("bundles", "sharing", "value", "epsilon", "guarantee", "rounding")),
    }


def flow(shape: Shape) -> Json:
    jobs = [job | {"after": []} for job in shape.jobs(shape.many)]
    arcs = [
        {"from": tail, "to": head, "amount": amount}
        for job, amount in zip(jobs, shape.numbers(shape.many), strict=True)
        for tail, head in ((None, job["name"]), (job["name"], None))
    ]
    instance = {"model": "precedence", "machines": 10**12, "allocation": "continuous", "jobs": jobs}
    return refutation(instance, "proportional", {"kind": "flow", "price": shape.long, "arcs": arcs})


def pieces(shape: Shape) -> Json:
    jobs = [{"name": "0", "time": shape.curve(shape.long), "after": []}]
    instance = {"model": "precedence", "machines": 10**12, "allocation": "continuous", "jobs": jobs}
    shares = (f"1/{x.partition('/')[0]}" for x in shape.numbers(shape.many))
    schedule = [
        {"job": "0", "share": share, "start": str(k), "end": str(k + 1)}
        for k, share in enumerate(shares)
    ]
    claims = {"schedule": schedule, "value": "1", "guarantee": "1"}
    return refutation(instance, "proportional", {}) | claims


def linear_program(shape: Shape) -> Json:
    """The point is long, and many short rows are evaluated at it."""
    point = dict(zip("xyz", shape.numbers(3, shape.long_digits), strict=True))
    free = {"lower": None, "upper": None}
    row = {"coefficients": dict(zip(point, shape.numbers(3), strict=True)), **free}
    instance = {
        "model": "lp",
        "sense": "minimize",
        "constant": "0",
        "variables": [{"name": name, "cost": "0", **free} for name in point],
        "rows": [{"name": str(k), **row} for k in range(shape.many)],
    }
    claims = {"status": "unbounded", "value": None, "point": point, "ray": point}
    return {"format": 1, "instance": instance, **claims}


FAMILIES: list[Callable[[Shape], Json]] = [
    unit_of_sums,
    priced_sets,
    prices,
    queue,
    intervals,
    deep_cases,
    wide_cases,
    knapsack,
    packing,
    unit_of_counts,
    unit_of_a_function,
    usable_machines,
    demand,
    matching,
    fair_cases,
    flow,
    pieces,
    linear_program,
]
