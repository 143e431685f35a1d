(** Theorem 1.4: a point in which each job shares at most its slowest slow child rounds within 3C. *)
From Malleable Require Export Theorems.Threshold.

Section OneJob.
  Context {I : instance} (HI : well_formed I) {C γ x} (Hx : lp_point I C γ x) (parent : job -> Z).
  Context {j : job} (Hj : In j (job_list I)) (Hsplit : x j (parent j) < 1 / 2).
  Let f := time_at (job_curve j).
  Let T := children x parent j.
  Let ℓ := placed_load I C γ x parent (1 / 2).
  Let W := γ j * f (γ j).

  Lemma unshared_is_idle i : ~ (exists k, In k (job_list I) /\ k <> j /\ 0 < x k i) -> ℓ i = 0.
  Proof.
    intros Hnone. apply sum_zero. intros k Hk. destruct (le_bool_spec (1 / 2) (x k (parent k))); simpl; auto.
    destruct (share_nonneg k (x k) i (point_shares Hx k Hk)) as [Hi| <-]; [|lra].
    destruct Hnone. exists k. repeat split; auto. intros ->; lra.
  Qed.

  Lemma all_children_fit : (forall i, In i T -> ℓ i = 0 \/ 2 * ℓ i + f (sum T (speed j)) <= 3 * C) ->
    fits I C γ x parent (1 / 2) 3 j T.
  Proof.
    intros H.
    repeat split; [apply (children_distinct HI parent Hj) | apply (children_not_empty HI Hx parent Hj); lra | easy |].
    pose proof (all_children_time HI Hx parent _ Hj Hsplit (Rle_refl _)) as Htime.
    destruct (critical_work_positive HI Hx Hj) as [_ HC]. fold ℓ f. fold f T in Htime. intros i [|]%H; lra.
  Qed.

  (** Every child is slow, and all but [i] are idle and at least as fast as [i]. *)
  Lemma one_busy_child i : (forall k, In k T -> C < f (speed j k)) -> In i T ->
    (forall k, In k T -> k <> i -> speed j i <= speed j k /\ ℓ k = 0) -> exists S, fits I C γ x parent (1 / 2) 3 j S.
  Proof.
    intros Hroom%(children_room HI Hx parent _ Hj Hsplit) Hi Hidle. fold f T ℓ W in Hroom.
    destruct (take_out T i (children_distinct HI parent Hj) Hi) as (D & E & HD & Hout & _ & Hin).
    assert (HT : incl D T) by (intros k Hk; apply Hin; auto).
    assert (Hothers : forall k, In k D -> speed j i <= speed j k /\ ℓ k = 0)
      by (intros k Hk; apply Hidle; auto; congruence).
    destruct (critical_work_positive HI Hx Hj) as [HW HC]. fold f W in HW.
    destruct (Rle_dec W (3 * C * sum D (speed j))) as [Henough|Hshort].
    - (* Case b.ii: the idle children are enough. *)
      exists D. repeat split; auto; [intros ->; rewrite sum_nil in Henough; lra|]. intros k Hk. fold ℓ f.
      rewrite (proj2 (Hothers k Hk)). enough (f (sum D (speed j)) <= 3 * C) by lra.
      apply (children_in_time HI Hx parent Hj D k); auto; lra.
    - (* Case b.iii: child i has so much of the job that its other load is small. *)
      exists T. apply all_children_fit. intros k [<-|Hk]%Hin; [right | left; apply Hothers, Hk].
      rewrite (sum_permutation _ _ _ E), sum_cons in Hroom. pose proof (child_speed HI parent Hj i Hi) as Hs.
      pose proof (room_at_most HI Hx parent (1 / 2) Hj D) as HroomD.
      pose proof (placed_load_bounds HI Hx parent (1 / 2) i) as Hℓ.
      fold ℓ in HroomD, Hℓ. assert (Hhalf : W / 2 <= speed j i * (C - ℓ i) + sum D (speed j) * C) by nra.
      enough (f (sum T (speed j)) <= 3 * C - 2 * ℓ i) by lra.
      apply (children_in_time HI Hx parent Hj T i); auto using incl_refl; [lra|]. fold f W.
      rewrite (sum_permutation _ _ _ E), sum_cons. clear Hroom HroomD.
      destruct D as [|k D]; [rewrite sum_nil in *; nra|].
      assert (Hslowest : speed j i <= sum (k :: D) (speed j)).
      { eapply Rle_trans, (sum_term _ _ k); auto using (speed_nonneg HI Hj) with datatypes. apply Hothers; left; auto. }
      set (σ := sum (k :: D) _) in *. assert (speed j i * C <= σ * C) by nra. assert (2 * ℓ i <= C) by nra. nra.
  Qed.
End OneJob.

Theorem uniform_rounding I C γ x parent : in_setting I ->
  oriented_point I C γ x parent -> one_shared_child I C x parent ->
  rounds I C x parent (1 / 2) Chosen 3.
Proof.
  intros Hsetting Hpoint Hone. pose proof (proj1 Hsetting) as HI. pose proof (proj1 Hpoint) as Hx.
  apply (rounds_if_all_fit Hsetting Hpoint); try lra. intros j Hj Hsplit.
  enough (exists S, fits I C γ x parent (1 / 2) 3 j S) as [S HS] by (exists S; easy).
  destruct (fast_or_slow (C := C) (x := x) parent (j := j)) as [(i & Hi & Hfast)|Hslow].
  { exists [i]. apply (fast_child_fits HI Hx); auto; lra. }
  destruct (classic (exists i, In i (children x parent j) /\ exists k, In k (job_list I) /\ k <> j /\ 0 < x k i))
    as [(i & Hi & Hshared)|Hnone].
  - apply (one_busy_child HI Hx parent Hj Hsplit i); auto. intros k Hk Hne.
    destruct (Hone j i k Hj) as [Hslowest Hunshared]; auto;
      try (split; auto; apply (in_children HI Hx parent Hj); auto).
    split; auto. apply (unshared_is_idle Hx parent Hsplit), Hunshared.
  - eexists. apply (all_children_fit HI Hx parent Hj Hsplit). intros i Hi. left.
    apply (unshared_is_idle Hx parent Hsplit). eauto.
Qed.
