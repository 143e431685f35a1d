"""Hypothesis strategies that draw valid instance documents, built rather than filtered."""

from proofs_checks.strategies.curves import rationals, time_curves
from proofs_checks.strategies.fair import fair_instances
from proofs_checks.strategies.identical import identical_instances
from proofs_checks.strategies.measured import measured_instances
from proofs_checks.strategies.precedence import precedence_instances
from proofs_checks.strategies.substitutes import substitutes_instances
from proofs_checks.strategies.unrelated import unrelated_instances

__all__ = [
    "fair_instances",
    "identical_instances",
    "measured_instances",
    "precedence_instances",
    "rationals",
    "substitutes_instances",
    "time_curves",
    "unrelated_instances",
]
