"""Roundings that send a job to its parent if its share there reaches a threshold β."""

from fractions import Fraction
from math import ceil, factorial

from exact.core.powers import power
from exact.unrelated.oriented import MachinesByJob, Oriented

HALF = Fraction(1, 2)
TUNED_THRESHOLD = Fraction(465941, 10**6)


def round_to_children(point: Oriented, threshold: Fraction) -> MachinesByJob:
    """Give each job its parent if x >= β there, and otherwise all its children.

        makespan <= (1/β + (1 - β)^(-1/p)) C,   for p the least norm.

    That is 4C for β = 1/2 and p = 1 (Propositions 3.1 and 3.2), and Proposition B.2 in
    general. A job of norm ∞ gains nothing from a second machine, so it takes one child: with
    β = 1 this is the rounding of Lenstra, Shmoys and Tardos, and the makespan is at most 2C.
    """
    placed = point.on_parents(threshold)
    loads = point.loads(placed)

    def machines(j: int) -> list[int]:
        job, children = point.relaxation.jobs[j], point.children(j)
        return children if job.norm else [min(children, key=lambda i: loads[i] + job.time([i]))]

    return [[placed[j]] if j in placed else machines(j) for j in range(len(point.shares))]


def round_filtered(point: Oriented, threshold: Fraction) -> MachinesByJob:
    """Give each job its parent if x >= β there, and otherwise its least loaded children.

        makespan <= max(e^(1/β - 1) / (β (e^(1/β - 1) - 1)), 1/β + 1) C.

    That is 2e/(e - 1) < 3.164 for β = 1/2 (Proposition 3.3), and under 3.1462 for
    ``TUNED_THRESHOLD`` (Proposition A.1). The paper's 3.1461 is rounded the wrong way.

    Proposition A.1 has only the first term, and is false for β < 0.4659, where the second is
    larger. Its proof, for a ratio α, needs α - 1/β >= 1: no speed brings every job under C.
    """
    placed = point.on_parents(threshold)
    loads = point.loads(placed)
    return [
        [placed[j]] if j in placed else best_filter(point, j, loads, threshold)[1]
        for j in range(len(point.shares))
    ]


def best_filter(
    point: Oriented, job: int, loads: list[Fraction], threshold: Fraction
) -> tuple[Fraction, list[int]]:
    """Return the least (1 - θ) C / β + f_j(S_j(θ)) over θ, and the set S_j(θ) that attains it.

    S_j(θ) holds the job's children whose load ℓ_i, from the jobs that were sent to their parents,
    is at most (1 - θ) C. Those jobs take at most ℓ_i / β there, so the first number bounds the
    time by which the machines of S_j(θ) are done. The set is listed by rising load.
    """
    children = sorted(point.children(job), key=loads.__getitem__)
    curve, speeds = point.relaxation.jobs[job].curve, point.relaxation.jobs[job].speeds.by_machine
    speed, choices = Fraction(0), []
    for count, machine in enumerate(children, 1):
        speed += speeds[machine]
        if count == len(children) or loads[children[count]] > loads[machine]:
            choices.append((loads[machine] / threshold + curve.time(speed), count))
    bound, count = min(choices)
    return bound, children[:count]


def norm_threshold(norm: Fraction | None) -> tuple[Fraction, Fraction]:
    """Return a β that nearly minimises 1/β + (1 - β)^(-1/p), and that value, rounded up.

    Theorem 4.1 prints a smaller constant, which does not follow from Proposition B.2.

    >>> norm_threshold(Fraction(1)), norm_threshold(None)
    ((Fraction(1, 2), Fraction(4, 1)), (Fraction(1, 1), Fraction(2, 1)))
    """
    if norm is None:
        return Fraction(1), Fraction(2)
    low, high = 0, 10**5
    while high - low > 1:  # The slope is positive where β² > p (1 - β)^(1 + 1/p).
        middle = (low + high) // 2
        beta = Fraction(middle, 10**5)
        rising = beta**2 >= norm * (1 - beta) * power(1 - beta, 1 / norm)[1]
        low, high = (low, middle) if rising else (middle, high)
    beta = Fraction(high, 10**5)
    return beta, ratio_to_children(beta, norm)


def ratio_to_children(threshold: Fraction, norm: Fraction) -> Fraction:
    """Return the ratio of ``round_to_children`` for 0 < β < 1, rounded up to six places."""
    return _six_places(1 / threshold + power(1 / (1 - threshold), 1 / norm)[1])


def ratio_filtered(threshold: Fraction) -> Fraction:
    """Return the ratio of ``round_filtered`` for 0 < β < 1, rounded up to six places.

    >>> [float(ratio_filtered(beta)) for beta in (Fraction(1, 5), TUNED_THRESHOLD, HALF)]
    [6.0, 3.146195, 3.163954]
    """
    # A part of the series lies under the exponential, which can only raise the ratio.
    exponential = sum((1 / threshold - 1) ** k / factorial(k) for k in range(20))
    return _six_places(max(exponential / (threshold * (exponential - 1)), 1 / threshold + 1))


def _six_places(ratio: Fraction) -> Fraction:
    return Fraction(ceil(ratio * 10**6), 10**6)
