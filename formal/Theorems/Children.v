(** The children of a job in a point of LP(C). *)
From Malleable Require Export Theorems.Forest.

Definition children (x : job -> Z -> R) (parent : job -> Z) (j : job) : list Z :=
  filter (fun i => positive_bool (x j i) && negb (parent j =? i)%Z) (able j).

Section OnePoint.
  Context {I : instance} (HI : well_formed I) {C γ x} (Hx : lp_point I C γ x).

  Lemma point_term_nonneg j i : In j (job_list I) -> 0 <= lp_coefficient j C (γ j) i * x j i.
  Proof.
    intros Hj.
    apply (term_nonneg (fun j => lp_coefficient j C (γ j)) HI (coefficient_positive HI Hx)), (point_shares Hx); auto.
  Qed.

  Lemma deadline_nonneg : 0 <= C.
  Proof. eapply Rle_trans, (proj2 Hx 0%Z). apply sum_nonneg; auto using point_term_nonneg. Qed.

  Context (parent : job -> Z) {j : job} (Hj : In j (job_list I)).
  Let f := time_at (job_curve j).
  Let T := children x parent j.

  Lemma in_children i : In i T <-> child x parent j i.
  Proof.
    unfold T, children, child.
    rewrite filter_In, andb_true_iff, positive_bool_true, negb_true_iff, Z.eqb_neq, (in_able HI Hj).
    pose proof (share_has_speed HI Hj (x j) i (point_shares Hx j Hj)). intuition.
  Qed.

  Lemma children_distinct : NoDup T.
  Proof. apply NoDup_filter, (able_distinct HI Hj). Qed.

  Lemma child_speed i : In i T -> 0 < speed j i.
  Proof. intros [H _]%filter_In. apply (in_able HI Hj), H. Qed.

  Lemma children_share : sum T (x j) = 1 - x j (parent j).
  Proof.
    destruct (point_shares Hx j Hj) as [<- Hshare].
    enough (sum (parent j :: T) (x j) = sum (able j) (x j)) by (rewrite sum_cons in *; lra).
    apply sum_support; [|apply (able_distinct HI Hj)|].
    - constructor; [rewrite in_children; intros []; auto | apply children_distinct].
    - intros i Hi. destruct (Hshare i) as [Hnonneg Hzero]. split.
      + destruct (Z.eq_dec i (parent j)); [left | right; apply in_children; split]; auto; lra.
      + apply (in_able HI Hj). destruct (speed_nonneg HI Hj i) as [|E%eq_sym%Hzero]; easy.
  Qed.

  Lemma child_exists : x j (parent j) < 1 -> exists i, In i T.
  Proof. intros H. destruct (positive_term T (x j)) as (i & Hi & _); eauto. rewrite children_share; lra. Qed.

  Lemma children_not_empty : x j (parent j) < 1 -> T <> [].
  Proof. intros [i Hi]%child_exists E. rewrite E in Hi; easy. Qed.

  (** Either some child meets the deadline alone, or every child is slow. *)
  Lemma fast_or_slow : (exists i, In i T /\ f (speed j i) <= C) \/ forall i, In i T -> C < f (speed j i).
  Proof.
    destruct (classic (exists i, In i T /\ f (speed j i) <= C)); auto. right. intros i Hi. apply Rnot_le_lt; eauto.
  Qed.

  Lemma with_fast_child i : In i T -> f (speed j i) <= C -> f (sum T (speed j)) <= C.
  Proof.
    intros Hi. apply Rle_trans, (time_falls (job_monotone HI Hj)). split; [apply child_speed, Hi|].
    apply sum_term; auto using (speed_nonneg HI Hj).
  Qed.

  (** A set of children is enough for any time from C up in which it can do the critical work. *)
  Lemma children_in_time S i u : incl S T -> In i S -> C <= u -> γ j * f (γ j) <= u * sum S (speed j) ->
    f (sum S (speed j)) <= u.
  Proof.
    intros HS Hi. apply (enough_speed (point_critical Hx j Hj) (job_monotone HI Hj)).
    apply (total_speed_positive HI Hj S i); auto using child_speed.
  Qed.

  Lemma critical_work_positive : 0 < γ j * f (γ j) /\ 0 < C.
  Proof.
    destruct (critical_meets (point_critical Hx j Hj)) as [Hγ Hmeets].
    pose proof (time_positive (job_monotone HI Hj) _ Hγ). unfold f; split; nra.
  Qed.
End OnePoint.
