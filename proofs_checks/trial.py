"""One run of a property on one case."""

from fractions import Fraction

from certificates.numbers import show


class Violation(Exception):
    """A property is false for a case."""


class Trial:
    """A property states its claims through this, and says which branches it has reached."""

    def __init__(self) -> None:
        self.branches: set[str] = set()
        self.closest: Fraction | None = None
        """The largest value / bound among the calls of ``at_most``."""

    def reach(self, branch: str, condition: object = True) -> None:
        """Record that the case exercises a branch, if the condition holds."""
        if condition:
            self.branches.add(branch)

    def require(self, condition: bool, claim: str) -> None:
        if not condition:
            raise Violation(f"it is false that {claim}")

    def equal(self, found: object, expected: object, what: str) -> None:
        if found != expected:
            texts = (
                show(x) if isinstance(x, Fraction | int) else repr(x) for x in (found, expected)
            )
            raise Violation("{} is {}, not {}".format(what, *texts))

    def at_most(self, value: Fraction | int, bound: Fraction | int, what: str) -> None:
        """Claim value <= bound. A campaign steers toward the bound, and reports how near it got."""
        if bound > 0:
            self.closest = max(Fraction(value, bound), self.closest or Fraction(0))
        if value > bound:
            raise Violation(f"{what} is {show(value)}, above its bound of {show(bound)}")
