"""What the caller of ``solve`` asked for, and the effort that a search may spend."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from math import inf

from certificates.document import nearest, quote
from exact.core.errors import InvalidInput


class Effort:
    """A budget in steps, so that results repeat; or, under a time limit, in seconds."""

    def __init__(self, steps: int, stop_at: float | None = None, *, capped: bool = False) -> None:
        """If ``capped``, the steps count under a time limit too."""
        self.steps, self.stop_at, self.spent = steps, stop_at, 0
        self._most = steps if capped or stop_at is None else inf

    def spend(self, steps: int = 1) -> bool:
        """Count some steps, and tell whether the search may go on."""
        self.spent += steps
        in_time = self.stop_at is None or time.monotonic() < self.stop_at
        return in_time and self.spent <= self._most


@dataclass(frozen=True, kw_only=True)
class Options:
    algorithm: str | None = None
    epsilon: Fraction | None = None
    target: Fraction | None = None
    exact_only: bool = False
    prove_optimal: bool = False
    sharing: bool = True
    stop_at: float | None = None
    """When the time limit ends, on ``time.monotonic``."""
    progress: Callable[[str], None] = lambda message: None

    def effort(self, steps: int, *, share: float = 1.0, capped: bool = False) -> Effort:
        """Return a budget of so many steps; under a time limit, that share of the time left."""
        if self.stop_at is None:
            return Effort(steps)
        now = time.monotonic()
        return Effort(steps, now + share * (self.stop_at - now), capped=capped)

    def choose(self, obstacles: Mapping[str, str | None]) -> str:
        """Return the algorithm that was asked for, or else the first that applies.

        ``obstacles`` lists a model's algorithms, best guarantee first, each with the
        reason why it does not apply, or None if it does.
        """
        if self.algorithm is None:
            return next(name for name, obstacle in obstacles.items() if obstacle is None)
        if self.algorithm not in obstacles:
            raise InvalidInput(
                f"this model has no algorithm {quote(self.algorithm)}, only {', '.join(obstacles)}"
                + nearest(self.algorithm, obstacles)
            )
        if obstacle := obstacles[self.algorithm]:
            raise InvalidInput(f"the algorithm {self.algorithm} does not apply: {obstacle}")
        return self.algorithm
