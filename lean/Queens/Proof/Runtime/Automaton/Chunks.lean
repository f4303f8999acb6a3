import Queens.Check.Chunks
import Queens.Proof.Runtime.Automaton.Digits
/-!
# The chunks of a column lead to its node

The estimate of a chunk never decreases as the rest grows. The kernel has checked it at both ends of
the numbers that start with each value, so between them it is that value or one more.
-/
namespace Queens.Model
noncomputable section

theorem weight_le {j k} (le : j ≤ k) : weight j ≤ weight k := by
  induction le with
  | refl => exact Nat.le_refl _
  | @step k _ ih => exact Nat.le_trans ih (by rw [← descend_one, ← descend_one]; exact n_le_S _)

theorem before_eq : ∀ v < 8, BEFORE.get? v = some (descend 4 v) := by decide +kernel

namespace Chunks
variable {place : Place} {k n : Nat}

theorem shortOverPhi_def (x) : shortOverPhi x = SHORT_INVERSE * x / 2 ^ 32 := rfl

theorem least_def (place : Place) (v) : place.least v = place.first * v + place.second * shortOverPhi (v + 1) := by
  rw [Place.least, Nat.add_eq, Nat.mul_eq, Nat.mul_eq]

theorem least_eq (right : place.IsRight k) {v} (small : v ≤ 2584) : place.least v = descend (k + 2) v := by
  have exact := eq_of_beq (allBelow_iff.1 short_is_exact v (Nat.lt_succ_of_le small))
  rw [over_phi_succ (by omega), Option.some_inj] at exact
  rw [least_def, ← exact, right.1, right.2.1, descend_eq_weights (Nat.add_sub_cancel' (n_le_S v)).symm k]

theorem estimate_le {a b} (le : a ≤ b) : place.estimate a ≤ place.estimate b :=
  Nat.div_le_div_right (Nat.mul_le_mul_left _ (Nat.add_le_add_right le _))

/-- The step is the distance from the least number of the previous value. -/
theorem shifted_and_step_eq (right : place.IsRight k) {v} (small : v ≤ 2584) (fits : place.least v < 2 ^ 64) :
    ∃ step, place.shifted_and_step v = some (place.least v, step) ∧
      ∀ before, v = before + 1 → place.least before + step = place.least v := by
  have product : SHORT_INVERSE * (v + 1) < 2 ^ 64 :=
    Nat.lt_of_le_of_lt (Nat.mul_le_mul_left _ (Nat.succ_le_succ small)) (by decide +kernel)
  have short : SHORT_INVERSE < 2 ^ 32 := by decide +kernel
  simp only [least_def, shortOverPhi_def] at fits ⊢
  unfold Place.shifted_and_step
  generalize SHORT_INVERSE = inverse at *
  have := right.2.2.1
  -- The quotient increases exactly if the fraction wraps around.
  have quotient : inverse * (v + 1) / 2 ^ 32 =
      inverse * v / 2 ^ 32 + if inverse * (v + 1) % 2 ^ 32 < inverse then 1 else 0 := by
    rw [Nat.mul_add_one]; split <;> omega
  by_cases wraps : inverse * (v + 1) % 2 ^ 32 < inverse
  all_goals
    run []
    refine ⟨_, rfl, ?_⟩
    rintro before rfl
    simp only [quotient, wraps, ↓reduceIte, Nat.mul_add place.first, Nat.mul_add place.second]
    omega

theorem split_between (right : place.IsRight k) {v rest} (small : v < 2584)
    (above : place.least v ≤ rest) (below : rest < place.least (v + 1)) (early : rest ≤ LAST_COLUMN + 56) :
    place.split rest = some (v, rest - place.least v) := by
  have checked := allBelow_iff.1 right.2.2.2.2 v small
  read_kernel [Place.splits, Bool.or'_eq_or, Bool.or_eq_true, Nat.pow_eq] at checked
  obtain ⟨_, _, _⟩ := checked.resolve_left (by omega)
  obtain ⟨_, exact, -⟩ := @shifted_and_step_eq _ _ right v (by omega) (by omega)
  obtain ⟨step, next, distance⟩ := @shifted_and_step_eq _ _ right (v + 1) (by omega) (by omega)
  have := distance v rfl; have := right.2.2.2.1
  have := @estimate_le place _ _ above; have := @estimate_le place rest (place.least (v + 1) - 1) (by omega)
  have named : place.inverse * (rest + place.bias) / 2 ^ 72 = place.estimate rest := rfl
  obtain found | found : place.estimate rest = v ∨ place.estimate rest = v + 1 := by omega
  · run [Place.split, named, found, exact]
  · run [Place.split, named, found, next]
    congr 2; omega

theorem restOf_sixteen_lt (n) : restOf 16 n < 2584 :=
  Nat.lt_of_lt_of_eq (restOf_lt 16 n) (by decide +kernel)

theorem split_eq (right : place.IsRight k) (early : n ≤ LAST_COLUMN + 56) (j) (short : j < 16) :
    place.split (restOf (j + 1 + (k + 2)) n) = some (restOf (j + 1) (ancestor (k + 2) n), restOf (k + 2) n) := by
  have small : restOf (j + 1) (ancestor (k + 2) n) < 2584 :=
    Nat.lt_of_lt_of_le (restOf_lt ..) (Nat.le_trans (weight_le short) (by decide +kernel))
  have low := least_eq right (Nat.le_of_lt small); have high := least_eq right small
  obtain ⟨sum, below⟩ := restOf_add j (k + 2) n
  have := descend_restOf (j + 1 + (k + 2)) n
  rw [split_between right small (by omega) (high ▸ below) (by omega)]
  congr 2; omega

/-- The last `s` strides of `n`. -/
def stridesOf (n : Nat) : Nat → List Nat
  | 0 => []
  | s + 1 => restOf 4 (ancestor (4 * s) n) :: stridesOf n s

theorem leastOfStride_eq : ∀ s < 4, ∀ v ≤ 8, leastOfStride s v = descend (4 * s) v := by
  have first : ∀ v ≤ 8, leastOfStride 0 v = v := by decide +kernel
  have later : ∀ s < 3, ∀ v ≤ 8,
      leastOfStride (s + 1) v = weight (4 * s + 3) * v + weight (4 * s + 2) * (S v - v) := by decide +kernel
  rintro (_ | s) few v small
  · exact first v small
  · rw [later s (by omega) v small]
    exact (descend_eq_weights (Nat.add_sub_cancel' (n_le_S v)).symm (4 * s + 2)).symm

theorem areStrides_eq {s} (few : s ≤ 4) {strides} (checked : areStrides (restOf (4 * s) n) s strides) :
    strides = stridesOf n s := by
  induction s generalizing strides with
  | zero => cases strides <;> simp_all [areStrides, stridesOf]
  | succ s ih =>
    obtain _ | ⟨v, later⟩ := strides
    · simp [areStrides] at checked
    simp only [areStrides, force_eq, Bool.and_eq_true, decide_eq_true_eq] at checked
    obtain ⟨⟨⟨_, low⟩, high⟩, rest⟩ := checked
    rw [leastOfStride_eq s few _ (by omega)] at low high rest
    obtain ⟨sum, below⟩ := restOf_add 3 (4 * s) n
    rw [show 3 + 1 + 4 * s = 4 * (s + 1) by omega] at sum below
    simp only [Nat.reduceAdd] at sum below
    obtain rfl : v = restOf 4 (ancestor (4 * s) n) :=
      (ancestor_eq low high).symm.trans (ancestor_eq (by omega) below)
    rw [sum, Nat.add_sub_cancel_left] at rest
    rw [stridesOf, ih (by omega) rest]

theorem follow_cons (n later) :
    follow (nodeAt (ancestor 4 n)) (restOf 4 n :: later) = follow (nodeAt n) later := by
  have := (strides_row (ancestor 4 n)).1; have := restOf_four_lt n; have := fan_cases (ancestor 4 n)
  run [follow, state_nodeAt, Nat.mod_eq_of_lt, stride_eq, descend_restOf]

theorem follow_eq (n s) : follow (nodeAt (ancestor (4 * s) n)) (stridesOf n s) = some (nodeAt n) := by
  induction s with
  | zero => rw [ancestor_zero]; rfl
  | succ s ih => rw [show 4 * (s + 1) = 4 + 4 * s by omega, ancestor_add, stridesOf, follow_cons, ih]

theorem strides_of_value {v} (small : v < 2584) : ∃ strides, strides_of v = some strides ∧ areStrides v 4 strides :=
  (Option.any_eq_true ..).1 (allBelow_iff.1 strides_are_right v small)

theorem node_of_value {v} (small : v < 2584) : Node.find CHUNK_NODES v = some (nodeAt v) := by
  have checked := nodes_are_right
  have columns : level 16 [0] = stretch 0 (0 + 2584) := by
    have length : weight 16 = 2584 := by decide +kernel
    have := level_state 16 0
    rwa [descend_zero, Nat.zero_add, descend_one, length, show state 0 = 0 by decide +kernel] at this
  read_kernel [nodesAreRight, VALUES, columns] at checked
  have node := Nat.eq_of_beq_eq_true (allLast_stretch (Nat.le_refl 0) checked.2 v small)
  have := checked.1
  run [Node.find, Words.get?, node, nodeAt, Nat.zero_add]

theorem strides_of_chunk (n) : strides_of (restOf 16 n) = some (stridesOf n 4) := by
  obtain ⟨_, found, checked⟩ := strides_of_value (restOf_sixteen_lt n)
  rw [found, areStrides_eq (n := n) (Nat.le_refl 4) checked]

theorem strides_of_last (n) : ∃ first, strides_of (restOf 12 n) = some (first :: stridesOf n 3) := by
  have small := restOf_lt 12 n; have : weight 12 = 377 := by decide +kernel
  obtain ⟨strides, found, checked⟩ := @strides_of_value (restOf 12 n) (by omega)
  obtain _ | ⟨first, later⟩ := strides
  · simp [areStrides] at checked
  have zero : ∀ first < 8, leastOfStride 3 first < 377 → leastOfStride 3 first = 0 := by decide +kernel
  rw [areStrides] at checked
  simp only [force_eq, Bool.and_eq_true, decide_eq_true_eq] at checked
  obtain ⟨⟨⟨few, _⟩, _⟩, rest⟩ := checked
  rw [zero first few (by omega), Nat.sub_zero] at rest
  have same := @areStrides_eq n 3 (by omega) later
  simp only [Nat.reduceMul] at same
  exact ⟨first, by rw [found, same rest]⟩

theorem joined_eq (n) : joined (restOf 4 (ancestor 4 n)) (restOf 4 n) = some (restOf 8 n) := by
  have sum := (restOf_add 3 4 n).1
  have := restOf_four_lt (ancestor 4 n); have := fan_cases (ancestor 4 (ancestor 4 n))
  have := restOf_lt 8 n; have : weight 8 = 55 := by decide +kernel
  simp only [Nat.reduceAdd] at sum
  run [joined, Nat.mod_eq_of_lt, before_eq, sum]

/-- The node and the rest when `k` digits of `n` are left. There is no node if the others are zeros. -/
def readTo (k n : Nat) : Option Node × Nat :=
  (if n < weight k then none else some (nodeAt (ancestor k n)), restOf k n)

theorem read_eq (right : place.IsRight k) (early : n ≤ LAST_COLUMN + 56) :
    place.read n (readTo (16 + (k + 2)) n) = some (readTo (k + 2) n) := by
  have sum : place.first + place.second = weight (k + 2) := by rw [right.1, right.2.1]; rfl
  have := right.2.2.1
  have := @weight_le (k + 2) (16 + (k + 2)) (by omega)
  have splits : place.split (restOf (16 + (k + 2)) n) = _ := split_eq right early 15 (by omega)
  simp only [Nat.reduceAdd] at splits
  have followed := follow_eq (ancestor (k + 2) n) 4
  rw [← ancestor_add] at followed
  by_cases zeros : n < weight (k + 2)
  · run [Place.read, sum, readTo, (ancestor_of_small zeros).2, (@ancestor_of_small (16 + (k + 2)) n (by omega)).2]
  by_cases first : n < weight (16 + (k + 2))
  · have whole := descend_restOf 16 (ancestor (k + 2) n)
    rw [← ancestor_add, (ancestor_of_small first).1, descend_zero, Nat.zero_add] at whole
    run [Place.read, sum, readTo, splits, node_of_value (restOf_sixteen_lt _)]
    rw [whole]
  · run [Place.read, sum, readTo, splits, strides_of_chunk, followed]

theorem or_start_eq (k n) : or_start (readTo k n) = (nodeAt (ancestor k n), restOf k n) := by
  unfold readTo
  split
  next zeros => rw [(ancestor_of_small zeros).1, ← start_eq]; rfl
  next => rfl

theorem read_group_eq (early : n ≤ LAST_COLUMN + 56) : read_group n = some (readTo 28 n) := by
  have small : n < weight 92 := Nat.lt_of_le_of_lt early (by decide +kernel)
  have start : (none, n) = readTo 92 n := by rw [readTo, if_pos small, (ancestor_of_small small).2]
  have first := read_eq place_0 early; have second := read_eq place_1 early
  have third := read_eq place_2 early; have fourth := read_eq place_3 early
  simp only [Nat.reduceAdd] at first second third fourth
  simp only [read_group, Option.bind_eq_bind, Option.bind_some, start, first, second, third, fourth]

theorem group_of_eq (early : n ≤ LAST_COLUMN + 56) :
    group_of n = some (nodeAt (ancestor 28 n), restOf 28 n) := by
  run [group_of, read_group_eq early, or_start_eq]

theorem leading_eq (early : n ≤ LAST_COLUMN + 56) :
    ∃ first, leading n = some (nodeAt (ancestor 12 n), first :: stridesOf n 3) := by
  obtain ⟨first, strides⟩ := strides_of_last n
  have last := read_eq place_4 early
  simp only [Nat.reduceAdd] at last
  exact ⟨first, by run [leading, read_group_eq early, last, or_start_eq, strides]⟩

theorem node_of_eq (early : n ≤ LAST_COLUMN + 56) : node_of n = some (nodeAt n) := by
  obtain ⟨_, found⟩ := leading_eq early
  run [node_of, found, stridesOf]
  exact follow_eq n 3

theorem block_of_eq (early : n ≤ LAST_COLUMN + 56) : block_of n = some (nodeAt (ancestor 8 n), restOf 8 n) := by
  obtain ⟨_, found⟩ := leading_eq early
  have followed := follow_cons (ancestor 8 n) []
  simp only [← ancestor_add, Nat.reduceAdd] at followed
  run [block_of, found, stridesOf, Nat.reduceMul, followed, follow.eq_1, ancestor_zero, joined_eq]

end Chunks
end
end Queens.Model
