"""The roundings by name: which one applies, and what it promises."""

from dataclasses import dataclass, replace
from fractions import Fraction

from certificates.document import quote
from exact.core.algorithm import Algorithm, by_name, choose
from exact.core.options import Options
from exact.core.output import Document
from exact.pseudoforest import orient
from exact.unrelated.deadline import Probe
from exact.unrelated.exchange import rearrange
from exact.unrelated.instance import Unrelated
from exact.unrelated.oriented import MachinesByJob, Oriented
from exact.unrelated.restricted import round_restricted
from exact.unrelated.threshold import (
    HALF,
    TUNED_THRESHOLD,
    norm_threshold,
    round_filtered,
    round_to_children,
)
from exact.unrelated.uniform import round_uniform


@dataclass(frozen=True)
class UnrelatedAlgorithm(Algorithm):
    threshold: Fraction = HALF
    """β: the share of a job on its parent machine that sends it there."""

    def round(self, probe: Probe, target: Fraction) -> tuple[Oriented, MachinesByJob]:
        """Orient a vertex that is feasible for LP(target), and round it within ratio x target."""
        shares = probe.vertex.shares
        point = Oriented(probe.relaxation, target, shares, orient(shares))
        if self.name == "restricted":
            return point, round_restricted(point)
        if self.name == "uniform":
            point = rearrange(point)
            return point, round_uniform(point)
        rounding = round_filtered if self.name in ("filtered", "tuned") else round_to_children
        return point, rounding(point, self.threshold)

    def document(self) -> Document:
        return {"threshold": self.threshold} if self.name == "norm" else {}


ALGORITHMS = by_name(
    UnrelatedAlgorithm("restricted", Fraction(7, 3)),
    UnrelatedAlgorithm("uniform", Fraction(3)),
    UnrelatedAlgorithm("tuned", Fraction("3.1462"), TUNED_THRESHOLD),
    UnrelatedAlgorithm("filtered", Fraction("3.164")),
    UnrelatedAlgorithm("simple", Fraction(4)),
    UnrelatedAlgorithm("norm", Fraction(4)),
)
"""The ratio and the threshold of ``norm`` depend on the instance. These are for the norm 1."""


def choose_algorithm(instance: Unrelated, options: Options) -> UnrelatedAlgorithm:
    """Return the rounding that was asked for, or else the one with the best guarantee."""
    obstacles = {}
    if job := instance.non_restricted_job:
        obstacles["restricted"] = f"job {quote(job.name)} has two different positive speeds"
    if job := instance.non_uniform_job:
        first = quote(instance.jobs[0].name)
        obstacles["uniform"] = f"the jobs {first} and {quote(job.name)} have different speeds"
    if job := next((job for job in instance.jobs if job.norm != 1), None):
        reason = f"the speeds of job {quote(job.name)} do not add up, as its norm is not 1"
        obstacles = {name: reason for name in ALGORITHMS if name != "norm"}
    algorithm = choose(ALGORITHMS, options, obstacles)
    if algorithm.name == "norm":
        threshold, ratio = norm_threshold(
            min((j.norm for j in instance.jobs if j.norm), default=None)
        )
        return replace(algorithm, ratio=ratio, threshold=threshold)
    return algorithm
