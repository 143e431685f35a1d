"""Small certificates, written out in full, in which the inequalities are tight."""

from fractions import Fraction

from exact.core.output import spelled


def amdahl(work, serial):
    return {"kind": "amdahl", "work": str(work), "serial": str(serial)}


def linear(work, floor=0):
    return {"kind": "linear", "work": str(work), "floor": str(floor)}


def power(work, exponent):
    return {"kind": "power", "work": str(work), "exponent": str(exponent)}


def table(*points):
    return {"kind": "table", "points": [[str(speed), str(time)] for speed, time in points]}


def graph(machines, allocation="integral", **jobs):
    """Each job is a curve, or a curve and the one-letter names of its predecessors."""
    pairs = {name: job if isinstance(job, tuple) else (job, "") for name, job in jobs.items()}
    entries = [
        {"name": n, "time": time, "after": list(after)} for n, (time, after) in pairs.items()
    ]
    return {"model": "precedence", "machines": machines, "allocation": allocation, "jobs": entries}


def pieces(*rows):
    """Each row is a job, a share or a list of ranges, a start and an end."""
    return [
        {
            "job": job,
            **({"machines": held} if isinstance(held, list) else {"share": str(held)}),
            "start": str(start),
            "end": str(end),
        }
        for job, held, start, end in rows
    ]


def flow(price, *arcs):
    listed = [{"from": tail, "to": head, "amount": str(amount)} for tail, head, amount in arcs]
    return {"price": str(price), "arcs": listed}


def certificate(instance, schedule, bound, witness, allotments, target, base=2):
    value = max((Fraction(piece["end"]) for piece in schedule), default=Fraction(0))
    rows = [{"job": job, "share": str(b), "time": str(y)} for job, b, y in allotments]
    rounding = {"target": str(target), "ratio": base + Fraction(9, 100), "value": value}
    return spelled(
        {
            "format": 1,
            "instance": instance,
            "algorithm": "proportional",
            "epsilon": "1/10",
            "target": None,
            "value": value,
            "schedule": schedule,
            "lower_bound": str(bound),
            "witness": witness,
            "guarantee": base + Fraction(1, 10),
            "rounding": {**rounding, "schedule": schedule, "allotments": rows},
        }
    )


def refutation(instance, bound, witness):
    """Return a certificate that claims a lower bound and nothing else."""
    absent = dict.fromkeys(("epsilon", "value", "schedule", "guarantee", "rounding"))
    head = {"format": 1, "instance": instance, "algorithm": "proportional", "target": "0"}
    return {**head, **absent, "lower_bound": str(bound), "witness": witness}


# On 3 machines: a, then z of length 0, then c; and b beside them. Chain and area are both 4.
GRAPH = graph(
    3, c=(linear(4, 2), "z"), a=table((1, 4), (2, 2)), z=(amdahl(0, "1/2"), "a"), b=linear(4)
)
PATH = (None, "a", 1), ("a", "z", 1), ("z", "c", 1), ("c", None, 1)
ALLOTMENTS = [("a", 2, 2), ("b", 1, 4), ("c", 2, 2)]
SHARES = certificate(
    GRAPH,
    pieces(("a", 2, 0, 2), ("b", 1, 0, 1), ("c", 2, 2, 4), ("b", 1, 1, 4)),
    4,
    {"kind": "flow", **flow(1, *PATH)},
    ALLOTMENTS,
    4,
)
NAMED = SHARES | {
    "schedule": pieces(
        ("a", [[0, 1]], 0, 2),
        ("b", [[2, 2]], 0, 2),
        ("c", [[0, 0], [2, 2]], 2, 4),
        ("b", [[1, 1]], 2, 4),
    )
}

# Sizes 3 and 4 side by side, and then 7, take exactly 6 with the rate √z on 4 machines.
ROOTS = certificate(
    graph(4, "continuous", a=power(3, "1/2"), b=power(4, "1/2"), c=(power(7, "1/2"), "ab")),
    pieces(("a", "36/25", 0, "5/2"), ("b", "64/25", 0, "5/2"), ("c", 4, "5/2", 6)),
    6,
    {
        "kind": "flow",
        **flow(
            25, (None, "a", 36), (None, "b", 64), ("a", "c", 36), ("b", "c", 64), ("c", None, 100)
        ),
    },
    [("a", "36/25", "5/2"), ("b", "64/25", "5/2"), ("c", 4, "7/2")],
    6,
    base=1,
)

# Sequential jobs on 2 machines: a, b and c take 3, then the gates g and h take 2, then d takes 1.
STAGES = refutation(
    graph(
        2,
        a=linear(2, 2),
        b=linear(2, 2),
        c=linear(2, 2),
        g=(linear(1, 1), "abc"),
        h=(linear(2), "g"),
        d=(linear(1, 1), "h"),
        x=linear(1, 1),
    ),
    6,
    {
        "kind": "stages",
        "gates": ["g", "h"],
        "stages": [flow(1), None, flow(0, (None, "d", 1), ("d", None, 1))],
    },
)
