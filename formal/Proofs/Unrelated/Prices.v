(** The witnesses [longest-job] and [prices] are sound. *)
From Malleable Require Export Kernel.Unrelated.Prices Proofs.Unrelated.Instance Proofs.Unrelated.Shares.

Lemma cheapest_le j prices coefficient_at i s (a : Q) : In (i, s) (speeds j) -> coefficient_at s = Some a ->
  exists b : Q, cheapest j (price_table prices) coefficient_at = Some b /\ b <= price prices i * a.
Proof.
  intros Hin E. rewrite <- get_price, <- times_real. apply (least_le _ _ (i, s)); auto.
  unfold remembered; rewrite E; auto.
Qed.

Section OneJob.
  Context {I : instance} (Hok : instance_ok I = true) {j : job} (Hj : In j (job_list I)).
  Let HI := instance_ok_sound I Hok.
  Variables (S : list Z).
  Hypothesis Hrun : runs_on (problem_of I) j S.

  Lemma needed_sound p (L critical : Q) : job_norm j = Finite p -> needed j L critical = true ->
    time_on j S < L -> 0 < critical <= speed_on j S.
  Proof.
    unfold needed. intros E H HL. rewrite E in H. apply andb_prop in H as [H0 H]. truth. split; auto.
    assert (Hfaster : forall s : Q, 0 < s -> L <= low (curve_time (job_curve j) s) -> s < speed_on j S).
    { intros s Hs Hlow. apply Rnot_le_lt; intros Hle. destruct (job_time_sound Hok Hj s Hs).
      pose proof (speed_on_positive HI Hj S Hrun).
      pose proof (time_falls (job_monotone HI Hj) (speed_on j S) s). unfold time_on in HL. lra. }
    destruct (forallb _ _) eqn:Hall; [|destruct (equal_spec p 1) as [Hp|_]]; cbv zeta in H; truth.
    - destruct Hrun as (_ & i & Hi%(speed_le_speed_on HI Hj) & Hpositive).
      destruct (speed_cases HI Hj i) as [(s & Hs%Hall & Es & _)|[]]; truth; lra.
    - (* The speed and the critical speed are both on the grid, and less than a step apart. *)
      apply Hfaster in H1; real; auto. apply is_whole_sound in H as [n Hn]. real.
      destruct (common_denominator_sound (map snd (speeds j))) as [HD%IZR_lt Hgrid].
      set (D := IZR (common_denominator _)) in *.
      destruct (sum_whole S (fun i => speed j i * D)) as [k Hk].
      { intros i _. destruct (speed_cases HI Hj i) as [(s & Hs%(in_map snd) & -> & _)|[-> _]]; auto.
        exists 0%Z; lra. }
      rewrite sum_times_r, <- (speed_on_sum HI Hj p) in Hk by auto.
      apply Rmult_le_reg_r with D; auto. rewrite Hn, Hk. apply whole_le. rewrite <- Hn, <- Hk.
      assert (1 / D * D = 1) by (field; lra). nra.
    - left; auto.
  Qed.

  (** A job that takes under L has an offer, and pays at least that. *)
  Theorem cheapest_sound prices (L critical : Q) : prices_ok prices = true ->
    needed j L critical = true -> time_on j S < L ->
    exists b : Q, cheapest j (price_table prices) (coefficient j L critical) = Some b /\
      b <= price_of prices S * time_on j S.
  Proof.
    intros Hprices Hneeded HL. pose proof (fun i => price_nonneg prices i Hprices) as Hy.
    destruct (job_norm j) as [p|] eqn:E.
    - destruct (needed_sound p L critical E Hneeded HL) as [H0 Hcritical].
      assert (Hoffer : forall i (s : Q), In (i, s) (speeds j) ->
        exists b : Q, cheapest j (price_table prices) (coefficient j L critical) = Some b /\
          b <= price prices i * real_coefficient (time_at (job_curve j)) p critical s).
      { intros i s Hin. edestruct (cheapest_le j prices (coefficient j L critical) i s) as (b & Eb & Hb); auto.
        { unfold coefficient; rewrite E; reflexivity. }
        exists b; split; auto. eapply Rle_trans; [apply Hb|]. apply Rmult_le_compat_l; auto.
        apply (speed_listed HI Hj) in Hin as (_ & Hs & _). pose proof (norm_at_least_one HI Hj p E).
        unfold real_coefficient. destruct (at_most_spec critical s), Rle_dec; try lra; [apply (job_time_sound Hok Hj), Hs|].
        destruct (job_time_sound Hok Hj critical H0).
        destruct (power_sound (critical / s)%K p); real; [apply Rdiv_lt_0_compat; auto | lra|].
        apply Rmult_le_compat; lra. }
      destruct (cheapest j _ _) as [b|].
      + exists b; split; auto. apply (pays_at_finite_norm HI Hj S _ _ Hrun Hy p critical); auto.
        intros i s (b' & [= <-] & H)%Hoffer; auto.
      + destruct Hrun as (_ & i & _ & H). destruct (speed_cases HI Hj i) as [(s & (b & [=] & _)%Hoffer & _)|[]]. lra.
    - destruct (fastest_machine HI Hj S Hrun E) as (i & s & Hi & Hs & Espeed).
      destruct (job_time_sound Hok Hj s); [apply (speed_listed HI Hj i s Hs)|].
      unfold time_on in *. rewrite Espeed in *.
      edestruct (cheapest_le j prices (coefficient j L critical) i s) as (b & Eb & Hb); auto.
      { unfold coefficient; rewrite E. cbv zeta. destruct (below_spec (low (curve_time (job_curve j) s)) L); [reflexivity | lra]. }
      exists b; split; auto. eapply Rle_trans; [apply Hb|]. apply Rmult_le_compat; auto; try lra.
      apply sum_term; auto.
  Qed.
End OneJob.

Section Rules.
  Context {I : instance} (Hok : instance_ok I = true).
  Let HP := problem_proper I (instance_ok_sound I Hok).

  Theorem prices_rule prices critical (L : Q) :
    check_prices (job_list I) prices critical L = true -> bounded_below (problem_of I) L.
  Proof.
    unfold check_prices; intros H s Hs; truth. apply Rnot_lt_le; intros Hearly.
    enough (L * all_prices prices <= makespan (problem_of I) s * all_prices prices) by nra.
    eapply Rle_trans; [apply H0|]. eapply Rle_trans, (priced_load HP Hs prices H). apply sum_le. intros j Hj.
    pose proof (slot_times HP Hs j Hj) as Htimes.
    edestruct (cheapest_sound Hok Hj (machines (s j))) with (L := L) as (b & -> & Hb); auto; [apply Hs, Hj|].
    change (duration (problem_of I) s j < L); lra.
  Qed.

  Theorem longest_job_rule name (L : Q) :
    check_longest_job (job_list I) name L = true -> bounded_below (problem_of I) L.
  Proof.
    intros (j & Hj & H)%existsb_exists s Hs; truth. pose proof (slot_times HP Hs j Hj).
    assert (low (shortest_time j) <= duration (problem_of I) s j) by (apply (shortest_time_le Hok Hj); apply Hs, Hj).
    lra.
  Qed.
End Rules.
