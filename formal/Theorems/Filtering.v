(** Propositions 3.3 and A.1: a job takes only the children that have the most time left. *)
From Malleable Require Export Theorems.Threshold Theorems.Constants.

(** The paper's integral, as a sum. Machine i has the speed s_i and the time u_i left. Either the machines
    from some u up can do the work W in the time u, or the area under their speed is under that of W/u. *)
Lemma area_under_hyperbola (s u : Z -> R) W top l : 0 < W -> (forall i, 0 <= s i) -> NoDup l ->
  StronglySorted (fun i k => u i <= u k) l -> forall bottom, 0 < bottom <= top ->
  (forall i, In i l -> bottom <= u i <= top) ->
  (exists S, NoDup S /\ S <> [] /\ incl S l /\ forall i, In i S -> W <= u i * sum S s) \/
  sum l (fun i => s i * (u i - bottom)) <= W * (ln top - ln bottom).
Proof.
  intros HW Hs Hl Hsorted. induction Hsorted as [|i l _ IH Hleast]; intros bottom Hbottom Hrange.
  { right. rewrite sum_nil. pose proof (ln_monotone _ _ Hbottom). nra. }
  rewrite Forall_forall in Hleast. pose proof (Hrange i (or_introl eq_refl)) as Hi.
  assert (Htotal : 0 <= sum (i :: l) s) by (apply sum_nonneg; auto).
  destruct (Rle_dec W (u i * sum (i :: l) s)) as [Henough|Hshort].
  { left. exists (i :: l). repeat split; auto using incl_refl; [easy|]. intros k [<-|Hk%Hleast]; nra. }
  destruct IH with (bottom := u i) as [(S & HS & Hsome & Hin & Hwork)|Harea]; [inversion Hl; auto | lra | | |].
  - intros k Hk. split; [auto | apply Hrange; right; auto].
  - left. exists S. auto using incl_tl.
  - right. rewrite (sum_ext _ _ (fun k => s k * (u k - u i) + s k * (u i - bottom))) by (intros; ring).
    rewrite sum_plus, sum_times_r, (sum_cons i l (fun k => s k * (u k - u i))).
    assert (Hstep : (u i - bottom) / u i <= ln (u i) - ln bottom) by (apply ln_gap_below; lra).
    assert (Hpart : 0 <= (u i - bottom) / u i) by (apply div_nonneg; lra).
    replace (u i - bottom) with (u i * ((u i - bottom) / u i)) by (field; lra). nra.
Qed.

(** The rounding at the threshold 1/b. *)
Lemma filtered_at b ρ : 1 < b -> b + 1 <= ρ -> ln ρ - ln (ρ - b) <= b - 1 -> always_rounds unrelated (1 / b) Chosen ρ.
Proof.
  intros Hb Hρ Hln I C γ x parent Hsetting _ Hpoint. pose proof (proj1 Hsetting) as HI. pose proof (proj1 Hpoint) as Hx.
  assert (Hβ : 0 < 1 / b) by (apply lt_div; lra).
  assert (Hdivide : forall y, y / (1 / b) = b * y) by (intros; field; lra).
  apply (rounds_if_all_fit Hsetting Hpoint); [auto | rewrite Hdivide; lra|]. intros j Hj Hsplit.
  enough (exists S, fits I C γ x parent (1 / b) ρ j S) as [S HS] by (exists S; easy).
  destruct (fast_or_slow (C := C) (x := x) parent (j := j)) as [(i & Hi & Hfast)|Hslow].
  { exists [i]. apply (fast_child_fits HI Hx); auto. rewrite Hdivide; lra. }
  pose proof (children_room HI Hx parent _ Hj Hsplit Hslow) as Hroom.
  pose proof (placed_load_bounds HI Hx parent (1 / b)) as Hℓ. destruct (critical_work_positive HI Hx Hj) as [HW HC].
  set (W := γ j * _) in *. set (ℓ := placed_load _ _ _ _ _ _) in *. set (u i := ρ * C - b * ℓ i).
  assert (Hu : forall i, (ρ - b) * C <= u i <= ρ * C) by (intros i; specialize (Hℓ i); unfold u; nra).
  set (l := sort (fun i k => le_bool (u i) (u k)) (children x parent j)).
  assert (E : Permutation l (children x parent j)) by apply sort_permutation.
  destruct (area_under_hyperbola (speed j) u W (ρ * C) l) with (bottom := (ρ - b) * C)
    as [(S & HS & Hsome & Hin & Hwork)|Harea]; auto using (speed_nonneg HI Hj).
  - rewrite E. apply (children_distinct HI parent Hj).
  - apply sort_sorted. intros; apply le_bool_spec.
  - nra.
  - assert (Hchildren : incl S (children x parent j)) by (intros i Hi; rewrite <- E; auto).
    exists S. repeat split; auto. intros i Hi. rewrite Hdivide. fold ℓ.
    enough (time_at (job_curve j) (sum S (speed j)) <= u i) by (unfold u in *; lra).
    apply (children_in_time HI Hx parent Hj S i); auto. specialize (Hu i). nra.
  - exfalso. rewrite (sum_permutation _ _ _ E), !ln_mult in Harea by lra.
    rewrite (sum_ext _ _ (fun i => b * (speed j i * (C - ℓ i)))), sum_times_l in Harea by (intros; unfold u; ring).
    apply lt_div in Hsplit; [|lra]. apply (Rmult_le_compat_l b) in Hroom; [|lra]. nra.
Qed.

Theorem any_threshold β ρ : 0 < β < 1 -> 1 / β + 1 <= ρ -> exp (1 / β - 1) / (β * (exp (1 / β - 1) - 1)) <= ρ ->
  always_rounds unrelated β Chosen ρ.
Proof.
  intros Hβ Hρ Hprinted. assert (Hb : 1 < 1 / β) by (apply lt_div; lra).
  replace β with (1 / (1 / β)) by (field; lra). apply filtered_at; auto.
  pose proof (exp_ineq1_le (1 / β - 1)) as He. rewrite <- (ln_exp (1 / β - 1)). set (e := exp _) in *.
  replace (e / (β * (e - 1))) with (e * (1 / β) / (e - 1)) in Hprinted by (field; lra).
  apply div_le in Hprinted; [|lra].
  enough (H : ln ρ <= ln (e * (ρ - 1 / β))) by (rewrite ln_mult in H; lra). apply ln_monotone; lra.
Qed.

Theorem filtered_rounding : always_rounds unrelated (1 / 2) Chosen (2 * exp 1 / (exp 1 - 1)).
Proof.
  pose proof (exp_ineq1_le 1). pose proof exp_le_3. apply any_threshold; [lra | apply le_div; lra|].
  replace (1 / (1 / 2) - 1) with 1 by lra. right; field; lra.
Qed.

Theorem tuned_rounding ρ : 1 < ρ -> 2 + ln ρ <= ρ -> always_rounds unrelated (1 / (ρ - 1)) Chosen ρ.
Proof.
  intros Hρ%ln_positive Hroot. apply filtered_at; try lra. replace (ρ - (ρ - 1)) with 1 by lra. rewrite ln_1; lra.
Qed.
