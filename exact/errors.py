"""A released address of ``InvalidInput``, which is defined in ``exact.core.errors``."""

from exact.core.errors import InvalidInput

__all__ = ["InvalidInput"]
