(** [gains_at_most] bounds every packing of a multiple-choice knapsack. *)
From Malleable Require Export Kernel.Sets.Packing Proofs.Lists.

(** At most one item of each group can be taken, with at most this size and at least this gain. *)
Fixpoint packs (groups : list (list item)) (size gain : R) : Prop :=
  match groups with
  | [] => 0 <= size /\ gain <= 0
  | group :: rest =>
      packs rest size gain \/
      exists o : item, In o group /\ 0 <= fst o /\ packs rest (size - fst o) (gain - snd o)
  end.

Lemma packs_weaken groups : forall size gain size' gain',
  packs groups size gain -> size <= size' -> gain' <= gain -> packs groups size' gain'.
Proof.
  induction groups as [|group rest IH]; cbn [packs]; [intros; lra|].
  intros size gain size' gain' [H|(o & ? & ? & H)] ? ?; [left | right; exists o; repeat split; auto];
    apply (IH _ _ _ _ H); lra.
Qed.

Lemma packs_size groups : forall size gain, packs groups size gain -> 0 <= size.
Proof.
  induction groups as [|group rest IH]; cbn [packs]; [intros; lra|].
  intros size gain [H%IH|(o & _ & ? & H%IH)]; lra.
Qed.

Lemma packs_permutation a b : Permutation a b -> forall size gain, packs a size gain -> packs b size gain.
Proof.
  induction 1 as [|group a b _ IH|one other rest|]; cbn [packs]; auto; intros size gain.
  - intros [H|(o & ? & ? & H)]; [left | right; exists o]; auto.
  - intros [[H|(o & ? & ? & H)]|(p & ? & ? & [H|(o & ? & ? & H)])]; auto.
    + right; exists o; auto.
    + left; right; exists p; auto.
    + right; exists o; repeat split; auto. right; exists p; repeat split; auto.
      apply (packs_weaken _ _ _ _ _ H); lra.
Qed.

Lemma in_with_one_of group front e : In e front -> In e (with_one_of group front) /\
  forall o, In o group -> In ((fst e + fst o)%K, (snd e + snd o)%K) (with_one_of group front).
Proof.
  intros He. induction group as [|p group [IH IH']]; [easy|]. cbn [with_one_of fold_right]. split.
  - apply in_merge; auto.
  - intros o [->|Ho]; apply in_merge; [right; apply in_map_iff; exists e | left; apply IH']; auto.
Qed.

Section AtRate.
  Variables (room limit rate : Q).
  Hypothesis Hrate : 0 <= rate.
  Local Notation best groups := (sum groups (fun group => best_net_gain rate group)).

  Lemma net_gain_real (e : item) : Q2R (net_gain rate e) = snd e - rate * fst e.
  Proof. unfold net_gain; real; auto. Qed.

  Lemma best_net_gain_nonneg group : 0 <= best_net_gain rate group.
  Proof. unfold best_net_gain; real; apply largest_nonneg. Qed.

  Lemma best_net_gain_term group (o : item) : In o group -> snd o - rate * fst o <= best_net_gain rate group.
  Proof.
    rewrite <- net_gain_real. unfold best_net_gain. rewrite greatest_real.
    apply (largest_term _ (fun o => net_gain rate o)).
  Qed.

  Lemma packs_net_gain groups : forall size gain, packs groups size gain -> gain - rate * size <= best groups.
  Proof.
    induction groups as [|group rest IH]; cbn [packs]; intros size gain; [rewrite sum_nil; nra|].
    rewrite sum_cons. pose proof (best_net_gain_nonneg group).
    intros [Hrest%IH|(o & Ho%best_net_gain_term & _ & Hrest%IH)]; lra.
  Qed.

  (** A packing with enough net gain holds no item with too little. *)
  Lemma packs_hopeful (need : Q) groups : forall size gain, packs groups size gain ->
    need + best groups < gain - rate * size ->
    packs (map (filter (fun o => (need <? net_gain rate o)%K)) groups) size gain.
  Proof.
    induction groups as [|group rest IH]; cbn [packs map]; auto. intros size gain. rewrite sum_cons.
    pose proof (best_net_gain_nonneg group).
    intros [Hrest|(o & Ho & Hsize & Hrest)] Hneed; [left; apply IH; auto; lra|].
    pose proof (best_net_gain_term _ _ Ho). pose proof (packs_net_gain _ _ _ Hrest).
    right; exists o; repeat split; auto; [|apply IH; auto; lra].
    apply filter_In; split; auto. destruct (below_spec need (net_gain rate o)); auto.
    rewrite net_gain_real in *; lra.
  Qed.

  Lemma none_passes_sound groups : forall (need : Q) front (e : item) size gain,
    none_passes room limit rate groups need front = true -> In e front -> packs groups size gain ->
    need + best groups <= limit - rate * room -> fst e + size < room -> snd e + gain <= limit.
  Proof.
    induction groups as [|group rest IH]; intros need front e size gain H He Hpacks Hneed Hroom.
    { cbn [none_passes packs] in *. rewrite forallb_forall in H. apply H in He. truth. lra. }
    rewrite sum_cons in Hneed. pose proof (best_net_gain_nonneg group) as Hbest.
    destruct group as [|first others].
    { destruct Hpacks as [Hpacks|(o & [] & _)]. apply (IH need front e size gain); auto; lra. }
    cbn [none_passes] in H; cbv zeta in H. set (group := first :: others) in *.
    set (need' := (need + best_net_gain rate group)%K) in *. set (hopeful := filter _ _) in H.
    assert (Hneed' : need' + best rest <= limit - rate * room) by (unfold need'; real; lra).
    assert (Hnext : forall (x : item) size gain, In x (with_one_of group front) -> packs rest size gain ->
      fst x + size < room -> snd x + gain <= limit).
    { intros x size' gain' Hx Hrest Hfits.
      pose proof (packs_size _ _ _ Hrest). pose proof (packs_net_gain _ _ _ Hrest).
      destruct (below_spec need' (net_gain rate x)) as [Hhope|Hhope]; [|rewrite net_gain_real in Hhope; nra].
      destruct (drop_covered_sound beats hopeful x) as (y & Hy & Hbeats).
      { apply filter_In; split; auto. destruct (below_spec (fst x) room); [|lra].
        destruct (below_spec need' (net_gain rate x)); auto; lra. }
      assert (snd x <= snd y /\ fst y <= fst x) as [].
      { destruct Hbeats as [->|[?%at_most_true ?%at_most_true]%andb_prop]; lra. }
      pose proof (IH _ _ y size' gain' H Hy Hrest Hneed'). lra. }
    destruct (in_with_one_of group front e He) as [Hleft Htaken].
    destruct Hpacks as [Hrest|(o & Ho%Htaken & _ & Hrest)]; [eauto|].
    specialize (Hnext _ _ _ Ho Hrest). cbn [fst snd] in Hnext. rewrite !plus_real in Hnext. lra.
  Qed.

  Lemma best_of_fewer keep groups : best (map (filter keep) groups) <= best groups.
  Proof.
    rewrite sum_map. apply sum_le; intros group _. unfold best_net_gain at 1. rewrite greatest_real.
    apply largest_le; [apply best_net_gain_nonneg|].
    intros o Ho%incl_filter. rewrite net_gain_real. apply best_net_gain_term, Ho.
  Qed.

  Lemma packs_at_most_sound groups size gain :
    packs_at_most room limit rate groups = true -> packs groups size gain -> size < room -> gain <= limit.
  Proof.
    unfold packs_at_most; cbv zeta. set (need := (limit - _ - _)%K). intros H Hpacks Hroom.
    assert (E : need + best groups = limit - rate * room) by (unfold need; real; lra).
    destruct (Rle_lt_dec gain limit) as [|Hmore]; auto.
    apply (packs_hopeful need) in Hpacks; [|nra].
    pose proof (best_of_fewer (fun o => (need <? net_gain rate o)%K) groups).
    pose proof (none_passes_sound _ _ _ _ size gain H (or_introl eq_refl) Hpacks) as Hlimit.
    cbn [fst snd] in Hlimit. rewrite literal_real in Hlimit. lra.
  Qed.
End AtRate.

Theorem gains_at_most_sound (room limit : Q) groups size gain :
  gains_at_most room limit groups = true -> packs groups size gain -> size < room -> gain <= limit.
Proof.
  unfold gains_at_most; cbv zeta. intros H Hpacks. eapply packs_at_most_sound; [|apply H|].
  - real. apply Rmax_r.
  - revert Hpacks. apply packs_permutation. symmetry; apply sort_by_permutation.
Qed.

(** The most that one item of a group gains within a size. *)
Definition gain_within (group : list item) (size : R) : R :=
  largest group (fun o : item => if Rle_dec 0 (fst o) then if Rle_dec (fst o) size then Q2R (snd o) else 0 else 0).

Lemma gain_within_term group size (o : item) : In o group -> 0 <= fst o <= size -> snd o <= gain_within group size.
Proof.
  intros Ho Hsize. eapply Rle_trans; [|apply (largest_term _ _ o Ho)]. cbv beta. repeat destruct Rle_dec; lra.
Qed.

Lemma packs_some {A} (l : list A) (group : A -> list item) (taken : A -> bool) (size : A -> R) :
  (forall j, In j l -> 0 <= size j) ->
  packs (map group l) (sum (filter taken l) size) (sum (filter taken l) (fun j => gain_within (group j) (size j))).
Proof.
  induction l as [|j l IH]; intros Hsize; cbn [map filter packs]; [rewrite !sum_nil; lra|].
  specialize (IH (fun k Hk => Hsize k (or_intror Hk))). specialize (Hsize j (or_introl eq_refl)).
  destruct (taken j); auto. rewrite !sum_cons.
  destruct (Rle_lt_dec (gain_within (group j) (size j)) 0) as [Hgain|Hgain].
  - left. apply (packs_weaken _ _ _ _ _ IH); lra.
  - destruct (largest_attained _ _ Hgain) as (o & Ho & E). fold (gain_within (group j) (size j)) in E.
    right; exists o. repeat destruct Rle_dec; try lra. repeat split; auto. apply (packs_weaken _ _ _ _ _ IH); lra.
Qed.
