From Malleable Require Import Extraction.Primitives Kernel.Measured.Check.
Extraction "build/measured.json" check_measured.
