(** The conditions under which a curve is monotone, and enclosures of its times. *)
From Malleable Require Export Meaning.Curves Kernel.Powers.
Import Arithmetic.

Fixpoint points_ok (s0 t0 : Q) (points : list (Q * Q)) : bool :=
  match points with
  | [] => true
  | (s1, t1) :: rest => (s0 <? s1) && (t1 <=? t0) && (s0 * t0 <=? s1 * t1) && points_ok s1 t1 rest
  end.

Definition curve_ok (f : curve) : bool :=
  match f with
  | Linear work floor => (0 <=? work) && (0 <=? floor) && (0 <? work + floor)
  | Amdahl work serial => (0 <? work) && (0 <=? serial) && (serial <=? 1)
  | Power work exponent => (0 <? work) && (0 <? exponent) && (exponent <=? 1)
  | Table [] => false
  | Table ((s1, t1) :: rest) => (0 <? s1) && (0 <? t1) && points_ok s1 t1 rest
  end.

Fixpoint rate_between (s0 r0 : Q) (points : list (Q * Q)) (s : Q) : Q :=
  match points with
  | [] => r0
  | (s1, t1) :: rest =>
      if s <=? s1 then r0 + (1 / t1 - r0) * (s - s0) / (s1 - s0)
      else rate_between s1 (Qinv t1) rest s
  end.

(** Enclose the time at a speed s > 0. *)
Definition curve_time (f : curve) (s : Q) : enclosure :=
  match f with
  | Linear work floor => exactly (greater (work / s) floor)
  | Amdahl work serial => exactly (work * (serial + (1 - serial) / s))
  | Power work exponent =>
      let rate := power s exponent in Between (work / high rate) (work / low rate)
  | Table points => exactly (1 / rate_between 0 0 points s)
  end.
