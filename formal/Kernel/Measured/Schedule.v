(** The checks of a measured instance, and of a schedule for it. *)
From Malleable Require Export Kernel.Ranges Meaning.Measured.
Import Arithmetic.

Definition instance_ok (I : instance) : bool :=
  let known := set_of (names I) in
  let sizes := index (pools I) in
  distinct (names I) && forallb (fun entry => (0 <=? snd entry)%Z) (pools I) &&
  forallb (fun j =>
    forallb (has known) (after j) && negb (is_empty (options j)) &&
    forallb (fun o => (0 <=? needs o) && (1 <=? count o)%Z && (count o <=? get 0%Z sizes (pool o))%Z) (options j))
  (job_list I).

Definition row_of (rows : table row) (n : Z) : row := get (Row 0 [] 0 0) rows n.

Definition row_ok (sizes : table Z) (rows : table row) (j : job) : bool :=
  let r := row_of rows (job_name j) in
  let held := size_of (row_ranges r) in
  ranges_rise (-1) (row_ranges r) (get 0%Z sizes (row_pool r)) && (0 <=? row_start r) &&
  existsb (fun o => (pool o =? row_pool r)%Z && (count o =? held)%Z &&
    (row_start r + needs o <=? row_end r)) (options j) &&
  forallb (fun n => row_end (row_of rows n) <=? row_start r) (after j).

(** A job's name and row under its pool, unless it holds no machine for any time. *)
Definition booking_of (rows : table row) (n : Z) : list (Z * (Z * row)) :=
  let r := row_of rows n in if row_start r <? row_end r then [(row_pool r, (n, r))] else [].

Definition rows_apart : list (Z * row) -> bool :=
  no_clash (fun entry => row_ranges (snd entry)) (fun entry => row_start (snd entry)) (fun entry => row_end
    (snd entry)).

Definition achieves (I : instance) (rows : list (Z * row)) (value : Q) : bool :=
  let by_name := index rows in
  let sizes := index (pools I) in
  let by_pool := index (flat_map (booking_of by_name) (names I)) in
  (Z.of_nat (length rows) =? Z.of_nat (length (job_list I)))%Z &&
  forallb (row_ok sizes by_name) (job_list I) &&
  forallb (fun entry => rows_apart (all_at by_pool (fst entry))) (pools I) &&
  (greatest (names I) (fun n => row_end (row_of by_name n)) =? value).
