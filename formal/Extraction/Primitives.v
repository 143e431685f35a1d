(** All that extraction assumes: each function below is replaced by the one of that name in
    certificates/kernel/runtime.py, or by an operator in translate.py. *)
From Coq Require Export Extraction.
From Malleable Require Import Kernel.Tables.

Extraction Language JSON.
Global Set Extraction KeepSingleton.

Extract Inlined Constant Z.add => "runtime_add".
Extract Inlined Constant Z.sub => "runtime_subtract".
Extract Inlined Constant Z.mul => "runtime_multiply".
Extract Inlined Constant Z.div => "runtime_divide".
Extract Inlined Constant Z.modulo => "runtime_modulo".
Extract Inlined Constant Z.pow => "runtime_power".
Extract Inlined Constant Z.gcd => "runtime_gcd".
Extract Inlined Constant Z.sqrt => "runtime_sqrt".
Extract Inlined Constant index => "runtime_index".
Extract Inlined Constant all_at => "runtime_all_at".
Extract Inlined Constant remembered => "runtime_remembered".

Extract Inlined Constant Z.eqb => "operator_equal".
Extract Inlined Constant Z.leb => "operator_at_most".
Extract Inlined Constant Z.ltb => "operator_below".
Extract Inlined Constant Z.log2 => "operator_log2".
Extract Inlined Constant Z.to_pos => "operator_to_positive".
Extract Inlined Constant Z.to_nat => "operator_to_count".
Extract Inlined Constant Z.of_nat => "operator_of_count".
Extract Inlined Constant Init.Nat.add => "operator_add_counts".
