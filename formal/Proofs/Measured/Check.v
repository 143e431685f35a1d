(** The check of a whole certificate for measured jobs is sound. *)
From Malleable Require Import Proofs.Claims Proofs.Units.
From Malleable Require Export Kernel.Measured.Check Proofs.Measured.Cases.

(** Round every start down to a multiple of the unit. The schedule stays feasible, and ends at a multiple. *)
Lemma rounded_schedule {I s mode} unit : well_formed I -> feasible I s -> runs_as I s mode -> 0 < unit ->
  (forall n, In n (names I) -> multiple_of unit (needs (mode n))) ->
  exists early, feasible I early /\ makespan I early <= down unit (makespan I s).
Proof.
  intros HI (_ & Hafter & Hapart) Hmode Hunit Hmultiple. pose proof (slot_facts HI Hmode) as facts.
  assert (Hzero : multiple_of unit 0) by (exists 0%Z; lra).
  set (early n := let begin := down unit (start (s n)) in
    Placement (place (s n)) (Slot (machines (s n)) begin (begin + needs (mode n)))).
  assert (Hend : forall n x, In n (names I) -> finish (s n) <= x -> finish (early n) <= down unit x).
  { intros n x Hn Hx. pose proof (facts n Hn). pose proof (down_le unit (start (s n)) Hunit).
    apply down_greatest; simpl; auto; [|lra]. destruct (Hmultiple n Hn) as [k ->].
    eexists (_ + k)%Z. unfold down. rewrite plus_IZR, Rmult_plus_distr_r. reflexivity. }
  exists early. split; [split; [|split]|].
  - intros j Hj. exists (mode (job_name j)). destruct (Hmode j Hj) as (Hin & ? & ? & ? & ? & ? & _).
    unfold runs_in; simpl. auto 10 using down_greatest, Rle_refl.
  - intros j n Hj Hn. apply Hend; auto. apply (proj2 (proj2 HI) j Hj), Hn.
  - intros n k p i t Hn Hk (Hnp & Hni & Hnt) (Hkp & Hki & Hkt).
    assert (Hover : forall a b, In a (names I) -> t < finish (early a) -> start (early b) <= t ->
      start (s b) < finish (s a)).
    { intros a b Ha Hat Hbt. apply Rnot_le_lt. intros Hle%Hend; auto. simpl in *. lra. }
    apply (Hapart n k p i (Rmax (start (s n)) (start (s k)))); auto; repeat split; auto using Rmax_l, Rmax_r;
      apply Rmax_lub_lt; apply Hover; tauto.
  - apply largest_le; [apply down_greatest, largest_nonneg; auto|]. intros n Hn. apply Hend, facts; auto.
Qed.

Lemma proves_sound I w : well_formed I -> forall bound : Q, proves I w bound = true ->
  forall s, feasible I s -> bound <= makespan I s.
Proof.
  intros HI. induction w as [steps|unit proved inner IH]; cbn [proves]; intros bound H s Hs.
  all: destruct (Rle_lt_dec bound (makespan I s)) as [|Hearly], (modes_exist I s HI Hs) as [mode Hmode]; auto.
  - rewrite (never_closes HI Hs Hmode bound Hearly) in H; [easy|]. left. apply lies_in_first; auto.
  - apply andb_prop in H as [[Hround Htimes]%andb_prop Hinner]. rewrite forallb_forall in Htimes.
    assert (Hunit : 0 < unit) by (clear - Hround; unfold rounds_up_to in Hround; truth; auto).
    destruct (rounded_schedule unit HI Hs Hmode Hunit) as (early & Hfeasible & Hends).
    + intros n Hn. pose proof (slot_facts HI Hmode n Hn) as (_ & _ & Hfacts). apply in_map_iff in Hn as (j & <- & Hj).
      specialize (Htimes j Hj). rewrite forallb_forall in Htimes.
      destruct (orb_prop _ _ (Htimes _ (proj1 (Hmode j Hj)))) as [Hlate%at_most_true|[k Hk]%is_whole_sound]; [lra|].
      exists k. rewrite <- Hk, over_real. field. lra.
    + apply (rounds_up_to_sound _ _ _ _ Hround), (Rle_trans _ _ _ (IH _ Hinner _ Hfeasible) Hends).
Qed.

Theorem check_measured_sound I c w : check_measured I c w = true -> certified I c.
Proof.
  intros [HI%instance_ok_sound H]%andb_prop. split; auto. revert H. apply check_claims_sound.
  - intros s _. apply largest_nonneg.
  - apply achieves_sound.
  - intros bound _. apply proves_sound, HI.
Qed.
