"""How a rule refuses a claim, and the record of one check: its work and its findings."""

from dataclasses import dataclass
from fractions import Fraction

from certificates import limits
from certificates.errors import FalseClaim, Unreadable
from certificates.numbers import decimal, show


def require(condition: bool, failure: str) -> None:
    if not condition:
        raise FalseClaim(failure)


def require_at_most(left: Fraction | int, right: Fraction | int, what: str, limit: str) -> None:
    """Refuse unless left <= right, as "<what> is 3, above <limit>, 2 (by 1)"."""
    if left > right:
        gap = decimal(left - right)
        raise FalseClaim(f"{what} is {show(left)}, above {limit}, {show(right)} (by {gap})")


def require_equal(stated: Fraction | int, true: Fraction | int, what: str, source: str) -> None:
    """Refuse unless stated == true, as "<what> is 3, but <source> is 2 (off by 1)"."""
    if stated != true:
        gap = decimal(max(stated - true, true - stated))
        raise FalseClaim(f"{what} is {show(stated)}, but {source} is {show(true)} (off by {gap})")


class Audit:
    """Counts the work that a certificate asks for, and gathers the proof in words."""

    def __init__(self) -> None:
        self.work = 0
        self.steps: list[str] = []

    def spend(self, work: int, *numbers: Fraction | int) -> None:
        """Charge for operations that are about to be done, on operands as long as these."""
        longest = second = 1
        for number in numbers:
            top, bottom = number.as_integer_ratio()
            if (length := 1 + (abs(top) | bottom).bit_length() // 1000) > second:
                second, longest = sorted((length, longest))
        self.work += work * longest * second
        if self.work > limits.WORK:
            raise Unreadable(f"checking would take more than the limit of {limits.WORK:,} steps")

    def say(self, finding: str) -> None:
        """Record, for an explanation, something that has just been proved."""
        self.steps.append(finding)


@dataclass(frozen=True, kw_only=True)
class Verified:
    """What a valid certificate proves.

    For a schedule, ``lower_bound <= optimum <= value <= guarantee * lower_bound``.
    A number is None where the certificate makes no such claim.
    """

    model: str
    statement: str
    """The claims, in one line."""
    steps: tuple[str, ...]
    """The proof in words, with its numbers."""
    value: Fraction | None = None
    lower_bound: Fraction | None = None
    upper_bound: Fraction | None = None
    guarantee: Fraction | None = None
    status: str | None = None
    """For a linear program: "optimal", "infeasible" or "unbounded"."""
    gap_at_least: Fraction | None = None
    gap_at_most: Fraction | None = None
    """For a gap certificate: the two ends between which the integrality gap lies."""
    machine_proved: bool = False
    """Whether the kernel that is proved in Coq has accepted the certificate too."""
