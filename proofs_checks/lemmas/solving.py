"""What ``exact.solve`` answers with the papers' steps alone."""

from typing import Any

import exact
from exact.core.instance import Instance
from exact.core.result import Result, Rounding
from proofs_checks.campaign.trial import Violation


def solved(instance: Instance, **options: Any) -> tuple[Result, Rounding]:
    """Return the checked result for a schedule, with no improvement, and the rounding in it."""
    result = exact.solve(instance, improve=False, **options)
    if not isinstance(result, Result) or result.rounding is None:
        raise Violation("the solver has rounded nothing")
    return result, result.rounding
