"""Two properties of a user's own: python -m proofs_checks campaign --properties conjectures.py"""

import exact
from proofs_checks import lemma, optimum
from proofs_checks.strategies import unrelated_instances

UNIFORM = {"instance": unrelated_instances(speeds="uniform")}


@lemma("mine", "Conjecture 1", given=UNIFORM, hard=["a job on several machines"])
def rounding_is_within_three(trial, instance):
    """On uniform machines, the rounding takes at most three times the optimum."""
    result = exact.solve(instance, improve=False)
    trial.reach("a job on several machines", any(len(s.machines) > 1 for s in result.schedule))
    trial.at_most(result.value, 3 * optimum(instance).high, "the makespan")


@lemma("mine", "Conjecture 2", given=UNIFORM)
def relaxation_is_tight(trial, instance):
    """On uniform machines, the LP's bound is the optimum."""
    result = exact.solve(instance, improve=False)
    trial.at_most(optimum(instance).low, result.lower_bound, "the optimum")
