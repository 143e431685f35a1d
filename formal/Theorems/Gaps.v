(** The roundings and the instances meet: the gap is known exactly on unrelated and on restricted machines. *)
From Malleable Require Export Theorems.Filtering Theorems.Restricted Theorems.Exchange Theorems.Uniform
  Theorems.Towers Theorems.Families.

Lemma ends_later I T T' s : T <= T' -> ends_by I T s -> ends_by I T' s.
Proof. intros H [Hs HT]. split; [auto | lra]. Qed.

Lemma larger_ratio kind β taken ρ r : always_rounds kind β taken ρ -> ρ <= r -> always_rounds kind β taken r.
Proof.
  intros H Hr I C γ x parent HI Hkind Hpoint. destruct (H I C γ x parent HI Hkind Hpoint) as (s & Hs & Hsets).
  exists s. split; auto. apply ends_later with (2 := Hs), Rmult_le_compat_r, Hr.
  apply (deadline_nonneg (proj1 HI) (proj1 Hpoint)).
Qed.

Lemma gap_from_both_sides kind β taken ρ : always_rounds kind β taken ρ ->
  (forall r, r < ρ -> exists I C, in_setting I /\ kind I /\ lp_feasible I C /\ forall s, ~ ends_by I (r * C) s) ->
  gap_is kind ρ.
Proof.
  intros Hrounds Hinstances r. split.
  - intros H. apply Rnot_lt_le. intros (I & C & HI & Hkind & HC & Hnone)%Hinstances.
    destruct (H I C HI Hkind HC) as [s Hs]. apply (Hnone s Hs).
  - intros Hr I C HI Hkind (γ & x & parent & Hpoint)%(oriented_point_exists I C (proj1 HI)).
    destruct (larger_ratio _ _ _ _ _ Hrounds Hr I C γ x parent HI Hkind Hpoint) as (s & Hs & _). eauto.
Qed.

Theorem unrelated_gap : exists ρ, 1 < ρ /\ ρ = 2 + ln ρ /\ gap_is unrelated ρ.
Proof.
  destruct root_exists as (ρ & Hρ & Hroot). exists ρ. do 2 (split; auto).
  apply (gap_from_both_sides _ (1 / (ρ - 1)) Chosen); [apply tuned_rounding; lra|].
  intros r (I & HI & _ & Hfeasible & Hnone)%(tower_exists ρ r Hρ Hroot). exists I, 1. rewrite Rmult_1_r. easy.
Qed.

Theorem restricted_gap : gap_is restricted 2.
Proof.
  apply (gap_from_both_sides _ _ _ _ restricted_rounding). intros r Hr.
  destruct (family_limits (2 - r)) as (k & Hk & Hnear); [lra|]. destruct (Hnear _ (Rle_refl _)) as [[Habove _] _].
  destruct (restricted_family_measures k Hk) as (Hkind & HI & Hleast & Hoptimum). apply IZR_le in Hk.
  set (C := 2 * IZR k / _) in *. rewrite lt_div in Habove by (apply lt_div; lra).
  exists (restricted_family k), C. do 2 (split; auto). split; [apply Hleast, Rle_refl|].
  intros s Hs. assert (2 <= r * C) by (apply Hoptimum; eauto). lra.
Qed.

Theorem restricted_ratios :
  always_rounds restricted 1 All 2 /\ always_rounds restricted 1 All (7 / 3) /\ gap_is restricted 2.
Proof. split; [|split; [|apply restricted_gap]]; apply (larger_ratio _ _ _ _ _ restricted_rounding); lra. Qed.

Theorem uniform_ratio I C : in_setting I -> uniform I -> lp_feasible I C -> exists γ x parent,
  oriented_point I C γ x parent /\ one_shared_child I C x parent /\ rounds I C x parent (1 / 2) Chosen 3.
Proof.
  intros HI Hkind (γ & x & parent & Hpoint & Hone)%(rearranged_point_exists I C (proj1 HI) Hkind).
  exists γ, x, parent. eauto using uniform_rounding.
Qed.

Theorem both_families k : (1 <= k)%Z ->
  (restricted (restricted_family k) /\ measures (restricted_family k) (2 * IZR k / (2 * IZR k - 1)) 2) /\
  (uniform (uniform_family k) /\ measures (uniform_family k) ((2 * IZR k + 1) / (2 * IZR k)) 2).
Proof. auto using restricted_family_measures, uniform_family_measures. Qed.
