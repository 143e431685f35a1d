(** The check of a gap is sound. *)
From Malleable Require Export Proofs.Unrelated.Check Proofs.Gap.Point Proofs.Gap.Prices Kernel.Gap.Check.

Theorem check_gap_sound I c w : check_gap I c w = true -> Meaning.Gap.certified I c.
Proof.
  unfold check_gap. intros H.
  apply andb_prop in H as [[[[H Hpoint]%andb_prop Hprices]%andb_prop Hschedule]%andb_prop Hbound].
  apply andb_prop in H as [[[[H Hpositive]%andb_prop Hupper]%andb_prop Hlow]%andb_prop Hhigh].
  apply andb_prop in H as [[[Hok Hmakespan]%andb_prop Hjobs]%andb_prop Hadds]. truth.
  split; [apply instance_ok_sound, Hok|]. split; [intros j Hj; apply adds_up_norm; auto|].
  split; [intros E; rewrite E in Hjobs; easy|]. split.
  - exists (feasible_at w). split; [apply (check_point_sound I _ (gap_point w)); auto|].
    intros s Hs%(proves_sound Hok _ _ Hpositive Hbound). unfold objective in Hs. rewrite Hmakespan in Hs. lra.
  - destruct (achieves_sound Hok _ _ Hschedule) as [Hfeasible Hvalue]. eexists; split; [apply Hfeasible|].
    intros C HC%(prices_refute_relaxation I _ _ _ C Hok Hadds Hprices).
    unfold objective in Hvalue. rewrite Hmakespan in Hvalue. rewrite Hvalue. nra.
Qed.
