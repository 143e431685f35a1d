"""From a certificate to the kernel's witness. Not trusted: the theorems hold for any witness.

Each module has ``witness(certificate, names)``, with the numbers that the glue gave to the names.
"""
