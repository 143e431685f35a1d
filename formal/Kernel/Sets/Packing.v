(** The multiple-choice knapsack: take at most one item of each group, with sizes that add up to
    less than the room. *)
From Malleable Require Export Kernel.Lists.
Import Arithmetic.

(** A size and a gain; of one item, or of several together. *)
Definition item : Type := Q * Q.

Definition lighter (a b : item) : bool :=
  if fst a <=? fst b then (fst a <? fst b) || (snd b <=? snd a) else false.
Definition beats (a b : item) : bool := (snd b <=? snd a) && (fst a <=? fst b).

Section AtRate.
  (** Any rate >= 0 bounds the gain, by rate × room plus each group's greatest net gain. *)
  Variables (room limit rate : Q).

  Definition net_gain (e : item) : Q := snd e - rate * fst e.
  Definition best_net_gain (group : list item) : Q := greatest group net_gain.

  Definition with_one_of (group front : list item) : list item :=
    fold_right (fun o grown => merge lighter grown (map (fun e => (fst e + fst o, snd e + snd o)) front))
      front group.

  (** Keep the Pareto front of the packings whose net gain is more than they need to pass the limit. *)
  Fixpoint none_passes (groups : list (list item)) (need : Q) (front : list item) : bool :=
    match groups with
    | [] => forallb (fun e => snd e <=? limit) front
    | [] :: rest => none_passes rest need front
    | group :: rest =>
        let need := need + best_net_gain group in
        let hopeful := filter (fun e => (fst e <? room) && (need <? net_gain e)) (with_one_of group front) in
        none_passes rest need (drop_covered beats hopeful)
    end.

  Definition packs_at_most (groups : list (list item)) : bool :=
    let need := limit - rate * room - total groups best_net_gain in
    none_passes (map (filter (fun o => need <? net_gain o)) groups) need [(0, 0)].
End AtRate.

(** The item of a group with the most gain for its size, and that rate, rounded down. *)
Definition densest (group : list item) : item :=
  fold_right (fun o best =>
    let rate := whole (round_down (snd o / greater (fst o) 1)) in
    if snd best <? rate then (fst o, rate) else best) (0, 0) group.

(** The rate at which a greedy packing runs out of room. Only the speed depends on it. *)
Fixpoint critical_rate (room : Q) (groups : list (list item)) : Q :=
  match groups with
  | [] => 0
  | group :: rest =>
      let '(size, rate) := densest group in
      if room <=? size then rate else critical_rate (room - size) rest
  end.

(** Whether no packing gains more than the limit. *)
Definition gains_at_most (room limit : Q) (groups : list (list item)) : bool :=
  let sorted := sort_by (fun group => Qopp (snd (densest group))) groups in
  packs_at_most room limit (greater (critical_rate room sorted) 0) sorted.
