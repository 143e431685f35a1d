"""Tune a sharing rule's weights by descending the makespan's gradient."""

from collections.abc import Iterator
from itertools import count

import numpy as np

from exact.core.options import Effort
from exact.precedence.improve.simulation import Floats, Plan, Rule, Simulation

_OFFSETS = (0.5, 3.0, 0.0)  # In median allotments.
_URGENCIES = (2.0, 8.0)
_SLIVER = 0.01  # of a machine
_LONGEST_DESCENT = 150
_NEAR_ENOUGH = 1 + 1e-7


def better_plans(
    simulation: Simulation, allotments: Floats, tails: Floats, effort: Effort
) -> Iterator[Plan]:
    """Yield shorter and shorter plans, until the effort is spent or one meets the time unit.

    A job's first weight is its allotment in the LP, raised by the length of the chain that
    waits for it. Without a time limit there is one descent for each offset. With one, further
    descents start from random changes to the best weights.
    """
    # The LP gives next to nothing to a job that needs only a sliver, which would then starve.
    slivers = simulation.caps < _SLIVER
    others = allotments[(allotments > 0) & ~slivers]
    typical, starts = float(np.median(others)) if len(others) else 1.0, []
    allotments = np.where(slivers, 10 * max(typical, allotments.max()), allotments)
    for offset in _OFFSETS:
        base, pace = np.where(allotments > 0, allotments, 1) + offset * typical, 1 / (1 + offset)
        rules = [Rule(base * np.exp(k * pace * tails), offset * typical) for k in _URGENCIES]
        plan = min(map(simulation.run, rules), key=lambda plan: plan.makespan)
        starts.append((plan, pace))
        if not effort.spend(len(rules) * plan.steps):
            break
    starts.sort(key=lambda start: start[0].makespan)
    length = min(_LONGEST_DESCENT, max(5, effort.steps // plan.steps - 6))
    rng, best, best_pace = np.random.default_rng(0), None, 1.0
    for attempt in count():
        if attempt < len(starts):
            plan, pace = starts[attempt]
        elif best is not None and effort.stop_at is not None:
            pace, length = best_pace * rng.uniform(0.05, 1), length + length // 10
            noise = np.exp(rng.normal(0, pace / 10, len(tails)))
            plan = simulation.run(Rule(best.rule.weights * noise, best.rule.offset))
        else:
            return
        plan = _descend(simulation, plan, pace / 5, length, effort)
        if best is None or plan.makespan < best.makespan:
            best, best_pace = plan, pace if attempt < len(starts) else best_pace
            yield best
        if not (best.makespan > _NEAR_ENOUGH and effort.spend(0)):
            return


def _descend(
    simulation: Simulation, plan: Plan, stride: float, length: int, effort: Effort
) -> Plan:
    """Return the best plan on a descent with momentum, whose stride shrinks to nothing.

    The makespan has a kink wherever two jobs end together, and its minimum lies on many of
    them. So only the gradient's direction counts, evened out a little between the jobs.
    """
    best, logarithms = plan, np.log(plan.rule.weights)
    momentum, energy = np.zeros_like(logarithms), np.zeros_like(logarithms)
    for step in range(length):
        if not (best.makespan > _NEAR_ENOUGH and effort.spend(plan.steps)):
            break
        gradient = simulation.gradient(plan)
        if not 0 < (norm := np.linalg.norm(gradient)) < np.inf:
            break
        momentum = 0.7 * momentum + 0.3 * gradient / norm
        energy = 0.95 * energy + 0.05 * (gradient / norm) ** 2
        damping = np.sqrt(energy / (1 - 0.95 ** (step + 1))) + 1.5 * np.sqrt(energy.mean())
        logarithms -= stride * (1 - step / length) * momentum / damping
        plan = simulation.run(Rule(np.exp(logarithms), plan.rule.offset))
        best = plan if plan.makespan < best.makespan else best
    return best
