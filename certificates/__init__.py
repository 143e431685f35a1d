"""Decide whether a certificate's claims hold, with nothing but the standard library.

This package is the whole of what must be trusted. docs/specification/ states
its rules and proves each one sound.
"""

from certificates.audit import Verified
from certificates.checker import verify
from certificates.errors import CertificateError, FalseClaim, Unreadable

__all__ = ["CertificateError", "FalseClaim", "Unreadable", "Verified", "verify"]
