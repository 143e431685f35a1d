(** From the meaning alone: a small measured instance has the optimum 5, as exhaustive search finds. *)
From Coq Require Import Lra Lia.
From Malleable Require Import Meaning.Measured.

(** One pool has two machines. Job 0 takes 6 on one of them, or 2 on both. Job 1 takes 3 on one.
    Job 2 takes no time on both, after job 1. *)
Definition small : instance := Instance [(0, 2)%Z]
  [Job 0 [Option 0 1 6; Option 0 2 2] []; Job 1 [Option 0 1 3] []; Job 2 [Option 0 2 0] [1%Z]].

Definition best (n : Z) : placement :=
  Placement 0 (if (n =? 0)%Z then Slot [0; 1]%Z 3 5 else if (n =? 1)%Z then Slot [0%Z] 0 3 else Slot [0; 1]%Z 4 4).

Ltac each := repeat match goal with H : _ \/ _ |- _ => destruct H | H : False |- _ => destruct H end; subst.
Ltac evaluate := unfold Q2R, size in *; simpl in *.

Theorem small_is_well_formed : well_formed small.
Proof.
  split; [|split].
  - repeat constructor; simpl; lia.
  - intros []; unfold size; simpl; lia.
  - intros j Hj. simpl in Hj. each; (split; [intros n; simpl; lia | split; [easy|]]);
      intros o Ho; simpl in Ho; each; evaluate; (split; [lra | lia]).
Qed.

Theorem five_is_reached : feasible small best /\ makespan small best = 5.
Proof.
  split; [split; [|split]|].
  - intros j Hj. simpl in Hj.
    each; [exists (Option 0 2 2) | exists (Option 0 1 3) | exists (Option 0 2 0)]; unfold runs_in; evaluate;
      repeat split; auto; try lia; try lra; repeat constructor; simpl; lia.
  - intros j n Hj Hn. simpl in Hj. each; simpl in Hn; each; simpl; lra.
  - intros n k p i t Hn Hk (_ & _ & Hnt) (_ & _ & Hkt). simpl in Hn, Hk. each; simpl in *; auto; lra.
  - unfold makespan, largest; simpl. rewrite (Rmax_left 4 0), (Rmax_right 3 4), Rmax_left; lra.
Qed.

(** On both machines, job 0 shares one with job 1, so the two cannot both run when the later starts. *)
Theorem nothing_beats_five s : feasible small s -> 5 <= makespan small s.
Proof.
  intros (Hruns & _ & Hapart).
  assert (Hends : finish (s 0%Z) <= makespan small s /\ finish (s 1%Z) <= makespan small s).
  { unfold makespan, largest; simpl. split; [|eapply Rle_trans, Rmax_r]; apply Rmax_l. }
  destruct (Hruns _ (or_introl eq_refl)) as (a & Ha & Haplace & Hadistinct & Hacount & Hainside & Hatimes).
  destruct (Hruns _ (or_intror (or_introl eq_refl))) as (b & Hb & Hbplace & _ & Hbcount & Hbinside & Hbtimes).
  clear Hruns. simpl in Ha, Hb. each; evaluate; [lra|].
  assert (Hshared : exists i, In i (machines (s 0%Z)) /\ In i (machines (s 1%Z))).
  { destruct (machines (s 0%Z)) as [|x [|y rest]], (machines (s 1%Z)) as [|i others]; simpl in *; try lia.
    inversion_clear Hadistinct as [|? ? Hnew _]. simpl in Hnew. exists i.
    pose proof (Hainside x). pose proof (Hainside y). pose proof (Hbinside i).
    assert (x = i \/ y = i) by intuition lia. tauto. }
  destruct Hshared as (i & Hai & Hbi). apply Rnot_lt_le. intros Hearly.
  enough (0 = 1)%Z by easy. apply (Hapart 0 1 0 i)%Z with (t := Rmax (start (s 0%Z)) (start (s 1%Z))); auto;
    repeat split; auto using Rmax_l, Rmax_r; apply Rmax_lub_lt; lra.
Qed.
