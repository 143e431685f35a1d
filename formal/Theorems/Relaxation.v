(** Proposition 2.2: a schedule gives a point of LP(C), each job's shares being in proportion to its speeds. *)
From Malleable Require Export Theorems.Coefficients.

Section OneJob.
  Context {I : instance} (HI : well_formed I) {j : job} (Hj : In j (job_list I)).
  Variables (S : list Z) (C : R).
  Let σ := sum S (speed j).
  Let f := time_at (job_curve j).
  Hypotheses (HS : NoDup S) (Hσ : 0 < σ) (Hmeets : f σ <= C).

  Definition in_proportion (i : Z) : R := only_if (member i S) (speed j i / σ).

  Lemma set_on_grid : on_grid j σ.
  Proof. unfold on_grid, σ. rewrite <- sum_times_r. apply sum_whole. intros; apply speed_on_grid. Qed.

  Lemma in_proportion_shares : shares j in_proportion.
  Proof.
    unfold in_proportion. split.
    - rewrite sum_common, (sum_ext _ _ (fun i => speed j i * / σ)), sum_times_r; auto using (able_distinct HI Hj).
      + fold σ. field; lra.
      + intros i _. destruct (member_spec i (able j)) as [|Hout]; auto.
        rewrite (in_able HI Hj) in Hout. destruct (speed_nonneg HI Hj i) as [| <-]; simpl; lra.
    - intros i. split; [apply only_if_nonneg, div_nonneg; auto using (speed_nonneg HI Hj)|].
      intros ->. destruct member; simpl; lra.
  Qed.

  Lemma in_proportion_load γ i : critical_speed j C γ ->
    lp_coefficient j C γ i * in_proportion i <= only_if (member i S) (f σ).
  Proof.
    intros Hγ. pose proof (job_monotone HI Hj) as Hf. unfold in_proportion.
    destruct (member_spec i S) as [Hi|]; simpl; [|lra].
    destruct (speed_nonneg HI Hj i) as [Hs| <-]; [|pose proof (time_positive Hf σ Hσ); unfold f; lra].
    unfold Rdiv. rewrite <- Rmult_assoc, (coefficient_work Hγ Hf i Hs). apply div_le; auto.
    rewrite (Rmult_comm (f σ)). apply (work_rises Hf). split; [apply (Rlt_le_trans _ _ _ Hs), Rmax_l|].
    apply Rmax_lub;
      [apply sum_term; auto using (speed_nonneg HI Hj) | apply (critical_least Hγ); auto using set_on_grid].
  Qed.
End OneJob.

Section OneSchedule.
  Context {I : instance} (HI : in_setting I) {s : job -> slot} (Hs : feasible (problem_of I) s).
  Let HP := problem_proper I (proj1 HI).

  Lemma scheduled_job j : In j (job_list I) ->
    NoDup (machines (s j)) /\ 0 < sum (machines (s j)) (speed j) /\
    duration (problem_of I) s j = time_at (job_curve j) (sum (machines (s j)) (speed j)) /\
    duration (problem_of I) s j <= makespan (problem_of I) s.
  Proof.
    intros Hj. destruct (proj1 Hs j Hj) as (Hd & (_ & i & Hi & Hspeed) & _). repeat split; auto.
    - apply (total_speed_positive (proj1 HI) Hj _ i); auto.
    - apply (time_on_sum (proj1 HI) Hj), HI.
    - pose proof (slot_times HP Hs j Hj); lra.
  Qed.

  Lemma busy_within_makespan i :
    sum (job_list I) (fun j => only_if (member i (machines (s j))) (duration (problem_of I) s j)) <=
    makespan (problem_of I) s.
  Proof.
    rewrite <- sum_filter. apply (machine_load HP Hs); auto using makespan_nonneg, incl_refl.
    - apply (jobs_distinct _ HP).
    - intros j Hj%(slot_times HP Hs); lra.
  Qed.
End OneSchedule.

Theorem schedule_gives_point I C s : in_setting I -> ends_by I C s -> lp_feasible I C.
Proof.
  intros HI [Hs HC]. pose proof (proj1 HI) as Hwell.
  destruct (finite_choice job_name (job_list I) (fun j => critical_speed j C) 0) as [γ Hγ]; [apply HI | |].
  { intros j (_ & Hσ & E & Htime)%(scheduled_job HI Hs).
    apply (critical_speed_exists _ Hσ); [apply set_on_grid | lra]. }
  exists γ, (fun j => @in_proportion j (machines (s j))). split.
  - intros j Hj. destruct (scheduled_job HI Hs j Hj) as (Hd & Hσ & _). split; auto.
    apply (in_proportion_shares Hwell Hj); auto.
  - intros i. eapply Rle_trans, HC. eapply Rle_trans, (busy_within_makespan HI Hs i). apply sum_le. intros j Hj.
    destruct (scheduled_job HI Hs j Hj) as (Hd & Hσ & E & Htime). rewrite E in *.
    apply (in_proportion_load Hwell Hj); auto; lra.
Qed.
