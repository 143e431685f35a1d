From Malleable Require Import Extraction.Primitives Kernel.Precedence.Check.
Extraction "build/precedence.json" check_precedence.
