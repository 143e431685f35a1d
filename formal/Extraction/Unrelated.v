From Malleable Require Import Extraction.Primitives Kernel.Unrelated.Check.
Extraction "build/unrelated.json" check_unrelated.
