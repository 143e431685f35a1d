(** The choices of a job whose speeds add up, and whose work never falls as its speed grows. *)
From Malleable Require Export Kernel.Sets.Choices.
Import Arithmetic.

Section Additive.
  Variables (machines : list Z) (speed_of : Z -> Q) (time_of : Q -> enclosure).

  (** A set of machines is known by its pair (price, speed). *)
  Definition cheaper (a b : Q * Q) : bool :=
    if fst a <=? fst b then (fst a <? fst b) || (snd b <=? snd a) else false.
  Definition no_worse (a b : Q * Q) : bool := (snd b <=? snd a) && (fst a <=? fst b).

  Definition fastest_time (speed : Q) : Q := low (remembered time_of speed).

  (** A pair's cost, and whether it may meet the deadline. *)
  Definition appraise (c : charges) (pair : Q * Q) : Q * Q * Q * bool :=
    if snd pair <=? 0 then (pair, 0, false) else
    let t := fastest_time (snd pair) in (pair, charge c (fst pair) t, t <? deadline c).

  Definition best_of (appraised : list (Q * Q * Q * bool)) (best : Q) : Q :=
    match least appraised (fun '(_, cost, in_time) => if in_time : bool then Some cost else None) with
    | Some cost => lesser cost best
    | None => best
    end.

  (** With machines that are dearer for their speed, the price of the work only rises. *)
  Definition hopeless (c : charges) (next : Z) (best : Q) (e : Q * Q * Q * bool) : bool :=
    let '(price, speed, cost, _) := e in
    match measure_of c with
    | ByTime | Capped _ => (best <=? cost) && (0 <? speed) && (price * speed_of next <=? price_at c next * speed)
    | _ => false
    end.

  (** Add the machines by rising price for their speed, keeping the pairs that are not beaten. *)
  Fixpoint add_machines (c : charges) (rest : list Z) (pairs : list (Q * Q)) (best : Q) : Q :=
    let appraised := map (appraise c) (drop_covered no_worse pairs) in
    let best := best_of appraised best in
    match rest with
    | [] => best
    | i :: more =>
        let kept := map (fun e => fst (fst e)) (filter (fun e => negb (hopeless c i best e)) appraised) in
        let extra := price_at c i in
        let gain := speed_of i in
        let larger := map (fun '(price, speed) => (price + extra, speed + gain)) kept in
        if is_empty kept then best else add_machines c more (merge cheaper kept larger) best
    end.

  (** Test the time at every sum of speeds. A sum that is as fast as all the machines grows no more. *)
  Fixpoint every_sum (test : enclosure -> bool) (fastest : Q) (rest : list Z) (sums : list Q) : bool :=
    match rest with
    | [] => true
    | i :: more =>
        let larger := map (fun s => s + speed_of i) sums in
        if forallb (fun s => test (remembered time_of s)) larger then
          let growing := filter (fun s => fastest <? high (remembered time_of s)) larger in
          every_sum test fastest more (drop_covered equal (merge at_most sums growing))
        else false
    end.

  Definition additive : choices := {|
    usable := machines;
    least_time held spare :=
      if is_empty (held ++ spare) then None else Some (fastest_time (total (held ++ spare) speed_of));
    least_cost c held spare :=
      let all := held ++ spare in
      add_machines c (sort_by (fun i => price_at c i / speed_of i) spare)
        [(total held (price_at c), total held speed_of)]
        (charge c (total all (price_at c)) (fastest_time (total all speed_of)));
    all_times test := every_sum test (fastest_time (total machines speed_of)) machines [0] |}.
End Additive.
