"""Section 4.1 and Appendix B: speeds that combine by an L_p norm."""

from fractions import Fraction
from math import ceil

from hypothesis import strategies as st
from mpmath import iv

from exact import lp
from exact.core.numbers import round_up
from exact.unrelated.deadline import MARGIN
from exact.unrelated.instance import Unrelated
from exact.unrelated.threshold import norm_threshold, round_to_children
from proofs_checks import Trial, lemma, optimum
from proofs_checks.exhaustive.curves import HIGH, power
from proofs_checks.lemmas.unrelated.vertices import (
    CHOICES,
    Choice,
    oriented_vertex,
    rounded_makespan,
    search,
)
from proofs_checks.strategies.unrelated import unrelated_instances

NORMS = (2, "3/2", 3, 10, "inf")


@lemma(
    "unrelated",
    "Proposition B.1",
    given={"instance": unrelated_instances(norms=NORMS)},
    hard=["a critical speed that is not whole", "a pair with no variable"],
)
def norm_relaxation_is_feasible(trial: Trial, instance: Unrelated) -> None:
    """With the real critical speeds, the LP for a norm is feasible at the optimal makespan."""
    # The margin covers only the rounding up of irrational critical speeds and coefficients.
    deadline = round_up(optimum(instance).high * (1 + MARGIN))
    probe = search(instance).probe(deadline)
    for j, (job, speed) in enumerate(zip(instance.jobs, probe.relaxation.critical, strict=True)):
        trial.reach("a critical speed that is not whole", job.norm and speed.denominator > 1000)
        dropped = len(probe.relaxation.variables(j)) < len(job.speeds.by_machine)
        trial.reach("a pair with no variable", dropped)
    trial.at_most(probe.vertex.load, deadline, "the least largest load")


@lemma(
    "unrelated",
    "Proposition B.1",
    given={
        "instance": unrelated_instances(speeds="restricted", norms=[2]),
        "stretch": st.sampled_from([Fraction(1), Fraction(21, 20)]),
    },
    as_printed=True,
)
def whole_critical_speeds(trial: Trial, instance: Unrelated, stretch: Fraction) -> None:
    """With whole-number critical speeds, the LP for a norm is feasible at every C >= OPT."""
    deadline = round_up(optimum(instance).high * stretch, 6)
    problem = lp.Problem()
    rows = [problem.add_row(upper=deadline) for _ in instance.machines]
    for job in instance.jobs:
        whole = problem.add_row(lower=1, upper=1)
        critical = Fraction(max(1, ceil(job.curve.speed_for(deadline) or 0)))
        for i, speed in job.speeds.by_machine.items():
            slow = job.curve.time(critical) * (critical / speed) ** 2
            fast = job.curve.time(speed)
            problem.add_variable({rows[i]: fast if fast <= deadline else slow, whole: 1})
    trial.equal(lp.solve(problem).status, "optimal", "the LP")


@lemma(
    "unrelated",
    "Proposition B.2",
    given={
        "instance": unrelated_instances(max_jobs=5, max_machines=7, norms=NORMS)
        | unrelated_instances(max_jobs=8, max_machines=4, norms=["inf"]),
        "vertex": CHOICES,
        "percent": st.none() | st.integers(1, 99),
    },
    hard=["a job on several machines", "every norm infinite"],
)
def norm_rounding(trial: Trial, instance: Unrelated, vertex: Choice, percent: int | None) -> None:
    """With the threshold β, the makespan is at most (1/β + (1 - β)^(-1/p)) C, for the least p."""
    least = min((job.norm for job in instance.jobs if job.norm), default=None)
    threshold, ratio = norm_threshold(least)
    if least and percent:
        threshold = Fraction(percent, 100)
        ratio = 1 / threshold + power(1 / (1 - threshold), 1 / least, HIGH)
    point = oriented_vertex(instance, vertex)
    assignment = round_to_children(point, threshold)
    trial.reach("a job on several machines", max(map(len, assignment)) > 1)
    trial.reach("every norm infinite", least is None)
    trial.at_most(
        rounded_makespan(instance, point, assignment), ratio * point.target, "the makespan"
    )


@lemma("unrelated", "Theorem 4.1", given={"norm": st.integers(2, 50)}, as_printed=True)
def printed_norm_constant(trial: Trial, norm: int) -> None:
    """Some β brings Proposition B.2's bound down to p/(p - 1) + (p / ln p)^(1/p)."""
    p = iv.mpf(norm)
    printed = p / (p - 1) + (p / iv.log(p)) ** (1 / p)
    # On each hundredth of (0, 1), each term is least at one of the two ends.
    floors = (100 / iv.mpf(k + 1) + (100 / iv.mpf(100 - k)) ** (1 / p) for k in range(100))
    trial.require(any(floor.a <= printed.b for floor in floors), "some β reaches the printed bound")
