"""Theorems 1 and 2 from end to end, against optima that are found in other ways."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from hypothesis import strategies as st

from certificates import verify
from exact.core.entries import Entry
from exact.core.options import Options
from exact.precedence.instance import Precedence, read
from exact.precedence.solve import solve
from proofs_checks import Trial, lemma, optimum
from proofs_checks.exhaustive import Enclosure
from proofs_checks.exhaustive.curves import HIGH, LOW, power
from proofs_checks.strategies.curves import rationals
from proofs_checks.strategies.precedence import precedence_instances

EPSILONS = st.sampled_from([Fraction(1, 10), Fraction(1, 10**6), Fraction(1)])

Composition = Fraction | Sequence[Any]
"""A job's size, or ["series", first, second], or ["parallel", first, second]."""


def _require_ratio(
    trial: Trial, instance: Precedence, epsilon: Fraction, base: int, best: Enclosure
) -> None:
    result = solve(instance, Options(epsilon=epsilon))
    value = verify(result.certificate()).value or Fraction(0)
    trial.reach("a schedule over the optimum", value > best.high * Fraction(1001, 1000))
    trial.reach("a job in several pieces", len(result.schedule or ()) > len(instance.jobs))
    trial.require(result.lower_bound <= best.high, "the lower bound is at most the optimum")
    trial.require(best.low <= value, "the optimum is at most the makespan")
    trial.at_most(value, (base + epsilon) * result.lower_bound, "the makespan")


@lemma(
    "precedence",
    "Theorem 1",
    given={
        "instance": st.one_of(
            precedence_instances(irrational=True),
            precedence_instances(max_jobs=4, allocation="continuous", irrational=True),
        ),
        "epsilon": EPSILONS,
    },
    hard=["a schedule over the optimum"],
)
def concave_rates(trial: Trial, instance: Precedence, epsilon: Fraction) -> None:
    """For concave rates, the rounding is within 2 + ε of a lower bound on the optimum."""
    _require_ratio(trial, instance, epsilon, 2, optimum(instance))


@lemma(
    "precedence",
    "Theorem 2",
    given={
        "instance": precedence_instances(max_jobs=4, allocation="continuous", one_power=True),
        "epsilon": EPSILONS,
    },
    hard=["a job in several pieces"],
)
def one_power(trial: Trial, instance: Precedence, epsilon: Fraction) -> None:
    """For continuous allocation and the rates c_j z^γ, the rounding is within 1 + ε."""
    _require_ratio(trial, instance, epsilon, 1, optimum(instance))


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
            max_leaves=12,
        ),
        "machines": st.sampled_from([4, 1, 7, 1000]),
        "exponent": st.sampled_from([Fraction(1, 2), Fraction(1, 10), Fraction(9, 10)]),
        "epsilon": EPSILONS,
    },
    hard=["a job in several pieces"],
)
def the_closed_form_is_met(
    trial: Trial, composition: Composition, machines: int, exponent: Fraction, epsilon: Fraction
) -> None:
    """On a series-parallel graph with the rates c_j z^γ, both ends are within 1 + ε of the
    optimum of Prasanna and Musicus."""
    instance = read(Entry(series_parallel(composition, machines, exponent)), None)
    _require_ratio(trial, instance, epsilon, 1, closed_form(composition, machines, exponent))
