(** The check of a whole certificate for measured jobs: docs/specification/measured.md. *)
From Malleable Require Export Kernel.Claims Kernel.Units Kernel.Measured.Schedule Kernel.Measured.Cases.
Import Arithmetic.

(** A witness of the kind "prices" is a proof by cases with one step. *)
Inductive witness :=
| ByCases (steps : list step)
| ByUnit (unit proved : Q) (inner : witness).

Fixpoint proves (I : instance) (w : witness) (bound : Q) : bool :=
  match w with
  | ByCases steps => closes (tables_of I) bound steps [first_case I bound]
  | ByUnit unit proved inner =>
      rounds_up_to unit proved bound &&
      forallb (fun j => forallb (fun o => (bound <=? needs o) || is_whole (needs o / unit)) (options j)) (job_list I) &&
      proves I inner proved
  end.

Definition check_measured (I : instance) (c : claims (list (Z * row))) (w : witness) : bool :=
  instance_ok I && check_claims (achieves I) (proves I w) c.
