"""Time curves: how long a job takes at a total speed s > 0. ``reader`` reads and repairs them."""

from exact.curves.kinds import Amdahl, Curve, Linear, Power, Table

__all__ = ["Amdahl", "Curve", "Linear", "Power", "Table"]
