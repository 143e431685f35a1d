"""Certificates written out in full, so that the checker is tested without the solver."""

from fractions import Fraction

from tests.forgery import forged


def times(*listed):
    return {"kind": "table", "points": [[str(k), str(t)] for k, t in enumerate(listed, 1)]}


def linear(work, floor=0):
    return {"kind": "linear", "work": str(work), "floor": str(floor)}


def power(work, exponent):
    return {"kind": "power", "work": str(work), "exponent": exponent}


def slot(job, start, end, *ranges):
    return {"job": job, "machines": [*map(list, ranges)], "start": str(start), "end": str(end)}


def refutation(machines, curves, bound, witness):
    """A certificate that claims nothing but a lower bound, for jobs named a, b, c, ..."""
    jobs = [{"name": chr(ord("a") + j), "time": curve} for j, curve in enumerate(curves)]
    return {
        "format": 1,
        "instance": {"model": "identical", "machines": machines, "jobs": jobs},
        "algorithm": "shelves",
        "target": str(Fraction(bound) / 2),
        "lower_bound": str(bound),
        "witness": witness,
        **dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding")),
    }


def solved(proof, algorithm, epsilon, ratio, schedule, **source):
    value = str(max(Fraction(slot["end"]) for slot in schedule))
    rounding = {"target": proof["lower_bound"], "ratio": ratio, "value": value}
    claims = {"algorithm": algorithm, "epsilon": epsilon, "guarantee": ratio, "value": value}
    certificate = proof | claims | {"target": None, "rounding": rounding | source}
    # Each gets its own copy of the schedule.
    return forged(forged(certificate, {"schedule": schedule}), {"rounding.schedule": schedule})


def by_name(*sizes):
    return {chr(ord("a") + j): size for j, size in enumerate(sizes)}


def priced(kind, price, sizes, halves):
    names = {"sizes": by_name(*sizes), "half_sizes": by_name(*halves)}
    return {"kind": kind, "price": str(price), **names}


PAIR = [times(48, 30, 24, 21), times(48, 48, 32, 24)]
"""On four machines the area proves 39, a price 42, and the knapsack the optimum, 45."""

LONGEST = refutation(4, PAIR, 24, {"kind": "longest-job", "job": "b"})
AREA = refutation(4, PAIR, 39, {"kind": "area", "sizes": by_name(2, 3)})
MIDPOINT = refutation(4, PAIR, 42, priced("midpoint", 12, (2, 3), (None, None)))
KNAPSACK = refutation(4, PAIR, 45, priced("knapsack", 12, (2, 3), (4, None)))
UNIT = refutation(
    2,
    [times(2), linear(4, 2), times(4, 2, "3/2")],
    6,
    {
        "kind": "unit",
        "unit": "2",
        "lower_bound": "5",
        "witness": {"kind": "area", "sizes": by_name(1, 1, 1)},
    },
)
PACKING = refutation(
    2, [times(3), times(3), times(2)], 5, {"kind": "packing", "weights": [0, 0, 1, 2, 2]}
)

_SCHEDULE = [slot("a", 0, 21, (0, 3)), slot("b", 21, 45, (0, 0), (1, 3))]
LIST = solved(AREA, "list", "1/2", "5/2", _SCHEDULE)
SHELVES = solved(
    KNAPSACK,
    "shelves",
    "1/10",
    "8/5",
    _SCHEDULE,
    height="48",
    first_shelf={"a": 4},
    second_shelf={"b": 4},
)
_WIDE = refutation(6, [linear(6), linear(6)], 2, {"kind": "area", "sizes": by_name(4, 4)})
_TOGETHER = [slot("a", 0, 2, (0, 2)), slot("b", 0, 2, (3, 5))]
MANY = solved(_WIDE, "many-machines", "1/2", "3/2", _TOGETHER)
ONE_SHELF = solved(_WIDE, "shelves-paper", "0", "3/2", _TOGETHER)
