"""Schedules and allocations, against exhaustive search."""

from collections import Counter
from fractions import Fraction
from functools import cache, partial
from json import dumps, loads
from random import Random

from hypothesis import strategies as st

import exact
from exact.core.output import Document
from proofs_checks import Trial, lemma, optimum
from proofs_checks.exhaustive.set_functions import values
from proofs_checks.lemmas.checker.tampering import HARD, accepted_changes
from proofs_checks.strategies.fair import fair_instances
from proofs_checks.strategies.identical import identical_instances
from proofs_checks.strategies.precedence import precedence_instances
from proofs_checks.strategies.substitutes import substitutes_instances
from proofs_checks.strategies.unrelated import unrelated_instances

_SEEDS = st.integers(0, 2**32)
_PLAIN = [{"improve": False}, {}]
_PROVING = [*_PLAIN, {"prove_optimal": True}]
_EAGER = [{"prove_optimal": True}, {}, *_PROVING]


def _crowded(model: str, seed: int) -> Document:
    """Three jobs of about one length on two machines. No LP is tight, so the proof is on sets."""
    rng = Random(seed)

    def job(name: str) -> Document:
        speeds = {machine: Fraction(rng.randint(10, 14), 10) for machine in "xy"}
        if model == "substitutes":
            return {"name": name, "speed": {"kind": "best", "count": 1, "values": speeds}}
        time = {
            "kind": "amdahl",
            "work": rng.randint(8, 11),
            "serial": Fraction(rng.randint(4, 8), 10),
        }
        return {"name": name, "time": time, "speeds": speeds}

    return {"model": model, "machines": ["x", "y"], "jobs": [job(name) for name in "abc"]}


def _by_pigeonhole(crowded: Document) -> Document:
    """Refute a target with a witness ``sets``: two of the three jobs must share a machine."""
    shortest = min(optimum(crowded | {"jobs": [job]}).low for job in crowded["jobs"])
    witness = {"kind": "sets", "prices": {"x": "1", "y": "1"}, "parts": 2}
    absent = dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding"))
    return absent | {"witness": witness, "lower_bound": str(2 * shortest), "target": str(shortest)}


def _half_crowded(model: str, others: st.SearchStrategy[Document]) -> st.SearchStrategy[Document]:
    crowded = _SEEDS.map(partial(_crowded, model))
    return st.booleans().flatmap(lambda is_plain: others if is_plain else crowded)


_MODELS = {
    "Unrelated": (
        _half_crowded(
            "unrelated",
            unrelated_instances(max_jobs=3)
            | unrelated_instances(max_jobs=3, norms=("inf", 2, 1), irrational=True),
        ),
        _EAGER,
    ),
    "Weighted": (unrelated_instances(max_jobs=3, max_machines=2, weighted=True), _PLAIN),
    "Identical": (identical_instances(max_jobs=4, irrational=True), _PROVING),
    "Precedence": (
        precedence_instances(max_jobs=3, max_machines=3)
        | precedence_instances(max_jobs=2, allocation="continuous", irrational=True),
        [*_PLAIN, {"whole_machines": True}],
    ),
    "Substitutes": (_half_crowded("substitutes", substitutes_instances(max_machines=3)), _EAGER),
}


_ON_SETS = ("a witness of the kind sets", "a witness of the kind branching")
_RARE = {"Unrelated": (*_ON_SETS, "the kernel alone accepts a change"), "Substitutes": _ON_SETS}


def accepted_bounds_are_true(
    trial: Trial, instance: exact.Instance, options: Document, seed: int
) -> None:
    """A changed certificate that is accepted has lower bound <= optimum <= value."""
    if instance.document().get("allocation") == "continuous":
        options.pop("whole_machines", None)
    search = cache(lambda text: optimum(loads(text)))
    certificate = exact.solve(instance, **options).certificate()
    if seed % 2 and certificate["instance"].get("machines") == ["x", "y"]:
        certificate |= _by_pigeonhole(certificate["instance"])
    for changed, verified in accepted_changes(trial, certificate, seed):
        best, bound = search(dumps(changed["instance"])), Fraction(changed["lower_bound"])
        trial.reach("a changed bound meets the optimum", 0 < best.low <= bound)
        trial.at_most(bound, best.high, "the accepted lower bound")
        if verified.value is None or verified.guarantee is None:
            trial.require(Fraction(changed["target"]) < best.high, "the target is refuted")
        else:
            trial.at_most(best.low, verified.value, "the optimum")
            trial.at_most(verified.value, verified.guarantee * bound, "the accepted value")


for _name, (_instances, _options) in _MODELS.items():
    lemma(
        "checker",
        _name,
        given={"instance": _instances, "options": st.sampled_from(_options), "seed": _SEEDS},
        hard=[*HARD, "a changed bound meets the optimum", *_RARE.get(_name, ())],
    )(accepted_bounds_are_true)


@lemma(
    "checker",
    "Fair",
    given={
        "instance": fair_instances(max_items=4, additive=True) | fair_instances(max_items=3),
        "options": st.sampled_from([*_PROVING, {"sharing": False}]),
        "seed": _SEEDS,
    },
    hard=[*HARD, "a changed bound meets the optimum"],
)
def accepted_allocations_are_true(
    trial: Trial, instance: exact.Instance, options: Document, seed: int
) -> None:
    """A changed certificate that is accepted has the value, the sharing and the bound it states."""
    certificate = exact.solve(instance, **options).certificate()
    for changed, verified in accepted_changes(trial, certificate, seed):
        document, bound = changed["instance"], Fraction(changed["upper_bound"])
        best = optimum(document).low
        trial.reach("a changed bound meets the optimum", 0 < bound <= best)
        trial.at_most(best, bound, "the optimum")
        if verified.value is None:
            trial.require(best < Fraction(changed["target"]), "the target is refuted")
            continue
        bundles = changed["bundles"]
        worth = (
            values(agent["utility"], document["items"])[frozenset(bundles.get(agent["name"], ()))]
            for agent in document["agents"]
        )
        uses = Counter(item for bundle in bundles.values() for item in bundle)
        trial.equal(verified.value, min(worth), "the accepted value")
        trial.equal(changed["sharing"], max(uses.values(), default=1), "the accepted sharing")
        if verified.guarantee is not None:
            trial.at_most(bound, verified.guarantee * verified.value, "the accepted upper bound")
