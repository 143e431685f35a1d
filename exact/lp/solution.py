"""The answer to a linear program, with its proof."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

State = Literal["basic", "lower", "upper", "zero"]
Status = Literal["optimal", "infeasible", "unbounded"]


@dataclass(frozen=True)
class Basis:
    """Where each variable and each row stands.

    It is "basic", at its "lower" or "upper" bound, or has no bounds and is at "zero".
    Variables past the end count as at a bound, and rows past the end as basic.
    """

    variables: tuple[State, ...] = ()
    rows: tuple[State, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Solution:
    """An optimum with duals, Farkas multipliers, or a point with a ray.

    Vectors are indexed like the problem's variables or rows. One that the status
    does not call for is empty.
    """

    status: Status
    value: Fraction | None = None
    """The optimum, if there is one."""
    point: tuple[Fraction, ...] = ()
    """If optimal, a vertex (unless there is a ``line``); if unbounded, a feasible point."""
    duals: tuple[Fraction, ...] = ()
    """If optimal, the y for which ``cost - y A`` are the reduced costs.

    When minimising, y is positive only on rows at their lower bounds, and negative
    only on rows at their upper bounds. When maximising it is the other way round.
    """
    farkas: tuple[Fraction, ...] = ()
    """If infeasible, multipliers y such that no x within its bounds has ``y A x >= y b``.

    Here b is a row's lower bound where y is positive, and its upper bound where y is
    negative. All are 0 if some lower bound is above its own upper bound.
    """
    ray: tuple[Fraction, ...] = ()
    """If unbounded, a direction in which the point stays feasible and improves for ever."""
    line: tuple[Fraction, ...] = ()
    """If optimal but with no vertex at all, a direction that is feasible both ways for ever."""
    basis: Basis = field(repr=False)
    """The last basis, whatever the status."""
    pivots: int = 0
    """How many steps the exact simplex took."""
