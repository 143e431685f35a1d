"""The papers' lemmas as executable properties, with what it takes to test them.

``lemma`` registers a property, ``proofs_checks.strategies`` draws instances for it, and
``optimum`` finds the true optimum of a tiny instance by exhaustive search.
"""

from proofs_checks.campaign.registry import lemma
from proofs_checks.campaign.trial import Trial
from proofs_checks.exhaustive import optimum

__all__ = ["Trial", "lemma", "optimum"]
