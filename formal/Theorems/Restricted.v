(** On restricted machines a job that is split can take all its children, and they end by 2C. *)
From Malleable Require Export Theorems.Threshold.

Theorem restricted_rounding : always_rounds restricted 1 All 2.
Proof.
  intros I C γ x parent Hsetting Hkind Hpoint. pose proof (proj1 Hsetting) as HI. pose proof (proj1 Hpoint) as Hx.
  apply (rounds_on_all_children Hsetting Hpoint); try lra. intros j i Hj Hsplit Hi.
  pose proof (placed_load_bounds HI Hx parent 1) as Hℓ. pose proof (child_speed HI parent Hj i Hi) as Hs.
  destruct (Rle_dec (time_at (job_curve j) (speed j i)) C) as [Hfast|Hslow%Rnot_le_lt].
  { pose proof (with_fast_child HI parent Hj i Hi Hfast). specialize (Hℓ i). lra. }
  set (ℓ := placed_load _ _ _ _ _ _) in *. set (T := children x parent j) in *.
  enough (time_at (job_curve j) (sum T (speed j)) <= 2 * C - ℓ i) by lra.
  apply (children_in_time HI Hx parent Hj T i); auto using incl_refl; [specialize (Hℓ i); lra|].
  (* The parent does the work s C at most, child i the work s (C - ℓ), and each other child s C. *)
  assert (Hparent : γ j * time_at (job_curve j) (γ j) * x j (parent j) <= speed j i * C).
  { destruct (share_nonneg j (x j) (parent j) (point_shares Hx j Hj)) as [H| <-]; [|specialize (Hℓ i); nra].
    apply (share_has_speed HI Hj _ _ (point_shares Hx j Hj)) in H. rewrite (Hkind j i (parent j)) in * by auto.
    pose proof (slow_room HI Hx parent 1 Hj Hsplit _ H Hslow) as Hroom.
    fold ℓ in Hroom. specialize (Hℓ (parent j)). nra. }
  assert (Hroom : forall k, In k T -> C < time_at (job_curve j) (speed j k)).
  { intros k Hk%(child_speed HI parent Hj). rewrite (Hkind j k i); auto. }
  apply (children_room HI Hx parent 1 Hj Hsplit) in Hroom. fold ℓ T in Hroom.
  destruct (take_out T i (children_distinct HI parent Hj) Hi) as (others & E & _).
  rewrite (sum_permutation _ _ _ E), sum_cons in Hroom. rewrite (sum_permutation _ _ _ E), sum_cons.
  pose proof (room_at_most HI Hx parent 1 Hj others) as Hothers. fold ℓ in Hothers.
  assert (0 <= sum others (speed j)) by (apply sum_nonneg; auto using (speed_nonneg HI Hj)). specialize (Hℓ i). nra.
Qed.
