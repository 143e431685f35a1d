(** Whatever the kernel accepts on unrelated machines is true, whatever the witness. *)
From Malleable Require Proofs.Unrelated.Check.
From Malleable Require Import Meaning.Unrelated.

Theorem unrelated_sound : forall (I : instance) (c : claims timetable) witness,
  Kernel.Unrelated.Check.check_unrelated I c witness = true -> certified I c.
Proof. exact Proofs.Unrelated.Check.check_unrelated_sound. Qed.
