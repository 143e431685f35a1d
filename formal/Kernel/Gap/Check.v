(** The check of a gap: docs/specification/gap.md. *)
From Malleable Require Export Kernel.Unrelated.Check Kernel.Gap.Point Meaning.Gap.
Import Arithmetic.

(** Both ends of the optimum, and both ends of the least feasible C, each with its proof. *)
Record gap_witness := GapWitness {
  optimum_from : Q; bound_witness : witness;
  optimum_to : Q; best_schedule : timetable;
  infeasible_below : Q; gap_prices : price_list; needed_speeds : list (Z * Q);
  feasible_at : Q; gap_point : list (Z * placement) }.

Definition check_gap (I : instance) (c : gap_claim) (w : gap_witness) : bool :=
  instance_ok I && negb (weighted I) && negb (is_empty (job_list I)) && forallb adds_up (job_list I) &&
  (0 <? optimum_from w) && (0 <=? upper_end c) &&
  (lower_end c * feasible_at w <=? optimum_from w) && (optimum_to w <=? upper_end c * infeasible_below w) &&
  check_point I (feasible_at w) (gap_point w) &&
  check_prices I (gap_prices w) (needed_speeds w) (infeasible_below w) &&
  achieves I (best_schedule w) (optimum_to w) && proves I (bound_witness w) (optimum_from w).
