(** Jobs as they were measured: each runs in one of its options, without interruption. *)
From Malleable Require Export Meaning.Claims Meaning.Ranges.

(** An option is so many machines of one pool, for so long. [after] names the jobs to wait for. *)
Record job_option := Option { pool : Z; count : Z; needs : Q }.
Record job := Job { job_name : Z; options : list job_option; after : list Z }.

(** [pools] lists (pool, size). A pool's machines are 0, ..., size - 1. *)
Record instance := Instance { pools : list (Z * Z); job_list : list job }.
Definition size (I : instance) (p : Z) : Z := lookup 0%Z (pools I) p.
Definition names (I : instance) : list Z := map job_name (job_list I).

(** A schedule [s] gives the job named n a slot in one pool: some of its machines, during [start, finish). *)
Record placement := Placement { place : Z; its_slot :> slot }.

Definition runs_in (I : instance) (x : placement) (o : job_option) : Prop :=
  place x = pool o /\ NoDup (machines x) /\ Z.of_nat (length (machines x)) = count o /\
  (forall i, In i (machines x) -> (0 <= i < size I (pool o))%Z) /\
  0 <= start x /\ start x + needs o <= finish x.

(** The slot holds machine i of pool p at the time t. A slot of length 0 never holds any. *)
Definition holds (x : placement) (p i : Z) (t : R) : Prop :=
  place x = p /\ In i (machines x) /\ start x <= t < finish x.

(** Each job runs in one of its options, once those that it waits for have ended, and shares no machine. *)
Definition feasible (I : instance) (s : Z -> placement) : Prop :=
  (forall j, In j (job_list I) -> exists o, In o (options j) /\ runs_in I (s (job_name j)) o) /\
  (forall j n, In j (job_list I) -> In n (after j) -> finish (s n) <= start (s (job_name j))) /\
  (forall n k p i t, In n (names I) -> In k (names I) -> holds (s n) p i t -> holds (s k) p i t -> n = k).

Definition makespan (I : instance) (s : Z -> placement) : R := largest (names I) (fun n => finish (s n)).

(** A certificate writes a schedule as pairs (job's name, row). *)
Record row := Row { row_pool : Z; row_ranges : ranges; row_start : Q; row_end : Q }.

Definition schedule_of (rows : list (Z * row)) (n : Z) : placement :=
  let r := lookup (Row 0 [] 0 0) rows n in
  Placement (row_pool r) (Slot (machines_in (row_ranges r)) (row_start r) (row_end r)).

(** Nothing is assumed of the times but their sign. The kernel confirms this much. *)
Definition well_formed (I : instance) : Prop :=
  NoDup (names I) /\ (forall p, (0 <= size I p)%Z) /\
  forall j, In j (job_list I) ->
    incl (after j) (names I) /\ options j <> [] /\
    forall o, In o (options j) -> 0 <= needs o /\ (1 <= count o <= size I (pool o))%Z.

Definition certified (I : instance) (c : claims (list (Z * row))) : Prop :=
  well_formed I /\ claims_hold (feasible I) (makespan I) schedule_of c.
