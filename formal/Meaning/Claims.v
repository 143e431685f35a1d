(** What a certificate claims, in every model that minimises. *)
From Malleable Require Export Meaning.Basics.

(** [written] is the model's way to write a schedule down. A promise is an algorithm's guarantee,
    and the paper's own schedule with its value, its ratio ρ and its deadline C. *)
Inductive promise (written : Type) :=
| NoPromise
| Promise (guarantee : Q) (rounded : written) (rounded_value ratio deadline : Q).

Inductive claims (written : Type) :=
| Refuted (bound target : Q)
| Solved (bound : Q) (schedule : written) (value : Q) (promised : promise written).
Arguments NoPromise {written}. Arguments Promise {written}.
Arguments Refuted {written}. Arguments Solved {written}.

(** [read] gives the schedule that is written down. The lower bound holds against every feasible
    schedule, whether or not it can be written down. *)
Definition claims_hold {schedule written} (feasible : schedule -> Prop) (objective : schedule -> R)
    (read : written -> schedule) (c : claims written) : Prop :=
  let achieves w (value : Q) := feasible (read w) /\ objective (read w) = value in
  let at_least (bound : Q) := forall s, feasible s -> bound <= objective s in
  match c with
  | Refuted bound target => at_least bound /\ target < bound
  | Solved bound w value NoPromise => at_least bound /\ achieves w value
  | Solved bound w value (Promise guarantee rounded rounded_value ratio deadline) =>
      at_least bound /\ achieves w value /\ value <= guarantee * bound /\
      achieves rounded rounded_value /\ value <= rounded_value <= ratio * deadline
  end.
