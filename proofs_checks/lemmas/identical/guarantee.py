"""Theorem 2 from end to end, and the soundness of the witnesses on which it rests."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate
from random import Random

from hypothesis import strategies as st

import exact
from certificates import FalseClaim, verify
from certificates.audit import Audit
from certificates.document import Field
from certificates.identical.instance import read_instance
from certificates.identical.witnesses import check_witness
from exact.core.output import Document, spelled
from exact.core.rationals import to_fmpq
from exact.identical.bounds import Prover
from exact.identical.improve.packing import classes, proposed_weights
from exact.identical.instance import Identical
from exact.identical.timing import timings
from proofs_checks import Trial, lemma, optimum
from proofs_checks.lemmas.identical.definitions import Times
from proofs_checks.strategies.identical import identical_instances

_KINDS = ["longest-job", "area", "midpoint", "knapsack", "packing", "unit"]


@lemma(
    "identical",
    "Theorem 2",
    given={
        "instance": identical_instances(max_jobs=8, max_machines=8, irrational=True),
        "algorithm": st.sampled_from(["shelves", "shelves-paper"]),
        "epsilon": st.sampled_from(["1/1000", "1/10", "1"]).map(Fraction),
    },
    hard=["three shelves", "one shelf", "a witness beyond the area"],
)
def shelves_meet_their_guarantee(
    trial: Trial, instance: Identical, algorithm: str, epsilon: Fraction
) -> None:
    """The schedule is feasible, and ends by 3/2 + ε times a bound that the checker accepts."""
    certificate = exact.solve(
        instance, algorithm=algorithm, epsilon=epsilon, improve=False
    ).certificate()
    proved = verify(certificate)
    trial.reach("three shelves" if "height" in certificate["rounding"] else "one shelf")
    trial.reach("a witness beyond the area", "price" in certificate["witness"])
    promise = (Fraction(3, 2) + epsilon) * (proved.lower_bound or 0)
    trial.at_most(proved.value or 0, promise, "the makespan")


@lemma(
    "identical",
    "Theorem 2",
    given={"machines": st.integers(1, 12), "each": st.integers(2, 12)},
    as_printed=True,
)
def epsilon_needs_no_dividing(trial: Trial, machines: int, each: int) -> None:
    """Shelves of height (1 + 4ε) d give 3/2 + ε.

    Here ε = 1/10 and d = 1 is the optimum: each machine's share is so many equal small jobs.
    """
    end, loads = Fraction(3, 2) * Fraction(14, 10), [Fraction(0)]
    for time in [Fraction(1, each)] * (machines * each):  # Next fit.
        if loads[-1] + time > end:
            loads.append(Fraction(0))
        loads[-1] += time
    trial.at_most(max(loads), Fraction(16, 10), "the makespan")


def _witnesses(instance: Identical, bound: Fraction, rng: Random) -> Iterator[Document]:
    """Yield the solver's best attempts at proving a bound, and random ones of every kind."""
    times, jobs, machines = Times(instance), timings(instance), instance.machines
    names = [job.name for job in instance.jobs]
    yield from ({"kind": "longest-job", "job": name} for name in names)
    if all(times.least(j, bound, strict=True) for j in times.jobs):
        yield Prover(instance, jobs).probe(to_fmpq(bound), None).witness
        cells = rng.choice([6, 12, 24])
        weights = proposed_weights([classes(job, to_fmpq(bound), cells) for job in jobs], cells)
        yield {"kind": "packing", "weights": weights}
    for slip in (0, 0, 1, 1):
        sizes, halves = (
            {
                name: size and max(1, min(machines, size + rng.randint(-slip, slip)))
                for j, name in enumerate(names)
                for size in [times.least(j, limit, strict=True) or fallback]
            }
            for limit, fallback in ((bound, machines), (bound / 2, None))
        )
        yield {"kind": "area", "sizes": sizes}
        price = bound * Fraction(rng.randint(0, 8), 4)
        for kind in ("midpoint", "knapsack"):
            yield {"kind": kind, "price": price, "sizes": sizes, "half_sizes": halves}
        steps = [rng.randint(0, 2) for _ in range(rng.randint(0, 8))]
        yield {"kind": "packing", "weights": [0, *accumulate(steps)]}


@lemma(
    "identical",
    "Witnesses",
    given={
        "instance": identical_instances(),
        "excess": st.sampled_from(["1e-30", "1/100", "1/3"]).map(Fraction),
        "seed": st.integers(0, 10**6),
    },
    hard=[f"{kind} proves the optimum" for kind in _KINDS],
)
def no_witness_passes_the_optimum(
    trial: Trial, instance: Identical, excess: Fraction, seed: int
) -> None:
    """The checker accepts no witness, of any kind, for a bound above the optimum."""
    best, rng = optimum(instance).high, Random(seed)
    checked = read_instance(Field(instance.document()))
    for bound in (best, best * (1 + excess)):
        unit = Fraction(1, rng.choice([1, 1, 2, 12]))
        weaker = max(bound - unit * Fraction(99, 100), bound / 2)
        rounded = (
            {"kind": "unit", "unit": unit, "lower_bound": weaker, "witness": inner}
            for inner in _witnesses(instance, weaker, rng)
        )
        for witness in (*_witnesses(instance, bound, rng), *rounded):
            try:
                check_witness(checked, Field(spelled(witness)), bound, Audit())
            except FalseClaim:
                continue
            trial.require(bound == best, f"a witness of the kind {witness['kind']} is sound")
            trial.reach(f"{witness['kind']} proves the optimum")
