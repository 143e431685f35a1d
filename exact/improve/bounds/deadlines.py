"""Bisect on the deadline, so that a proof which falls short of the optimum still gives a bound."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from certificates.numbers import decimal
from exact.core.numbers import round_down, round_up
from exact.core.options import Effort, Options
from exact.core.output import Document
from exact.core.result import makespan
from exact.improve.bounds.branching import Branching
from exact.improve.bounds.forced import ForcedCases
from exact.improve.bounds.price_checker import PriceChecker
from exact.improve.bounds.probing import Probing
from exact.improve.view import InstanceView
from exact.improve.workload import Plan

_JUST_ABOVE = 1 + Fraction(1, 10**8)
_DIVES = [1 + Fraction(1, 10**k) for k in (8, 4, 3, 2)]  # Their deadlines, as multiples of a bound.
_ROUNDS_OF_BRANCHING = 5


class Proof(NamedTuple):
    bound: Fraction
    witness: Document


def by_probing(
    view: InstanceView, low: Fraction, high: Fraction, options: Options, effort: Effort
) -> Iterator[Proof | Plan]:
    """Yield ever higher bounds above ``low``, and then plans that may end before ``high``.

    A proof holds up to the time of its shortest clique, which may be far past its deadline. So
    every other deadline is just above the bound: if that one stands, probing can prove no more.
    """
    first, hope, near = low, high, True
    while low < high and effort.spend(0):
        near = near or hope <= low * _JUST_ABOVE**2
        deadline = min(round_up(low * _JUST_ABOVE if near else (low + hope) / 2, 10), high)
        options.progress(f"probing the deadline {decimal(deadline)}")
        if proof := _probed(view, deadline, low, high, effort):
            low = proof.bound
            yield proof
        elif near:
            break
        else:
            hope = deadline
        near = not near
    for factor in _DIVES if low > first else ():
        if low * factor < high and effort.spend(0):
            probing = Probing(view, low * factor, effort)
            if not probing.refute() and (plan := probing.dive()):
                high = min(high, makespan(view.schedule(plan)))
                yield plan


def _probed(
    view: InstanceView, deadline: Fraction, low: Fraction, high: Fraction, effort: Effort
) -> Proof | None:
    """Return a bound above ``low`` and at most ``high``, if probing refutes the deadline."""
    refutation = Probing(view, deadline, effort).refute()
    if refutation is None:
        return None
    forced = ForcedCases(view, refutation.steps, high)
    witness = {"kind": "branching", "cases": forced.closed_by(refutation.clique)}
    if forced.bound > low and PriceChecker(view).accepts(witness, forced.bound, effort):
        return Proof(forced.bound, witness)
    return None


def by_branching(
    view: InstanceView, low: Fraction, high: Fraction, options: Options, steps: int, share: float
) -> Iterator[Proof | Plan]:
    """Yield bounds above ``low``, and plans that end before ``high``, from a few short attempts.

    A lower deadline has a shorter proof. The attempts have so many steps together; or, under a
    time limit, about that share of the time left.
    """
    for _ in range(_ROUNDS_OF_BRANCHING):
        effort = options.effort(steps // _ROUNDS_OF_BRANCHING, share=share / _ROUNDS_OF_BRANCHING)
        deadline = round_down((low + high) / 2, 6)
        if deadline <= low or not effort.spend(0):
            return
        branching = Branching(view, options.progress)
        plan = branching.refute(deadline, effort)
        if witness := branching.witness():
            low = deadline
            yield Proof(deadline, witness)
        elif plan:
            high = makespan(view.schedule(plan))
            yield plan
        else:
            high = deadline
