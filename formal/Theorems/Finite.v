(** Classical reasoning on finite lists: extremes, descent, and sums. *)
From Coq Require Export Classical.
From Malleable Require Export Meaning.Rounding Proofs.Unrelated.Speeds.

Definition le_bool (x y : R) : bool := if Rle_dec x y then true else false.

Lemma le_bool_spec x y : BoolSpec (x <= y) (y < x) (le_bool x y).
Proof. unfold le_bool; destruct Rle_dec; constructor; lra. Qed.

Lemma le_bool_true x y : le_bool x y = true <-> x <= y.
Proof. destruct (le_bool_spec x y); split; auto; try easy; lra. Qed.

Definition positive_bool (x : R) : bool := negb (le_bool x 0).

Lemma positive_bool_true x : positive_bool x = true <-> 0 < x.
Proof. unfold positive_bool; destruct (le_bool_spec x 0); split; auto; try easy; lra. Qed.

Lemma job_eq_dec (j k : job) : {j = k} + {j <> k}.
Proof. repeat decide equality. Qed.

(** The function [f], with another value at one job. *)
Definition update {A} (f : job -> A) (j : job) (value : A) (k : job) : A := if job_eq_dec k j then value else f k.

Lemma update_same {A} (f : job -> A) j value : update f j value j = value.
Proof. unfold update; destruct job_eq_dec; easy. Qed.

Lemma update_other {A} (f : job -> A) j value k : k <> j -> update f j value k = f k.
Proof. unfold update; destruct job_eq_dec; easy. Qed.

Section Lists.
  Context {A : Type}.
  Implicit Types (l : list A) (f : A -> R).

  Lemma least_exists l (P : A -> Prop) f : (exists x, In x l /\ P x) ->
    exists x, In x l /\ P x /\ forall y, In y l -> P y -> f x <= f y.
  Proof.
    induction l as [|a l IH]; intros (z & Hz & Pz); [easy|].
    destruct (classic (exists x, In x l /\ P x)) as [(x & Hx & Px & Hleast)%IH|Hnone].
    - destruct (classic (P a /\ f a <= f x)) as [[Pa Ha]|Hnot]; [exists a | exists x];
        repeat split; auto with datatypes; intros y [<-|Hy] Py; auto; try lra.
      + specialize (Hleast y Hy Py); lra.
      + destruct (Rle_dec (f a) (f x)); [tauto | lra].
    - destruct Hz as [<-|Hz]; [|destruct Hnone; eauto]. exists a. repeat split; auto with datatypes.
      intros y [<-|Hy] Py; [lra | destruct Hnone; eauto].
  Qed.

  Lemma take_out l x : NoDup l -> In x l -> exists rest,
    Permutation l (x :: rest) /\ NoDup rest /\ ~ In x rest /\ length l = S (length rest) /\
    forall y, In y l <-> x = y \/ In y rest.
  Proof.
    intros Hl (u & v & ->)%in_split. exists (u ++ v). apply NoDup_remove in Hl as [].
    assert (E : Permutation (u ++ x :: v) (x :: u ++ v)) by (symmetry; apply Permutation_middle).
    repeat apply conj; auto; [apply (Permutation_length E) | intros y; rewrite E; reflexivity].
  Qed.

  Lemma app_distinct l l' : NoDup l -> NoDup l' -> (forall x, In x l -> ~ In x l') -> NoDup (l ++ l').
  Proof.
    induction 1 as [|a l Ha _ IH]; simpl; auto. intros Hl' Hapart. constructor; auto.
    rewrite in_app_iff. intros [|]; [easy | apply (Hapart a); auto].
  Qed.

  (** A process ends if each step takes the mark off some member of a list, and marks nothing new. *)
  Lemma descent {state} l (marked : state -> A -> Prop) (kept ended : state -> Prop) :
    (forall s, kept s -> ~ ended s -> exists s', kept s' /\ (forall u, marked s' u -> marked s u) /\
                                      exists u, In u l /\ marked s u /\ ~ marked s' u) ->
    forall s, kept s -> exists s', kept s' /\ ended s'.
  Proof.
    intros Hstep.
    enough (H : forall n l' s, (length l' < n)%nat -> (forall u, In u l -> marked s u -> In u l') ->
                kept s -> exists s', kept s' /\ ended s') by (intros s; apply (H (S (length l)) l); auto).
    induction n as [|n IH]; intros l' s Hn Hcover Hs; [lia|]. destruct (classic (ended s)) as [|Hgoes]; eauto.
    destruct (Hstep s Hs Hgoes) as (s' & Hs' & Hfewer & u & Hu & Hbefore & Hafter).
    destruct (in_split u l') as (front & back & ->); auto. apply (IH (front ++ back) s'); auto.
    - rewrite app_length in *; simpl in Hn; lia.
    - intros v Hv Hmarked. specialize (Hcover v Hv (Hfewer v Hmarked)). rewrite in_app_iff in *.
      destruct Hcover as [|[->|]]; tauto.
  Qed.

  Lemma sum_two l f x y : In x l -> In y l -> x <> y -> (forall z, In z l -> 0 <= f z) -> f x + f y <= sum l f.
  Proof.
    intros Hx Hy Hne Hf. replace (f x + f y) with (sum [x; y] f) by (rewrite !sum_cons, sum_nil; lra).
    apply sum_subset; auto; [repeat constructor; simpl; intuition | intros z [<-|[<-|[]]]; auto].
  Qed.

  Lemma positive_term l f : 0 < sum l f -> exists x, In x l /\ 0 < f x.
  Proof.
    induction l as [|a l IH]; rewrite ?sum_nil, ?sum_cons; [lra|]. intros H.
    destruct (Rlt_dec 0 (f a)); [|destruct IH as (x & Hx & Hf); [lra|]]; eauto with datatypes.
  Qed.

  Lemma sum_split l keep f : sum l f = sum (filter keep l) f + sum (filter (fun x => negb (keep x)) l) f.
  Proof. rewrite !sum_filter, <- sum_plus. apply sum_ext. intros x _. destruct (keep x); simpl; lra. Qed.
End Lists.

Lemma only_if_nonneg condition x : 0 <= x -> 0 <= only_if condition x.
Proof. destruct condition; simpl; lra. Qed.

Lemma sum_common l l' f : NoDup l -> NoDup l' ->
  sum l (fun i => only_if (member i l') (f i)) = sum l' (fun i => only_if (member i l) (f i)).
Proof.
  intros Hl Hl'. erewrite sum_ext, sum_swap by (intros i _; symmetry; apply sum_at_key, Hl').
  apply sum_ext. intros i _. rewrite <- sum_at_key by auto. apply sum_ext. intros k _.
  rewrite Z.eqb_sym. destruct (Z.eqb_spec i k) as [->|]; auto.
Qed.

(** A sum is the same over any two lists that hold all its terms other than 0. *)
Lemma sum_support (l l' : list Z) f : NoDup l -> NoDup l' -> (forall i, f i <> 0 -> In i l /\ In i l') ->
  sum l f = sum l' f.
Proof.
  intros Hl Hl' H. etransitivity; [|etransitivity; [apply (sum_common l l' f Hl Hl')|]]; apply sum_ext; intros i _;
    [destruct (member_spec i l') | destruct (member_spec i l)]; simpl; auto; [|symmetry];
    apply NNPP; intros []%H; auto.
Qed.

(** [amount] on the machine [at_machine], and 0 on the others. *)
Definition only_on (at_machine : Z) (amount : R) (i : Z) : R := only_if (at_machine =? i)%Z amount.

Lemma sum_only_on l i amount : NoDup l -> In i l -> sum l (only_on i amount) = amount.
Proof.
  intros Hl Hi. unfold only_on. rewrite (sum_at_key _ _ (fun _ => amount)); auto. destruct (member_spec i l); easy.
Qed.
