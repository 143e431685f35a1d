(** Rounding a bound up to a multiple of a unit. *)
From Malleable Require Export Kernel.Powers.
Import Arithmetic.

(** Whether a time is surely not under the bound, or surely a multiple of the unit. *)
Definition multiple_or_late (unit bound : Q) (t : enclosure) : bool :=
  (bound <=? low t) || (high t <=? low t) && is_whole (low t / unit).

Definition rounds_up_to (unit proved bound : Q) : bool :=
  (0 <? unit) && (0 <? proved) && (bound <=? whole (round_up (proved / unit)) * unit).
