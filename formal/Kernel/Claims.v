(** The claims that every minimising model shares. A model supplies two checks: that a written
    schedule is feasible and has a value, and that a positive bound holds. *)
From Malleable Require Export Meaning.Claims Kernel.Numbers.
Import Arithmetic.

Definition check_claims {written} (achieves : written -> Q -> bool) (proves : Q -> bool)
    (c : claims written) : bool :=
  let at_least bound := if bound =? 0 then true else (0 <? bound) && proves bound in
  match c with
  | Refuted bound target => (target <? bound) && at_least bound
  | Solved bound w value promised =>
      achieves w value &&
      match promised with
      | NoPromise => true
      | Promise guarantee rounded rounded_value ratio deadline =>
          (value <=? guarantee * bound) && (value <=? rounded_value) &&
          (rounded_value <=? ratio * deadline) && achieves rounded rounded_value
      end && at_least bound
  end.
