(** The parts of a tower. Every job takes max(W / speed, t), and a schedule is early if it ends before T.
    A gadget keeps its top machine busy in every early schedule, and costs that machine less in LP(1). *)
From Malleable Require Export Theorems.Finite.

(** A job's speed on a machine, and how much of that machine's time LP(1) gives it. A task is a named list of these. *)
Record link := Link { machine : Z; rate : Z; use : R }.
Definition task : Type := Z * list link.

Definition speed_of (links : list link) (S : list Z) : R :=
  sum links (fun e => only_if (member (machine e) S) (IZR (rate e))).
Definition usage (links : list link) (i : Z) : R := sum links (fun e => only_on (machine e) (use e) i).
Definition work_done (links : list link) : R := sum links (fun e => use e * IZR (rate e)).

(** What matters of a schedule: each task's machines, and its time. *)
Record plan := Plan { held : task -> list Z; lasts : task -> R }.
Definition busy (p : plan) (tasks : list task) (i : Z) : R :=
  sum tasks (fun k => only_if (member i (held p k)) (lasts p k)).

Definition inside (first next i : Z) : R := only_if ((first <=? i) && (i <? next))%Z 1.

Lemma inside_split first middle next i : (first <= middle <= next)%Z ->
  inside first next i = inside first middle i + inside middle next i.
Proof.
  intros H. unfold inside.
  destruct (Z.leb_spec first i), (Z.ltb_spec i next), (Z.ltb_spec i middle), (Z.leb_spec middle i);
    simpl; try lra; lia.
Qed.

Lemma inside_one first i : inside first (first + 1) i = only_on first 1 i.
Proof.
  unfold inside, only_on. destruct (Z.leb_spec first i), (Z.ltb_spec i (first + 1)), (Z.eqb_spec first i); auto; lia.
Qed.

Lemma inside_range first next i : 0 <= inside first next i <= 1.
Proof. unfold inside; destruct andb; simpl; lra. Qed.

Section Gadgets.
  Variables (W t T : R) (full_speed : Z).
  Hypotheses (HW : 0 < W) (Ht : 0 < t).

  Definition links_ok (links : list link) (first next : Z) : Prop := NoDup (map machine links) /\
    forall e, In e links -> (first <= machine e < next /\ 0 < rate e <= full_speed)%Z /\ 0 <= use e.

  (** Tasks with fresh names from [first] up to [next]. LP(1) does their work, with a load of 1 on the fresh
      machines and [extra] besides. *)
  Record block (tasks : list task) (first next : Z) (extra : Z -> R) : Prop := {
    block_order : (first <= next)%Z;
    block_names : NoDup (map fst tasks);
    block_tasks : forall k, In k tasks -> (first <= fst k < next)%Z /\
      links_ok (snd k) 0 next /\ W <= work_done (snd k);
    block_loads : forall i, sum tasks (fun k => usage (snd k) i) <= inside first next i + extra i }.

  Definition early (p : plan) (tasks : list task) : Prop :=
    (forall k, In k tasks -> t <= lasts p k /\ W <= lasts p k * speed_of (snd k) (held p k)) /\
    forall i, busy p tasks i < T.

  (** Under any top, some tasks cost it [cost] in LP(1), and keep it busy for [load] in every early schedule. *)
  Definition gadget (cost load : R) : Prop := forall top first, (0 <= top < first)%Z ->
    exists tasks next, block tasks first next (only_on top cost) /\ forall p, early p tasks -> load <= busy p tasks top.

  (** Children for a job, with the total speed [total] at most and room for the work [done] in LP(1).
      If the job runs on them alone, one of them is busy until T. *)
  Definition trap (total : Z) (done : R) : Prop := forall first, (0 <= first)%Z -> exists tasks next links,
    block tasks first next (fun i => - usage links i) /\ links_ok links first next /\ done <= work_done links /\
    (forall S, speed_of links S <= IZR total) /\
    forall p S time, early p tasks -> 0 < time -> W <= time * speed_of links S ->
    exists i, T <= busy p tasks i + only_if (member i S) time.

  Lemma links_wider links first next first' next' : links_ok links first next -> (first' <= first /\ next <= next')%Z ->
    links_ok links first' next'.
  Proof. intros [Hd H] Hwider. split; auto. intros e [He ?]%H. split; [lia | auto]. Qed.

  Lemma links_cons e links first next first' next' : links_ok links first next -> ~ (first <= machine e < next)%Z ->
    (first' <= first /\ next <= next' /\ first' <= machine e < next' /\ 0 < rate e <= full_speed)%Z -> 0 <= use e ->
    links_ok (e :: links) first' next'.
  Proof.
    intros [Hd H] Hfresh Hrange Huse. split.
    - constructor; auto. intros (e' & E & [He _]%H)%in_map_iff. lia.
    - intros e' [<-|[He ?]%H]; (split; [lia | auto]).
  Qed.

  Lemma block_empty first next extra : (first <= next)%Z ->
    (forall i, 0 <= inside first next i + extra i) -> block [] first next extra.
  Proof. split; auto; [constructor | easy]. Qed.

  Lemma block_app lower upper first middle next extra extra' both :
    block lower first middle extra -> block upper middle next extra' ->
    (forall i, extra i + extra' i <= both i) -> block (lower ++ upper) first next both.
  Proof.
    intros [Horder Hnames Htasks Hloads] [Horder' Hnames' Htasks' Hloads'] Hboth. split; [lia | | |].
    - rewrite map_app. apply app_distinct; auto.
      intros n (k & <- & [Hk _]%Htasks)%in_map_iff (k' & E & [Hk' _]%Htasks')%in_map_iff. lia.
    - intros k [(Hk & Hlinks & Hdone)%Htasks|(Hk & Hlinks & Hdone)%Htasks']%in_app_iff;
        (split; [lia | split; auto]). apply (links_wider _ _ _ _ _ Hlinks); lia.
    - intros i. rewrite sum_app, (inside_split first middle) by lia.
      specialize (Hloads i). specialize (Hloads' i). specialize (Hboth i). lra.
  Qed.

  Lemma busy_nonneg p tasks i : (forall k, In k tasks -> t <= lasts p k) -> 0 <= busy p tasks i.
  Proof. intros H. apply sum_nonneg. intros k Hk%H. apply only_if_nonneg; lra. Qed.

  Lemma early_app p lower upper : early p (lower ++ upper) -> early p lower /\ early p upper /\
    forall i, 0 <= busy p lower i /\ 0 <= busy p upper i /\ busy p (lower ++ upper) i = busy p lower i + busy p upper i.
  Proof.
    intros [Htasks Hbusy].
    assert (H : forall i, 0 <= busy p lower i /\ 0 <= busy p upper i /\
      busy p (lower ++ upper) i = busy p lower i + busy p upper i).
    { intros i. repeat split; [| |apply sum_app]; apply busy_nonneg; intros; apply Htasks; auto with datatypes. }
    split; [|split]; auto; (split; [auto with datatypes|]); intros i; specialize (H i); specialize (Hbusy i); lra.
  Qed.

  (** Copies of a gadget under one top add up. *)
  Lemma copies cost load : gadget cost load -> forall n, (0 <= n)%Z -> gadget (IZR n * cost) (IZR n * load).
  Proof.
    intros Hone. apply natlike_ind; [|intros n _ IH]; intros top first Htop.
    - exists [], first. split; [|intros; unfold busy; rewrite sum_nil; lra]. apply block_empty; [lia|].
      intros i. pose proof (inside_range first first i). unfold only_on. destruct Z.eqb; simpl; lra.
    - destruct (IH top first Htop) as (lower & middle & Hlower & Hbusy). pose proof (block_order _ _ _ _ Hlower).
      destruct (Hone top middle) as (upper & next & Hupper & Hbusy'); [lia|].
      exists (lower ++ upper), next. rewrite succ_IZR. split.
      + apply (block_app _ _ _ _ _ _ _ _ Hlower Hupper). intros i. unfold only_on. destruct Z.eqb; simpl; lra.
      + intros p (H1%Hbusy & H2%Hbusy' & Hsum)%early_app. specialize (Hsum top). lra.
  Qed.

  Lemma trap_empty : trap 0 0.
  Proof.
    intros first _. exists [], first, []. unfold usage, work_done, speed_of.
    split; [|split; [split; [constructor | easy]|]].
    - apply block_empty; [lia|]. intros i. rewrite sum_nil. pose proof (inside_range first first i). lra.
    - repeat split; intros *; rewrite !sum_nil; intros; lra.
  Qed.

  Lemma trap_weaker total done total' done' : trap total done ->
    (total <= total')%Z -> done' <= done -> trap total' done'.
  Proof.
    intros H Htotal%IZR_le Hdone first Hfirst. destruct (H first Hfirst) as (tasks & next & links & ? & ? & ? & ? & ?).
    exists tasks, next, links. eauto 8 using Rle_trans.
  Qed.

  (** One more child, the top of a gadget, brings the total speed up to [total']. It is left out if it has no room. *)
  Lemma trap_grows total done total' cost load : trap total done -> gadget cost load ->
    (0 <= total < total' /\ total' <= full_speed)%Z -> (T - load) * IZR total' <= W ->
    trap total' (done + (1 - cost) * (IZR total' - IZR total)).
  Proof.
    intros Htrap Hgadget Htotal Hslow.
    assert (0 <= IZR total < IZR total') by (split; [apply IZR_le | apply IZR_lt]; lia).
    destruct (Rle_dec cost 1) as [Hroom|]; [|apply (trap_weaker _ _ _ _ Htrap); [lia | nra]].
    intros first Hfirst.
    destruct (Htrap first Hfirst) as (lower & top & links & Hlower & Hlinks & Hdone & Hspeed & Hforced).
    pose proof (block_order _ _ _ _ Hlower).
    destruct (Hgadget top (top + 1)%Z) as (upper & next & Hupper & Hbusy); [lia|].
    pose proof (block_order _ _ _ _ Hupper). set (new := Link top (total' - total) (1 - cost)).
    assert (Hnew :
      forall S, speed_of (new :: links) S = only_if (member top S) (IZR total' - IZR total) + speed_of links S).
    { intros S. rewrite <- minus_IZR. reflexivity. }
    exists (lower ++ upper), next, (new :: links). split; [|split; [|split; [|split]]].
    - eapply (block_app lower ([] ++ upper) _ _ _ _ (fun i => - only_on top (1 - cost) i) _ Hlower).
      + apply (block_app _ _ _ (top + 1) _ (fun i => - only_on top 1 i)) with (2 := Hupper).
        * apply block_empty; [lia|]. intros i. rewrite inside_one. lra.
        * intros i. unfold only_on. destruct Z.eqb; simpl; lra.
      + intros i. unfold usage. rewrite sum_cons. simpl. lra.
    - apply (links_cons _ _ _ _ _ _ Hlinks); simpl; [lia | lia | lra].
    - unfold work_done in *. rewrite sum_cons. simpl. rewrite minus_IZR. lra.
    - intros S. rewrite Hnew. specialize (Hspeed S). destruct member; simpl; lra.
    - intros p S time (Hearly & Hload%Hbusy & Hsum)%early_app Htime.
      rewrite Hnew. destruct (member top S) eqn:E; simpl; intros Hwork.
      + exists top. rewrite E. simpl. specialize (Hsum top).
        specialize (Hspeed S). enough (T - load <= time) by lra. nra.
      + destruct (Hforced p S time) as [i Hi]; auto; [lra|]. exists i. specialize (Hsum i). lra.
  Qed.

  (** A job over a trap must use its top. In LP(1) the top does only the work that the children leave. *)
  Lemma job_over_trap total done cost : trap total done -> (0 < full_speed)%Z -> 0 <= cost ->
    W <= done + cost * IZR full_speed -> gadget cost t.
  Proof.
    intros Htrap Hfull Hcost Hwork top first Htop.
    destruct (Htrap first) as (lower & name & links & Hlower & Hlinks & Hdone & _ & Hforced); [lia|].
    pose proof (block_order _ _ _ _ Hlower). set (all := Link top full_speed cost :: links).
    exists (lower ++ [(name, all)]), (name + 1)%Z. split.
    - apply (block_app _ _ _ _ _ _ (usage all) _ Hlower); [split; [lia | repeat constructor; easy | |]|].
      + intros k [<-|[]]. split; [simpl; lia|]. split; [apply (links_cons _ _ _ _ _ _ Hlinks); simpl; auto; lia|].
        unfold work_done, all in *. cbn [snd]. rewrite sum_cons. simpl. lra.
      + intros i. rewrite sum_cons, sum_nil. pose proof (inside_range name (name + 1) i). cbn [snd]. lra.
      + intros i. unfold usage, all. rewrite sum_cons. simpl. lra.
    - intros p Hearly. destruct (early_app _ _ _ Hearly) as (Hbelow & [Hjob _] & Hsum).
      destruct (Hjob _ (or_introl eq_refl)) as [Hlasts Hspeed]. set (k := (name, all)) in *.
      assert (Hown : forall i, busy p [k] i = only_if (member i (held p k)) (lasts p k)).
      { intros i. unfold busy. rewrite sum_cons, sum_nil. lra. }
      change (speed_of (snd k) (held p k))
        with (only_if (member top (held p k)) (IZR full_speed) + speed_of links (held p k)) in Hspeed.
      destruct (member top (held p k)) eqn:E; cbn [only_if] in Hspeed.
      + specialize (Hsum top). rewrite Hown, E in Hsum. cbn [only_if] in Hsum. lra.
      + destruct (Hforced p (held p k) (lasts p k) Hbelow) as [i Hi]; [lra.. |].
        specialize (Hsum i). rewrite Hown in Hsum. pose proof (proj2 Hearly i). lra.
  Qed.
End Gadgets.
