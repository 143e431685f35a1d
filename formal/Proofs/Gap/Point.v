(** A point that passes the check is feasible for the paper's LP(C).

    Shares and loads are lists of (machine, number), like prices. So [price] adds up those of a machine. *)
From Malleable Require Export Proofs.Gap.Coefficients.

Lemma total_at_machine pairs i : sum (all_at (index pairs) i) (fun y : Q => y) = price pairs i.
Proof.
  unfold price. induction pairs as [|[k y] rest IH]; auto.
  rewrite all_at_cons, sum_cons, <- IH. cbn [fst snd]. destruct (k =? i)%Z; rewrite ?sum_cons; cbn [only_if]; lra.
Qed.

Section OneJob.
  Context {I : instance} (Hok : instance_ok I = true) {j : job} (Hj : In j (job_list I)) (Hadds : adds_up j = true).
  Let HI := instance_ok_sound I Hok.
  Variables (C listed : Q) (shares : list (Z * Q)).
  Hypothesis Hplaced : placement_ok j C (listed, shares) = true.

  Lemma placement_facts : 0 < listed /\ (exists γ, critical_speed j C γ /\ γ <= listed) /\
    prices_ok shares = true /\ sum shares (fun e => snd e) = 1 /\ forall e, In e shares -> 0 < speed j (fst e).
  Proof.
    pose proof Hplaced as H. unfold placement_ok in H. cbv zeta in H. rewrite <- (adds_up_denominator j Hadds) in H.
    apply andb_prop in H as [[[[[Hpositive Hgrid]%andb_prop Hmeets]%andb_prop Hshares]%andb_prop Hone]%andb_prop Hable].
    apply is_whole_sound in Hgrid as [n Hn]. truth. repeat split; auto.
    - apply (critical_exists Hadds C listed n); auto. destruct (job_time_sound Hok Hj listed Hpositive). lra.
    - rewrite <- all_prices_real; auto.
    - intros e He%Hable. rewrite get_index in He. truth. apply He.
  Qed.

  Lemma no_share_at_speed_zero i : speed j i = 0 -> price shares i = 0.
  Proof.
    intros Hzero. apply sum_zero. intros e He%placement_facts.
    destruct (Z.eqb_spec (fst e) i); [subst; lra | auto].
  Qed.

  Lemma shares_are_whole : sum (able j) (price shares) = 1.
  Proof.
    destruct placement_facts as (_ & _ & _ & <- & Hable). unfold price. rewrite sum_swap. apply sum_ext.
    intros e He%Hable%(in_able HI Hj). rewrite sum_at_key by apply (able_distinct HI Hj).
    destruct (member_spec (fst e) (able j)); easy.
  Qed.

  Lemma coefficient_above_sound γ i : critical_speed j C γ -> γ <= listed -> 0 < speed j i ->
    lp_coefficient j C γ i <= coefficient_above j listed (lookup 0%K (speeds j) i).
  Proof.
    intros Hcritical Hle Hs. pose proof (critical_positive Hadds C γ Hcritical) as Hγ.
    destruct (lookup_cases 0%K (speeds j) i) as [Hin|[E _]]; [|unfold speed in Hs; rewrite E in Hs; real; lra].
    unfold speed in Hs. set (s := lookup _ _ _) in *.
    rewrite (lp_coefficient_real HI Hj Hadds C γ i s Hcritical Hin).
    eapply Rle_trans; [apply coefficient_rises with (γ' := listed); auto; [apply (job_monotone HI Hj) | lra]|].
    rewrite coefficient_as_work by lra. unfold coefficient_above. cbv zeta.
    assert (Hg : 0 < greater s listed) by (real; pose proof (Rmax_l s listed); lra).
    destruct (job_time_sound Hok Hj _ Hg) as (_ & _ & Hhigh). real.
    apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat, Hs|]. apply Rmult_le_compat_l; lra.
  Qed.

  Lemma loads_of_sound γ i : critical_speed j C γ -> γ <= listed ->
    lp_coefficient j C γ i * price shares i <= price (loads_of j (listed, shares)) i.
  Proof.
    intros Hcritical Hle. destruct placement_facts as (_ & _ & Hshares & _ & Hable).
    unfold price, loads_of. cbv zeta. rewrite sum_map, <- sum_times_l. apply sum_le. intros e He. cbn [fst snd].
    destruct (Z.eqb_spec (fst e) i) as [<-|]; cbn [only_if]; [|lra]. rewrite times_real, get_index.
    apply Rmult_le_compat_r; [apply (listed_price_nonneg shares) | apply coefficient_above_sound]; auto.
  Qed.
End OneJob.

Theorem check_point_sound I (C : Q) point : instance_ok I = true ->
  (forall j, In j (job_list I) -> adds_up j = true) -> check_point I C point = true -> lp_feasible I C.
Proof.
  intros Hok Hadds H. pose proof (instance_ok_sound I Hok) as HI. unfold check_point in H. cbv zeta in H.
  apply andb_prop in H as [[HC Hall]%andb_prop Hloads]. truth.
  set (placed j := get (0%K, []) (index point) (job_name j) : placement).
  assert (Hplaced : forall j, In j (job_list I) -> placement_ok j C (fst (placed j), snd (placed j)) = true).
  { intros j Hj. rewrite <- surjective_pairing. apply Hall, Hj. }
  destruct (finite_choice job_name (job_list I) (fun j γ => critical_speed j C γ /\ γ <= fst (placed j)) 0)
    as [γ Hγ]; [apply HI | intros j Hj; apply (placement_facts Hok Hj (Hadds j Hj) _ _ _ (Hplaced j Hj))|].
  pose proof (fun j Hj => no_share_at_speed_zero Hok Hj (Hadds j Hj) _ _ _ (Hplaced j Hj)) as Hzero.
  exists γ, (fun j => price (snd (placed j))). split.
  - intros j Hj. split; [apply Hγ, Hj|]. split; [apply (shares_are_whole Hok Hj (Hadds j Hj) _ _ _ (Hplaced j Hj))|].
    intros i. split; [apply price_nonneg, (placement_facts Hok Hj (Hadds j Hj) _ _ _ (Hplaced j Hj)) | auto].
  - intros i. destruct (member_spec i (range (machine_count I))) as [Hi%Hloads|Hout].
    + truth. rewrite total_at_machine in Hi. eapply Rle_trans, Hi. unfold price at 2. rewrite sum_flat_map.
      apply sum_le. intros j Hj. apply (loads_of_sound Hok Hj (Hadds j Hj) _ _ _ (Hplaced j Hj)); apply Hγ, Hj.
    + rewrite sum_zero; auto. intros j Hj. rewrite Hzero; auto; [lra|].
      destruct (speed_cases HI Hj i) as [(s & Hs%(speed_listed HI Hj) & _)|[]]; auto.
      destruct Hout. apply in_range, Hs.
Qed.
