(** Lookup tables and a cache. These definitions are slow, and say what is computed. In Python
    [index], [all_at] and [remembered] are replaced by dictionaries: see Extraction/Primitives.v. *)
From Malleable Require Export Meaning.Basics.

Inductive table (A : Type) := Indexed (pairs : list (Z * A)).
Arguments Indexed {A}.

Definition index {A} (pairs : list (Z * A)) : table A := Indexed pairs.

(** The values that have a key, in their order. *)
Definition all_at {A} (t : table A) (key : Z) : list A :=
  let 'Indexed pairs := t in map snd (filter (fun pair => (fst pair =? key)%Z) pairs).

(** [f x], from a cache if the very same function has lately met an equal [x]. *)
Definition remembered {A B} (f : A -> B) (x : A) : B := f x.

Definition get {A} (absent : A) (t : table A) (key : Z) : A :=
  match all_at t key with [] => absent | value :: _ => value end.

Definition set_of (members : list Z) : table unit := index (map (fun i => (i, tt)) members).

Definition has {A} (t : table A) (key : Z) : bool :=
  match all_at t key with [] => false | _ => true end.

Definition distinct (members : list Z) : bool :=
  let t := set_of members in
  forallb (fun i => match all_at t i with [_] => true | _ => false end) members.
