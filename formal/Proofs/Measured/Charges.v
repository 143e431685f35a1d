(** The jobs of a schedule that ends before L cost no more than the charges supply. *)
From Malleable Require Export Proofs.Overlaps Proofs.Measured.Schedule Kernel.Measured.Charges.

Lemma sum_all_at {A} (pairs : list (Z * A)) key f :
  sum (all_at (index pairs) key) f = sum pairs (fun entry => only_if (fst entry =? key)%Z (f (snd entry))).
Proof. unfold all_at, index. rewrite sum_map, sum_filter. auto. Qed.

Lemma at_most_one {A} (l : list A) test : NoDup l ->
  (forall a b, In a l -> In b l -> test a = true -> test b = true -> a = b) -> sum l (fun a => only_if (test a) 1) <= 1.
Proof.
  induction 1 as [|x l Hnew _ IH]; intros Hone; [rewrite sum_nil; lra|]. rewrite sum_cons. destruct (test x) eqn:Ex.
  - rewrite sum_zero; [simpl; lra|]. intros a Ha. destruct (test a) eqn:Ea; auto.
    destruct Hnew. rewrite (Hone x a); simpl; auto.
  - simpl in *. rewrite Rplus_0_l. auto.
Qed.

(** Distinct jobs get at most all the padding that there is. *)
Lemma padding_adds_up members padding : NoDup members -> forallb (fun entry => (0 <=? snd entry)%Z) padding = true ->
  (forall n, (0 <= lookup 0 padding n)%Z) /\
  sum members (fun n => IZR (lookup 0%Z padding n)) <=
    IZR (fold_right (fun entry rest => snd entry + rest) 0 padding)%Z.
Proof.
  intros Hdistinct. induction padding as [|[k v] rest IH]; simpl.
  - split; [easy|]. rewrite sum_zero; auto; lra.
  - intros [Hv%Z.leb_le [Hsign Hsum]%IH]%andb_prop. split; [intros n; destruct (k =? n)%Z; auto|].
    apply Rle_trans with (sum members (fun n => only_if (k =? n)%Z (IZR v) + IZR (lookup 0%Z rest n))).
    + apply sum_le. intros n _. pose proof (IZR_le _ _ (Hsign n)). destruct (k =? n)%Z; simpl; lra.
    + rewrite Sums.sum_plus, (sum_at_key _ _ (fun _ => IZR v)), plus_IZR by auto.
      apply IZR_le in Hv. destruct (member k members); simpl; lra.
Qed.

Section OneSchedule.
  Context {I s mode} (HI : well_formed I) (Hs : feasible I s) (Hmode : runs_as I s mode).
  Let facts := slot_facts HI Hmode.

  Definition running (p : Z) (t : R) (n : Z) : bool := during (start (s n)) (finish (s n)) t && (p =? pool (mode n))%Z.

  (** The jobs that run in a pool at one moment hold distinct machines. *)
  Lemma pool_capacity p t : sum (names I) (fun n => only_if (running p t n) (IZR (count (mode n)))) <= IZR (size I p).
  Proof.
    set (on n i := only_if (running p t n && member i (machines (s n))) 1).
    apply Rle_trans with (sum (names I) (fun n => sum (range (size I p)) (on n))).
    - apply sum_le. intros n ((_ & Hdistinct & <- & Hinside & _) & _)%facts. unfold on.
      destruct (running p t n) eqn:E; simpl; [|rewrite sum_zero; auto; lra].
      apply andb_prop in E as [_ ->%Z.eqb_eq]. eapply Rle_trans; [|apply (sum_subset (machines (s n))); auto].
      + rewrite (sum_ext _ _ (fun _ => 1)), sum_constant, INR_IZR_INZ; [lra|].
        intros i Hi. destruct (member_spec i (machines (s n))); easy.
      + intros i Hi. apply in_range; auto.
      + intros i _. destruct (member _ _); simpl; lra.
    - rewrite sum_swap. apply Rle_trans with (sum (range (size I p)) (fun _ => 1)).
      + apply sum_le. intros i _. apply at_most_one; [apply HI|].
        assert (Hholds : forall n, In n (names I) -> running p t n && member i (machines (s n)) = true ->
          holds (s n) p i t).
        { intros n ((Hplace & _) & _)%facts [[Ht ->%Z.eqb_eq]%andb_prop Hi]%andb_prop.
          destruct (during_spec (start (s n)) (finish (s n)) t), (member_spec i (machines (s n))); easy. }
        intros a b Ha Hb Hai Hbi. apply (proj2 (proj2 Hs) a b p i t); auto.
      + unfold range. rewrite sum_constant, count_up_length, INR_IZR_INZ, Z2Nat.id by apply HI. lra.
  Qed.

  (** Whole groups, being a whole number, stay within the capacity when that is rounded down. *)
  Lemma group_capacity c p t : pool_charge_ok c = true ->
    sum (names I) (fun n => only_if (running p t n) (IZR (groups_taken c n (mode n)))) <= IZR (groups_in c (size I p)).
  Proof.
    intros [[[_ Hgroup%Z.ltb_lt]%andb_prop Hpadding]%andb_prop _]%andb_prop.
    destruct (padding_adds_up (names I) _ (proj1 HI) Hpadding) as [Hsign Hsum]. pose proof (IZR_lt _ _ Hgroup) as Hg.
    edestruct (sum_whole (names I)) as [k Hk]; [|rewrite Hk].
    { intros n _. cbv beta. destruct (running p t n); simpl; eauto. }
    apply whole_le. eapply Rle_lt_trans; [|apply quotient_bounds, Hgroup]. apply le_div; auto.
    rewrite <- Hk, <- sum_times_r, plus_IZR.
    eapply Rle_trans; [|apply Rplus_le_compat; [apply (pool_capacity p t) | apply Hsum]].
    rewrite <- Sums.sum_plus. apply sum_le. intros n _. pose proof (IZR_le _ _ (Hsign n)).
    destruct (running p t n); simpl; [|lra]. rewrite <- plus_IZR. apply le_div, quotient_bounds; auto.
  Qed.

  (** Each job's groups, times any length that a clock G shows for it, are within the pool's. *)
  Lemma pool_load c p (G : R -> R) (shown : Z -> R) : pool_charge_ok c = true -> (forall x y, x <= y -> G x <= G y) ->
    (forall n, In n (names I) -> shown n <= G (finish (s n)) - G (start (s n))) ->
    0 <= IZR (groups_in c (size I p)) /\
    sum (names I) (fun n => only_if (p =? pool (mode n))%Z (IZR (groups_taken c n (mode n))) * shown n) <=
    IZR (groups_in c (size I p)) * (G (makespan I s) - G 0).
  Proof.
    intros Hok Hclock Hshown.
    assert (Hsign : forall n b, In n (names I) -> 0 <= only_if b (IZR (groups_taken c n (mode n)))).
    { intros n [] (_ & Hcount & _)%facts; simpl; [|lra].
      apply andb_prop in Hok as [[[_ Hgroup]%andb_prop Hpadding]%andb_prop _].
      pose proof (proj1 (padding_adds_up [] _ (NoDup_nil _) Hpadding) n). apply IZR_le, Z.div_pos; lia. }
    split; [eapply Rle_trans; [|apply (group_capacity c p 0 Hok)]; apply sum_nonneg; auto|].
    eapply Rle_trans; [|apply (overlaps_add_up (names I) (fun n => start (s n)) (fun n => finish (s n))); auto].
    - apply sum_le. intros n Hn. apply Rmult_le_compat_l; auto.
    - intros t. eapply Rle_trans; [|apply (group_capacity c p t Hok)].
      apply Req_le, sum_ext. intros n _. unfold running. destruct (during _ _ _); auto.
    - intros n Hn%facts. lra.
    - apply largest_nonneg.
    - intros n Hn%facts. lra.
  Qed.

  Context (bound : Q) (Hearly : makespan I s < bound).

  (** For [parts], the clock counts whole parts of L. It ticks fewer times than there are parts. *)
  Lemma pool_charge_sound c p : pool_charge_ok c = true ->
    sum (names I) (fun n => only_if (p =? pool (mode n))%Z (pool_cost bound n (mode n) c)) <=
    pool_rate c (size I p) * makespan I s + pool_fixed c (size I p).
  Proof.
    intros Hok. pose proof Hok as Hparts. unfold pool_charge_ok in Hparts. unfold pool_cost, pool_rate, pool_fixed.
    assert (Hbound : 0 < bound) by (eapply Rle_lt_trans, Hearly; apply largest_nonneg).
    destruct (parts c) as [q|]; truth.
    - assert (Hq : 0 < IZR q / bound) by (apply Rdiv_lt_0_compat, Hbound; apply IZR_lt; auto).
      set (G x := IZR (Int_part (IZR q / bound * x))).
      assert (HG : forall x, G x <= IZR q / bound * x < G x + 1) by (intros; apply floor_bounds).
      destruct (pool_load c p G (fun n => G (needs (mode n))) Hok) as [Hroom Hload].
      + intros x y Hxy. apply floor_monotone. nra.
      + intros n (_ & _ & _ & _ & Hlong & _)%facts. unfold G at 1 2 3. rewrite <- minus_IZR. apply whole_le.
        rewrite minus_IZR. fold (G (finish (s n))) (G (start (s n))) (G (needs (mode n))).
        pose proof (HG (finish (s n))). pose proof (HG (start (s n))). pose proof (HG (needs (mode n))).
        apply (Rmult_le_compat_l (IZR q / bound)) in Hlong; lra.
      + assert (Hticks : G (makespan I s) <= IZR (q - 1) /\ 0 <= G 0).
        { pose proof (HG (makespan I s)) as Hend. pose proof (HG 0) as Hstart. unfold G in *.
          pose proof (Rmult_lt_compat_l _ _ _ Hq Hearly) as Hlt.
          replace (IZR q / bound * bound) with (IZR q) in Hlt by (field; lra).
          split; apply whole_le; rewrite ?minus_IZR; lra. }
        rewrite Rmult_0_l, Rplus_0_l, Rmult_assoc.
        eapply Rle_trans; [|apply Rmult_le_compat_l, (Rle_trans _ _ _ Hload), Rmult_le_compat_l; auto; lra].
        rewrite <- sum_times_l. apply Req_le, sum_ext. intros n _. real. rewrite round_down_floor. real.
        replace (IZR q * needs (mode n) / bound) with (IZR q / bound * needs (mode n)) by (field; lra).
        unfold G. destruct (p =? _)%Z; simpl; lra.
    - destruct (pool_load c p (fun x => x) (fun n => needs (mode n)) Hok) as [_ Hload]; auto.
      + intros n Hn%facts. lra.
      + apply (Rmult_le_compat_l (price c)) in Hload; auto. rewrite <- sum_times_l in Hload.
        eapply Rle_trans; [|eapply Rle_trans; [apply Hload | lra]].
        apply Req_le, sum_ext. intros n _. real. destruct (p =? _)%Z; simpl; lra.
  Qed.

  Context (is_job : Z -> bool) (follows : Z -> Z -> bool).
  Hypothesis Hjob : forall n, is_job n = true -> In n (names I).
  Hypothesis Hfollows : forall a b, follows a b = true -> finish (s a) <= start (s b).

  Lemma chain_load chain : forall first, forallb is_job (first :: chain) = true -> linked follows first chain = true ->
    start (s first) + sum (first :: chain) (fun n => needs (mode n)) <= makespan I s.
  Proof.
    induction chain as [|n rest IH]; intros first [Hfirst%Hjob%facts Hothers]%andb_prop Hlinked; rewrite sum_cons.
    - rewrite sum_nil. lra.
    - cbn [linked] in Hlinked. destruct (follows first n) eqn:E; [apply Hfollows in E | easy].
      specialize (IH n Hothers Hlinked). lra.
  Qed.

  Lemma chain_sound chain : chain_ok is_job follows chain = true ->
    sum (names I) (fun n => sum (snd chain) (fun k => only_if (k =? n)%Z (fst chain * needs (mode n)))) <=
    fst chain * makespan I s.
  Proof.
    destruct chain as [y chain]. intros [[Hy Hjobs]%andb_prop Hlinked]%andb_prop. cbn [fst snd] in *.
    apply at_most_true in Hy. rewrite literal_real in Hy. rewrite sum_swap, (sum_ext _ _ (fun k => y * needs (mode k))).
    - rewrite sum_times_l. apply Rmult_le_compat_l; auto. destruct chain as [|first rest]; [apply largest_nonneg|].
      pose proof (chain_load _ _ Hjobs Hlinked). apply andb_prop in Hjobs as [Hfirst%Hjob%facts _]. lra.
    - intros k Hk. rewrite (sum_at_key _ _ (fun n => y * needs (mode n))) by apply HI.
      rewrite forallb_forall in Hjobs. destruct (member_spec k (names I)) as [|[]]; auto.
  Qed.

  Theorem charges_sound all : charges_ok is_job follows all = true ->
    sum (names I) (fun n => cost_at all bound n (mode n)) <=
    rate (index (pools I)) all * makespan I s + fixed (index (pools I)) all.
  Proof.
    intros [Hchains Hpools]%andb_prop. rewrite forallb_forall in Hchains, Hpools. unfold cost_at, rate, fixed.
    erewrite sum_ext by (intros n _; real; rewrite <- sum_times_r, !sum_all_at, sum_flat_map; reflexivity).
    real. rewrite Sums.sum_plus, Rmult_plus_distr_r, Rplus_assoc, <- !sum_times_r.
    apply Rplus_le_compat; [|rewrite <- Sums.sum_plus]; rewrite sum_swap; apply sum_le.
    - intros chain Hchain%Hchains%chain_sound. eapply Rle_trans, Hchain.
      apply Req_le, sum_ext. intros n _. rewrite sum_map. auto.
    - intros [p c] Hc%Hpools. real. apply (pool_charge_sound c p Hc).
  Qed.
End OneSchedule.
