(** The least price of items whose sizes cover a need. Nemhauser and Ullmann's lists of undominated
    states are tried first. If they grow long, a table with an entry for each size is quicker. *)
From Malleable Require Export Kernel.Lists.
Open Scope Z_scope.

(** An item is (size, price). A state is (size still needed, price paid). *)
Notation item := (Z * Z)%type (only parsing).
Notation state := (Z * Z)%type (only parsing).

(** Drop the states that would reach [best] even if all they need were sold at this item's price per size. *)
Fixpoint promising (size price limit : Z) (states : list state) : list state :=
  match states with
  | [] => []
  | (need, paid) :: rest =>
      if need * price + paid * size <? limit then (need, paid) :: promising size price limit rest
      else promising size price limit rest
  end.

(** The least price paid by a state that this item completes, if that is under [best]. *)
Fixpoint completed (size price : Z) (states : list state) (best : Z) : Z :=
  match states with
  | [] => best
  | (need, paid) :: rest =>
      completed size price rest (if (need <=? size) && (paid + price <? best) then paid + price else best)
  end.

Fixpoint extended (size price : Z) (states : list state) : list state :=
  match states with
  | [] => []
  | (need, paid) :: rest =>
      if need <=? size then extended size price rest else (need - size, paid + price) :: extended size price rest
  end.

Definition needs_less (a b : state) : bool :=
  let '(need, paid) := a in let '(other_need, other_paid) := b in
  if need =? other_need then paid <=? other_paid else need <? other_need.

Definition dominates (a b : state) : bool :=
  let '(need, paid) := a in let '(other_need, other_paid) := b in (paid <=? other_paid) && (need <=? other_need).

(** The items come by rising price per size. It gives up after [patience] states. *)
Fixpoint cheapest_cover (items : list item) (states : list state) (best patience : Z) : option Z :=
  match items, states with
  | (size, price) :: rest, _ :: _ =>
      if patience <? 0 then None else
      let alive := promising size price (best * size) states in
      cheapest_cover rest (drop_covered dominates (merge needs_less alive (extended size price alive)))
        (completed size price alive best) (patience - Z.of_nat (length alive))
  | _, _ => Some best
  end.

(** Entry by entry, the lesser of leaving an item and taking it. Entries past the end of a table are 0. *)
Fixpoint leave_or_take (price : Z) (kept taken : list Z) : list Z :=
  match kept, taken with
  | [], _ => []
  | x :: xs, [] => (if x <=? price then x else price) :: leave_or_take price xs []
  | x :: xs, y :: ys => let sum := y + price in (if x <=? sum then x else sum) :: leave_or_take price xs ys
  end.

(** Entry d is the least price that covers what is still needed after the size d. *)
Fixpoint price_by_size (items : list item) (need most : Z) : list Z :=
  match items with
  | [] => repeat most (Z.to_nat need)
  | (size, price) :: rest =>
      let table := price_by_size rest need most in leave_or_take price table (skipn (Z.to_nat size) table)
  end.

Definition better_value (a b : item) : bool :=
  let '(size, price) := a in let '(other_size, other_price) := b in
  at_most (fraction price size) (fraction other_price other_size).

(** A state costs about as much as ten entries of the table. [most] stands for infinity. *)
Definition least_price (items : list item) (need most : Z) : Z :=
  match cheapest_cover (sort better_value items) [(need, 0)] most (Z.of_nat (length items) * need / 10) with
  | Some price => price
  | None => nth 0 (price_by_size items need most) 0
  end.
Close Scope Z_scope.
