From Malleable Require Import Extraction.Primitives Kernel.Substitutes.Check.
Extraction "build/substitutes.json" check_substitutes.
