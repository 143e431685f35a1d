(** A schedule that ends before L lies in some open case, before and after each step. *)
From Malleable Require Export Proofs.Measured.Charges Kernel.Measured.Cases.

Lemma cheapest_le cost own o : In o own -> cheapest cost own <= cost o.
Proof. intros Ho. apply (least_or_zero_le own (fun o => Some (cost o)) o); auto. Qed.

Lemma says_sound listed answer a b : says (index listed) answer a b = true -> In (a, (b, answer)) listed.
Proof.
  intros ([k x] & Hin & [<-%Z.eqb_eq Hx]%andb_prop)%existsb_exists. rewrite in_all_at in Hin. destruct answer, x; easy.
Qed.

Section OneSchedule.
  Context {I s mode} (HI : well_formed I) (Hs : feasible I s) (Hmode : runs_as I s mode).
  Context (bound : Q) (Hearly : makespan I s < bound).
  Let facts := slot_facts HI Hmode.
  Let T := tables_of I.

  Record lies_in (c : case) : Prop := {
    all_listed : map fst (alive c) = names I;
    mode_alive : forall entry, In entry (alive c) -> In (mode (fst entry)) (snd entry);
    orders_hold : forall a b (answer : bool), In (a, (b, answer)) (orders c) ->
      if answer then finish (s a) <= start (s b) else start (s b) < finish (s a) }.

  Lemma lies_in_first : lies_in (first_case I bound).
  Proof.
    split; simpl; [apply map_map | | easy]. intros entry (j & <- & Hj)%in_map_iff. simpl.
    apply filter_In. split; [apply Hmode, Hj|]. pose proof (facts _ (in_map job_name _ _ Hj)).
    destruct (below_spec (needs (mode (job_name j))) bound); auto; lra.
  Qed.

  Lemma not_void c : lies_in c -> is_void c = false.
  Proof.
    intros Hc. apply not_true_is_false. intros ([n []] & Hin%(mode_alive c Hc) & Hempty)%existsb_exists; easy.
  Qed.

  Lemma lies_in_kept c test : lies_in c ->
    (forall entry, In entry (alive c) -> test (fst entry) (snd entry) (mode (fst entry)) = true) ->
      lies_in (keep c test).
  Proof.
    intros [Hlisted Halive Horders] Htest. split; simpl; auto; [rewrite map_map; auto|].
    intros entry (old & <- & Hold)%in_map_iff. apply filter_In; simpl; auto.
  Qed.

  (** What the jobs pay over their least costs is never too dear. *)
  Lemma affordable c all (extra : Q) : lies_in c -> apply_to T c all = true ->
    let cost := cost_at all bound in
    extra <= sum (alive c) (fun entry => cost (fst entry) (mode (fst entry)) - cheapest (cost (fst entry))
      (snd entry)) ->
    too_dear T bound c all cost extra = false.
  Proof.
    intros Hc [Hok Hrate]%andb_prop cost Hextra. apply (charges_sound HI Hs Hmode bound Hearly) in Hok.
    - fold cost in Hok. rewrite <- (all_listed c Hc), sum_map in Hok. rewrite sum_minus in Hextra.
      unfold too_dear. cbn [T tables_of sizes] in *. clearbody cost. apply not_true_is_false. intros Hdear.
      destruct (below 0 _) eqn:Estrict; truth; nra.
    - apply known_name.
    - intros a b [Hsaid%says_sound|Hsaid%says_sound]%orb_prop; [apply (orders_hold c Hc _ _ _ Hsaid)|].
      apply in_flat_map in Hsaid as (j & Hj & (n & [= <- <-] & Hn)%in_map_iff). apply Hs; auto.
  Qed.

  Lemma extra_nonneg c (cost : Z -> job_option -> Q) : lies_in c -> forall entry, In entry (alive c) ->
    0 <= cost (fst entry) (mode (fst entry)) - cheapest (cost (fst entry)) (snd entry).
  Proof. intros Hc entry Hin%(mode_alive c Hc)%(cheapest_le (cost (fst entry))). lra. Qed.

  (** Jobs that overlap in pairs all run when the last of them starts. *)
  Lemma no_crowd c together p : lies_in c -> is_crowd T c together p = false.
  Proof.
    intros Hc. apply not_true_is_false.
    intros [[[Hdistinct%distinct_sound Hknown]%andb_prop Hpairs]%andb_prop Hmany]%andb_prop.
    cbn [T tables_of sizes known] in *. rewrite forallb_forall in Hknown, Hpairs.
    apply (spec_true (below_spec _ _)) in Hmany. rewrite whole_real, total_real, get_index in Hmany.
    assert (Hjobs : incl together (names I)) by (intros n Hn; apply known_name; auto).
    set (t := largest together (fun n => start (s n))). apply (Rlt_not_le _ _ Hmany).
    eapply Rle_trans, (pool_capacity HI Hs Hmode p t). eapply Rle_trans; [|apply (sum_subset together); auto].
    - apply sum_le. intros n Hn. destruct (facts n (Hjobs n Hn)) as (_ & Hcount%IZR_le & Htimes).
      eapply Rle_trans; [apply (cheapest_le _ _ (mode n))|].
      { rewrite get_index. destruct (lookup_cases [] (alive c) n) as [Hin|[_ []]]; [apply (mode_alive c Hc _ Hin)|].
        rewrite (all_listed c Hc); auto. }
      unfold takes. destruct (_ && _) eqn:E; [|real; destruct (running _ _ _); simpl; lra].
      apply andb_prop in E as [<-%Z.eqb_eq Hlasts%(spec_true (below_spec _ _))]. rewrite literal_real in Hlasts.
      unfold running. rewrite Z.eqb_refl, whole_real.
      destruct (during_spec (start (s n)) (finish (s n)) t) as [|[]]; [simpl; lra|].
      split; [apply (largest_term together (fun n => start (s n))), Hn|].
      destruct (Rle_lt_dec t 0) as [|(k & Hk & Hlast)%largest_attained]; [lra|]. unfold t. rewrite Hlast.
      specialize (Hpairs n Hn). rewrite forallb_forall in Hpairs.
      destruct (orb_prop _ _ (Hpairs k Hk)) as [<-%Z.eqb_eq|Hsaid%says_sound];
        [lra | apply (orders_hold c Hc _ _ _ Hsaid)].
    - intros n (_ & Hcount%IZR_le & _)%facts. destruct (running _ _ _); simpl; lra.
  Qed.

  Lemma take_step_sound c next parts : lies_in c -> take_step T bound c next = Some parts -> Exists lies_in parts.
  Proof.
    intros Hc. destruct next as [name chosen|a b|all|all|together p]; cbn [take_step]; rewrite ?not_void by auto.
    - intros [= <-].
      destruct (existsb (fun key => (fst key =? pool (mode name))%Z && (snd key =? count (mode name))%Z) chosen) eqn:E;
        [left | right; left]; apply lies_in_kept; auto; intros entry _;
        destruct (Z.eqb_spec (fst entry) name) as [->|]; rewrite ?E; auto.
    - intros [= <-]. destruct Hc as [Hlisted Halive Horders].
      destruct (Rle_lt_dec (finish (s a)) (start (s b))); [left | right; left]; split; auto;
        intros x y answer [[= <- <- <-]|Hold%Horders]; auto.
    - destruct (apply_to T c all) eqn:Happly; [intros [= <-]; left | easy].
      apply lies_in_kept; auto. intros entry Hin. cbv beta zeta. apply negb_true_iff, affordable;
        auto. rewrite minus_real.
      apply (sum_term _ _ entry Hin (extra_nonneg c (cost_at all bound) Hc)).
    - destruct (apply_to T c all) eqn:Happly; [|easy]. rewrite affordable; try easy.
      rewrite literal_real. apply sum_nonneg, (extra_nonneg c (cost_at all bound) Hc).
    - rewrite no_crowd; easy.
  Qed.

  Theorem never_closes steps : forall open, Exists lies_in open -> closes T bound steps open = false.
  Proof.
    induction steps as [|next later IH]; intros [|c others] Hopen; cbn [closes]; try easy.
    destruct (take_step T bound c next) as [parts|] eqn:E; auto. apply IH, Exists_app.
    apply Exists_cons in Hopen as [Hc|]; eauto using take_step_sound.
  Qed.
End OneSchedule.
