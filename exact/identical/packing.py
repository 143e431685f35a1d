"""A released address of ``packing_bound``, which is defined in ``improve.packing``."""

from exact.identical.improve.packing import packing_bound

__all__ = ["packing_bound"]
