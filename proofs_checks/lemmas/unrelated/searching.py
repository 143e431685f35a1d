"""The search for the least feasible C, held against LP(C) as the paper defines it."""

from fractions import Fraction

from exact.core.result import Result, Rounding
from exact.unrelated.deadline import DeadlineSearch, Probe
from exact.unrelated.instance import Unrelated
from proofs_checks import Trial
from proofs_checks.lemmas.solving import solved
from proofs_checks.lemmas.unrelated.definitions import Program
from proofs_checks.lemmas.watching import watching

_LEAST_EPSILON = Fraction(1, 10**7)
"""The accuracy where times are irrational, or speeds are so fine that the two ends never meet."""


def searched(
    trial: Trial, instance: Unrelated, epsilon: Fraction | None
) -> tuple[Result, Rounding]:
    """Solve, and claim that the search ends with a vertex at a C within ε of its lower bound."""
    with watching(DeadlineSearch.probe) as probes, watching(DeadlineSearch.least_feasible) as ends:
        result, rounding = solved(instance, epsilon=epsilon)
    jobs, bound, target = instance.jobs, result.lower_bound, rounding.target
    rational = all(job.is_rational for job in jobs)
    is_exact = rational and all(job.speeds.unit == 1 or job.norm is None for job in jobs)
    allowed = max(epsilon or 0, 0 if is_exact else _LEAST_EPSILON) * (bound < target)
    trial.require(bound <= target <= bound * (1 + allowed), "the two ends are within ε")
    trial.equal(result.guarantee, rounding.ratio * (1 + allowed), "the guarantee")
    if rational:
        for call in probes[:2]:
            _require_ends(trial, instance, call.result)
        last = ends[0].result[0]
        rows = Program(jobs, last.relaxation.deadline).coefficients
        trial.require(rows == Program(jobs, target).coefficients, "the vertex is one of that LP(C)")
        trial.require(all(call.result.refuted <= bound for call in probes), "no bound is lost")
        trial.require(all(call.result.feasible >= target for call in probes), "no point is lost")
    return result, rounding


def _require_ends(trial: Trial, instance: Unrelated, probe: Probe) -> None:
    """Claim that a probe's point fits its upper end, and that nothing under its lower end fits."""
    Program(instance.jobs, probe.feasible).require_feasible(trial, probe.vertex.shares)
    under = probe.refuted * (1 - Fraction(1, 10**50))
    program = Program(instance.jobs, max(under, *(job.time() for job in instance.jobs)))
    trial.require(program.deadline > under or program.least_load() > under, "less is refuted")
