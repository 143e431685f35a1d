(** Arithmetic on rationals that keeps them in lowest terms, which that of the standard library
    does not. After [Import Arithmetic], or inside (...)%K, + - * / mean these operations. *)
From Malleable Require Export Meaning.Basics.

Section OnIntegers.
  Open Scope Z_scope.

  Definition fraction (top bottom : Z) : Q := Qmake top (Z.to_pos bottom).

  (** Only the common factor of the denominators can cancel (Knuth, TAOCP 4.5.1). *)
  Definition plus (x y : Q) : Q :=
    let '(Qmake a b) := x in let '(Qmake c d) := y in
    if Zpos b =? 1 then Qmake (a * Zpos d + c) d else
    let g := Z.gcd (Zpos b) (Zpos d) in
    let b' := Zpos b / g in
    let top := a * (Zpos d / g) + c * b' in
    let h := Z.gcd top g in
    fraction (top / h) (b' * (Zpos d / h)).

  Definition times (x y : Q) : Q :=
    let '(Qmake a b) := x in let '(Qmake c d) := y in
    let g := Z.gcd a (Zpos d) in
    let h := Z.gcd c (Zpos b) in
    if (g =? 1) && (h =? 1) then fraction (a * c) (Zpos b * Zpos d)
    else fraction (a / g * (c / h)) (Zpos b / h * (Zpos d / g)).

  Definition minus (x y : Q) : Q := plus x (Qopp y).
  Definition over (x y : Q) : Q := times x (Qinv y).

  Definition at_most (x y : Q) : bool :=
    let '(Qmake a b) := x in let '(Qmake c d) := y in
    if Zpos b =? Zpos d then a <=? c else a * Zpos d <=? c * Zpos b.

  Definition below (x y : Q) : bool := if at_most y x then false else true.
  Definition equal (x y : Q) : bool := at_most x y && at_most y x.
  Definition lesser (x y : Q) : Q := if at_most x y then x else y.
  Definition greater (x y : Q) : Q := if at_most x y then y else x.

  Definition whole (n : Z) : Q := Qmake n 1.
  Definition round_down (x : Q) : Z := Qnum x / Zpos (Qden x).
  Definition round_up (x : Q) : Z := - round_down (Qopp x).
  Definition is_whole (x : Q) : bool := Qnum x mod Zpos (Qden x) =? 0.

  (** The least common multiple of the denominators. *)
  Fixpoint common_denominator (numbers : list Q) : Z :=
    match numbers with
    | [] => 1
    | Qmake _ d :: rest =>
        let common := common_denominator rest in
        if Zpos d =? 1 then common else common * (Zpos d / Z.gcd common (Zpos d))
    end.
End OnIntegers.

Declare Scope kernel_scope.
Delimit Scope kernel_scope with K.
Arguments plus (_ _)%K. Arguments times (_ _)%K. Arguments minus (_ _)%K. Arguments over (_ _)%K.
Arguments at_most (_ _)%K. Arguments below (_ _)%K. Arguments equal (_ _)%K.
Arguments lesser (_ _)%K. Arguments greater (_ _)%K.
Arguments round_down _%K. Arguments round_up _%K. Arguments is_whole _%K.
Notation "0" := (Qmake 0 1) : kernel_scope.
Notation "1" := (Qmake 1 1) : kernel_scope.
Notation "2" := (Qmake 2 1) : kernel_scope.
Infix "+" := plus : kernel_scope.
Infix "-" := minus : kernel_scope.
Infix "*" := times : kernel_scope.
Infix "/" := over : kernel_scope.
Infix "<=?" := at_most (at level 70) : kernel_scope.
Infix "<?" := below (at level 70) : kernel_scope.
Infix "=?" := equal (at level 70) : kernel_scope.

(** Coq reads an argument of type Q in [Q_scope], so the operations must replace those there too. *)
Global Set Warnings "-notation-overridden".
Module Arithmetic.
  Open Scope kernel_scope.
  Infix "+" := plus : Q_scope.
  Infix "-" := minus : Q_scope.
  Infix "*" := times : Q_scope.
  Infix "/" := over : Q_scope.
End Arithmetic.
Import Arithmetic.

Fixpoint add_pairs (numbers : list Q) : list Q :=
  match numbers with x :: y :: rest => (x + y) :: add_pairs rest | _ => numbers end.

Fixpoint add_by_halves (rounds : nat) (numbers : list Q) : Q :=
  match rounds, numbers with
  | S fewer, _ :: _ :: _ => add_by_halves fewer (add_pairs numbers)
  | _, [x] => x
  | _, _ => fold_right plus 0 numbers
  end.

(** The sum of [f] over a list. It adds by halves, so that few of the sums are long. *)
Definition total {A} (l : list A) (f : A -> Q) : Q := add_by_halves 64 (map f l).

(** The largest value of [f], or 0 if that is larger. *)
Fixpoint greatest {A} (l : list A) (f : A -> Q) : Q :=
  match l with [] => 0 | x :: rest => greater (f x) (greatest rest f) end.

(** The least value of [f], where [None] stands for infinity. *)
Fixpoint least {A} (l : list A) (f : A -> option Q) : option Q :=
  match l with
  | [] => None
  | x :: rest =>
      match f x, least rest f with
      | Some a, Some b => Some (lesser a b)
      | None, other | other, None => other
      end
  end.

Definition or_zero (x : option Q) : Q := match x with Some a => a | None => 0 end.
