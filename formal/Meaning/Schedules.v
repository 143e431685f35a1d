(** Schedules in which each job holds a set of machines for one interval of real time. *)
From Malleable Require Export Meaning.Basics.

(** What a model says of its jobs. A set of machines is a list without repeats. *)
Record problem (job : Type) := Problem {
  jobs : list job;
  name : job -> Z;
  runs_on : job -> list Z -> Prop;  (* the sets that a job may take *)
  time : job -> list Z -> R }.      (* its time on such a set *)
Arguments Problem {job}. Arguments jobs {job}. Arguments name {job}.
Arguments runs_on {job}. Arguments time {job}.

(** A schedule [s] gives each job [j] a slot [s j]. *)
Record slot := Slot { machines : list Z; start : R; finish : R }.

(** Each job has the time that it needs, and of two jobs that share a machine one ends first. *)
Definition feasible {job} (P : problem job) (s : job -> slot) : Prop :=
  (forall j, In j (jobs P) ->
     NoDup (machines (s j)) /\ runs_on P j (machines (s j)) /\
     0 <= start (s j) /\ start (s j) + time P j (machines (s j)) <= finish (s j)) /\
  (forall j k i, In j (jobs P) -> In k (jobs P) -> j <> k ->
     In i (machines (s j)) -> In i (machines (s k)) ->
     finish (s j) <= start (s k) \/ finish (s k) <= start (s j)).

Definition makespan {job} (P : problem job) (s : job -> slot) : R :=
  largest (jobs P) (fun j => finish (s j)).

(** A certificate writes a schedule as pairs (job's name, (machines, start, end)). *)
Definition timetable := list (Z * (list Z * Q * Q)).

Definition schedule_of {job} (P : problem job) (rows : timetable) (j : job) : slot :=
  let '(held, from, until) := lookup ([], 0%Q, 0%Q) rows (name P j) in Slot held from until.
