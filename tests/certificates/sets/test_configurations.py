"""The rule ``configurations``: on tight proofs by hand, and against exhaustive search."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, product
from math import ceil
from random import Random

import pytest

import exact
from certificates import FalseClaim, Unreadable, kernel, limits, verify
from certificates.audit import Audit
from certificates.checker import verify_by_hand
from certificates.document import Field
from certificates.sets.packing import Item, most_gain
from certificates.unrelated.instance import read_instance
from proofs_checks import optimum
from tests.certificates.sets.test_rules import branching, clique, on, refutation, use
from tests.forgery import (
    DELETE,
    assert_false,
    assert_no_field_goes_unread,
    assert_unreadable,
    forged,
    up,
)
from tests.instances import amdahl, linear, table, unrelated


def texts(numbers):
    return {name: str(number) for name, number in numbers.items()}


def band(start, **prices):
    return {"from": start, "prices": texts(prices)}


def configurations(jobs, gains, prices=(), grid=1):
    return {
        "kind": "configurations",
        "grid": str(grid),
        "jobs": {name: x if isinstance(x, list) else str(x) for name, x in jobs.items()},
        "prices": texts(dict(prices)),
        "gains": texts(gains),
    }


def proof(instance, bound, witness):
    return refutation(instance, str(bound), witness) | {"format": 2}


# Under 5 a machine holds one of the jobs 3, 3 and 2, though together they take only 8.
THREE = unrelated(["x", "y"], linear(3), linear(3), linear(2), norm="inf")
EACH = configurations({"a": 1, "b": 1, "c": 1}, {"x": 1, "y": 1})
PLAIN = proof(THREE, 5, EACH)
# The times 3.1, 3.1 and 2.1 round down to the same cells.
ROUNDED = proof(
    unrelated(["x", "y"], *(linear(f"{k}1/10") for k in (3, 3, 2)), norm="inf"), 5, EACH
)
# Jobs a and b take 4 alone, or 3 on both machines, and pay 6 either way. Job c pays 1 for its time.
# Under 4.5 each machine earns less than 4.5 for its time, and gains 2 from one long job.
MALLEABLE = unrelated(["x", "y"], amdahl(4, "1/2"), amdahl(4, "1/2"), linear(1))
LONG = [band(4, x=6, y=6)]
BANDS = proof(
    MALLEABLE,
    "449/100",
    configurations({"a": LONG, "b": LONG}, {"x": 2, "y": 2}, {"x": 1, "y": 1}),
)
# Jobs a and b must both use x, once a is barred from y.
CASES = proof(
    unrelated(["x", "y"], linear(3), (linear(2), on("x")), (linear(2), on("y")), norm="inf"),
    5,
    branching(
        use("a", "y"),
        configurations({"a": 1, "c": 1}, {"x": 0, "y": 1}),
        configurations({"a": 1, "b": 1}, {"x": 1, "y": 0}),
    ),
)


@pytest.mark.parametrize("certificate", [PLAIN, BANDS, CASES])
def test_a_proof_holds_in_both_checkers_and_only_in_format_2(certificate):
    assert verify(certificate).machine_proved
    assert_no_field_goes_unread(certificate)
    assert_unreadable(certificate, {"format": 1}, "configurations, which needs format 2")


def test_the_rule_serves_identical_machines_and_concave_speeds():
    jobs = unrelated(2, *[table((1, 3))] * 3)["jobs"]
    counted = {"model": "identical", "machines": 2, "jobs": jobs}
    speed = {"kind": "best", "count": 1, "values": {"x": "1/3", "y": "1/3"}}
    jobs = [{"name": name, "speed": speed} for name in "abc"]
    concave = {"model": "substitutes", "machines": ["x", "y"], "jobs": jobs}
    by_number = branching(configurations({"a": 1, "b": 1, "c": 1}, {"0": 1, "1": 1}))
    for certificate in (proof(counted, 6, by_number), proof(concave, 6, EACH)):
        assert verify(certificate).machine_proved
        assert_false(certificate, {"lower_bound": up}, "can gain 2, more than 1")


def test_the_rule_is_new_under_a_unit_too():
    inner = {"kind": "unit", "unit": "1", "lower_bound": "9/2", "witness": EACH}
    certificate = forged(PLAIN, {"witness": inner})
    assert verify(certificate).lower_bound == 5
    assert_unreadable(certificate, {"format": 1}, "needs format 2")


def test_a_proof_holds_at_the_edge_of_the_rule():
    spare = {
        "instance": exact.load(
            unrelated(["x", "y"], *map(linear, (3, 3, 2, 1)), norm="inf")
        ).document()
    }
    doubled = [band(8, x=12, y=12)]
    for certificate, changes in [
        (
            PLAIN,
            {"witness": configurations(dict.fromkeys("abc", 10**18), dict.fromkeys("xy", 10**18))},
        ),
        (PLAIN, {"witness.grid": f"5/{10**9}"}),
        (PLAIN, {"witness.jobs.c": [band(2, x=1, y=1)]}),
        (PLAIN, {"witness.jobs.c": [band(0), band(2, x=1, y=1)]}),
        (PLAIN, spare | {"witness.jobs.d": "0"}),
        (PLAIN, spare | {"witness.jobs.d": [band(0)]}),
        (
            BANDS,
            {
                "witness.grid": "1/2",
                "witness.jobs": {"a": doubled, "b": doubled},
                "witness.gains": {"x": "4", "y": "4"},
            },
        ),
    ]:
        assert verify(forged(certificate, changes)).machine_proved


def test_a_machine_gains_nothing_from_a_job_that_takes_the_whole_deadline_on_it():
    """The time 3 on y rounds down to one cell, for which y has room."""
    job = linear(6), {"speeds": {"x": 3, "y": 2}}
    leaf = configurations({"a": 1, "b": 1}, {"x": 1, "y": 0}, grid=2)
    certificate = proof(unrelated(["x", "y"], job, job, norm="inf"), 3, leaf)
    assert verify(certificate).lower_bound == 3
    assert_false(certificate, {"lower_bound": up}, "'y' can gain 1, more than 0")


@pytest.mark.parametrize(("bound", "entries"), [("1", 6), ("5", 24)])
def test_the_prices_and_the_items_of_all_jobs_count_as_one_table(bound, entries, monkeypatch):
    """At the bound 1 a job is too slow, so that only the prices are read."""
    monkeypatch.setattr(limits, "TABLE_BYTES", 100 * entries)
    verify_by_hand(forged(PLAIN, {"lower_bound": bound}))
    monkeypatch.setattr(limits, "TABLE_BYTES", 100 * entries - 1)
    assert_unreadable(PLAIN, {"lower_bound": bound}, "a table past the limit")


def test_the_explanation_gives_both_sides():
    assert "earn at most 2, but the jobs pay at least 3" in " ".join(verify(PLAIN).steps)


TOO_LITTLE = "the jobs pay no more than the machines can earn"


@pytest.mark.parametrize(
    ("certificate", "changes", "message"),
    [
        (PLAIN, {"lower_bound": up}, "'x' can gain 2, more than 1"),
        (ROUNDED, {"lower_bound": up}, "'x' can gain 2, more than 1"),
        (PLAIN, {"witness.gains.y": "0"}, "'y' can gain 1, more than 0"),
        (PLAIN, {"witness.gains.y": "2"}, TOO_LITTLE),
        (PLAIN, {"witness.jobs.c": DELETE}, TOO_LITTLE),
        (PLAIN, {"witness.jobs.c": "2"}, "'x' can gain 2, more than 1"),
        (PLAIN, {"witness.jobs.c": [band(0, x=1)]}, TOO_LITTLE),
        (PLAIN, {"witness.jobs.c": [band(3, x=1, y=1)]}, TOO_LITTLE),
        (PLAIN, {"witness.jobs.c": "-1"}, "witness.jobs.c is negative"),
        (PLAIN, {"witness.grid": "2"}, "'x' can gain 2, more than 1"),
        (PLAIN, {"witness.grid": "4"}, "'x' can gain 3, more than 1"),
        (PLAIN, {"witness.grid": "0"}, "witness.grid is not positive"),
        (PLAIN, {"witness.grid": "-1"}, "witness.grid is not positive"),
        (PLAIN, {"witness.jobs.z": "1", "witness.jobs.c": DELETE}, "the unknown job 'z'"),
        (BANDS, {"lower_bound": "9/2"}, TOO_LITTLE),
        (BANDS, {"witness.gains.x": "1"}, "'x' can gain 2, more than 1"),
        (BANDS, {"witness.jobs.a.0.from": 3}, "'x' can gain 3, more than 2"),
        (BANDS, {"witness.jobs.a.0.from": 5}, TOO_LITTLE),
        (BANDS, {"witness.jobs.a.0.prices.x": "5"}, TOO_LITTLE),
        (BANDS, {"witness.prices": {}}, TOO_LITTLE),
        (CASES, {"lower_bound": up}, "'y' can gain 2, more than 1"),
        (CASES, {"witness.cases": lambda x: [x[0], x[2], x[1]]}, "can gain 1, more than 0"),
    ],
)
def test_a_forgery_is_refused_by_each_checker(certificate, changes, message):
    verify_by_hand(certificate)
    assert_false(certificate, changes, message)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"witness.gains.y": DELETE}, "name every machine"),
        ({"witness.jobs.a": "1/2"}, "be a whole number"),
        ({"witness.jobs.a": str(10**18 + 1)}, "be a whole number"),
        ({"witness.gains.x": "3/2"}, "be whole numbers"),
        ({"witness.prices.x": str(10**18 + 1)}, "be whole numbers"),
        ({"witness.grid": f"1/{10**9}"}, "at most 1,000,000,000 times"),
        ({"witness.jobs.a": [band(1, x=1), band(1, x=1)]}, "be a count from 2"),
        ({"witness.jobs.a": [band(0), band(2), band(1)]}, "be a count from 3"),
        ({"witness.jobs.a": [band(-1)]}, "be a count from 0"),
    ],
)
def test_a_witness_out_of_form_is_unreadable(changes, message):
    assert_unreadable(PLAIN, changes, message)


def test_the_kernel_lets_no_machine_go_unlisted():
    with pytest.raises(FalseClaim):
        kernel.confirm(forged(PLAIN, {"lower_bound": "6", "witness.gains": {"x": "2"}}))


def test_a_job_without_a_set_closes_its_case():
    nothing = configurations({}, {"x": 0, "y": 0})
    cases = branching(
        use("b", "x"), use("a", "x"), clique("a", "b"), *CASES["witness"]["cases"][1:2]
    )
    verify(forged(CASES, {"witness.cases": [*cases["cases"], nothing]}))


def test_the_knapsack_agrees_with_trying_every_packing():
    for rng in map(Random, range(300)):
        groups = [
            [Item(rng.randint(0, 9), rng.randint(-5, 40)) for _ in range(rng.randint(0, 2))]
            for _ in range(rng.randint(0, 6))
        ]
        capacity, packings = rng.randint(0, 20), product(*([(0, 0), *group] for group in groups))
        best = max(sum(x[1] for x in p) for p in packings if sum(x[0] for x in p) <= capacity)
        for floor in (0, max(best - 1, 0), best, best + 1):
            assert most_gain(groups, capacity, floor, Audit()) == max(best, floor)


def test_the_knapsack_follows_only_the_packings_that_could_pass_the_floor():
    rng = Random(0)
    groups = [[Item(rng.randint(0, 99), rng.randint(1, 9999)) for _ in range(2)] for _ in range(80)]
    best = most_gain(groups, 800, 0, Audit())
    audit = Audit()
    assert most_gain(groups, 800, best, audit) == best
    assert audit.work < 20 * len(groups)


def test_a_hard_knapsack_stops_at_the_limits(monkeypatch):
    sizes = [2**k for k in range(1, 28)]  # No bound prunes these, and no two sums are equal.
    jobs = [(linear(size), {"name": f"j{size}"}) for size in sizes]
    leaf = configurations({f"j{size}": size for size in sizes}, {"x": 2**27})
    certificate = proof(unrelated(["x"], *jobs), 2**27 + 2, leaf)
    monkeypatch.setattr(limits, "WORK", 50_000)
    assert_unreadable(certificate, {}, "limit of 50,000 steps")
    monkeypatch.setattr(limits, "TABLE_BYTES", 100_000)
    assert_unreadable(certificate, {}, "a table past the limit")


def random_proof(rng):
    """Return an instance, a bound and a leaf with true gains; and whether the rule holds.

    The specification is followed word for word, by trying every set and every packing.
    """
    machines, norm = ["x", "y"], rng.choice(["inf", 1, 1])
    speeds = [{"speeds": {i: rng.randint(1, 2) for i in machines}} for _ in range(3)]
    entries = [(amdahl(rng.randint(2, 6), "1/2"), own) for own in speeds]
    instance = unrelated(machines, *entries, norm=norm)
    grid, bound = Fraction(1, rng.randint(1, 3)), Fraction(rng.randint(12, 24), 4)
    by_cell = {i: rng.choice([0, 1, 1, 1]) for i in machines}
    sets = [s for k in (1, 2)[: 1 if norm == "inf" else 2] for s in combinations(machines, k)]
    paid, jobs, items = 0, {}, {i: [] for i in machines}
    for name, job in read_instance(Field(exact.load(instance).document())).jobs.items():
        times = {s: Fraction(job.time(s, Audit()).low) / grid for s in sets}
        starts = sorted(rng.sample(range(ceil(bound / grid) + 1), rng.randint(0, 2)))
        bands = [(k, {i: k + rng.randint(1, 3) for i in machines}) for k in starts]
        first, *ends = (min(k, bound / grid) for k in (*starts, bound / grid))
        costs = [t * sum(map(by_cell.get, s)) for s, t in times.items() if t < first]
        for (_, prices), end in zip(bands, ends, strict=True):
            costs += [sum(map(prices.get, s)) for s, t in times.items() if t < end]
        paid += min(costs, default=10**6)
        jobs[name] = [band(k, **prices) for k, prices in bands]
        for i in machines:
            fewest = min(t for s, t in times.items() if i in s)
            sizes = [(max(k, fewest // 1), own[i]) for k, own in bands if fewest < bound / grid]
            items[i].append([(0, 0), *((size, w - by_cell[i] * size) for size, w in sizes)])
    gains = {
        i: max(sum(x[1] for x in p) for p in product(*own) if sum(x[0] for x in p) < bound / grid)
        for i, own in items.items()
    }
    holds = paid > sum(gains.values()) + bound / grid * sum(by_cell.values())
    return instance, bound, configurations(jobs, gains, by_cell, grid), holds, paid < 10**6


def test_both_checkers_follow_the_specification_and_never_pass_the_optimum():
    seen = Counter()
    for rng in map(Random, range(250)):
        instance, bound, leaf, holds, priced = random_proof(rng)
        seen[holds, priced] += 1
        if seen[holds, priced] > 20:
            continue
        certificate = proof(instance, bound, leaf)
        if holds:
            assert verify(certificate).lower_bound <= optimum(instance).low
            continue
        for check in (verify_by_hand, kernel.confirm):
            with pytest.raises((FalseClaim, Unreadable)):
                check(certificate)
    assert min(seen[True, True], seen[False, True]) > 5
