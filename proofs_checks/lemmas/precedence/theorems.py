"""Theorems 1 and 2 from end to end, against optima that are found in other ways."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from itertools import pairwise
from typing import Any
from unittest.mock import patch

from hypothesis import strategies as st

from exact.core.entries import Entry
from exact.precedence import proportional
from exact.precedence.allotments import short_allotments
from exact.precedence.instance import Precedence, read
from proofs_checks import Trial, lemma, optimum
from proofs_checks.exhaustive import Enclosure
from proofs_checks.exhaustive.curves import HIGH, LOW, power
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.precedence import rules
from proofs_checks.lemmas.precedence.instances import funnel, graph, powers
from proofs_checks.lemmas.solving import solved
from proofs_checks.lemmas.watching import watching
from proofs_checks.strategies.curves import rationals
from proofs_checks.strategies.precedence import precedence_instances

_DEFAULT = Fraction(1, 10)
EPSILONS = [_DEFAULT, Fraction(1, 10**6), Fraction(1)]

Composition = Fraction | Sequence[Any]
"""A job's size, or ["series", first, second], or ["parallel", first, second]."""


def _require_ratio(
    trial: Trial,
    instance: Precedence,
    epsilon: Fraction,
    best: Enclosure | None,
    sparing: bool = False,
) -> None:
    """With ``sparing``, solve as for a graph on which the paper's rule makes too many pieces."""
    most = -(10**9) if sparing else proportional.MOST_PIECES
    with (
        watching(short_allotments) as calls,
        watching(proportional.in_proportion) as runs,
        patch.object(proportional, "MOST_PIECES", most),
    ):
        result, rounding = solved(instance, epsilon=None if epsilon == _DEFAULT else epsilon)
    times = [job.curve.document() for job in instance.jobs if job.size]
    exponents = {f["exponent"] if f["kind"] == "power" else None for f in times}
    base = 1 if instance.continuous and len(exponents) <= 1 and None not in exponents else 2
    trial.equal(result.guarantee, base + epsilon, "the guarantee")
    starts = pairwise(piece.start for piece in rounding.schedule)
    trial.require(all(a <= b * (1 + rules.ROUNDING) for a, b in starts), "pieces are in order")
    for given, allotments in calls:
        trial.reach("sparing", sparing)
        rules.require_averages(trial, given["relaxation"], allotments)
        if sparing and base == 2:
            tails = instance.tails(allotments.times)
            rules.require_in_turn(trial, instance, allotments.shares, rounding.schedule, tails)
        else:
            drift = epsilon * 4 / 5 if sparing else rules.ROUNDING
            trial.equal([run.arguments["drift"] for run in runs], [drift * sparing], "the drift")
            rules.require_proportional(trial, instance, allotments.shares, rounding.schedule, drift)
    trial.reach("a job in several pieces", len(rounding.schedule) > len(instance.jobs))
    trial.reach("far above the LP", rounding.value > result.lower_bound * 3 / 2)
    if best is not None:
        trial.require(result.lower_bound <= best.high, "the lower bound is at most the optimum")
        trial.require(best.low <= rounding.value, "the optimum is at most the makespan")
    trial.at_most(rounding.value, (base + epsilon) * result.lower_bound, "the makespan")


def _optimum_if_tiny(instance: Precedence) -> Enclosure | None:
    most = 2 if instance.continuous else 4
    return optimum(instance) if len(instance.jobs) <= most and instance.machines <= 4 else None


@lemma(
    "precedence",
    "Theorem 1",
    given=mixture(
        st.fixed_dictionaries(
            {
                "instance": precedence_instances(irrational=True)
                | precedence_instances(max_jobs=3, allocation="continuous", irrational=True),
                "epsilon": st.sampled_from(EPSILONS),
            }
        ),
        *(
            arguments(instance=instances, epsilon=EPSILONS, sparing=[False, False, True])
            for instances in (graph, graph, partial(graph, jobs=4, continuous=True), funnel, powers)
        ),
    ),
    hard=["far above the LP", "a job in several pieces", "sparing"],
)
def concave_rates(
    trial: Trial, instance: Precedence, epsilon: Fraction, sparing: bool = False
) -> None:
    """For concave rates, the rounding is within 2 + ε of a lower bound on the optimum."""
    _require_ratio(trial, instance, epsilon, _optimum_if_tiny(instance), sparing)


@lemma(
    "precedence",
    "Theorem 2",
    given=mixture(
        arguments(
            instance=partial(graph, jobs=4, machines=4, power=True),
            epsilon=EPSILONS,
            sparing=[False, False, True],
        )
    ),
    hard=["a job in several pieces", "sparing"],
)
def one_power(trial: Trial, instance: Precedence, epsilon: Fraction, sparing: bool = False) -> None:
    """For continuous allocation and the rates c_j z^γ, the rounding is within 1 + ε."""
    _require_ratio(trial, instance, epsilon, _optimum_if_tiny(instance), sparing)


def series_parallel(composition: Composition, machines: int, exponent: Fraction) -> dict[str, Any]:
    """Return the task graph of a composition, with continuous allocation and power curves."""
    jobs: list[dict[str, Any]] = []

    def add(part: Composition, after: list[str]) -> list[str]:
        """Add a part's jobs, and return the last ones."""
        if isinstance(part, Sequence):
            kind, first, second = part
            ends = add(first, after)
            return add(second, ends) if kind == "series" else ends + add(second, after)
        time = {"kind": "power", "work": part, "exponent": exponent}
        jobs.append({"name": f"j{len(jobs)}", "time": time, "after": after})
        return [jobs[-1]["name"]]

    add(composition, [])
    return {"model": "precedence", "machines": machines, "allocation": "continuous", "jobs": jobs}


def closed_form(composition: Composition, machines: int, exponent: Fraction) -> Enclosure:
    """Return the optimum by Prasanna and Musicus: in parallel, sizes add in the (1/γ)-norm."""

    def size(part: Composition, side: int) -> Fraction:
        if not isinstance(part, Sequence):
            return part
        first, second = size(part[1], side), size(part[2], side)
        if part[0] == "series":
            return first + second
        total = power(first, 1 / exponent, side) + power(second, 1 / exponent, side)
        return power(total, exponent, side)

    low, high = (
        size(composition, side) / power(Fraction(machines), exponent, 1 - side)
        for side in (LOW, HIGH)
    )
    return Enclosure(low, high)


@lemma(
    "precedence",
    "Series-parallel graphs",
    given={
        "composition": st.recursive(
            rationals(30),
            lambda parts: st.tuples(st.sampled_from(["parallel", "series"]), parts, parts),
            max_leaves=8,
        ),
        "machines": st.sampled_from([4, 1, 7, 1000]),
        "exponent": st.sampled_from([Fraction(1, 2), Fraction(1, 10), Fraction(9, 10)]),
        "epsilon": st.sampled_from(EPSILONS),
    },
    hard=["a job in several pieces"],
)
def the_closed_form_is_met(
    trial: Trial, composition: Composition, machines: int, exponent: Fraction, epsilon: Fraction
) -> None:
    """On a series-parallel graph with the rates c_j z^γ, both ends are within 1 + ε of the
    optimum of Prasanna and Musicus."""
    instance = read(Entry(series_parallel(composition, machines, exponent)), None)
    _require_ratio(trial, instance, epsilon, closed_form(composition, machines, exponent))
