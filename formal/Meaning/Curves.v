(** Time curves: a job's time f(s) at a total speed s > 0. *)
From Malleable Require Export Meaning.Basics.

Inductive curve :=
| Linear (work floor : Q)
| Amdahl (work serial : Q)
| Power (work exponent : Q)
| Table (points : list (Q * Q)).  (* (speed, time), by rising speed *)

(** A table's rate 1/f is linear from (s0, r0) through the points, and constant after the last. *)
Fixpoint table_rate (s0 r0 : R) (points : list (Q * Q)) (s : R) : R :=
  match points with
  | [] => r0
  | (s1, t1) :: rest =>
      if Rle_dec s s1 then r0 + (1 / t1 - r0) * (s - s0) / (s1 - s0)
      else table_rate s1 (1 / t1) rest s
  end.

Definition time_at (f : curve) (s : R) : R :=
  match f with
  | Linear work floor => Rmax (work / s) floor
  | Amdahl work serial => work * (serial + (1 - serial) / s)
  | Power work exponent => work / s ^^ exponent
  | Table points => 1 / table_rate 0 0 points s
  end.

(** The papers' hypotheses: the time is positive and never rises, and the work never falls. *)
Definition monotone (f : R -> R) : Prop :=
  forall s s', 0 < s <= s' -> 0 < f s' <= f s /\ s * f s <= s' * f s'.
