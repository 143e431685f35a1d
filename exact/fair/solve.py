"""Solve a fair allocation: search for the level V, round there, and keep the proof above it."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import count
from math import ceil

from certificates.numbers import DOWN, UP, decimal
from exact.core.options import Options
from exact.fair.algorithms import choose_algorithm
from exact.fair.allocation import Allocation, BundleRounding
from exact.fair.bundles import completed, unshared
from exact.fair.instance import Bundles, Fair
from exact.fair.levels import Refuted, Rounded, between, starved_case
from exact.fair.matching import match

Probe = Callable[[Fraction], Rounded | Refuted]


def solve(instance: Fair, options: Options) -> Allocation:
    """Return bundles with upper bound <= ρ (1 + ε) x least utility, or refute a target.

    ε is 0 if the search ends on neighbouring multiples of the instance's unit. Where sharing
    is forbidden, the bundles are the rounding's with their sharing ended, and promise nothing.
    """
    algorithm = choose_algorithm(instance, options)
    name, ratio, epsilon = algorithm.name, algorithm.ratio, algorithm.epsilon
    matched, crowd = match(instance)
    hall = {"kind": "hall", "agents": [instance.agents[j] for j in crowd]}
    answer = Allocation(
        instance=instance,
        algorithm=name,
        upper_bound=Fraction(0),
        witness=hall,
        target=options.target,
    )
    if crowd:
        bundles = completed(instance, matched)
        return answer if options.target else _with(answer, bundles, ratio, Fraction(0), options)

    low = min(instance.worth(matched))
    rounded, refuted = _narrow_levels(instance, name, low, epsilon, options)
    answer = replace(
        answer, upper_bound=refuted.upper_bound(instance), witness=refuted.witness(instance)
    )
    if rounded is None:
        return answer
    rounding = BundleRounding(
        target=rounded.level,
        ratio=ratio,
        bundles=instance.named(rounded.bundles),
        value=min(instance.worth(rounded.bundles)),
        source=rounded.source,
    )
    epsilon = epsilon if answer.upper_bound > rounded.level else Fraction(0)
    bundles = rounded.bundles if options.sharing else disjoint(instance, rounded.bundles)
    return _with(replace(answer, rounding=rounding), bundles, ratio, epsilon, options)


def disjoint(instance: Fair, bundles: Bundles) -> Bundles:
    """Return the bundles without their sharing, or a matching if that is better, completed."""
    starts = (unshared(instance, bundles), match(instance)[0])
    return max((completed(instance, s) for s in starts), key=lambda b: min(instance.worth(b)))


def _with(
    answer: Allocation, bundles: Bundles, ratio: Fraction, epsilon: Fraction, options: Options
) -> Allocation:
    return replace(
        answer,
        bundles=answer.instance.named(bundles),
        value=min(answer.instance.worth(bundles)),
        epsilon=epsilon,
        guarantee=ratio * (1 + epsilon) if options.sharing else None,
    )


def _narrow_levels(
    instance: Fair, name: str, low: Fraction, epsilon: Fraction, options: Options
) -> tuple[Rounded | None, Refuted]:
    """Narrow the levels down from ``low``, which some allocation reaches, and the least total.

    There is no rounding if the target is refuted.
    """
    unit, rounded = instance.unit, None
    total, poorest = min((utility.total, j) for j, utility in enumerate(instance.utilities))
    refuted = Refuted(total + unit, [starved_case(instance, poorest)])
    probe: Probe
    if name == "assignment":
        from exact.fair.assignment import AssignmentLP

        probe = AssignmentLP(instance, options).probe
    else:
        from exact.fair import configuration

        probe = partial(configuration.probe, instance, name=name, options=options)
        refuted = configuration.first_bound(instance, low, refuted, options)
    wanted = ceil((options.target or 0) / unit) * unit
    for probes in count():
        high = refuted.upper_bound(instance)
        if high < wanted or (rounded is not None and high <= (1 + epsilon) * low):
            break
        options.progress(f"the LP's level is from {decimal(low, DOWN)} to {decimal(high, UP)}")
        if probes < 2:  # Unless single items are worth the level, one of these is feasible.
            level = high
        elif probes == 2 or low < wanted or high <= (1 + epsilon) * low:
            near = ceil(high / (1 + epsilon) / unit) * unit
            level = max(low, wanted, near if probes == 2 else low)
        else:
            level = between(low, high, unit)
        outcome = probe(level)
        if isinstance(outcome, Rounded):
            rounded, low = outcome, outcome.level
        else:
            refuted = outcome
    return rounded, refuted
