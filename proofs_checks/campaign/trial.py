"""One run of a property on one case."""

from collections.abc import Mapping
from fractions import Fraction

from certificates.numbers import show


class Violation(Exception):
    """A property is false for a case."""


def keep_largest(ratios: dict[str, Fraction], others: Mapping[str, Fraction]) -> list[str]:
    """Take over the other ratios that are new or larger, and return their names."""
    larger = [what for what in others if what not in ratios or others[what] > ratios[what]]
    ratios.update({what: others[what] for what in larger})
    return larger


class Trial:
    """A property states its claims through this, and says which branches it has reached."""

    def __init__(self) -> None:
        self.branches: set[str] = set()
        self.ratios: dict[str, Fraction] = {}
        """The largest value / bound for each quantity that ``at_most`` has been given."""

    def reach(self, branch: str, condition: object = True) -> None:
        """Record that the case exercises a branch, if the condition holds."""
        if condition:
            self.branches.add(branch)

    def require(self, condition: bool, claim: str) -> None:
        """Claim that the condition holds. The claim completes "it is false that ..."."""
        if not condition:
            raise Violation(f"it is false that {claim}")

    def equal(self, found: object, expected: object, what: str) -> None:
        """Claim found == expected."""
        if found != expected:
            texts = (
                show(x) if isinstance(x, Fraction | int) else repr(x) for x in (found, expected)
            )
            raise Violation("{} is {}, not {}".format(what, *texts))

    def at_most(self, value: Fraction | int, bound: Fraction | int, what: str) -> None:
        """Claim value <= bound. A campaign steers toward the bound, and reports how near it got.

        ``what`` names the quantity, in the same words for every case.
        """
        if bound > 0:
            keep_largest(self.ratios, {what: Fraction(value, bound)})
        if value > bound:
            raise Violation(f"{what} is {show(value)}, above its bound of {show(bound)}")


def describe_failure(error: BaseException) -> tuple[str, str]:
    """Return "false" for a broken claim or "error" for any other exception, and a message."""
    if isinstance(error, Violation):
        return "false", str(error)
    if isinstance(error, AssertionError):
        return "false", str(error) or "an assertion fails"
    return "error", f"{type(error).__name__}: {error}"
