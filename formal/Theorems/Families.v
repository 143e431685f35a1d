(** The families of Appendices A.6 and A.7. Each of n jobs wants a speed of 2, and the machines have less than 2n. *)
From Malleable Require Export Theorems.Efficient Theorems.Timetable.

Lemma in_from a n i : In i (from a n) <-> (a <= i < a + n)%Z.
Proof.
  unfold from. rewrite in_map_iff. split; [intros (k & <- & H%in_seq); lia|].
  intros H. exists (Z.to_nat (i - a)). rewrite in_seq. lia.
Qed.

Lemma from_distinct a n : NoDup (from a n).
Proof. apply FinFun.Injective_map_NoDup, seq_NoDup. intros i k; lia. Qed.

Lemma sum_from a n f c : (0 <= n)%Z -> (forall i, (a <= i < a + n)%Z -> f i = c) -> sum (from a n) f = IZR n * c.
Proof.
  intros Hn H. rewrite (sum_ext _ _ (fun _ => c)) by (intros i Hi%in_from; auto).
  unfold from. rewrite sum_constant, map_length, seq_length, INR_IZR_INZ, Z2Nat.id; auto.
Qed.

Lemma at_most_one l (P : Z -> bool) c : NoDup l -> 0 <= c ->
  (forall j k, In j l -> In k l -> P j = true -> P k = true -> j = k) -> sum l (fun j => only_if (P j) c) <= c.
Proof.
  intros Hl Hc. induction Hl as [|j l Hout _ IH]; intros Honly; rewrite ?sum_nil, ?sum_cons; auto.
  destruct (P j) eqn:E; cbn [only_if].
  - rewrite sum_zero; [lra|]. intros k Hk. destruct (P k) eqn:F; auto.
    rewrite (Honly j k) in Hout; auto with datatypes. easy.
  - rewrite Rplus_0_l. auto with datatypes.
Qed.

(** Job j can run on the machines [usable j], and machine i has the speed [s i], which is 1 or 2. *)
Section Family.
  Variables (m n : Z) (listed : Z -> list (Z * Q)) (usable : Z -> list Z) (s own : Z -> Z).
  Hypotheses (Hn : (0 < n)%Z) (Hs : forall i, (1 <= s i <= 2)%Z).
  Hypothesis Hlisted : forall j, listed j = map (fun i => (i, Qmake (s i) 1)) (usable j).
  Hypothesis Husable : forall j, (0 <= j < n)%Z ->
    NoDup (usable j) /\ In (own j) (usable j) /\ forall i, In i (usable j) -> (0 <= i < m)%Z.
  Let I := family_of m n listed.
  Let job_at j := Job j (Linear 2 1) (listed j) (Finite 1) 1.

  Lemma family_job j : In j (job_list I) -> exists k, job_at k = j /\ (0 <= k < n)%Z.
  Proof. intros (k & E & Hk%in_from)%in_map_iff. exists k; auto. Qed.

  Lemma family_able k : able (job_at k) = usable k.
  Proof. unfold able; simpl. rewrite Hlisted, map_map. apply map_id. Qed.

  Lemma family_speed k i : speed (job_at k) i = only_if (member i (usable k)) (IZR (s i)).
  Proof.
    unfold speed; cbn [speeds job_at]. rewrite Hlisted.
    induction (usable k) as [|a l IH]; cbn [map lookup member]; [real; auto|].
    rewrite Z.eqb_sym. destruct (Z.eqb_spec i a) as [->|]; auto. real; auto.
  Qed.

  Lemma speed_range i : 1 <= IZR (s i) <= 2.
  Proof. split; apply IZR_le, Hs. Qed.

  Lemma family_speed_at_most j i : In j (job_list I) -> speed j i <= IZR (s i).
  Proof.
    intros (k & <- & _)%family_job. rewrite family_speed. pose proof (speed_range i). destruct member; simpl; lra.
  Qed.

  Lemma family_names : NoDup (map job_name (job_list I)).
  Proof. simpl. rewrite map_map, map_id. apply from_distinct. Qed.

  Lemma family_efficient j : In j (job_list I) -> efficient (machine_count I) 2 1 j.
  Proof.
    intros (k & <- & (Hdistinct & Hown & Hrange)%Husable)%family_job. do 3 (split; [reflexivity|]).
    rewrite family_able. cbn [speeds job_at]. rewrite Hlisted. split; [|split; auto].
    - intros E%map_eq_nil. rewrite E in Hown; easy.
    - intros i q (i' & [= -> <-] & Hi%Hrange)%in_map_iff. split; auto. pose proof (speed_range i). real; lra.
  Qed.

  Lemma family_setting : in_setting I.
  Proof. apply (efficient_setting I 2 1); auto using family_names, family_efficient; real; lra. Qed.

  Let HI := proj1 family_setting.
  Let capacity := sum (range m) (fun i => IZR (s i)).

  Lemma family_size : INR (length (job_list I)) = IZR n.
  Proof. simpl. unfold from. rewrite !map_length, seq_length, INR_IZR_INZ, Z2Nat.id; auto; lia. Qed.

  Lemma family_least C : lp_feasible I C -> IZR n * 2 <= capacity * C.
  Proof.
    intros H. rewrite <- family_size, <- (literal_real 2).
    apply (work_within_capacity I 2 1 2);
      auto using family_names, family_efficient, family_speed_at_most; real; try lra.
    intros i. pose proof (speed_range i); lra.
  Qed.

  (** Machine i gives each of its jobs the part [part i] of its time. *)
  Lemma family_feasible C (part : Z -> R) : 1 <= C -> (forall i, 0 <= part i) ->
    (forall i, sum (from 0 n) (fun j => only_if (member i (usable j)) (part i)) <= 1) ->
    (forall j, (0 <= j < n)%Z -> 2 <= C * sum (usable j) (fun i => part i * IZR (s i))) -> lp_feasible I C.
  Proof.
    intros HC Hpart Hloads Hwork.
    apply (feasible_by_use I 2 1 2) with (use := fun j i => C * only_if (member i (usable (job_name j))) (part i));
      auto using family_names, family_efficient; real; try lra.
    - intros j (k & <- & Hk)%family_job. split; [intros; apply Rmult_le_pos, only_if_nonneg; auto; lra|].
      apply (Rle_trans _ _ _ (Hwork k Hk)). rewrite family_able, <- sum_times_l. apply sum_le. intros i Hi.
      rewrite family_speed. cbn [job_name job_at]. destruct (member_spec i (usable k)); [simpl; lra | easy].
    - intros i. cbn [job_list I family_of]. rewrite sum_times_l, sum_map. cbn [job_name]. specialize (Hloads i). nra.
  Qed.

  (** Before the time 2 a machine runs one job at most, and a job needs a speed of 2. *)
  Lemma family_late T schedule : capacity < IZR n * 2 -> ends_by I T schedule -> 2 <= T.
  Proof.
    intros Hshort [Hfeasible Hends]. apply Rnot_lt_le; intros HT. apply (Rlt_not_le _ _ Hshort).
    set (uses j i := only_if (member i (machines (schedule j))) 1).
    assert (Htime : forall j σ, In j (job_list I) -> time_at (job_curve j) σ = Rmax (2 / σ) 1).
    { intros j σ (k & <- & _)%family_job. simpl. real; auto. }
    assert (Hone : forall i, sum (job_list I) (fun j => uses j i) <= 1).
    { intros i.
      destruct (sum_whole (job_list I) (fun j => uses j i)) as [z E];
        [intros; unfold uses; destruct member; simpl; eauto|].
      rewrite E. apply whole_le. rewrite <- E. apply Rle_lt_trans with T; [|lra].
      eapply Rle_trans, Hends. eapply Rle_trans, (busy_within_makespan family_setting Hfeasible i).
      apply sum_le. intros j Hj.
      destruct (scheduled_job family_setting Hfeasible j Hj) as (_ & _ & -> & _). rewrite Htime by auto.
      unfold uses; destruct member; simpl; [apply Rmax_r | lra]. }
    apply Rle_trans with (sum (job_list I) (fun j => sum (range m) (fun i => uses j i * IZR (s i)))).
    - rewrite <- family_size, <- sum_constant. apply sum_le. intros j Hj.
      destruct (scheduled_job family_setting Hfeasible j Hj) as (Hd & Hpositive & -> & Hlasts).
      rewrite Htime in Hlasts by auto.
      set (S := machines (schedule j)) in *. apply Rle_trans with (sum S (fun i => IZR (s i))).
      + assert (H : 2 / sum S (speed j) < 2) by (pose proof (Rmax_l (2 / sum S (speed j)) 1); lra).
        rewrite div_lt in H by auto.
        pose proof (sum_le S _ _ (fun i _ => family_speed_at_most j i Hj)) as Hle.
        destruct (sum_whole S (fun i => IZR (s i))) as [z E]; eauto. rewrite E in *. apply whole_le; lra.
      + rewrite (sum_ext (range m) _ (fun i => only_if (member i S) (IZR (s i))))
          by (intros; unfold uses; fold S; destruct member; simpl; lra).
        rewrite sum_common by auto using range_distinct. apply sum_le. intros i Hi.
        destruct (member_spec i (range m)) as [|[]]; [simpl; lra|]. apply in_range, (proj1 Hfeasible j Hj), Hi.
    - rewrite sum_swap. apply sum_le. intros i _. rewrite sum_times_r.
      specialize (Hone i). pose proof (speed_range i). nra.
  Qed.

  Hypothesis Hown : forall j k, (0 <= j < n)%Z -> (0 <= k < n)%Z -> own j = own k -> j = k.

  (** Each job runs alone on a machine of its own. *)
  Lemma family_schedule T : 2 <= T -> exists schedule, ends_by I T schedule.
  Proof.
    intros HT. destruct (timetable_exists HI (fun j => [own (job_name j)]) (fun _ => false) (fun j => own (job_name j)))
      with (T := T) as (schedule & H & _); eauto; try easy; [|lra|].
    - intros j Hj. split; [repeat constructor; easy|]. apply (runs_on_able HI Hj); [easy|]. intros i [<-|[]].
      destruct (family_job j Hj) as (k & <- & Hk). rewrite family_able. apply Husable, Hk.
    - intros i. eapply Rle_trans, (at_most_one (from 0 n) (fun k => member i [own k])); [|apply from_distinct | lra |].
      + cbn [job_list I family_of]. rewrite sum_map. apply sum_le. intros k Hk.
        cbn [job_name]. destruct member; cbn [only_if]; [|lra].
        fold (job_at k). unfold time_on. rewrite (speed_on_one HI (in_map job_at _ _ Hk)), family_speed.
        destruct (member_spec (own k) (usable k)) as [_|[]]; [|apply in_from in Hk; apply Husable, Hk].
        pose proof (speed_range (own k)). simpl. real. apply Rmax_lub; [apply div_le|]; nra.
      + intros j k Hj%in_from Hk%in_from.
        destruct (member_spec i [own j]) as [[<-|[]]|]; [|easy].
        destruct (member_spec (own j) [own k]) as [[|[]]|]; auto; easy.
  Qed.

  Lemma family_measures total (part : Z -> R) : capacity = total -> 0 < total < IZR n * 2 -> (forall i, 0 <= part i) ->
    (forall i, sum (from 0 n) (fun j => only_if (member i (usable j)) (part i)) <= 1) ->
    (forall j, (0 <= j < n)%Z -> sum (usable j) (fun i => part i * IZR (s i)) = total / IZR n) ->
    measures I (IZR n * 2 / total) 2.
  Proof.
    intros E Htotal Hpart Hloads Hwork. split; [apply family_setting|]. split; split.
    - intros H%family_least. apply div_le; nra.
    - rewrite div_le by lra. intros HC. apply (family_feasible C part); auto; [nra|].
      intros j ->%Hwork. unfold Rdiv. rewrite <- Rmult_assoc. apply le_div; lra.
    - intros [schedule H]. apply (family_late T schedule); auto; lra.
    - apply family_schedule.
  Qed.
End Family.

Lemma sum_range m f : sum (range m) f = sum (from 0 m) f.
Proof.
  apply sum_permutation, NoDup_Permutation; auto using range_distinct, from_distinct.
  intros i. rewrite in_range, in_from; lia.
Qed.

Theorem restricted_family_measures k : (1 <= k)%Z ->
  restricted (restricted_family k) /\ measures (restricted_family k) (2 * IZR k / (2 * IZR k - 1)) 2.
Proof.
  intros Hk. pose proof (IZR_le _ _ Hk) as HK. set (pool := from 1 (k - 1)).
  set (own j := (if j =? 0 then 0 else k - 1 + j)%Z).
  set (usable j := (if j =? 0 then 0 :: pool else pool ++ [k - 1 + j])%Z).
  assert (E : forall j, Permutation (usable j) (own j :: pool)).
  { intros j. unfold usable, own. destruct (j =? 0)%Z; auto. symmetry; apply Permutation_cons_append. }
  assert (Hown : forall j, (0 <= j < k)%Z -> ~ In (own j) pool).
  { intros j Hj. unfold pool, own. rewrite in_from. destruct (Z.eqb_spec j 0); lia. }
  assert (Hapart : forall j j', (0 <= j < k)%Z -> (0 <= j' < k)%Z -> own j = own j' -> j = j').
  { intros j j'. unfold own. destruct (Z.eqb_spec j 0), (Z.eqb_spec j' 0); lia. }
  split.
  - intros j i i' (name & <- & _)%in_map_iff.
    rewrite !(family_speed (fun j => at_speed 1 (usable j)) usable (fun _ => 1%Z)) by auto.
    do 2 destruct member; simpl; lra.
  - rewrite (Rmult_comm 2) at 1.
    apply (family_measures _ k _ usable (fun _ => 1%Z) own)
      with (part := fun i => if member i pool then / IZR k else 1);
      auto; try lia; try lra.
    + intros j Hj. rewrite E. split; [constructor; auto; apply from_distinct|].
      split; [left; auto|]. intros i. rewrite E.
      intros [<-|Hi%in_from]; [unfold own; destruct (Z.eqb_spec j 0)|]; lia.
    + rewrite sum_range, (sum_from _ _ _ 1), minus_IZR, mult_IZR; auto; [lra | lia].
    + intros i. destruct member; [left; apply Rinv_0_lt_compat|]; lra.
    + intros i. destruct (member_spec i pool) as [Hi|Hi].
      * rewrite (sum_from _ _ _ (/ IZR k)); [right; field; lra | lia|]. intros j _.
        destruct (member_spec i (usable j)) as [|[]]; auto. rewrite E; right; auto.
      * apply at_most_one; [apply from_distinct | lra|]. intros j j' Hj%in_from Hj'%in_from.
        rewrite <- !(reflect_iff _ _ (member_spec _ _)), !E. intros [|] [|]; try easy. apply Hapart; auto; congruence.
    + intros j Hj%Hown. rewrite (sum_permutation _ _ _ (E j)), sum_cons. destruct (member_spec (own j) pool); [easy|].
      unfold pool. rewrite (sum_from _ _ _ (/ IZR k)), minus_IZR; [field; lra | lia|].
      intros i Hi%in_from. destruct (member_spec i (from 1 (k - 1))); [lra | easy].
Qed.

Theorem uniform_family_measures k : (1 <= k)%Z ->
  uniform (uniform_family k) /\ measures (uniform_family k) ((2 * IZR k + 1) / (2 * IZR k)) 2.
Proof.
  intros Hk. pose proof (IZR_le _ _ Hk) as HK.
  split; [intros j j' i (? & <- & _)%in_map_iff (? & <- & _)%in_map_iff; auto|].
  set (all := from 0 k ++ from k (2 * k)). set (s i := (if i <? k then 2 else 1)%Z).
  assert (Hall : forall i, In i all <-> (0 <= i < 3 * k)%Z) by (intros; unfold all; rewrite in_app_iff, !in_from; lia).
  assert (Hdistinct : NoDup all) by (apply app_distinct; auto using from_distinct; intros i; rewrite !in_from; lia).
  assert (Htotal : sum all (fun i => IZR (s i)) = 4 * IZR k).
  { unfold all. rewrite sum_app, (sum_from 0 k _ 2), (sum_from k _ _ 1), mult_IZR; try lia; try lra;
      intros i; unfold s; destruct (Z.ltb_spec i k); auto; lia. }
  assert (Hn : IZR (2 * k + 1) = 2 * IZR k + 1) by (rewrite plus_IZR, mult_IZR; auto).
  replace (_ / _) with (IZR (2 * k + 1) * 2 / (4 * IZR k)) by (rewrite Hn; field; lra).
  apply (family_measures _ _ _ (fun _ => all) s (fun j => j))
    with (part := fun _ => / IZR (2 * k + 1)); auto; try lia; try lra.
  - intros i. unfold s. destruct Z.ltb; lia.
  - intros _. unfold all, at_speed. rewrite map_app.
    f_equal; apply map_ext_in; intros i Hi%in_from; unfold s; destruct (Z.ltb_spec i k); auto; lia.
  - intros j Hj. split; auto. split; [apply Hall; lia | intros i; apply Hall].
  - rewrite <- Htotal. apply sum_permutation, NoDup_Permutation; auto using range_distinct.
    intros i. rewrite Hall; apply in_range.
  - intros _. left; apply Rinv_0_lt_compat; lra.
  - intros i. rewrite (sum_from _ _ _ (only_if (member i all) (/ IZR (2 * k + 1)))); auto; [|lia].
    destruct member; cbn [only_if]; [right; field|]; lra.
  - intros _ _. rewrite sum_times_l, Htotal. lra.
Qed.

(** The optimum over the least feasible C tends to 2 in both families. *)
Theorem family_limits ε : 0 < ε -> exists k0, (1 <= k0)%Z /\ forall k, IZR k0 <= k ->
  2 - ε < 2 / (2 * k / (2 * k - 1)) < 2 /\ 2 - ε < 2 / ((2 * k + 1) / (2 * k)) < 2.
Proof.
  intros Hε. destruct (archimed (1 / ε)) as [Hup _]. unfold Rgt in Hup. rewrite div_lt in Hup by auto.
  assert (H : (1 <= up (1 / ε))%Z) by (apply (Zlt_le_succ 0), lt_IZR; nra). exists (up (1 / ε)). split; auto.
  apply IZR_le in H. intros k Hk. assert (1 < k * ε) by nra.
  replace (2 / (2 * k / (2 * k - 1))) with ((2 * k - 1) / k) by (field; lra).
  replace (2 / ((2 * k + 1) / (2 * k))) with (4 * k / (2 * k + 1)) by (field; lra). rewrite !lt_div, !div_lt; lra.
Qed.
