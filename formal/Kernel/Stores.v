(** Maps that can be updated: binary tries. A key's binary digits are its path. *)
From Malleable Require Export Meaning.Basics.

Inductive store (A : Type) := Empty | Fork (even : store A) (here : option A) (odd : store A).
Arguments Empty {A}. Arguments Fork {A}.

Definition path (key : Z) : positive :=
  match key with Z0 => xH | Zpos p => xO p | Zneg p => xI p end.

Fixpoint fetch_at {A} (s : store A) (p : positive) : option A :=
  match s with
  | Empty => None
  | Fork even here odd =>
      match p with xI q => fetch_at odd q | xO q => fetch_at even q | xH => here end
  end.

Fixpoint put_at {A} (s : store A) (p : positive) (value : A) {struct p} : store A :=
  let '(even, here, odd) :=
    match s with Empty => (Empty, None, Empty) | Fork even here odd => (even, here, odd) end in
  match p with
  | xI q => Fork even here (put_at odd q value)
  | xO q => Fork (put_at even q value) here odd
  | xH => Fork even (Some value) odd
  end.

Definition fetch {A} (s : store A) (key : Z) : option A := fetch_at s (path key).
Definition put {A} (s : store A) (key : Z) (value : A) : store A := put_at s (path key) value.
