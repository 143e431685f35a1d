"""The two ways in which a certificate is refused."""


class CertificateError(Exception):
    """A certificate was refused."""


class Unreadable(CertificateError):
    """The input is not a certificate, or passes a limit: nothing was decided."""


class FalseClaim(CertificateError):
    """The certificate is well formed, and one of its claims is not proved."""
