From Malleable Require Import Extraction.Primitives Kernel.Identical.Check.
Extraction "build/identical.json" check_identical.
