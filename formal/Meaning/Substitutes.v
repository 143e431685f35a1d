(** Speeds that are set functions: Fotakis, Matuschke and Papadigenopoulos, "A constant-factor
    approximation for generalized malleable scheduling under M♮-concave processing speeds". *)
From Malleable Require Export Meaning.SetFunctions Meaning.Schedules Meaning.Claims.

(** The machines are 0, ..., machine_count - 1. *)
Record job := Job { job_name : Z; speed : set_function }.
Record instance := Instance { machine_count : Z; job_list : list job }.

(** A job may take any machines on which its speed g_j(S) is positive, for the time 1 / g_j(S). *)
Definition problem_of (I : instance) : problem job := {|
  jobs := job_list I;
  name := job_name;
  runs_on j S := (forall i, In i S -> (0 <= i < machine_count I)%Z) /\ 0 < value_on (speed j) S;
  time j S := 1 / value_on (speed j) S |}.

Definition well_formed (I : instance) : Prop :=
  NoDup (map job_name (job_list I)) /\
  forall j, In j (job_list I) ->
    monotone_subadditive (value_on (speed j)) /\ exists i, runs_on (problem_of I) j [i].

Definition certified (I : instance) (c : claims timetable) : Prop :=
  let P := problem_of I in well_formed I /\ claims_hold (feasible P) (makespan P) (schedule_of P) c.
