From Malleable Require Import Extraction.Primitives Kernel.Linear.Check.
Extraction "build/linear.json" check_linear.
