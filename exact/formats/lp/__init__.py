"""Linear programs in files: MPS is read and written, and proofs are written in VIPR."""
