(** What every rounding shares: a job with a share of β or more on its parent runs there, which stretches
    the parent's load by 1/β at most (Proposition 3.1). It remains to fit each other job on its children. *)
From Malleable Require Export Theorems.Children Theorems.Timetable.

(** The paper's ℓ_i: the load in the LP of the jobs that run on their parents. *)
Definition placed_load I C (γ : job -> R) x (parent : job -> Z) (β : R) (i : Z) : R :=
  sum (job_list I) (fun j => only_if (le_bool β (x j (parent j))) (lp_coefficient j C (γ j) i * x j i)).

(** The job can run on the children S, and each of them still ends by ρC. *)
Definition fits I C γ x parent β ρ j (S : list Z) : Prop :=
  NoDup S /\ S <> [] /\ incl S (children x parent j) /\
  forall i, In i S -> placed_load I C γ x parent β i / β + time_at (job_curve j) (sum S (speed j)) <= ρ * C.

Section OnePoint.
  Context {I : instance} (HI : well_formed I) {C γ x} (Hx : lp_point I C γ x) (parent : job -> Z) (β : R).
  Let ℓ := placed_load I C γ x parent β.

  Lemma placed_load_bounds i : 0 <= ℓ i <= C.
  Proof.
    split; [apply sum_nonneg; auto using only_if_nonneg, (point_term_nonneg HI Hx)|]. eapply Rle_trans, (proj2 Hx i).
    apply sum_le. intros j Hj%(point_term_nonneg HI Hx j i). destruct le_bool; simpl; lra.
  Qed.

  Context {j : job} (Hj : In j (job_list I)).
  Let f := time_at (job_curve j).
  Let T := children x parent j.

  Lemma fast_child_fits ρ i : 0 < β -> 1 / β + 1 <= ρ -> In i T -> f (speed j i) <= C -> fits I C γ x parent β ρ j [i].
  Proof.
    intros Hβ Hρ Hi Hfast. repeat split; [repeat constructor; easy | easy | intros k [<-|[]]; auto|].
    intros k _. rewrite sum_cons, sum_nil, Rplus_0_r. fold ℓ f. pose proof (placed_load_bounds k).
    pose proof (Rinv_0_lt_compat β Hβ). unfold Rdiv in *. nra.
  Qed.

  Hypothesis Hsplit : x j (parent j) < β.

  (** The work that the job puts on a slow machine fits in the room that the placed jobs leave. *)
  Lemma slow_room i : 0 < speed j i -> C < f (speed j i) -> γ j * f (γ j) * x j i <= speed j i * (C - ℓ i).
  Proof.
    intros Hs Hslow. unfold f. rewrite <- (slow_coefficient (C := C) i Hs Hslow).
    enough (ℓ i + lp_coefficient j C (γ j) i * x j i <= C) by nra.
    eapply Rle_trans, (proj2 Hx i). apply sum_gains with j; auto.
    - intros k Hk%(point_term_nonneg HI Hx k i). destruct le_bool; simpl; lra.
    - destruct (le_bool_spec β (x j (parent j))); simpl; lra.
  Qed.

  Lemma children_room : (forall i, In i T -> C < f (speed j i)) ->
    γ j * f (γ j) * (1 - x j (parent j)) <= sum T (fun i => speed j i * (C - ℓ i)).
  Proof.
    intros Hslow. rewrite <- (children_share HI Hx parent Hj), <- sum_times_l. apply sum_le.
    intros i Hi. apply slow_room; auto. apply (child_speed HI parent Hj i Hi).
  Qed.

  Lemma room_at_most S : sum S (fun i => speed j i * (C - ℓ i)) <= sum S (speed j) * C.
  Proof.
    rewrite <- sum_times_r. apply sum_le. intros i _.
    pose proof (placed_load_bounds i). pose proof (speed_nonneg HI Hj i). nra.
  Qed.

  (** Proposition 3.2. *)
  Lemma all_children_time : β <= 1 / 2 -> f (sum T (speed j)) <= 2 * C.
  Proof.
    intros Hβ. destruct (critical_work_positive HI Hx Hj) as [HW HC].
    destruct (fast_or_slow (C := C) (x := x) parent (j := j)) as [(i & Hi & Hfast)|Hslow%children_room].
    - pose proof (with_fast_child HI parent Hj i Hi Hfast). unfold f, T. lra.
    - destruct (child_exists HI Hx parent Hj) as [i Hi]; [lra|]. pose proof (room_at_most T).
      apply (children_in_time HI Hx parent Hj T i); auto using incl_refl; unfold f in *; nra.
  Qed.
End OnePoint.

Section Rounding.
  Context {I : instance} (Hsetting : in_setting I) {C γ x parent} (Hpoint : oriented_point I C γ x parent).
  Variables (β ρ : R).
  Hypotheses (Hβ : 0 < β) (Hρ : 1 / β <= ρ).
  Let HI := proj1 Hsetting.
  Let Hx := proj1 Hpoint.
  Let placed j := le_bool β (x j (parent j)).

  Section ChosenSets.
    Variable chosen : job -> list Z.
    Hypothesis Hchosen : forall j, In j (job_list I) -> x j (parent j) < β -> fits I C γ x parent β ρ j (chosen j).
    Let held j := if placed j then [parent j] else chosen j.

    Lemma held_child j i : In j (job_list I) -> placed j = false -> In i (held j) -> child x parent j i.
    Proof.
      intros Hj E. unfold held; rewrite E. apply (spec_false (le_bool_spec _ _)) in E.
      intros Hi. apply (in_children HI Hx parent Hj), Hchosen; auto.
    Qed.

    (** Proposition 3.1, job by job. *)
    Lemma parent_time j i : In j (job_list I) -> placed j = true ->
      only_if (member i (held j)) (time_on j (held j)) <= lp_coefficient j C (γ j) i * x j i * / β.
    Proof.
      intros Hj E. unfold held; rewrite E. apply le_bool_true in E. apply (le_div _ _ _ Hβ).
      destruct (member_spec i [parent j]) as [[<-|[]]|_]; simpl; [|pose proof (point_term_nonneg HI Hx j i Hj); lra].
      unfold time_on. rewrite (speed_on_one HI Hj).
      destruct (time_under_coefficient (point_critical Hx j Hj) (job_monotone HI Hj) (parent j)); [|nra].
      apply (share_has_speed HI Hj (x j)); [apply (point_shares Hx j Hj) | lra].
    Qed.

    Lemma rounded_load i : sum (job_list I) (fun j => only_if (member i (held j)) (time_on j (held j))) <= ρ * C.
    Proof.
      set (as_child j := only_if (negb (placed j) && member i (held j)) (time_on j (held j))).
      apply Rle_trans with (placed_load I C γ x parent β i / β + sum (job_list I) as_child).
      { unfold placed_load, Rdiv. rewrite <- sum_times_r, <- sum_plus. apply sum_le. intros j Hj.
        pose proof (parent_time j i Hj) as H. unfold as_child. fold (placed j).
        destruct (placed j); [specialize (H eq_refl)|]; cbn [negb andb only_if]; lra. }
      destruct (classic (exists j, In j (job_list I) /\ placed j = false /\ In i (held j)))
        as [(j & Hj & E & Hi)|Hnone].
      - destruct (take_out (job_list I) j (jobs_distinct _ (problem_proper I HI)) Hj)
          as (rest & F & _ & Hout & _ & Hin).
        rewrite (sum_permutation _ _ _ F), sum_cons, (sum_zero rest), Rplus_0_r.
        + unfold as_child. destruct (member_spec i (held j)); [|easy]. rewrite (time_on_sum HI Hj) by apply Hsetting.
          unfold held in *. rewrite E in *. apply Hchosen; auto. apply (spec_false (le_bool_spec _ _) E).
        + intros k Hk. unfold as_child. destruct (placed k) eqn:Ek, (member_spec i (held k)); auto.
          assert (In k (job_list I)) by (apply Hin; auto).
          rewrite (proj2 Hpoint j k i) in Hout; auto using held_child. easy.
      - rewrite sum_zero.
        + pose proof (placed_load_bounds HI Hx parent β i). pose proof (Rinv_0_lt_compat β Hβ). unfold Rdiv in *. nra.
        + intros k Hk. unfold as_child.
          destruct (placed k) eqn:Ek, (member_spec i (held k)); auto. destruct Hnone; eauto.
    Qed.

    Lemma rounded_schedule : exists s, ends_by I (ρ * C) s /\ forall j, machines (s j) = held j.
    Proof.
      apply (timetable_exists HI held (fun j => negb (placed j)) parent); [| | | |apply rounded_load].
      - intros j Hj. unfold held, placed. destruct (le_bool_spec β (x j (parent j))) as [H|H].
        + split; [repeat constructor; easy|]. apply (runs_on_able HI Hj); [easy|]. intros i [<-|[]].
          apply (in_able HI Hj), (share_has_speed HI Hj (x j)); [apply (point_shares Hx j Hj) | lra].
        + destruct (Hchosen j Hj H) as (Hd & Hsome & Hin & _). split; auto. apply (runs_on_able HI Hj); auto.
          apply (incl_tran Hin), incl_filter.
      - intros j _ E%negb_false_iff. unfold held; rewrite E; auto.
      - intros j k i Hj Hk Ej%negb_true_iff Ek%negb_true_iff Hij Hik. apply (proj2 Hpoint j k i); auto using held_child.
      - pose proof (placed_load_bounds HI Hx parent β 0). pose proof (Rinv_0_lt_compat β Hβ). unfold Rdiv in *. nra.
    Qed.
  End ChosenSets.

  Theorem rounds_if_all_fit taken :
    (forall j, In j (job_list I) -> x j (parent j) < β ->
       exists S, fits I C γ x parent β ρ j S /\ (taken = All -> S = children x parent j)) ->
    rounds I C x parent β taken ρ.
  Proof.
    intros H. destruct (finite_choice job_name (job_list I) (fun j S => x j (parent j) < β ->
      fits I C γ x parent β ρ j S /\ (taken = All -> S = children x parent j)) []) as [chosen Hchosen]; [apply HI | |].
    { intros j Hj. destruct (Rlt_dec (x j (parent j)) β) as [[S HS]%(H j Hj)|]; [exists S | exists []]; tauto. }
    destruct (rounded_schedule chosen) as (s & Hs & Hheld); [intros; apply Hchosen; auto|].
    exists s. split; auto. intros j Hj. rewrite Hheld. unfold placed, le_bool.
    destruct Rle_dec as [|Hlt%Rnot_le_lt]; auto.
    destruct (Hchosen j Hj Hlt) as [(_ & _ & Hin & _) Hall]. intros i. rewrite <- (in_children HI Hx parent Hj).
    split; auto. intros ->%Hall; auto.
  Qed.

  Corollary rounds_on_all_children : β <= 1 ->
    (forall j i, In j (job_list I) -> x j (parent j) < β -> In i (children x parent j) ->
       placed_load I C γ x parent β i / β + time_at (job_curve j) (sum (children x parent j) (speed j)) <= ρ * C) ->
    rounds I C x parent β All ρ.
  Proof.
    intros Hone H. apply rounds_if_all_fit. intros j Hj Hsplit. exists (children x parent j).
    repeat split; auto using incl_refl, (children_distinct HI). apply (children_not_empty HI Hx parent Hj); lra.
  Qed.
End Rounding.

Theorem simple_rounding : always_rounds unrelated (1 / 2) All 4.
Proof.
  intros I C γ x parent HI _ Hpoint. apply (rounds_on_all_children HI Hpoint); try lra. intros j i Hj Hsplit _.
  pose proof (all_children_time (proj1 HI) (proj1 Hpoint) parent _ Hj Hsplit (Rle_refl _)).
  pose proof (placed_load_bounds (proj1 HI) (proj1 Hpoint) parent (1 / 2) i). lra.
Qed.
