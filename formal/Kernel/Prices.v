(** Prices on machines: (machine, price) pairs. A machine that is listed twice costs the sum. *)
From Malleable Require Export Kernel.Numbers Kernel.Tables.
Import Arithmetic.

Definition price_list := list (Z * Q).

Definition prices_ok (prices : price_list) : bool := forallb (fun '(_, y) => 0 <=? y) prices.

Definition all_prices (prices : price_list) : Q := total prices snd.

(** [get 0 (price_table prices) i] is the price of machine i. *)
Definition price_table (prices : price_list) : table Q :=
  let listed := index prices in
  index (map (fun '(i, _) => (i, total (all_at listed i) (fun y => y))) prices).
