"""Solve a task graph: the LP, one allotment for each job, and the proportional rounding."""

from fractions import Fraction

from exact.core.options import Options
from exact.core.result import Result, Rounding, decided, makespan, rounded_result
from exact.precedence.algorithms import choose_algorithm
from exact.precedence.allotments import short_allotments
from exact.precedence.instance import Precedence
from exact.precedence.proportional import round_allotments
from exact.precedence.relaxation import Relaxation


def solve(instance: Precedence, options: Options) -> Result:
    """Return a preemptive schedule with makespan <= (2 + ε) x lower bound, or decide a target.

    The ratio is 1 + ε if the allocation is continuous and all jobs are power curves with one
    exponent. These are Theorems 1 and 2 of Makarychev and Panigrahi, "Precedence-constrained
    Scheduling of Malleable Jobs with Preemption". A tenth of ε is for the LP's accuracy,
    and the rest for the rounding. Costs one LP with a row for each arc, and up to
    jobs x width steps.
    """
    algorithm = choose_algorithm(instance, options)
    base, epsilon = algorithm.ratio, algorithm.epsilon
    ratio, bound, witness = base + epsilon * 9 / 10, Fraction(0), None
    rounding = Rounding(
        target=bound, ratio=ratio, schedule=(), value=bound, source={"allotments": []}
    )
    if any(job.size for job in instance.jobs):
        relaxation = Relaxation(instance, instance.order, epsilon, options)
        bound, witness = relaxation.flow.bound, {"kind": "flow", **relaxation.flow.proof}
        options.progress("rounding")
        allotments = short_allotments(relaxation)
        schedule = round_allotments(instance, allotments, epsilon)
        rounding = Rounding(
            target=allotments.target,
            ratio=ratio,
            schedule=schedule,
            value=makespan(schedule),
            source=allotments.document(instance),
        )
    result = rounded_result(
        instance,
        algorithm.name,
        rounding,
        lower_bound=bound,
        witness=witness,
        epsilon=epsilon,
        guarantee=base + epsilon,
    )
    return decided(result, options.target)
