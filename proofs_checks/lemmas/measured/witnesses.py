"""What the checker accepts of measured jobs is true."""

from fractions import Fraction
from functools import cache
from json import dumps, loads
from random import Random

from hypothesis import strategies as st

import exact
from certificates import FalseClaim, verify
from exact.core.output import Document
from exact.measured.instance import Measured
from proofs_checks import Trial, lemma, optimum
from proofs_checks.lemmas.checker.tampering import HARD, accepted_changes
from proofs_checks.strategies.measured import measured_instances

_GIVEN = {"instance": measured_instances(max_jobs=4, after=True), "seed": st.integers(0, 2**32)}
_KEYS = ("chain", "group", "padding", "parts")
_ATTEMPTS = 12


@lemma("measured", "Charges", given=_GIVEN, hard=[f"{key} meets the optimum" for key in _KEYS])
def no_charges_prove_too_much(trial: Trial, instance: Measured, seed: int) -> None:
    """Whatever the charges and their prices, they prove no bound above the optimum."""
    rng, best = Random(seed), optimum(instance).low
    absent = dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding"))
    name = "critical-path" if instance.arcs else "pools"
    head = {"format": 2, "instance": instance.document(), "algorithm": name, "target": "0"}

    def proves(charges: list[Document], bound: Fraction) -> bool:
        witness = {"kind": "prices", "charges": charges}
        try:
            verify({**head, **absent, "lower_bound": str(bound), "witness": witness})
        except FalseClaim:
            return False
        return True

    is_hard = best and not proves([], best)
    for _ in range(_ATTEMPTS):
        charges = [_any_charge(instance, rng) for _ in range(rng.choice([1, 1, 2]))]
        above = best + rng.choice([Fraction(1, 1000), Fraction(1)])
        trial.require(not proves(charges, above), "no bound above the optimum is accepted")
        if is_hard and proves(charges, best):
            for key in _KEYS:
                trial.reach(f"{key} meets the optimum", key in charges[0])


def _any_charge(instance: Measured, rng: Random) -> Document:
    price, job = str(rng.randint(1, 3)), rng.choice(instance.jobs)
    if rng.random() < 0.25:
        chain = [job.name]
        while job.after:
            chain.insert(0, (job := instance.jobs[rng.choice(job.after)]).name)
        return {"chain": chain, "price": price}
    extras = {"group": rng.randint(2, 4), "padding": {job.name: rng.randint(1, 3)}}
    extras["parts"] = rng.randint(2, 4)
    chosen = {key: value for key, value in extras.items() if rng.random() < 0.5}
    return {"pool": rng.choice(instance.pools), "price": price, **chosen}


@lemma("checker", "Measured", given=_GIVEN, hard=[*HARD, "a changed bound meets the optimum"])
def accepted_bounds_are_true(trial: Trial, instance: Measured, seed: int) -> None:
    """A changed certificate that is accepted has lower bound <= optimum <= value."""
    search = cache(lambda text: optimum(loads(text)).low)
    certificate = exact.solve(instance, prove_optimal=True).certificate()
    for changed, verified in accepted_changes(trial, certificate, seed):
        best, bound = search(dumps(changed["instance"])), Fraction(changed["lower_bound"])
        trial.reach("a changed bound meets the optimum", 0 < best == bound)
        trial.at_most(bound, best, "the accepted lower bound")
        if verified.value is not None:
            trial.at_most(best, verified.value, "the optimum")
