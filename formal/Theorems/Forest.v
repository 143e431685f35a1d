(** Proposition 2.3: any point of LP(C) can be turned into one whose support is a forest, with no load higher. *)
From Malleable Require Export Theorems.Coefficients Theorems.Directions.

Definition all_shares (l : list job) (x : job -> Z -> R) : Prop := forall j, In j l -> shares j (x j).

(** A forest with its roots first: no child is [taken], and any other job on it has a higher rank. *)
Definition forest (l : list job) (taken : Z -> Prop) x parent (rank : job -> R) : Prop :=
  forall j i, In j l -> child x parent j i -> ~ taken i /\ forall k, In k l -> k <> j -> 0 < x k i -> rank j < rank k.

Section Loads.
  Variable a : job -> Z -> R.

  Definition load (l : list job) (x : job -> Z -> R) (i : Z) : R := sum l (fun j => a j i * x j i).
  Definition improves l x y : Prop := all_shares l y /\ forall i, load l y i <= load l x i.

  Lemma improves_refl l x : all_shares l x -> improves l x x.
  Proof. split; auto using Rle_refl. Qed.

  Lemma improves_trans l x y z : improves l x y -> improves l y z -> improves l x z.
  Proof. intros [_ H] [Hz H']. split; eauto using Rle_trans. Qed.

  Lemma improves_rest l j rest x y : Permutation l (j :: rest) -> ~ In j rest -> shares j (x j) ->
    improves rest x y -> improves l x (update y j (x j)).
  Proof.
    intros E Hout Hj [Hy Hloads]. split.
    - intros k. rewrite E. intros [<-|Hk]; [rewrite update_same | rewrite update_other by congruence]; auto.
    - intros i. unfold load. rewrite !(sum_permutation _ _ _ E), !sum_cons, update_same.
      apply Rplus_le_compat_l. eapply Rle_trans, Hloads. right. apply sum_ext. intros k Hk.
      rewrite update_other by congruence; auto.
  Qed.

  Context {I : instance} (HI : well_formed I).
  Hypothesis Ha : forall j i, In j (job_list I) -> 0 < speed j i -> 0 < a j i.

  Lemma term_nonneg j y i : In j (job_list I) -> shares j y -> 0 <= a j i * y i.
  Proof.
    intros Hj Hy. destruct (share_nonneg j y i Hy) as [Hi| <-]; [|lra].
    pose proof (Ha j i Hj (share_has_speed HI Hj y i Hy Hi)). nra.
  Qed.

  (** A machine that was idle stays so. *)
  Lemma was_used l x y k i : incl l (job_list I) -> all_shares l x -> improves l x y -> In k l -> 0 < y k i ->
    exists j, In j l /\ 0 < x j i.
  Proof.
    intros Hl Hx [Hy Hloads] Hk Hi. destruct (positive_term l (fun j => a j i * x j i)) as (j & Hj & Hterm).
    - eapply Rlt_le_trans, Hloads. eapply Rlt_le_trans, (sum_term _ _ k); auto using term_nonneg.
      apply Rmult_lt_0_compat; auto. apply Ha, (share_has_speed HI (Hl k Hk) (y k)); auto.
    - exists j. split; auto. destruct (share_nonneg j (x j) i (Hx j Hj)) as [|E]; [|rewrite <- E in Hterm]; lra.
  Qed.

  Section Leaves.
    Variable l : list job.
    Hypotheses (Hl : NoDup l) (Hin : incl l (job_list I)).

    (** A leaf is a job that shares at most one machine. *)
    Definition has_leaf (x : job -> Z -> R) : Prop :=
      exists j p, In j l /\ forall i k, 0 < x j i -> i <> p -> In k l -> 0 < x k i -> k = j.

    Lemma direction_without_leaf x : l <> [] -> all_shares l x -> ~ has_leaf x -> exists d,
      (forall j i, d j i <> 0 -> In j l /\ 0 < x j i) /\ (exists j i, d j i <> 0) /\
      (forall j, In j l -> sum (able j) (d j) = 0) /\ forall i, load l d i <= 0.
    Proof.
      intros Hsome Hx Hnone. set (edge j i := positive_bool (x j i)).
      set (M := filter (fun i => le_bool 2 (sum l (fun j => only_if (edge j i) 1))) (range (machine_count I))).
      assert (Hedge : forall j i, 0 < x j i -> only_if (edge j i) 1 = 1).
      { intros j i H%positive_bool_true. unfold edge; rewrite H; auto. }
      assert (Hanother : forall j p, In j l -> exists i, i <> p /\ In i M /\ 0 < x j i).
      { intros j p Hj. apply NNPP; intros Hno. apply Hnone. exists j, p. split; auto.
        intros i k Hi Hp Hk Hki. apply NNPP; intros Hne. apply Hno. exists i. repeat split; auto.
        apply filter_In. split; [apply (share_on_machine HI (Hin j Hj) (x j)); auto|]. apply le_bool_true.
        eapply Rle_trans, (sum_two _ _ k j); auto using only_if_nonneg, Rle_0_1.
        cbv beta. rewrite !Hedge by auto; lra. }
      assert (HM : NoDup M) by apply NoDup_filter, range_distinct.
      destruct (direction_exists l M edge a) as (d & Hd & Hnonzero & Htotals & Hloads); auto.
      - destruct l as [|j rest]; [easy|]. destruct (Hanother j 0%Z) as (i & _ & Hi & _); auto with datatypes.
        intros E; rewrite E in Hi; easy.
      - intros j Hj. destruct (Hanother j 0%Z Hj) as (i & _ & Hi & Hji), (Hanother j i Hj) as (i' & Hne & Hi' & Hji').
        eapply Rle_trans, (sum_two _ _ i' i); auto using only_if_nonneg, Rle_0_1. cbv beta. rewrite !Hedge by auto; lra.
      - intros i [_ H%le_bool_true]%filter_In; auto.
      - exists d. split; [intros j i (Hj & _ & H%positive_bool_true)%Hd; auto|]. repeat split; auto.
        + intros j Hj. rewrite <- (Htotals j Hj). apply sum_support; auto using (able_distinct HI).
          intros i (_ & Hi & H%positive_bool_true)%Hd. split; auto.
          apply (in_able HI (Hin j Hj)), (share_has_speed HI (Hin j Hj) (x j)); auto.
        + intros i. destruct (member_spec i M); [apply Hloads; auto|]. right. apply sum_zero. intros j _.
          destruct (Req_dec (d j i) 0) as [->|H%Hd]; [lra | tauto].
    Qed.

    (** Go along the direction until a share vanishes. *)
    Lemma edge_vanishes x : l <> [] -> all_shares l x -> ~ has_leaf x -> exists y,
      improves l x y /\ (forall j i, 0 < y j i -> 0 < x j i) /\ exists j i, In j l /\ 0 < x j i /\ y j i = 0.
    Proof.
      intros Hsome Hx Hnone.
      destruct (direction_without_leaf x Hsome Hx Hnone) as (d & Hd & (j0 & i0 & H0) & Htotals & Hloads).
      assert (Hlisted : forall j i, d j i <> 0 -> In (j, i) (list_prod l (range (machine_count I)))).
      { intros j i [Hj Hi]%Hd. apply in_prod, (share_on_machine HI (Hin j Hj) (x j)); auto. }
      assert (exists i, d j0 i < 0) as [i1 H1].
      { apply NNPP; intros Hno. assert (Hall : forall i, 0 <= d j0 i) by (intros i; apply Rnot_lt_le; eauto).
        destruct (Hd j0 i0 H0) as [Hj Hi]. pose proof (Hall i0). enough (d j0 i0 <= 0) by lra.
        rewrite <- (Htotals j0 Hj). apply sum_term; auto.
        apply (in_able HI (Hin j0 Hj)), (share_has_speed HI (Hin j0 Hj) (x j0)); auto. }
      destruct (least_exists (list_prod l (range (machine_count I))) (fun '(j, i) => d j i < 0)
        (fun '(j, i) => x j i / - d j i)) as ([j i] & _ & Hfalls & Hfirst).
      { exists (j0, i1). split; auto. apply Hlisted; lra. }
      destruct (Hd j i) as [Hj Hi]; [lra|]. set (t := x j i / - d j i) in *.
      assert (Ht : 0 <= t) by (apply div_nonneg; lra).
      exists (fun k m => x k m + t * d k m). split; [split|split].
      - intros k Hk. destruct (Hx k Hk) as [Hone Hshare]. split.
        + rewrite sum_plus, sum_times_l, Htotals by auto. lra.
        + intros m. destruct (Hshare m) as [Hnonneg Hzero]. split.
          * destruct (Rlt_dec (d k m) 0) as [Hm|]; [|nra].
            assert (H : t <= x k m / - d k m) by (apply (Hfirst (k, m)); auto; apply Hlisted; lra).
            rewrite le_div in H; lra.
          * intros E%Hzero. destruct (Req_dec (d k m) 0) as [->|[]%Hd]; lra.
      - intros m. specialize (Hloads m).
        enough (load l (fun k m => x k m + t * d k m) m = load l x m + t * load l d m) by nra.
        unfold load. rewrite <- sum_times_l, <- sum_plus. apply sum_ext; intros; ring.
      - intros k m. destruct (Req_dec (d k m) 0) as [->|[]%Hd]; lra.
      - exists j, i. repeat split; auto. unfold t; field; lra.
    Qed.

    Lemma leaf_exists x : l <> [] -> all_shares l x -> exists y, improves l x y /\ has_leaf y.
    Proof.
      intros Hsome Hx.
      apply (descent (list_prod l (range (machine_count I))) (fun y '(j, i) => 0 < y j i)) with (s := x);
        [|apply improves_refl, Hx].
      intros y Hy Hnone. destruct (edge_vanishes y Hsome (proj1 Hy) Hnone) as (z & Hz & Hfewer & j & i & Hj & Hi & E).
      exists z. split; [apply (improves_trans l x y z); auto|]. split; [intros []; auto|].
      exists (j, i). repeat split; auto; [|lra].
      apply in_prod, (share_on_machine HI (Hin j Hj) (y j)); auto. apply Hy, Hj.
    Qed.
  End Leaves.

  (** Take off a leaf, make a forest of the other jobs, and give the leaf the highest rank. *)
  Lemma forest_exists l : NoDup l -> incl l (job_list I) -> forall x, all_shares l x ->
    exists y parent rank, improves l x y /\ forest l (fun _ => False) y parent rank.
  Proof.
    induction l as [l IH] using (induction_ltof1 _ (@length job)). intros Hl Hin x Hx.
    destruct (classic (l = [])) as [->|Hsome].
    { exists x, (fun _ => 0%Z), (fun _ => 0). split; [apply improves_refl, Hx | easy]. }
    destruct (leaf_exists l Hl Hin x Hsome Hx) as (y & Hy & j & p & Hj & Hleaf).
    destruct (take_out l j Hl Hj) as (rest & E & Hrest & Hout & Hlength & Hsplit).
    assert (Hsub : incl rest l) by (intros k Hk; apply Hsplit; auto).
    assert (Hshares : all_shares rest y) by (intros k Hk; apply Hy; auto).
    destruct (IH rest) with (x := y) as (z & parent & rank & Hz & Hforest); eauto using incl_tran; [unfold ltof; lia|].
    exists (update z j (y j)), (update parent j p), (update rank j (largest rest rank + 1)). split.
    { apply (improves_trans l x y), (improves_rest l j rest); auto. apply Hy, Hj. }
    intros k i Hk Hchild. split; auto. intros q Hq Hne. revert Hchild. unfold child.
    apply Hsplit in Hk as [<-|Hk], Hq as [<-|Hq]; rewrite ?update_same, ?update_other by congruence; [easy|..].
    - intros [Hi Hp] Hqi. destruct (was_used rest y z q i) as (other & Hother & Hused); eauto using incl_tran.
      rewrite (Hleaf i other) in Hother; auto. easy.
    - pose proof (largest_term rest rank k Hk). lra.
    - intros Hchild. apply (Hforest k i); auto.
  Qed.
End Loads.

Section Points.
  Context {I : instance} (HI : well_formed I) {C : R} {γ : job -> R} {x : job -> Z -> R} (Hx : lp_point I C γ x).

  Lemma point_critical j : In j (job_list I) -> critical_speed j C (γ j).
  Proof. apply Hx. Qed.

  Lemma point_shares : all_shares (job_list I) x.
  Proof. intros j Hj. exact (proj2 (proj1 Hx j Hj)). Qed.

  Lemma coefficient_positive j i : In j (job_list I) -> 0 < speed j i -> 0 < lp_coefficient j C (γ j) i.
  Proof. intros Hj Hs. pose proof (time_under_coefficient (point_critical j Hj) (job_monotone HI Hj) i Hs). lra. Qed.

  Lemma improved_point y : improves (fun j => lp_coefficient j C (γ j)) (job_list I) x y -> lp_point I C γ y.
  Proof.
    intros [Hy Hloads]. split; [intros j Hj; exact (conj (point_critical j Hj) (Hy j Hj))|].
    intros i. apply (Rle_trans _ _ _ (Hloads i)), Hx.
  Qed.

  Lemma forest_point : exists y parent rank, lp_point I C γ y /\ forest (job_list I) (fun _ => False) y parent rank.
  Proof.
    destruct (forest_exists _ HI coefficient_positive (job_list I)) with (x := x) as (y & parent & rank & Hy & Hforest);
      auto using incl_refl, point_shares; [apply (jobs_distinct _ (problem_proper I HI))|].
    exists y, parent, rank. auto using improved_point.
  Qed.
End Points.

Theorem oriented_point_exists I C : well_formed I -> lp_feasible I C ->
  exists γ x parent, oriented_point I C γ x parent.
Proof.
  intros HI (γ & x & Hx). destruct (forest_point HI Hx) as (y & parent & rank & Hy & Hforest).
  exists γ, y, parent. split; auto. intros j k i Hj Hk Hji Hki. apply NNPP; intros Hne.
  apply (Rlt_asym (rank j) (rank k)); [apply (Hforest j i) | apply (Hforest k i)]; auto; [apply Hki | apply Hji].
Qed.
