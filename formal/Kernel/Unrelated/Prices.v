(** The coefficients of LP(C), and the witnesses [longest-job] and [prices]. *)
From Malleable Require Export Kernel.Prices Kernel.Unrelated.Instance.
Import Arithmetic.

(** Whether every set on which the job takes under the deadline has the critical speed or more. *)
Definition needed (j : job) (deadline critical : Q) : bool :=
  match job_norm j with
  | Infinite => true
  | Finite p =>
      (0 <? critical) &&
      if forallb (fun '(_, s) => critical <=? s) (speeds j) then true else
      if p =? 1 then
        let grid := whole (common_denominator (map snd (speeds j))) in
        let slower := critical - 1 / grid in
        is_whole (critical * grid) && (0 <? slower) && (deadline <=? low (curve_time (job_curve j) slower))
      else deadline <=? low (curve_time (job_curve j) critical)
  end.

(** At most a = f(s) if s >= γ, and a = f(γ) (γ/s)^p if not. At an infinite norm, a machine on
    which the job misses the deadline has no coefficient. *)
Definition coefficient (j : job) (deadline critical s : Q) : option Q :=
  let f := job_curve j in
  match job_norm j with
  | Infinite => let t := low (curve_time f s) in if t <? deadline then Some t else None
  | Finite p =>
      Some (if critical <=? s then low (curve_time f s)
            else low (curve_time f critical) * low (power (critical / s) p))
  end.

(** The least price × coefficient over the job's machines. *)
Definition cheapest (j : job) (prices : table Q) (coefficient_at : Q -> option Q) : option Q :=
  least (speeds j) (fun '(i, s) =>
    match remembered coefficient_at s with Some a => Some (get 0 prices i * a) | None => None end).

Definition check_prices (all : list job) (prices : price_list) (critical : list (Z * Q)) (bound : Q) :=
  let by_machine := price_table prices in
  let by_job := index critical in
  let critical_of j := get 0 by_job (job_name j) in
  prices_ok prices && (0 <? all_prices prices) &&
  forallb (fun j => needed j bound (critical_of j)) all &&
  (bound * all_prices prices <=?
   total all (fun j => or_zero (cheapest j by_machine (coefficient j bound (critical_of j))))).

Definition check_longest_job (all : list job) (name : Z) (bound : Q) : bool :=
  existsb (fun j => (job_name j =? name)%Z && (bound <=? low (shortest_time j))) all.
