(** Charges: prices for what the jobs use, and all that a schedule shorter than L can supply. *)
From Malleable Require Export Meaning.Measured Kernel.Lists Kernel.Tables.
Import Arithmetic.

(** A pool's machines are counted in whole groups, after some jobs are padded with imaginary ones.
    Time is counted as it is, or in whole [parts] of L. *)
Record pool_charge := PoolCharge { price : Q; group : Z; padding : list (Z * Z); parts : option Z }.

(** [chains] lists (price, jobs that run one after another); [on_pools] lists (pool, charge). *)
Record charges := Charges { chains : list (Q * list Z); on_pools : list (Z * pool_charge) }.

Fixpoint linked (follows : Z -> Z -> bool) (previous : Z) (chain : list Z) : bool :=
  match chain with [] => true | n :: rest => if follows previous n then linked follows n rest else false end.

Definition chain_ok (is_job : Z -> bool) (follows : Z -> Z -> bool) (chain : Q * list Z) : bool :=
  (0 <=? fst chain) && forallb is_job (snd chain) &&
  match snd chain with [] => true | n :: rest => linked follows n rest end.

Definition pool_charge_ok (c : pool_charge) : bool :=
  (0 <=? price c) && (0 <? group c)%Z && forallb (fun entry => (0 <=? snd entry)%Z) (padding c) &&
  match parts c with Some q => (0 <? q)%Z | None => true end.

Definition groups_taken (c : pool_charge) (n : Z) (o : job_option) : Z :=
  ((count o + lookup 0%Z (padding c) n) / group c)%Z.

Definition groups_in (c : pool_charge) (size : Z) : Z :=
  ((size + fold_right (fun entry rest => snd entry + rest) 0 (padding c)) / group c)%Z.

Definition pool_cost (bound : Q) (n : Z) (o : job_option) (c : pool_charge) : Q :=
  price c * whole (groups_taken c n o) *
  match parts c with None => needs o | Some q => whole (round_down (whole q * needs o / bound)) end.

(** What the job named n costs in an option. *)
Definition cost_at (all : charges) (bound : Q) : Z -> job_option -> Q :=
  let by_job := index (flat_map (fun chain => map (fun n => (n, fst chain)) (snd chain)) (chains all)) in
  let by_pool := index (on_pools all) in
  fun n o => total (all_at by_job n) (fun y => y) * needs o + total (all_at by_pool (pool o)) (pool_cost bound n o).

(** The jobs of a schedule that ends at C < L cost at most rate × C + fixed. *)
Definition pool_rate (c : pool_charge) (size : Z) : Q :=
  match parts c with None => price c * whole (groups_in c size) | Some _ => 0 end.

Definition pool_fixed (c : pool_charge) (size : Z) : Q :=
  match parts c with None => 0 | Some q => price c * whole (groups_in c size) * whole (q - 1) end.

Definition rate (sizes : table Z) (all : charges) : Q :=
  total (chains all) fst + total (on_pools all) (fun entry => pool_rate (snd entry) (get 0%Z sizes (fst entry))).

Definition fixed (sizes : table Z) (all : charges) : Q :=
  total (on_pools all) (fun entry => pool_fixed (snd entry) (get 0%Z sizes (fst entry))).

Definition charges_ok (is_job : Z -> bool) (follows : Z -> Z -> bool) (all : charges) : bool :=
  forallb (chain_ok is_job follows) (chains all) && forallb (fun entry => pool_charge_ok (snd entry)) (on_pools all).
