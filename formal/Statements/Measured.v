(** Whatever the kernel accepts of measured jobs is true, whatever the witness. *)
From Malleable Require Proofs.Measured.Check.
From Malleable Require Import Meaning.Measured.

Theorem measured_sound : forall (I : instance) (c : claims (list (Z * row))) witness,
  Kernel.Measured.Check.check_measured I c witness = true -> certified I c.
Proof. exact Proofs.Measured.Check.check_measured_sound. Qed.
