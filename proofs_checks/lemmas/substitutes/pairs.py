"""Solutions of (GS) to round: optimal ones, and planted ones.

Random instances almost never reach steps 2 and 3, or have two price classes. But the rounding
needs only Lemma 2 and the machines' rows, and a solution with these is easy to plant.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from random import Random

from hypothesis import strategies as st

from exact.core.entries import Entry
from exact.core.options import Options
from exact.core.output import Document
from exact.set_functions import SetFunction, read_set_function
from exact.substitutes.algorithms import ALGORITHMS, SubstitutesAlgorithm
from exact.substitutes.configuration import configure
from exact.substitutes.instance import Substitutes, read
from exact.substitutes.market import ExactMarket
from exact.substitutes.pair import Pair, Usage, by_machine
from exact.substitutes.relaxation import relax
from exact.substitutes.steps import step_of
from proofs_checks.lemmas.substitutes.instances import side_by_side, wide_instances
from proofs_checks.strategies.substitutes import substitutes_instances


def solutions(*names: str) -> st.SearchStrategy[Document]:
    """Draw one of the algorithms, with an instance to solve or a planted solution."""

    def for_algorithm(name: str) -> st.SearchStrategy[Document]:
        slowness = ALGORITHMS[name].slowness
        planted = st.integers(0, 2**32).map(lambda seed: _plant(Random(seed), 8 * slowness + 4))
        drawn = wide_instances(slowness), side_by_side(slowness), substitutes_instances(max_jobs=5)
        unsolved = (st.fixed_dictionaries({"instance": instances}) for instances in drawn)
        sources = st.sampled_from([planted, planted, *unsolved]).flatmap(lambda source: source)
        return sources.map(lambda source: {"algorithm": name, **source})

    return st.sampled_from(names or ("configuration",) * 7 + tuple(ALGORITHMS)).flatmap(
        for_algorithm
    )


def unpack(solution: Document) -> tuple[Pair, SubstitutesAlgorithm]:
    algorithm = ALGORITHMS[solution["algorithm"]]
    if "instance" in solution:
        return solved(read(Entry(solution["instance"]), None)), algorithm
    return [_usage(job) for job in solution["planted"]], algorithm


def group(solution: Document, step: int) -> tuple[Pair, SubstitutesAlgorithm]:
    """Return the jobs that one step assigns."""
    pair, algorithm = unpack(solution)
    return [usage for usage in pair if step_of(usage, algorithm.slowness) == step], algorithm


def solved(instance: Substitutes) -> Pair:
    """Return an optimal pair at the bound of (P)."""
    market = ExactMarket.of([job.speed for job in instance.jobs], len(instance.machines))
    relaxation = relax(market, Options())
    return configure(market, relaxation.witness.bound, relaxation.columns, Options())


def load(jobs: Pair, sets: Sequence[frozenset[int]]) -> Fraction:
    times = (1 / usage.speed(held) for usage, held in zip(jobs, sets, strict=True))
    return max(by_machine(zip(sets, times, strict=True)).values(), default=Fraction(0))


def crowd(sets: Iterable[Iterable[int]]) -> int:
    """Return the most sets that hold one machine."""
    return max(Counter(i for held in sets for i in held).values(), default=0)


def _plant(rng: Random, machines: int) -> Document:
    """Draw jobs, and keep those that the machines' rows have room for."""
    jobs: list[Document] = []
    used: list[tuple[Iterable[int], Fraction]] = []
    kappas = rng.choice([("1/3",), ("1/3", "3/8"), ("1/3", "1/2"), ("1/2",)])
    for _ in range(rng.randint(2, 4)):
        job = _plant_job(rng, machines, Fraction(rng.choice(kappas)))
        more = [*used, *job["shares"]]
        if max(by_machine(more).values()) <= 1:
            jobs, used = [*jobs, job], more
    return {"planted": jobs}


def _plant_job(rng: Random, machines: int, kappa: Fraction) -> Document:
    """Take a weighted rank, with prices that leave a machine a gain of about κ x its weight.

    A best set then costs about (2 - κ)/κ. Equal gains make the price classes compete.
    """
    names = [str(i) for i in range(machines)]
    levels = rng.choice([(1, 2), (1, 2, 4), (1, 2, 3), (1,)])
    weights = [rng.choice(levels) for _ in names]
    mean = sum(levels) // len(levels)
    gains = rng.choice([weights, [mean] * machines]).copy()
    if rng.random() < 0.3:  # One machine that is just fast.
        weights[0] = gains[0] = 3 * mean
    order = rng.sample(names, machines)
    blocks = [order[k : k + 6] for k in range(0, machines, 6)]
    most = rng.choice([5, 5, 3])
    limits = [{"members": block, "count": rng.randint(most - 1, most + 1)} for block in blocks]
    speed = {"kind": "matroid", "values": dict(zip(names, weights, strict=True)), "limits": limits}
    offers = zip(weights, gains, strict=True)
    prices = [2 * weight - kappa * gain * (rng.random() > 0.05) for weight, gain in offers]

    # Each gain is a multiple of 1/24, so that a slight noise only breaks ties.
    function = _function(speed, machines)
    noisy = ([float(p) + rng.uniform(-1e-6, 1e-6) for p in prices] for _ in range(3))
    sets = list(dict.fromkeys(function.in_floats().demand(2.0, noise) for noise in noisy))
    bills = [sum(prices[i] for i in held) for held in sets]
    unit = 2 * function.value(sets[0]) - bills[0]
    parts = [rng.randint(1, 4) for _ in sets]
    spent = sum(part * bill for part, bill in zip(parts, bills, strict=True)) / unit
    shares = [[sorted(held), part / spent] for held, part in zip(sets, parts, strict=True)]
    return {"speed": speed, "prices": prices, "unit": unit, "shares": shares}


def _usage(job: Document) -> Usage:
    prices, unit = list(map(Fraction, job["prices"])), Fraction(job["unit"])
    shares = {frozenset(held): Fraction(share) for held, share in job["shares"]}
    return Usage(_function(job["speed"], len(prices)), 1 / unit, unit, prices, shares)


def _function(speed: Document, machines: int) -> SetFunction[Fraction]:
    return read_set_function(Entry(speed), {str(i): i for i in range(machines)}, "machine")
