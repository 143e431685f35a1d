(** Linear programs. A point [x] gives each variable a real number. *)
From Malleable Require Export Meaning.Basics.

(** A linear form, or a vector: (variable, number) pairs. *)
Definition form := list (Z * Q).
Definition evaluate (a : form) (x : Z -> R) : R := sum a (fun '(v, c) => Q2R c * x v).
Definition point_of (a : form) (v : Z) : R := lookup 0%Q a v.

(** lower <= a·x <= upper, where [None] is no bound. A variable's own bounds are such a row too. *)
Record row := Row { terms : form; lower : option Q; upper : option Q }.

Record program := Program {
  variables : list Z; maximize : bool; offset : Q; costs : form; rows : list row }.

Definition feasible (P : program) (x : Z -> R) : Prop :=
  forall r, In r (rows P) ->
    (forall l : Q, lower r = Some l -> l <= evaluate (terms r) x) /\
    (forall u : Q, upper r = Some u -> evaluate (terms r) x <= u).

Definition objective (P : program) (x : Z -> R) : R := offset P + evaluate (costs P) x.
Definition better (P : program) (a b : R) : Prop := if maximize P then a > b else a < b.

(** A vertex is a feasible point that is not the middle of two others. *)
Definition vertex (P : program) (x : Z -> R) : Prop :=
  feasible P x /\
  forall d, feasible P (fun v => x v + d v) -> feasible P (fun v => x v - d v) ->
    forall v, In v (variables P) -> d v = 0.

Inductive outcome := Optimal (value : Q) (point : form) (at_vertex : bool) | Infeasible | Unbounded.

Definition certified (P : program) (o : outcome) : Prop :=
  match o with
  | Optimal value point at_vertex =>
      feasible P (point_of point) /\ objective P (point_of point) = value /\
      (forall x, feasible P x -> ~ better P (objective P x) value) /\
      (if at_vertex then vertex P (point_of point) else forall x, ~ vertex P x)
  | Infeasible => forall x, ~ feasible P x
  | Unbounded => forall value, exists x, feasible P x /\ better P (objective P x) value
  end.
