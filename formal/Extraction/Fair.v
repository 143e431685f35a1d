From Malleable Require Import Extraction.Primitives Kernel.Fair.Check.
Extraction "build/fair.json" check_fair.
