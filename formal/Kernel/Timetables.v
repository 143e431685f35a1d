(** The check of a schedule on named machines. *)
From Malleable Require Export Meaning.Schedules Kernel.Lists Kernel.Tables.
Import Arithmetic.

Notation row := (list Z * Q * Q)%type.
Definition row_machines (r : row) : list Z := fst (fst r).
Definition row_start (r : row) : Q := snd (fst r).
Definition row_end (r : row) : Q := snd r.

Fixpoint one_by_one (free_from : Q) (queue : list (Z * row)) : bool :=
  match queue with
  | [] => true
  | (_, r) :: rest =>
      if (free_from <=? row_start r) && (row_start r <=? row_end r)
      then one_by_one (row_end r) rest else false
  end.

(** Whether each of the machines 0, ..., count - 1 runs one job at a time. *)
Definition no_overlap (count : Z) (rows : timetable) : bool :=
  let by_start := sort_by (fun '(_, r) => row_start r) rows in
  let queues := index (flat_map (fun e => map (fun i => (i, e)) (row_machines (snd e))) by_start) in
  forallb (fun i => one_by_one 0 (all_at queues i)) (range count).

Section Jobs.
  Context {job : Type} (all : list job) (name_of : job -> Z).

  Definition row_of (rows : table row) (j : job) : row := get ([], 0, 0) rows (name_of j).

  (** [need j S] is at least the time of j on S, or [None] if j cannot run there. *)
  Definition check_timetable (count : Z) (need : job -> list Z -> option Q) (rows : timetable) :=
    let by_name := index rows in
    (Z.of_nat (length rows) =? Z.of_nat (length all))%Z &&
    forallb (fun j =>
      let r := row_of by_name j in
      rising (-1) (row_machines r) count && (0 <=? row_start r) &&
      match need j (row_machines r) with
      | Some t => row_start r + t <=? row_end r
      | None => false
      end) all &&
    no_overlap count rows.

  Definition latest_end (rows : timetable) : Q :=
    let by_name := index rows in greatest all (fun j => row_end (row_of by_name j)).
End Jobs.
