(** No items that cover the need cost less than [least_price]. *)
From Malleable Require Export Kernel.Fair.Knapsack Proofs.Lists.

Definition size_of (items : list item) : R := sum items (fun x => IZR (fst x)).
Definition cost_of (items : list item) : R := sum items (fun x => IZR (snd x)).
Definition unit_price (x : item) : R := fraction (snd x) (fst x).
Definition sensible (items : list item) : Prop := forall x, In x items -> (0 < fst x /\ 0 <= snd x)%Z.

Lemma in_promising size price limit states need paid :
  In (need, paid) states -> (need * price + paid * size < limit)%Z ->
    In (need, paid) (promising size price limit states).
Proof.
  intros Hin H%Z.ltb_lt. induction states as [|[n p] states IH]; [easy|]. simpl.
  destruct Hin as [[= -> ->]|Hin]; [rewrite H | destruct (_ <? _)%Z in |- *]; simpl; auto.
Qed.

Lemma completed_le size price states : forall best, (completed size price states best <= best)%Z.
Proof.
  induction states as [|[n p] states IH]; simpl; intros best; [lia|]. rewrite IH. destruct (_ && _) eqn:E; truth; lia.
Qed.

Lemma completed_sound size price states need paid : In (need, paid) states -> (need <= size)%Z ->
  forall best, (completed size price states best <= paid + price)%Z.
Proof.
  intros Hin H%Z.leb_le. induction states as [|[n p] states IH]; [easy|]. simpl; intros best.
  destruct Hin as [[= -> ->]|Hin]; auto. rewrite completed_le, H. simpl. destruct (Z.ltb_spec (paid + price) best); lia.
Qed.

Lemma in_extended size price states need paid :
  In (need, paid) states -> (size < need)%Z -> In (need - size, paid + price)%Z (extended size price states).
Proof.
  intros Hin H%Z.leb_gt. induction states as [|[n p] states IH]; [easy|]. simpl.
  destruct Hin as [[= -> ->]|Hin]; [rewrite H | destruct (_ <=? _)%Z in |- *]; simpl; auto.
Qed.

Lemma cheapest_cover_le result items : forall states best patience,
  cheapest_cover items states best patience = Some result -> (result <= best)%Z.
Proof.
  induction items as [|[size price] items IH]; intros [|s states] best patience; cbn [cheapest_cover];
    try (intros [= ->]; lia).
  destruct (_ <? _)%Z; [easy|]. intros ->%IH. apply completed_le.
Qed.

(** Items cost at least their size, at the best price per size. *)
Lemma cost_at_least size price items : (0 < size)%Z -> sensible items ->
  (forall x, In x items -> unit_price (size, price) <= unit_price x) ->
  size_of items * IZR price <= cost_of items * IZR size.
Proof.
  intros Hsize Hitems H. unfold size_of, cost_of. rewrite <- !sum_times_r. apply sum_le; intros x Hx.
  destruct (Hitems x Hx) as [Hs _]. apply H in Hx. unfold unit_price in Hx. rewrite !fraction_real in Hx by auto.
  apply IZR_lt in Hs, Hsize. cbn [fst snd] in Hx. rewrite le_div in Hx by auto. apply div_le; auto.
  unfold Rdiv in *; lra.
Qed.

(** The first item is among those taken, or among the others. *)
Lemma first_item (x : item) items taken others : Permutation (x :: items) (taken ++ others) ->
  (exists fewer, Permutation items (taken ++ fewer)) \/
  exists fewer, Permutation items (fewer ++ others) /\
    size_of taken = IZR (fst x) + size_of fewer /\ cost_of taken = IZR (snd x) + cost_of fewer.
Proof.
  intros Hsame. assert (Hwhere : In x (taken ++ others)) by (rewrite <- Hsame; auto with datatypes).
  apply in_app_or in Hwhere as [(a & b & ->)%in_split|(a & b & ->)%in_split]; [right | left]; exists (a ++ b).
  - rewrite <- Permutation_middle in Hsame. split; [apply (Permutation_cons_inv Hsame)|].
    unfold size_of, cost_of. rewrite !sum_app, !sum_cons. lra.
  - rewrite app_assoc in *. apply (Permutation_cons_app_inv _ _ Hsame).
Qed.

Lemma cost_nonneg items taken others : sensible items -> Permutation items (taken ++ others) -> 0 <= cost_of taken.
Proof. intros H Hsame. apply sum_nonneg; intros x Hx. apply IZR_le, H. rewrite Hsame; auto using in_or_app. Qed.

(** A state may stand for any position that is no better. *)
Lemma cheapest_cover_sound result items :
  StronglySorted (fun x y => unit_price x <= unit_price y) items -> sensible items ->
  forall states best patience, cheapest_cover items states best patience = Some result ->
  forall need paid wanted taken others, Permutation items (taken ++ others) -> In (need, paid) states ->
  (0 < wanted)%Z -> (need <= wanted)%Z -> IZR wanted <= size_of taken -> IZR result <= IZR paid + cost_of taken.
Proof.
  induction 1 as [|[size price] items _ IH Hfirst];
    intros Hitems states best patience E need paid wanted taken others Hsame Hin Hwanted Hneed Hcovers.
  { apply Permutation_nil, app_eq_nil in Hsame as [-> _]. apply IZR_lt in Hwanted.
    change (size_of []) with 0 in *. lra. }
  assert (0 < size /\ 0 <= price)%Z as [Hsize Hprice] by (apply (Hitems (size, price)); simpl; auto).
  destruct (Z.le_gt_cases (best * size) (need * price + paid * size)) as [Hhopeless|Halive].
  { assert (Htaken : incl taken ((size, price) :: items)) by (intros x Hx; rewrite Hsame; auto using in_or_app).
    assert (Hcost : size_of taken * IZR price <= cost_of taken * IZR size).
    { apply cost_at_least; auto; intros x Hx%Htaken; [apply Hitems, Hx|].
      destruct Hx as [<-|Hx]; [lra | revert x Hx; apply Forall_forall, Hfirst]. }
    apply cheapest_cover_le, IZR_le in E. eapply Rle_trans; [apply E|].
    apply IZR_le in Hhopeless, Hneed, Hprice. apply IZR_lt in Hsize. rewrite plus_IZR, !mult_IZR in Hhopeless.
    clear - Hcost Hhopeless Hneed Hprice Hsize Hcovers. nra. }
  apply (in_promising _ _ _ _ _ _ Hin) in Halive. destruct states as [|s states]; [easy|]. cbn [cheapest_cover] in E.
  destruct (patience <? 0)%Z; [easy|]. set (alive := promising _ _ _ _) in *. set (merged := merge _ _ _) in E.
  assert (Hrest : sensible items) by (intros x Hx; apply Hitems; auto with datatypes).
  assert (Hnext : forall n p w more rest, In (n, p) merged -> Permutation items (more ++ rest) ->
    (0 < w)%Z -> (n <= w)%Z -> IZR w <= size_of more -> IZR result <= IZR p + cost_of more).
  { intros n p w more rest ([n' p'] & Hkept & Hbetter)%(drop_covered_sound dominates) Hmore Hw Hn Hsizes.
    assert (n' <= n /\ p' <= p)%Z as [Hn' Hp%IZR_le].
    { clear - Hbetter. destruct Hbetter as [[= -> ->]|H]; simpl in *; truth; lia. }
    eapply Rle_trans; [apply (IH Hrest _ _ _ E n' p' w more rest); auto; lia | lra]. }
  apply first_item in Hsame as [[fewer Hsame]|(fewer & Hsame & Esize & ->)]; cbn [fst snd] in *.
  { apply (Hnext need _ wanted _ fewer); auto. apply in_merge; auto. }
  rewrite <- Rplus_assoc, <- plus_IZR. destruct (Z.le_gt_cases need size) as [Hdone|Hopen].
  - pose proof (cost_nonneg _ _ _ Hrest Hsame). apply cheapest_cover_le in E.
    rewrite (completed_sound _ _ _ _ _ Halive Hdone) in E. apply IZR_le in E. lra.
  - apply (Hnext (need - size)%Z _ (wanted - size)%Z _ others); auto; try lia; [|rewrite minus_IZR; lra].
    apply in_merge; auto using in_extended.
Qed.

Lemma leave_or_take_sound price kept : (0 <= price)%Z -> forall taken d, (length taken <= length kept)%nat ->
  (nth d (leave_or_take price kept taken) 0 <= Z.min (nth d kept 0) (nth d taken 0 + price))%Z.
Proof.
  intros Hprice. induction kept as [|x kept IH]; intros [|y taken] [|d]; simpl; intros H; try lia.
  - destruct (Z.leb_spec x price); lia.
  - rewrite IH by (simpl; lia). destruct d; simpl; lia.
  - destruct (Z.leb_spec x (y + price)); lia.
  - apply IH; lia.
Qed.

Lemma nth_skipped {A} (absent : A) n d : forall l, nth d (skipn n l) absent = nth (n + d) l absent.
Proof. induction n; intros [|x l]; simpl; auto. destruct d; auto. Qed.

Lemma price_by_size_sound need most items : sensible items -> forall d taken others,
  Permutation items (taken ++ others) -> IZR need <= INR d + size_of taken ->
  IZR (nth d (price_by_size items need most) 0%Z) <= cost_of taken.
Proof.
  induction items as [|[size price] items IH]; intros Hitems d taken others Hsame Hcovers; cbn [price_by_size].
  { apply Permutation_nil, app_eq_nil in Hsame as [-> _]. change (size_of []) with 0 in Hcovers.
    rewrite Rplus_0_r, INR_IZR_INZ in Hcovers. apply le_IZR in Hcovers.
    rewrite nth_overflow by (rewrite repeat_length; lia). apply Rle_refl. }
  assert (0 < size /\ 0 <= price)%Z as [Hsize Hprice] by (apply (Hitems (size, price)); simpl; auto).
  assert (Hrest : sensible items) by (intros x Hx; apply Hitems; auto with datatypes).
  eapply Rle_trans; [apply IZR_le, leave_or_take_sound; auto; rewrite skipn_length; lia|].
  apply first_item in Hsame as [[fewer Hsame]|(fewer & Hsame & Esize & ->)]; cbn [fst snd] in *.
  - eapply Rle_trans; [apply IZR_le, Z.le_min_l | eauto].
  - eapply Rle_trans; [apply IZR_le, Z.le_min_r|]. rewrite plus_IZR, nth_skipped, Rplus_comm.
    apply Rplus_le_compat_l, (IH Hrest _ _ _ Hsame). rewrite plus_INR, INR_IZR_INZ, Z2Nat.id by lia. lra.
Qed.

Theorem least_price_sound items need most taken others : sensible items -> Permutation items (taken ++ others) ->
  (0 < need)%Z -> IZR need <= size_of taken -> IZR (least_price items need most) <= cost_of taken.
Proof.
  intros Hitems Hsame Hneed Hcovers. unfold least_price. destruct cheapest_cover as [result|] eqn:E.
  - rewrite <- (Rplus_0_l (cost_of taken)).
    apply cheapest_cover_sound with (3 := E) (need := need) (others := others) (wanted := need); simpl; auto; try lia.
    + apply sort_sorted. intros [] []. apply at_most_spec.
    + intros x. rewrite sort_permutation. apply Hitems.
    + rewrite sort_permutation; auto.
  - apply price_by_size_sound with others; auto. simpl; lra.
Qed.
