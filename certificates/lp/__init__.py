"""The rules for a linear program. docs/specification/lp.md proves each one sound."""

from certificates.lp.outcomes import check

__all__ = ["check"]
