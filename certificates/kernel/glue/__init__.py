"""From a certificate to the instance and the claims of formal/Meaning/. This is trusted.

Each module has ``read(certificate)``, which returns the instance, the claims, and the numbers that
it gave to the names of each kind. They are plain data, as ``certificates.kernel.values`` describes.
"""
