(** Fact 2.1, and what the theorems need of critical speeds, coefficients and shares. *)
From Coq Require Import Qreals.
From Malleable Require Export Theorems.Finite.

Theorem slower_by_factor f q : monotone f -> 0 < q ->
  (forall α, 0 < α < 1 -> f (α * q) <= 1 / α * f q) /\ forall q', 0 < q' <= q -> f q' <= q / q' * f q.
Proof.
  intros Hf Hq. assert (H : forall q', 0 < q' <= q -> f q' <= q / q' * f q).
  { intros q' Hq'. pose proof (work_rises Hf q' q Hq').
    replace (q / q' * f q) with (q * f q / q') by (field; lra). apply le_div; lra. }
  split; auto. intros α Hα. replace (1 / α) with (q / (α * q)) by (field; lra). apply H; nra.
Qed.

(** The whole multiples of 1/D_j. *)
Definition on_grid (j : job) (q : R) : Prop := exists k, q * IZR (denominator j) = IZR k.

Lemma denominator_divides j : (0 < denominator j)%Z /\
  forall e, In e (speeds j) -> (Zpos (Qden (Qred (snd e))) | denominator j)%Z.
Proof.
  unfold denominator. induction (speeds j) as [|e l [Hpositive IH]]; [easy|]. cbn [map fold_right].
  set (d := Zpos _). set (rest := fold_right _ _ _) in *. split.
  - pose proof (Z.lcm_nonneg d rest). pose proof (Z.lcm_eq_0 d rest). lia.
  - intros e' [<-|He%IH]; [apply Z.divide_lcm_l | apply (Z.divide_trans _ _ _ He), Z.divide_lcm_r].
Qed.

Lemma speed_on_grid j i : on_grid j (speed j i).
Proof.
  unfold speed, on_grid. destruct (lookup_cases 0%Q (speeds j) i) as [H|[-> _]]; [|exists 0%Z; real; lra].
  apply denominator_divides in H as [n ->]. cbn [snd]. rewrite <- (Qeq_eqR _ _ (Qred_correct (lookup _ _ _))).
  destruct (Qred _) as [a b]. exists (a * n)%Z. pose proof (denominator_positive b).
  rewrite Q2R_make, !mult_IZR. cbn [Qden]. field; lra.
Qed.

Section CriticalSpeed.
  Context {j : job} {C : R}.
  Let f := time_at (job_curve j).
  Let D := IZR (denominator j).
  Let HD : 0 < D := IZR_lt _ _ (proj1 (denominator_divides j)).

  Lemma grid_multiple q : 0 < q -> on_grid j q -> exists k, (0 < k)%Z /\ q = IZR k / D.
  Proof. intros Hq [k E]. fold D in E. exists k. split; [apply lt_IZR; nra | rewrite <- E; field; lra]. Qed.

  Lemma critical_speed_exists q : 0 < q -> on_grid j q -> f q <= C -> exists γ, critical_speed j C γ.
  Proof.
    intros Hq (k & Hk & ->)%(grid_multiple q Hq). clear Hq. revert Hk.
    induction k as [k IH] using (well_founded_ind (Z.lt_wf 0)). intros Hk Hmeets.
    destruct (classic (exists n, (0 < n < k)%Z /\ f (IZR n / D) <= C)) as [(n & Hn & Hf)|Hnone].
    - apply (IH n); auto; lia.
    - exists (IZR k / D). repeat split; eauto. intros q ((n & Hn & ->) & Hf).
      apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat, HD|]. apply IZR_le, Z.nlt_ge. intros Hlt; eauto.
  Qed.

  Context {γ : R} (Hγ : critical_speed j C γ).

  Lemma critical_meets : 0 < γ /\ f γ <= C.
  Proof. destruct Hγ as (((k & Hk%IZR_lt & E) & Hf) & _). split; auto. rewrite E. apply Rdiv_lt_0_compat; auto. Qed.

  Lemma critical_least q : 0 < q -> on_grid j q -> f q <= C -> γ <= q.
  Proof. intros Hq Hgrid Hf. apply Hγ. split; auto. apply grid_multiple; auto. Qed.

  Hypothesis Hf : monotone f.

  (** A coefficient is the work at the machine's speed, or at the critical speed if that is more. *)
  Lemma coefficient_work i : 0 < speed j i ->
    lp_coefficient j C γ i * speed j i = Rmax (speed j i) γ * f (Rmax (speed j i) γ).
  Proof.
    intros Hs. destruct critical_meets as [Hpositive Hmeets].
    unfold lp_coefficient. fold f. destruct Rle_dec as [Hfast|Hslow].
    - rewrite Rmax_left by (apply critical_least; auto using speed_on_grid). ring.
    - rewrite Rmax_right; [field; lra|]. apply Rnot_lt_le; intros Hlt.
      pose proof (time_falls Hf γ (speed j i)). lra.
  Qed.

  Lemma slow_coefficient i : 0 < speed j i -> C < f (speed j i) -> lp_coefficient j C γ i * speed j i = γ * f γ.
  Proof. intros Hs Hslow. unfold lp_coefficient. fold f. destruct Rle_dec; [|field]; lra. Qed.

  Lemma time_under_coefficient i : 0 < speed j i -> 0 < f (speed j i) <= lp_coefficient j C γ i.
  Proof.
    intros Hs. split; [apply (time_positive Hf), Hs|]. pose proof (coefficient_work i Hs).
    pose proof (work_rises Hf (speed j i) _ (conj Hs (Rmax_l _ γ))). nra.
  Qed.

  (** A speed σ is enough for any time from C up in which it can do the critical work. *)
  Lemma enough_speed σ u : 0 < σ -> C <= u -> γ * f γ <= u * σ -> f σ <= u.
  Proof.
    intros Hσ Hu Hwork. destruct critical_meets as [Hpositive Hmeets]. destruct (Rle_dec γ σ).
    - pose proof (time_falls Hf γ σ). lra.
    - assert (σ * f σ <= γ * f γ) by (apply (work_rises Hf); lra). nra.
  Qed.
End CriticalSpeed.

(** The rows of LP(C) that speak of one job. *)
Definition shares (j : job) (y : Z -> R) : Prop :=
  sum (able j) y = 1 /\ forall i, 0 <= y i /\ (speed j i = 0 -> y i = 0).

Lemma share_nonneg j y i : shares j y -> 0 <= y i.
Proof. intros H; apply H. Qed.

Section OneJob.
  Context {I : instance} (HI : well_formed I) {j : job} (Hj : In j (job_list I)).

  Lemma share_has_speed y i : shares j y -> 0 < y i -> 0 < speed j i.
  Proof. intros [_ H] Hi. destruct (speed_nonneg HI Hj i) as [|E%eq_sym%H]; lra. Qed.

  Lemma share_on_machine y i : shares j y -> 0 < y i -> In i (range (machine_count I)).
  Proof. intros H Hi. apply in_range, (able_is_machine HI Hj), (in_able HI Hj), (share_has_speed y); auto. Qed.

  Lemma time_on_sum S : speeds_add_up I -> time_on j S = time_at (job_curve j) (sum S (speed j)).
  Proof. intros H. destruct (H j Hj) as (p & E & Hp). unfold time_on. rewrite (speed_on_sum HI Hj p); auto. Qed.

  Lemma total_speed_positive S i : In i S -> 0 < speed j i -> 0 < sum S (speed j).
  Proof. intros Hi Hs. apply (Rlt_le_trans _ _ _ Hs), sum_term; auto using (speed_nonneg HI Hj). Qed.
End OneJob.
