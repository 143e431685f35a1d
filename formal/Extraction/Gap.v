From Malleable Require Import Extraction.Primitives Kernel.Gap.Check.
Extraction "build/gap.json" check_gap.
