(** Whatever the kernel accepts of an integrality gap is true, whatever the witness. *)
From Malleable Require Proofs.Gap.Check.
From Malleable Require Import Meaning.Gap.

Theorem gap_sound : forall (I : instance) (c : gap_claim) witness,
  Kernel.Gap.Check.check_gap I c witness = true -> certified I c.
Proof. exact Proofs.Gap.Check.check_gap_sound. Qed.
