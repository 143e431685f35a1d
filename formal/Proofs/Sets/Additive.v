(** [additive] describes a job whose time is a monotone curve of the sum of its speeds. *)
From Malleable Require Export Kernel.Sets.Additive Proofs.Sets.Choices Proofs.Curves.

Section Additive.
  Variables (machines : list Z) (speed_of : Z -> Q) (time_of : Q -> enclosure) (f : R -> R).
  Hypothesis Hf : monotone f.
  Hypothesis Hspeed : forall i, In i machines -> 0 < speed_of i.
  Hypothesis Hencloses : forall s : Q, 0 < s -> encloses (time_of s) (f s).

  Definition set_speed (S : list Z) : R := sum S (fun i => speed_of i).

  Lemma set_speed_nonneg S : incl S machines -> 0 <= set_speed S.
  Proof. intros H; apply sum_nonneg; intros i Hi%H%Hspeed; lra. Qed.

  Lemma set_speed_positive S : S <> [] -> incl S machines -> 0 < set_speed S.
  Proof.
    destruct S as [|i S]; [easy|]. intros _ [Hi%Hspeed HS%set_speed_nonneg]%incl_cons_inv.
    unfold set_speed in *; rewrite sum_cons; lra.
  Qed.

  Lemma set_speed_subset S T : NoDup S -> incl S T -> incl T machines -> set_speed S <= set_speed T.
  Proof. intros HS HST HT; apply sum_subset; auto. intros i Hi%HT%Hspeed; lra. Qed.

  Section Search.
    Variable c : charges.
    Hypothesis Hc : charges_ok c.

    (** A cost r is at most that of this price and speed, if they meet the deadline. *)
    Definition covers (r price speed : R) : Prop :=
      0 < speed -> f speed < deadline c -> r <= real_charge c price (f speed).

    Lemma covers_weaken r r' price speed price' speed' : covers r price speed ->
      r' <= r -> 0 <= price <= price' -> speed' <= speed -> covers r' price' speed'.
    Proof.
      intros H Hr Hprice Hle Hpositive HL. destruct (Hf speed' speed) as [Ht _]; [lra|].
      eapply Rle_trans, (charge_monotone c price _ (f speed)); auto; [|lra].
      eapply Rle_trans, H; lra.
    Qed.

    Lemma appraise_sound (price speed : Q) : 0 <= price -> exists (cost : Q) in_time,
      appraise time_of c (price, speed) = (price, speed, cost, in_time) /\
      (0 < speed -> cost <= real_charge c price (f speed) /\ (f speed < deadline c -> in_time = true)).
    Proof.
      intros Hprice. unfold appraise, fastest_time, remembered; cbn [fst snd].
      destruct (at_most_spec speed 0); real; do 2 eexists; (split; [reflexivity|]); [lra|].
      intros []%Hencloses. split; [rewrite charge_real; apply charge_monotone; auto; lra|].
      destruct (below_spec (low (time_of speed)) (deadline c)); auto; lra.
    Qed.

    Lemma best_of_le appraised best : best_of appraised best <= best.
    Proof. unfold best_of; destruct (least _ _); real; [apply Rmin_r | lra]. Qed.

    Lemma best_of_listed appraised best pair (cost : Q) : In (pair, cost, true) appraised -> best_of appraised best <= cost.
    Proof.
      intros H. unfold best_of. edestruct (@least_le _ appraised) as (b & -> & Hb); [apply H | reflexivity|].
      real. eapply Rle_trans; [apply Rmin_l | auto].
    Qed.

    Lemma add_machines_le rest : forall pairs best, add_machines speed_of time_of c rest pairs best <= best.
    Proof.
      induction rest; intros; cbn [add_machines]; cbv zeta; [apply best_of_le|].
      destruct (is_empty _); [|eapply Rle_trans; [apply IHrest|]]; apply best_of_le.
    Qed.

    (** The cost is price / speed × work, and with dearer machines neither factor falls. *)
    Lemma hopeless_sound i more (price speed cost best : Q) in_time :
      hopeless speed_of c i best (price, speed, cost, in_time) = true -> 0 <= price -> In i machines ->
      (0 < speed -> cost <= real_charge c price (f speed)) ->
      (forall k, In k more -> In k machines /\ price_at c i / speed_of i <= price_at c k / speed_of k) ->
      covers best (price + set_price c more) (speed + set_speed more).
    Proof.
      unfold hopeless, covers, real_charge. destruct Hc as (_ & Hmeasure & _).
      intros H Hprice Hi%Hspeed Hcost Hmore _ _.
      assert (Htest : ((best <=? cost) && (0 <? speed) && (price * speed_of i <=? price_at c i * speed))%K = true /\
        (measure_of c = ByTime \/ exists cap, measure_of c = Capped cap)) by (destruct (measure_of c); eauto; easy).
      clear H. destruct Htest as [H Hkind]. truth. specialize (Hcost H1).
      assert (Hgain : 0 <= set_speed more) by (apply set_speed_nonneg; intros k []%Hmore; auto).
      assert (Hrate : price / speed * set_speed more <= set_price c more).
      { unfold set_speed; rewrite <- sum_times_l. apply sum_le. intros k [Hk%Hspeed Hle]%Hmore.
        apply (le_div _ _ _ Hk). eapply Rle_trans, Hle. apply (le_div _ _ _ Hi).
        replace (price / speed * _) with (price * speed_of i / speed) by (field; lra). apply div_le; auto. }
      destruct (Hf speed (speed + set_speed more)) as [[Ht _] Hwork]; [lra|].
      pose proof (div_nonneg price speed Hprice H1).
      assert (E : Q2R price = price / speed * speed) by (field; lra).
      set (rate := price / speed) in *. clearbody rate.
      assert (Hrises : price * f speed <= (price + set_price c more) * f (speed + set_speed more))
        by (rewrite E in *; nra).
      destruct Hkind as [Hkind|[cap Hkind]]; rewrite Hkind in *; cbn [real_measure measure_ok] in *; [lra|].
      apply at_most_true in Hmeasure. rewrite literal_real in Hmeasure.
      pose proof (set_price_nonneg c more Hc) as Hextra.
      pose proof (Rmult_le_compat_l price _ _ Hprice (Rmin_l (f speed) cap)).
      pose proof (Rmult_le_compat_l price _ _ Hprice (Rmin_r (f speed) cap)).
      pose proof (Rmult_le_pos _ _ Hextra Hmeasure). apply (Rmin_case (f (speed + set_speed more))); lra.
    Qed.

    Lemma add_machines_sound chosen rest : incl rest machines ->
      StronglySorted (fun i k => (price_at c i / speed_of i)%K <= (price_at c k / speed_of k)%K) rest ->
      forall (pairs : list (Q * Q)) best (price speed : Q), (forall e, In e pairs -> 0 <= fst e) -> In (price, speed) pairs ->
      covers (add_machines speed_of time_of c rest pairs best)
        (price + set_price c (filter chosen rest)) (speed + set_speed (filter chosen rest)).
    Proof.
      intros Hrest Hsorted. induction rest as [|i rest IH]; intros pairs best price0 speed0 Hpairs Hin.
      (* It is enough to follow a pair that is no worse. *)
      all: destruct (drop_covered_sound no_worse _ _ Hin) as ([price speed] & Hkept & Hbetter).
      all: assert (Hprice : 0 <= price) by apply (Hpairs _ (drop_covered_incl _ _ _ Hkept)).
      all: assert (price <= price0 /\ speed0 <= speed) as []
        by (destruct Hbetter as [[= -> ->]|E]; [|unfold no_worse in E; truth]; simpl in *; lra).
      all: match goal with |- covers ?r (_ + ?extra) (_ + ?gain) =>
        assert (0 <= extra) by (apply set_price_nonneg, Hc);
        apply (covers_weaken r r (price + extra) (speed + gain)); try lra end.
      all: destruct (appraise_sound price speed Hprice) as (cost & in_time & E & Hcost).
      all: apply (in_map (appraise time_of c)) in Hkept; rewrite E in Hkept; cbn [add_machines]; cbv zeta.
      - cbn [filter]. unfold set_price, set_speed. rewrite sum_nil, sum_nil, !Rplus_0_r.
        intros [Hle Htime]%Hcost HL. rewrite Htime in Hkept by auto.
        eapply Rle_trans; eauto using best_of_listed.
      - set (appraised := map _ (drop_covered _ _)) in *. set (best' := best_of appraised best).
        set (kept := map _ (filter _ appraised)).
        apply StronglySorted_inv in Hsorted as [Hsorted Hfirst]. rewrite Forall_forall in Hfirst.
        destruct (hopeless speed_of c i best' (price, speed, cost, in_time)) eqn:Hhopeless.
        + apply (hopeless_sound i (filter chosen (i :: rest))) in Hhopeless; auto with datatypes.
          * apply (covers_weaken _ _ _ _ _ _ Hhopeless); try lra.
            destruct (is_empty kept); [lra | apply add_machines_le].
          * intros []%Hcost; auto.
          * intros k Hk%incl_filter. split; auto. destruct Hk as [<-|Hk%Hfirst]; real; lra.
        + assert (Hmine : In (price, speed) kept).
          { apply in_map_iff. exists (price, speed, cost, in_time). rewrite filter_In, Hhopeless; auto. }
          assert (Hall : forall e, In e kept -> 0 <= fst e).
          { intros e (x & <- & (y & <- & Hy%drop_covered_incl%Hpairs)%incl_filter%in_map_iff)%in_map_iff.
            unfold appraise; destruct (_ <=? _)%K; auto. }
          replace (is_empty kept) with false by (destruct kept; easy). set (next := merge _ _ _).
          assert (Hnext : forall e, In e next -> 0 <= fst e).
          { intros e [|([p s] & <- & Hp%Hall)%in_map_iff]%in_merge; auto.
            cbn [fst] in *; real. pose proof (proj1 Hc i); lra. }
          specialize (IH (fun k Hk => Hrest k (or_intror Hk)) Hsorted next best').
          cbn [filter]. destruct (chosen i); [|apply IH; auto; apply in_merge; auto].
          unfold set_price, set_speed. rewrite !sum_cons, <- !Rplus_assoc, <- !plus_real.
          apply IH; auto. apply in_merge; right. apply in_map_iff. exists (price, speed); auto.
    Qed.
  End Search.

  Lemma every_sum_sound test (fastest : Q) top chosen rest : incl rest machines -> fastest <= f top ->
    forall sums (s : Q), every_sum speed_of time_of test fastest rest sums = true -> In s sums -> 0 <= s ->
    let speed := s + set_speed (filter chosen rest) in
    s < speed <= top -> exists t, encloses t (f speed) /\ test t = true.
  Proof.
    intros Hrest Hfastest. induction rest as [|i rest IH]; cbn [every_sum filter]; unfold remembered; cbv zeta.
    { unfold set_speed; rewrite sum_nil; intros; lra. }
    intros sums s H Hs Hs0 Hspeeds. destruct (forallb _ _) eqn:Htest; [truth | easy].
    apply incl_cons_inv in Hrest as [Hi%Hspeed Hrest]. set (next := merge _ _ _) in H.
    assert (Hnext : forall s : Q, In s next -> 0 <= s -> let speed := s + set_speed (filter chosen rest) in
      s < speed <= top -> exists t, encloses t (f speed) /\ test t = true).
    { intros x (y & Hy & E)%(drop_covered_sound equal).
      replace (Q2R x) with (Q2R y) by (destruct E as [->|E]; truth; auto). apply (IH Hrest _ y H Hy). }
    destruct (chosen i); [|apply Hnext; auto; apply in_merge; auto].
    unfold set_speed in *. rewrite sum_cons, <- Rplus_assoc, <- plus_real in *.
    apply (in_map (fun s => (s + speed_of i)%K)) in Hs.
    assert (Hpositive : 0 < (s + speed_of i)%K) by (real; lra). set (larger := (s + speed_of i)%K) in *.
    assert (Hgain : 0 <= set_speed (filter chosen rest)).
    { apply set_speed_nonneg. intros k Hk%incl_filter; auto. }
    pose proof (Hencloses larger Hpositive) as Ht. unfold set_speed in Hgain.
    destruct Hgain as [Hgain|<-]; [|rewrite Rplus_0_r; eauto].
    destruct (fastest <? high (time_of larger))%K eqn:E.
    - apply Hnext; try lra. apply in_merge; right. apply filter_In; auto.
    - (* More machines are no faster. *)
      apply (spec_false (below_spec _ _)) in E. set (speed := Q2R larger + _) in *.
      replace (f speed) with (f larger); eauto. destruct Ht.
      assert (f top <= f speed <= f larger) by (split; apply (time_falls Hf); unfold speed in *; lra). lra.
  Qed.

  Theorem additive_describes (runs : list Z -> Prop) time : NoDup machines ->
    (forall S, runs S -> S <> [] /\ incl S machines /\ time S = f (set_speed S)) ->
    describes runs time (additive machines speed_of time_of).
  Proof.
    intros Hd Hruns. split; cbn [additive usable least_time least_cost all_times]; auto.
    - intros S H%Hruns; tauto.
    - intros held spare S HS (Hne & Hm & ->)%Hruns Hallowed. pose proof (allowed_incl _ _ _ _ Hallowed) as Hin.
      pose proof (set_speed_positive S Hne Hm). pose proof (set_speed_subset S _ HS Hin (proj1 (proj2 Hallowed))).
      destruct (held ++ spare) as [|i all]; [destruct Hne; apply incl_l_nil, Hin|].
      eexists; split; [reflexivity|]. unfold fastest_time, remembered, set_speed in *.
      eapply Rle_trans; [apply Hencloses | apply (time_falls Hf)]; real; lra.
    - intros c held spare S HS (Hne & Hm & ->)%Hruns (_ & Hall & chosen & E) Hc.
      generalize (set_speed_positive S Hne Hm). set (order := sort_by _ spare).
      rewrite (filter_permutation chosen spare order) in E by (symmetry; apply sort_by_permutation).
      unfold set_price, set_speed. rewrite !(sum_permutation _ _ _ E), !sum_app, <- !(total_real held).
      apply add_machines_sound; simpl; auto.
      + intros i; unfold order; rewrite sort_by_permutation. auto with datatypes.
      + apply (sort_by_sorted (fun i => (price_at c i / speed_of i)%K)).
      + intros e [<-|[]]; simpl; real. apply set_price_nonneg, Hc.
    - intros test S HS (Hne & Hm & ->)%Hruns H.
      pose proof (set_speed_positive S Hne Hm). pose proof (set_speed_subset S _ HS Hm (incl_refl _)).
      assert (E : set_speed S = 0%K + set_speed (filter (fun i => member i S) machines)).
      { real. rewrite Rplus_0_l. apply sum_permutation, as_filter; auto. }
      rewrite E. eapply (every_sum_sound test _ (set_speed machines)) with (3 := H); simpl; auto using incl_refl.
      + unfold set_speed in *. rewrite <- total_real. apply Hencloses. real; lra.
      + real; lra.
      + rewrite <- E. real; lra.
  Qed.
End Additive.
