"""Certificates for measured jobs, written by hand."""


def instance(pools, *jobs):
    """Name the jobs a, b, c, ... Each is a list of (pool, count, time), and of jobs to wait for."""

    def entry(name, parts):
        triples = (part for part in parts if isinstance(part, tuple))
        options = [{"pool": p, "count": count, "time": str(time)} for p, count, time in triples]
        after = [part for part in parts if isinstance(part, str)]
        return {"name": name, "options": options, **({"after": after} if after else {})}

    entries = [entry(chr(ord("a") + j), parts) for j, parts in enumerate(jobs)]
    return {"model": "measured", "pools": pools, "jobs": entries}


def refutation(stated, bound, witness):
    """Return a certificate that claims nothing but a bound."""
    waits = any("after" in job for job in stated["jobs"])
    absent = dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding"))
    head = {"format": 2, "instance": stated, "algorithm": "critical-path" if waits else "pools"}
    return {**head, **absent, "target": "0", "lower_bound": str(bound), "witness": witness}


def prices(*charges):
    return {"kind": "prices", "charges": list(charges)}


def cases(*steps):
    return {"kind": "cases", "steps": list(steps)}


def pool(name="p", price=1, **keys):
    return {"pool": name, "price": str(price), **keys}


def chain(jobs, price=1):
    return {"chain": list(jobs), "price": str(price)}


def slot(job, name, machines, start, end):
    return {"job": job, "pool": name, "machines": machines, "start": str(start), "end": str(end)}


SLOTS = [
    slot("a", "p", [[0, 0], [2, 2]], 0, 4),
    slot("b", "p", [[0, 2]], 4, 6),
    slot("c", "q", [[0, 0]], 0, 5),
    slot("d", "p", [[0, 2]], 5, 5),
]
JOBS = [("p", 2, 4), ("p", 1, 9)], [("p", 3, 2)], [("q", 1, 5), ("p", 1, 8)], [("p", 3, 0)]
SOLVED = {
    **refutation(instance({"p": 3, "q": 1}, *JOBS), 6, prices(pool(group=2))),
    "target": None,
    "schedule": SLOTS,
    "value": "6",
    "epsilon": "0",
    "guarantee": "3",
    "rounding": {"target": "6", "ratio": "3", "value": "6", "schedule": [*map(dict, SLOTS)]},
}
"""The job d takes no time, and so may lie inside b."""

GRAPH = {
    **SOLVED,
    **dict.fromkeys(("epsilon", "guarantee", "rounding")),
    "algorithm": "critical-path",
    "instance": instance({"p": 3, "q": 1}, JOBS[0], [*JOBS[1], "a"], JOBS[2], [*JOBS[3], "c"]),
    "witness": prices(chain("ab")),
}

_ALONE = [slot("a", "p", [[0, 0]], 0, 4)]
LIST = {
    **refutation(instance({"p": 2}, [("p", 1, 4)]), 4, prices()),
    "algorithm": "list",
    "target": None,
    "epsilon": "0",
    "guarantee": "2",
    "schedule": _ALONE,
    "value": "4",
    "rounding": {"target": "4", "ratio": "2", "value": "4", "schedule": [*map(dict, _ALONE)]},
}

ONE, BOTH = ("p", 1, 4), ("p", 2, 3)
BOUNDS = {
    "a long job": refutation(instance({"p": 2}, [ONE, BOTH]), 3, prices()),
    "area": refutation(
        instance({"p": 2, "q": 1}, *[[("p", 2, 2), ("q", 1, 2)]] * 4),
        4,
        prices(pool("p"), pool("q", 2)),
    ),
    "groups": refutation(instance({"p": 3}, [BOTH], [BOTH]), 6, prices(pool(group=2))),
    "padding": refutation(
        instance({"p": 2}, [ONE], [BOTH]), 7, prices(pool(group=2, padding={"a": 1}))
    ),
    "parts": refutation(instance({"p": 2}, [ONE], [ONE], [ONE]), 8, prices(pool(parts=2))),
    "parts and area": refutation(
        instance({"p": 2}, [ONE], [ONE], [ONE]), 8, prices(pool(price=4, parts=2), pool())
    ),
    "a chain": refutation(instance({"p": 2}, [ONE], [ONE, "a"]), 8, prices(chain("ab"))),
    "a chain and a pool": refutation(
        instance({"p": 2}, [ONE, BOTH], [ONE, BOTH, "a"], [("p", 1, 5)]),
        "29/4",
        prices(pool(), chain("ab", 2)),
    ),
    "a unit": refutation(
        instance({"p": 2}, [("p", 1, 2)], [("p", 1, 2)], [("p", 1, 2), ("p", 2, "9/2")]),
        4,
        {"kind": "unit", "unit": "2", "lower_bound": "3", "witness": prices(pool())},
    ),
    "options": refutation(
        instance({"p": 1, "q": 1}, [("p", 1, 2)], [("q", 1, 2)], [("p", 1, 3), ("q", 1, 3)]),
        5,
        cases({"job": "c", "options": [0]}, {"charges": [pool("p")]}, {"charges": [pool("q")]}),
    ),
    "striking": refutation(
        instance({"p": 1, "q": 1}, [("p", 1, 2)], [("q", 1, 2)], [("p", 1, 3), ("q", 1, 3)]),
        5,
        cases({"strike": [pool("p")]}, {"charges": [pool("q")]}),
    ),
    "orders": refutation(
        instance({"p": 2}, [ONE], [BOTH]),
        7,
        cases(
            {"first": "a", "then": "b"},
            {"charges": [chain("ab")]},
            {"first": "b", "then": "a"},
            {"charges": [chain("ba")]},
            {"together": ["a", "b"], "pool": "p"},
        ),
    ),
}
"""Each witness proves its bound, and nothing higher."""
