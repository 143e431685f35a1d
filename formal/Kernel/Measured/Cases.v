(** A proof by cases that no schedule ends before L: steps, each about the first open case. *)
From Malleable Require Export Kernel.Measured.Charges.
Import Arithmetic.

(** (a, (b, true)) says that a has ended when b starts, and (a, (b, false)) that it has not. *)
Notation order := (Z * (Z * bool))%type.

(** [alive] lists each job's name with the options that it may still be in. *)
Record case := Case { alive : list (Z * list job_option); orders : list order }.

Inductive step :=
| SplitOptions (name : Z) (chosen : list (Z * Z))
| SplitOrder (first second : Z)
| Strike (all : charges)
| Overcharge (all : charges)
| Crowd (together : list Z) (in_pool : Z).

(** The tables of an instance, which are built once. *)
Record tables := Tables { known : table unit; sizes : table Z; arcs : table (Z * bool) }.

Definition tables_of (I : instance) : tables :=
  Tables (set_of (names I)) (index (pools I))
    (index (flat_map (fun j => map (fun n => (n, (job_name j, true))) (after j)) (job_list I))).

Definition says (t : table (Z * bool)) (answer : bool) (a b : Z) : bool :=
  existsb (fun entry => (fst entry =? b)%Z && (if answer then snd entry else negb (snd entry))) (all_at t a).

Definition first_case (I : instance) (bound : Q) : case :=
  Case (map (fun j => (job_name j, filter (fun o => needs o <? bound) (options j))) (job_list I)) [].

Definition is_void (c : case) : bool := existsb (fun entry => is_empty (snd entry)) (alive c).

Definition keep (c : case) (test : Z -> list job_option -> job_option -> bool) : case :=
  Case (map (fun entry => (fst entry, filter (test (fst entry) (snd entry)) (snd entry))) (alive c)) (orders c).

Definition cheapest (cost : job_option -> Q) (own : list job_option) : Q :=
  or_zero (least own (fun o => Some (cost o))).

Section Steps.
  Variables (T : tables) (bound : Q).

  Definition apply_to (c : case) (all : charges) : bool :=
    let decided := index (orders c) in
    charges_ok (has (known T)) (fun a b => says decided true a b || says (arcs T) true a b) all &&
    (0 <=? rate (sizes T) all).

  (** Whether a cost over the least that the jobs pay is more than the supply leaves. *)
  Definition too_dear (c : case) (all : charges) (cost : Z -> job_option -> Q) : Q -> bool :=
    let speed := rate (sizes T) all in
    let slack := speed * bound + fixed (sizes T) all -
      total (alive c) (fun entry => cheapest (cost (fst entry)) (snd entry)) in
    let strict := 0 <? speed in
    fun extra => if strict then slack <=? extra else slack <? extra.

  Definition strike (c : case) (all : charges) : case :=
    let cost := cost_at all bound in
    let breaks := too_dear c all cost in
    keep c (fun n own => let lowest := cheapest (cost n) own in fun o => negb (breaks (cost n o - lowest))).

  (** The machines of a pool that an option surely holds for a while. *)
  Definition takes (p : Z) (o : job_option) : Q := if (pool o =? p)%Z && (0 <? needs o) then whole (count o) else 0.

  Definition is_crowd (c : case) (together : list Z) (p : Z) : bool :=
    let decided := index (orders c) in
    let by_name := index (alive c) in
    distinct together && forallb (has (known T)) together &&
    forallb (fun a => forallb (fun b => (a =? b)%Z || says decided false a b) together) together &&
    (whole (get 0%Z (sizes T) p) <? total together (fun n => cheapest (takes p) (get [] by_name n))).

  (** The cases that take the place of one, or [None] if the step is wrong. *)
  Definition take_step (c : case) (next : step) : option (list case) :=
    match next with
    | SplitOptions name chosen =>
        let listed o := existsb (fun key => (fst key =? pool o)%Z && (snd key =? count o)%Z) chosen in
        Some [keep c (fun n _ o => if (n =? name)%Z then listed o else true);
              keep c (fun n _ o => if (n =? name)%Z then negb (listed o) else true)]
    | SplitOrder a b =>
        Some [Case (alive c) ((a, (b, true)) :: orders c); Case (alive c) ((a, (b, false)) :: orders c)]
    | Strike all => if apply_to c all then Some [strike c all] else None
    | Overcharge all =>
        if apply_to c all && (is_void c || too_dear c all (cost_at all bound) 0) then Some [] else None
    | Crowd together p => if is_void c || is_crowd c together p then Some [] else None
    end.

  Fixpoint closes (steps : list step) (open : list case) : bool :=
    match steps, open with
    | [], [] => true
    | next :: later, c :: others =>
        match take_step c next with Some parts => closes later (parts ++ others) | None => false end
    | _, _ => false
    end.
End Steps.
