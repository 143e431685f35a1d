(** Whatever the kernel accepts on identical machines is true, whatever the witness. *)
From Malleable Require Proofs.Identical.Check.
From Malleable Require Import Meaning.Identical.

Theorem identical_sound : forall (I : instance) (c : claims bookings) witness,
  Kernel.Identical.Check.check_identical I c witness = true -> certified I c.
Proof. exact Proofs.Identical.Check.check_identical_sound. Qed.
