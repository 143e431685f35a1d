"""Hypothesis strategies that draw valid instance documents, built rather than filtered."""

from proofs_checks.strategies.curves import rationals, time_curves
from proofs_checks.strategies.unrelated import unrelated_instances

__all__ = ["rationals", "time_curves", "unrelated_instances"]
