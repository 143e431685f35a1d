(** The paper's critical speeds and coefficients, against those that a certificate lists. *)
From Coq Require Qcanon.
From Malleable Require Export Meaning.Relaxation Kernel.Gap.Point Proofs.Unrelated.Prices.

Lemma coefficient_as_work f γ s : 0 < γ -> 0 < s -> real_coefficient f 1 γ s = Rmax s γ * f (Rmax s γ) / s.
Proof.
  intros Hγ Hs. unfold real_coefficient. destruct (Rle_dec γ s).
  - rewrite Rmax_left by lra. field; lra.
  - rewrite Rmax_right, power_one by (try apply div_nonneg; lra). field; lra.
Qed.

(** A coefficient never falls as the critical speed grows, and ignores one under the machine's speed. *)
Lemma coefficient_rises f γ γ' s : monotone f -> 0 < γ -> 0 < γ' -> 0 < s -> γ <= s \/ γ <= γ' ->
  real_coefficient f 1 γ s <= real_coefficient f 1 γ' s.
Proof.
  intros Hf Hγ Hγ' Hs Hle. rewrite !coefficient_as_work by auto.
  apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat, Hs|]. apply (work_rises Hf).
  unfold Rmax; destruct (Rle_dec s γ), (Rle_dec s γ'); lra.
Qed.

(** Of the positive integers with a decidable property, one is the least. *)
Lemma least_positive (P : Z -> Prop) : (forall k, P k \/ ~ P k) -> forall n, (0 < n)%Z -> P n ->
  exists k, (0 < k)%Z /\ P k /\ forall m, (0 < m)%Z -> P m -> (k <= m)%Z.
Proof.
  intros Hdecide n Hn HP.
  assert (Hsearch : forall bound, (0 <= bound)%Z -> (forall m, (0 < m <= bound)%Z -> ~ P m) \/
    exists k, (0 < k)%Z /\ P k /\ forall m, (0 < m)%Z -> P m -> (k <= m)%Z).
  { apply natlike_ind; [left; lia|]. intros b Hb [Hnone|]; auto. destruct (Hdecide (Z.succ b)) as [Hyes|Hno].
    - right. exists (Z.succ b). repeat split; auto; [lia|].
      intros m Hm HPm. destruct (Z_le_gt_dec m b); [destruct (Hnone m); auto | lia].
    - left. intros m Hm. destruct (Z.eq_dec m (Z.succ b)) as [->|]; auto. apply Hnone; lia. }
  destruct (Hsearch n) as [Hnone|]; auto; [lia|]. destruct (Hnone n); auto; lia.
Qed.

Lemma adds_up_norm j : adds_up j = true -> exists p : Q, job_norm j = Finite p /\ Q2R p = 1.
Proof. intros [H _]%andb_prop. destruct (job_norm j) as [p|]; [truth; eauto | easy]. Qed.

Lemma adds_up_denominator j : adds_up j = true -> denominator j = common_denominator (map snd (speeds j)).
Proof.
  intros [_ H]%andb_prop. unfold denominator. induction (speeds j) as [|[i [a b]] l IH]; auto.
  apply andb_prop in H as [Hreduced%Z.eqb_eq Hrest]. cbn [map fold_right snd common_denominator].
  rewrite (IH Hrest), Qcanon.Qred_identity, Z.lcm_comm by auto. cbn [Qden].
  destruct (common_denominator_sound (map snd l)) as [HD _]. set (D := common_denominator _) in *.
  destruct (Z.eqb_spec (Zpos b) 1) as [->|_]; [apply Z.lcm_1_r_nonneg; lia|].
  destruct (cancel D (Zpos b)) as (_ & Hpositive & _); [lia|]. apply Z.abs_eq. nia.
Qed.

Section OneJob.
  Context {I : instance} (HI : well_formed I) {j : job} (Hj : In j (job_list I)) (Hadds : adds_up j = true).
  Let f := time_at (job_curve j).
  Let D := IZR (denominator j).

  Lemma grid_positive : 0 < D.
  Proof. unfold D. rewrite (adds_up_denominator j Hadds). apply IZR_lt, common_denominator_sound. Qed.

  Lemma on_grid q k : 0 < q -> q * D = IZR k -> (0 < k)%Z /\ q = IZR k / D.
  Proof. intros Hq E. pose proof grid_positive. split; [apply lt_IZR; nra | rewrite <- E; field; lra]. Qed.

  Lemma critical_positive C γ : critical_speed j C γ -> 0 < γ.
  Proof. intros (((k & Hk & ->) & _) & _). apply Rdiv_lt_0_compat; [apply IZR_lt, Hk | apply grid_positive]. Qed.

  (** A speed on the grid that meets the deadline has the critical speed under it. *)
  Lemma critical_exists C q n : 0 < q -> q * D = IZR n -> f q <= C -> exists γ, critical_speed j C γ /\ γ <= q.
  Proof.
    intros Hq [Hn ->]%(on_grid _ _ Hq) HC. pose proof (Rinv_0_lt_compat _ grid_positive) as Hunit.
    destruct (least_positive (fun k => f (IZR k / D) <= C)) with (n := n) as (k & Hk & Hmeets & Hleast); auto.
    { intros k. destruct (Rle_dec (f (IZR k / D)) C); auto. }
    assert (Hunder : forall m, (0 < m)%Z -> f (IZR m / D) <= C -> IZR k / D <= IZR m / D).
    { intros m Hm Hf. apply Rmult_le_compat_r; [lra | apply IZR_le; auto]. }
    exists (IZR k / D). repeat split; eauto. intros q' ((m & Hm & ->) & Hf). apply Hunder; auto.
  Qed.

  (** A machine meets the deadline alone if, and only if, it has the critical speed. *)
  Lemma lp_coefficient_real C γ i (s : Q) : critical_speed j C γ -> In (i, s) (speeds j) ->
    lp_coefficient j C γ i = real_coefficient f 1 γ s.
  Proof.
    intros Hcritical Hin. pose proof (critical_positive C γ Hcritical) as Hγ.
    destruct Hcritical as [[_ Hmeets] Hleast], (speed_listed HI Hj i s Hin) as (E & Hs & _).
    unfold lp_coefficient, real_coefficient. rewrite E. fold f in Hmeets |- *.
    destruct (Rle_dec (f s) C) as [Hfast|Hslow], (Rle_dec γ s) as [Hle|Hgt]; auto.
    - destruct Hgt. apply Hleast. split; auto.
      destruct (proj2 (common_denominator_sound _) s (in_map snd _ _ Hin)) as [k Hk].
      rewrite <- (adds_up_denominator j Hadds) in Hk. exists k. apply on_grid; auto.
    - pose proof (time_falls (job_monotone HI Hj) γ s (conj Hγ Hle)). unfold f in *. lra.
    - rewrite power_one by (apply div_nonneg; lra). field; lra.
  Qed.
End OneJob.
