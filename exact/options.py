"""A released address of what the papers' steps take, defined in ``exact.core.options``."""

from exact.core.options import Effort, Options

__all__ = ["Effort", "Options"]
