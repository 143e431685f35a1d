"""Linear programs in files: MPS and CPLEX LP are read; MPS and VIPR are written."""
