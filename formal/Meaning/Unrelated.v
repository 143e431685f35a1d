(** Unrelated machines: Fotakis, Matuschke and Papadigenopoulos, "Malleable scheduling beyond
    identical machines". *)
From Malleable Require Export Meaning.Curves Meaning.Schedules Meaning.Claims.

Inductive norm := Finite (p : Q) | Infinite.

(** [speeds] lists (machine, speed) for the machines that can run the job. *)
Record job := Job {
  job_name : Z; job_curve : curve; speeds : list (Z * Q); job_norm : norm; weight : Q }.

(** The machines are 0, ..., machine_count - 1. *)
Record instance := Instance { machine_count : Z; job_list : list job; weighted : bool }.

(** s_ij, and σ_j(S): the p-norm of the speeds in S. At p = 1 it is their sum. *)
Definition speed (j : job) (i : Z) : R := lookup 0%Q (speeds j) i.

Definition speed_on (j : job) (S : list Z) : R :=
  match job_norm j with
  | Finite p => sum S (fun i => speed j i ^^ p) ^^ (1 / p)
  | Infinite => largest S (speed j)
  end.

Definition is_machine (I : instance) (i : Z) : Prop := (0 <= i < machine_count I)%Z.

(** A job may take any machines of which one can run it, and takes the time f_j(σ_j(S)). *)
Definition problem_of (I : instance) : problem job := {|
  jobs := job_list I;
  name := job_name;
  runs_on j S := (forall i, In i S -> is_machine I i) /\ exists i, In i S /\ 0 < speed j i;
  time j S := time_at (job_curve j) (speed_on j S) |}.

Definition objective (I : instance) (s : job -> slot) : R :=
  if weighted I then sum (job_list I) (fun j => weight j * finish (s j))
  else makespan (problem_of I) s.

(** The paper's hypotheses. The kernel confirms them; its theorem does not assume them. *)
Definition well_formed (I : instance) : Prop :=
  NoDup (map job_name (job_list I)) /\
  forall j, In j (job_list I) ->
    monotone (time_at (job_curve j)) /\ 0 <= weight j /\
    (forall p, job_norm j = Finite p -> 1 <= p) /\
    speeds j <> [] /\ NoDup (map fst (speeds j)) /\
    (forall i (s : Q), In (i, s) (speeds j) -> is_machine I i /\ 0 < s).

Definition certified (I : instance) (c : claims timetable) : Prop :=
  well_formed I /\
  claims_hold (feasible (problem_of I)) (objective I) (schedule_of (problem_of I)) c.
