"""Integrality gaps of LP(C): of one instance, of a family of one's own, and of the towers.

The gap of an instance on unrelated machines is its optimum over the least C for which LP(C) is
feasible. ``families`` holds the paper's instances, from Appendices A.5 to A.7.
"""

from proofs_checks.gaps.measure import Gap, measure_family, measure_gap
from proofs_checks.gaps.towers import tower

__all__ = ["Gap", "measure_family", "measure_gap", "tower"]
