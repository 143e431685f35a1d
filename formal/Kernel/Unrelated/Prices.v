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

(** Some machines with their prices, cheapest first. *)
Definition by_price (prices : table Q) (some : list Z) : list (Z * Q) :=
  sort_by snd (map (fun i => (i, get 0 prices i)) some).

(** The prices, by machine and in order. *)
Record market := Market { market_size : Z; market_prices : table Q; all_by_price : list (Z * Q) }.

Definition market_of (count : Z) (prices : price_list) : market :=
  let by_machine := price_table prices in Market count by_machine (by_price by_machine (range count)).

(** The (price, speed) of each machine that is faster than all the cheaper ones. *)
Fixpoint frontier (own : table Q) (cheapest_first : list (Z * Q)) (fastest : Q) : list (Q * Q) :=
  match cheapest_first with
  | [] => []
  | (i, y) :: rest =>
      match all_at own i with
      | s :: _ => if s <=? fastest then frontier own rest fastest else (y, s) :: frontier own rest s
      | [] => frontier own rest fastest
      end
  end.

(** The least price × coefficient over the job's machines, for a coefficient that never rises with
    the speed. A job that can use few of the machines sorts those, and does not pass by all. *)
Definition cheapest (j : job) (m : market) (coefficient_at : Q -> option Q) : option Q :=
  let few := is_empty (skipn (Z.to_nat (market_size m / 16)) (speeds j)) in
  let order := if few then by_price (market_prices m) (map fst (speeds j)) else all_by_price m in
  least (frontier (index (speeds j)) order 0) (fun '(y, s) =>
    match coefficient_at s with Some a => Some (y * a) | None => None end).

Definition check_prices (I : instance) (prices : price_list) (critical : list (Z * Q)) (bound : Q) :=
  let all := job_list I in
  let by_machine := market_of (machine_count I) prices in
  let by_job := index critical in
  let critical_of j := get 0 by_job (job_name j) in
  prices_ok prices && (0 <? all_prices prices) &&
  forallb (fun j => needed j bound (critical_of j)) all &&
  (bound * all_prices prices <=?
   total all (fun j => or_zero (cheapest j by_machine (coefficient j bound (critical_of j))))).

Definition check_longest_job (all : list job) (name : Z) (bound : Q) : bool :=
  existsb (fun j => (job_name j =? name)%Z && (bound <=? low (shortest_time j))) all.
