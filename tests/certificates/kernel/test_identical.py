"""The kernel on identical machines, with no other check in front of it."""

from collections import Counter
from fractions import Fraction
from itertools import combinations
from random import Random

import pytest

from proofs_checks.exhaustive import optimum
from tests.certificates.identical.samples import by_name, linear, priced, refutation, slot, times
from tests.certificates.kernel.alone import accepts, schedule_alone
from tests.forgery import TINY, down, forged, up


def sequential(machines, slots):
    """Claim a schedule for jobs whose time is 1 on any number of machines."""
    jobs = [{"name": entry["job"], "time": linear(1, 1)} for entry in slots]
    return schedule_alone({"model": "identical", "machines": machines, "jobs": jobs}, slots)


def tiling(rng, machines, count):
    """Cut a rectangle into pieces (first, last, start, end), in no order."""
    pieces = [(0, machines - 1, 0, 64)]
    while len(pieces) < count:
        first, last, start, end = pieces.pop(rng.randrange(len(pieces)))
        if first < last and (end - start == 1 or rng.random() < 0.5):
            cut = rng.randrange(first, last)
            pieces += [(first, cut, start, end), (cut + 1, last, start, end)]
        elif end - start > 1:
            cut = rng.randrange(start + 1, end)
            pieces += [(first, last, start, cut), (first, last, cut, end)]
        else:
            pieces.append((first, last, start, end))
    return pieces


@pytest.mark.parametrize("machines", [2, 9, 10**12])
def test_a_tiling_is_accepted_until_one_piece_grows_into_another(machines):
    rng, verdicts = Random(machines), Counter()
    for _ in range(60):
        pieces = tiling(rng, machines, 30)
        first, last, start, end = pieces[0]
        pieces[0] = rng.choice(
            [
                pieces[0],
                (max(first - 1, 0), last, start, end),
                (first, min(last + 1, machines - 1), start, end),
                (first, last, max(start - TINY, 0), end),
                (first, last, start, end + TINY),
            ]
        )
        meet = any(
            a[0] <= b[1] and b[0] <= a[1] and a[2] < b[3] and b[2] < a[3]
            for a, b in combinations(pieces, 2)
        )
        if rng.random() < 0.5:  # In the order of the starts, as the solver writes them.
            pieces.sort(key=lambda piece: piece[2])
        slots = [slot(f"j{j}", x, y, (a, b)) for j, (a, b, x, y) in enumerate(pieces)]
        assert accepts(sequential(machines, slots)) != meet
        verdicts[meet] += 1
    assert min(verdicts[True], verdicts[False]) >= 15


@pytest.mark.parametrize(
    "changes",
    [
        {"schedule.0.machines": []},
        {"schedule.0.machines": [[0, 1], [1, 2]]},
        {"schedule.0.machines": [[0, 0], [0, 0], [2, 3]]},
        {"schedule.0.machines": [[1, 4]]},
        {"schedule.0.machines": [[-1, 2]]},
        {"schedule.0.machines": [[0, 2], [4, 3]]},
        {"schedule.0.machines": [[0, 2]]},
        {"schedule.0.start": up},
        {"schedule.0.start": down},
        {"schedule": []},
        {"value": up},
        {"value": down},
        {"instance.machines": 3},
        {"instance.jobs.0.time": times(4, 2, 1, 1)},
        {"instance.jobs.0.time": times(1, 2, 2, 1)},
    ],
)
def test_a_forged_schedule_is_refused(changes):
    instance = refutation(4, [linear(4)], 1, None)["instance"]
    honest = schedule_alone(instance, [slot("a", 0, 1, (0, 1), (2, 3))])
    assert accepts(honest)
    assert not accepts(forged(honest, changes))


def random_witness(rng, kind, curves, machines, bound):
    """Sizes are mostly the right ones for the bound, so that a true bound is often proved."""

    def size(curve, limit):
        fits = [k for k, (_, time) in enumerate(curve["points"], 1) if Fraction(time) < limit]
        return min(fits, default=None) if rng.random() < 0.8 else rng.randint(0, machines + 1)

    sizes = [size(curve, bound) or machines for curve in curves]
    if kind == "area":
        return {"kind": kind, "sizes": by_name(*sizes)}
    if kind == "packing":
        return {"kind": kind, "weights": [0, *sorted(rng.choices(range(9), k=rng.randint(1, 6)))]}
    if kind == "unit":
        weaker = bound - Fraction(rng.randint(0, 3), 2)
        inner = random_witness(rng, "knapsack", curves, machines, weaker)
        unit = rng.choice(["1", "2", "1/2"])
        return {"kind": kind, "unit": unit, "lower_bound": str(weaker), "witness": inner}
    return priced(kind, rng.randint(0, 6), sizes, [size(curve, bound / 2) for curve in curves])


def test_no_witness_proves_more_than_the_optimum_and_each_kind_reaches_it():
    rng, reached = Random(0), Counter()
    kinds = ("area", "midpoint", "knapsack", "packing", "unit")
    for _ in range(40):
        machines, curves = rng.randint(2, 3), []
        for _ in range(rng.randint(2, 4)):
            listed = [rng.randint(2, 8)]
            for k in range(1, machines):
                listed.append(rng.randint(-(-listed[-1] * k // (k + 1)), listed[-1]))
            curves.append(times(*listed))
        best = optimum(refutation(machines, curves, 1, None)["instance"]).high
        for kind in kinds * 2:
            for bound in (best, best + TINY):
                witness = random_witness(rng, kind, curves, machines, bound)
                if accepts(refutation(machines, curves, bound, witness)):
                    assert bound == best
                    reached[kind] += 1
    assert min(reached[kind] for kind in kinds) >= 5


def test_a_unit_must_divide_every_time_under_the_bound_on_very_many_machines():
    inner = {"kind": "area", "sizes": by_name(1)}
    witness = {"kind": "unit", "unit": "1", "lower_bound": f"1/{10**12}", "witness": inner}
    assert accepts(refutation(10**12, [times(6, 3, 2, 2)], 1, witness))
    assert not accepts(refutation(10**12, [linear(6, "1/2")], 1, witness))


def test_a_table_of_every_size_must_hold_only_multiples_of_the_unit():
    inner = {"kind": "area", "sizes": by_name(1)}
    witness = {"kind": "unit", "unit": "2", "lower_bound": "1/10", "witness": inner}
    assert accepts(refutation(3, [times(4, 2, 2)], 2, witness))
    assert not accepts(refutation(3, [times(2, 2, "3/2")], 2, witness))
    assert not accepts(refutation(2, [times(2, 1)], 2, witness))
    gapped = {"kind": "table", "points": [["1", "2"], ["3", "2"]]}
    assert accepts(refutation(3, [gapped], 2, witness))
