(** An instance that passes its check is well formed, and a schedule that passes is feasible. *)
From Malleable Require Export Proofs.Ranges Kernel.Measured.Schedule.

Lemma known_name members n : has (set_of members) n = true -> In n members.
Proof. rewrite has_set_of. destruct (member_spec n members); easy. Qed.

Lemma instance_ok_sound I : instance_ok I = true -> well_formed I.
Proof.
  unfold instance_ok. intros [[Hnames%distinct_sound Hsizes]%andb_prop Hjobs]%andb_prop.
  rewrite forallb_forall in Hsizes, Hjobs. split; [|split]; auto.
  - intros p. unfold size. destruct (lookup_cases 0%Z (pools I) p) as [Hin%Hsizes|[-> _]]; simpl in *; lia.
  - intros j [[Hafter Hsome]%andb_prop Hoptions]%Hjobs%andb_prop.
    rewrite forallb_forall in Hafter, Hoptions. split; [|split].
    + intros n Hn. apply known_name; auto.
    + intros E. rewrite E in Hsome. easy.
    + intros o Ho%Hoptions. clear - Ho. truth. auto.
Qed.

Section Rows.
  Variables (I : instance) (rows : list (Z * row)).
  Let s := schedule_of rows.

  Lemma row_ok_sound j : row_ok (index (pools I)) (index rows) j = true ->
    (exists o, In o (options j) /\ runs_in I (s (job_name j)) o) /\
    forall n, In n (after j) -> finish (s n) <= start (s (job_name j)).
  Proof.
    unfold row_ok, row_of.
    intros [[[Hrise Hstart]%andb_prop (o & Ho & Hfits)%existsb_exists]%andb_prop Hafter]%andb_prop.
    truth. apply ranges_rise_sound in Hrise as (Hdistinct & Hbounds & Hcount). split.
    - exists o. split; auto. unfold runs_in, size; simpl. rewrite Hfits.
      do 3 (split; [auto; congruence|]). split; auto. intros i Hi%Hbounds. lia.
    - intros n Hn%Hafter. truth. auto.
  Qed.

  Lemma holding_is_booked n p i t : In n (names I) -> holds (s n) p i t ->
    In (n, lookup (Row 0 [] 0 0) rows n) (all_at (index (flat_map (booking_of (index rows)) (names I))) p).
  Proof.
    intros Hn (<- & _ & Ht). apply in_all_at, in_flat_map. exists n. split; auto.
    unfold booking_of, row_of. rewrite get_index. simpl in Ht.
    destruct (below _ _) eqn:E; [left; auto | truth; lra].
  Qed.

  Theorem achieves_sound (value : Q) : achieves I rows value = true -> feasible I s /\ makespan I s = value.
  Proof.
    unfold achieves. intros [[[_ Hrows]%andb_prop Hapart]%andb_prop Hvalue]%andb_prop.
    rewrite forallb_forall in Hrows, Hapart. split; [split; [|split]|].
    - intros j Hj. apply row_ok_sound; auto.
    - intros j n Hj. apply row_ok_sound; auto.
    - intros n k p i t Hn Hk Hholds Hother.
      assert (Hi : (0 <= i < size I p)%Z).
      { apply in_map_iff in Hn as (j & <- & [(o & _ & Hruns) _]%Hrows%row_ok_sound).
        destruct Hholds as (<- & Hi & _), Hruns as (-> & Hruns). apply Hruns, Hi. }
      pose proof (holding_is_booked _ _ _ _ Hn Hholds) as Ha. pose proof (holding_is_booked _ _ _ _ Hk Hother) as Hb.
      unfold size in Hi. destruct (lookup_cases 0%Z (pools I) p) as [Hp%Hapart|[E _]]; [|lia].
      destruct (Z.eq_dec n k) as [|Hdiffer], Hholds as (_ & Hni & Hnt), Hother as (_ & Hki & Hkt); auto.
      destruct (no_clash_apart _ _ _ _ _ _ Hp Ha Hb) with (i := i); auto; simpl in *; (congruence || lra).
    - clear - Hvalue. truth. rewrite <- Hvalue. apply largest_ext. intros n _. unfold row_of. real. auto.
  Qed.
End Rows.

(** [mode n] is the option in which the job named n runs. *)
Definition runs_as (I : instance) (s : Z -> placement) (mode : Z -> job_option) : Prop :=
  forall j, In j (job_list I) -> In (mode (job_name j)) (options j) /\ runs_in I (s (job_name j)) (mode (job_name j)).

Lemma modes_exist I s : well_formed I -> feasible I s -> exists mode, runs_as I s mode.
Proof.
  intros [Hnames _] [Hruns _].
  destruct (finite_choice (fun n => n) (names I)
    (fun n o => forall j, In j (job_list I) -> job_name j = n -> In o (options j) /\ runs_in I (s n) o)
    (Option 0 0 0)) as [mode Hmode].
  - rewrite map_id; auto.
  - intros n (j & <- & Hj)%in_map_iff. destruct (Hruns j Hj) as [o Ho]. exists o.
    intros k Hk E. rewrite (same_name job_name (job_list I) k j); auto.
  - exists mode. intros j Hj. apply Hmode; auto. apply in_map, Hj.
Qed.

Lemma slot_facts {I s mode} : well_formed I -> runs_as I s mode -> forall n, In n (names I) ->
  runs_in I (s n) (mode n) /\ (1 <= count (mode n))%Z /\
  0 <= start (s n) /\ 0 <= needs (mode n) /\ start (s n) + needs (mode n) <= finish (s n) <= makespan I s.
Proof.
  intros (_ & _ & Hjobs) Hmode n Hn. pose proof (largest_term _ (fun n => finish (s n)) n Hn).
  apply in_map_iff in Hn as (j & <- & Hj). destruct (Hmode j Hj) as [Hin Hruns].
  apply (Hjobs j Hj) in Hin. split; auto. unfold runs_in in Hruns. tauto.
Qed.
