(** Enclosures: a real number that lies from [low] to [high]. Powers need square roots alone. *)
From Malleable Require Export Kernel.Numbers Kernel.Tables.

Record enclosure := Between { low : Q; high : Q }.
Definition exactly (x : Q) : enclosure := Between x x.

Section OnIntegers.
  Open Scope Z_scope.

  (** In [root_digits], an integer n stands for n / grain. *)
  Definition grain : Z := 2 ^ 80.
  Definition divide_up (a b : Z) : Z := - (- a / b).

  (** Enclose A × r^(rest/bottom), for A from [lo] to [hi] and r >= 1 from [root_lo] to [root_hi].
      Each binary digit of the exponent, which is under 1, takes one more square root. *)
  Fixpoint root_digits (digits : nat) (rest bottom lo hi root_lo root_hi : Z) : Z * Z :=
    if rest =? 0 then (lo, hi) else
    match digits with
    | O => (lo, divide_up (hi * root_hi) grain)
    | S fewer =>
        let root_lo := Z.sqrt (root_lo * grain) in
        let root_hi := Z.sqrt (root_hi * grain - 1) + 1 in
        if rest + rest <? bottom then root_digits fewer (rest + rest) bottom lo hi root_lo root_hi
        else root_digits fewer (rest + rest - bottom) bottom
               (lo * root_lo / grain) (divide_up (hi * root_hi) grain) root_lo root_hi
    end.

  (** Newton's iteration from above. It only proposes. *)
  Fixpoint newton (steps : nat) (number degree root : Z) : Z :=
    match steps with
    | O => root
    | S fewer =>
        if root ^ degree <=? number then root
        else newton fewer number degree
               (((degree - 1) * root + number / root ^ (degree - 1)) / degree)
    end.

  (** The integer whose power is the number, if there is one and the number is short. *)
  Definition exact_root (number degree : Z) : option Z :=
    if (degree =? 1) || (number =? 1) then Some number else
    let bits := Z.log2 number + 1 in
    if (degree <? bits) && (bits <=? 256) then
      let root := newton 300 number degree (2 ^ divide_up bits degree) in
      if (0 <? root) && (root ^ degree =? number) then Some root else None
    else None.

  Definition whole_power (x : Q) (n : Z) : Q := fraction (Qnum x ^ n) (Zpos (Qden x) ^ n).
End OnIntegers.

Import Arithmetic.

Definition power_above_one (x e : Q) : enclosure :=
  let bottom := Zpos (Qden e) in
  let scaled := x * whole grain in
  let '(lo, hi) :=
    root_digits 80 (Qnum e mod bottom) bottom grain grain (round_down scaled) (round_up scaled) in
  let scale := whole_power x (round_down e) / whole grain in
  Between (whole lo * scale) (whole hi * scale).

Definition power_afresh (base_and_exponent : Q * Q) : enclosure :=
  let '(x, e) := base_and_exponent in
  match exact_root (Qnum x) (Zpos (Qden e)), exact_root (Zpos (Qden x)) (Zpos (Qden e)) with
  | Some top, Some bottom => exactly (whole_power (fraction top bottom) (Qnum e))
  | _, _ =>
      if 1 <=? x then power_above_one x e
      else let inverse := power_above_one (1 / x) e in Between (1 / high inverse) (1 / low inverse)
  end.

(** Enclose x^e, for x > 0 and e >= 0. A short rational root is exact. *)
Definition power (x e : Q) : enclosure :=
  if e =? 1 then exactly x else remembered power_afresh (x, e).
