(** Words that every model uses. [R] is the real numbers, [Q] the rationals and [Z] the integers.
    Jobs, machines and variables are named by integers. *)
From Coq Require Export List ZArith QArith Reals.
Export ListNotations.
Open Scope R_scope.

(** The numbers in a certificate are rational, and stand for the reals that they equal. *)
Coercion Q2R : Q >-> R.

(** The sum of [f] over a list; and its largest value, or 0 if that is larger. *)
Definition sum {A} (l : list A) (f : A -> R) : R := fold_right Rplus 0 (map f l).
Definition largest {A} (l : list A) (f : A -> R) : R := fold_right Rmax 0 (map f l).

(** [x ^^ e] is x to the real power e, and 0 ^^ e = 0. *)
Definition real_power (x e : R) : R := if Rlt_dec 0 x then Rpower x e else 0.
Infix "^^" := real_power (at level 30).

(** What a list of (name, value) pairs says of a name, or [absent] if it says nothing. *)
Fixpoint lookup {A} (absent : A) (pairs : list (Z * A)) (name : Z) : A :=
  match pairs with
  | [] => absent
  | (key, value) :: rest => if (key =? name)%Z then value else lookup absent rest name
  end.
