(** Whatever the kernel accepts of a linear program is true, whatever the witness. *)
From Malleable Require Proofs.Linear.Check.
From Malleable Require Import Meaning.Linear.

Theorem linear_sound : forall (P : program) (o : outcome) witness,
  Kernel.Linear.Check.check_linear P o witness = true -> certified P o.
Proof. exact Proofs.Linear.Check.check_linear_sound. Qed.
