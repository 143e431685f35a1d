(** Whatever the kernel accepts of a fair allocation is true, whatever the witness. *)
From Malleable Require Proofs.Fair.Check.
From Malleable Require Import Meaning.Fair.

Theorem fair_sound : forall (I : instance) (c : claims) witness,
  Kernel.Fair.Check.check_fair I c witness = true -> certified I c.
Proof. exact Proofs.Fair.Check.check_fair_sound. Qed.
