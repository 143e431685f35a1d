(** Whatever the kernel accepts on task graphs is true, whatever the witness. *)
From Malleable Require Proofs.Precedence.Check.
From Malleable Require Import Meaning.Precedence.

Theorem precedence_sound : forall (I : instance) (c : claims written_pieces) witness,
  Kernel.Precedence.Check.check_precedence I c witness = true -> certified I c.
Proof. exact Proofs.Precedence.Check.check_precedence_sound. Qed.
