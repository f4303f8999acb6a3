import Queens.Check.Chunks
import Queens.Proof.Runtime.Automaton.Digits
/-!
# The chunks of a column lead to its node

The estimate of a chunk never decreases as the rest grows. The kernel has checked it at both ends of
the numbers that start with each value, so between them it is that value or one more.
-/
namespace Queens.Model
noncomputable section

theorem before_eq : ∀ v < 8, BEFORE.get? v = some (descend 4 v) := by decide +kernel

namespace Chunks
variable {place : Place} {k n : Nat}

theorem least_eq (right : place.IsRight k) {v} (small : v ≤ 2584) : place.least v = descend (k + 2) v := by
  rw [Place.least, over_phi_succ (by omega), Option.getD_some, right.1, right.2.1,
    descend_eq_weights (Nat.add_sub_cancel' (n_le_S v)).symm k]

theorem estimate_le {a b} (le : a ≤ b) : place.estimate a ≤ place.estimate b :=
  Nat.div_le_div_right (Nat.mul_le_mul_left _ (Nat.add_le_add_right le _))

theorem split_between {v low high rest} (checked : place.Splits v low high) (inverse : place.inverse < 2 ^ 64)
    (above : low ≤ rest) (below : rest < high) (early : rest ≤ LAST_COLUMN + 1) :
    place.split rest = some (v, rest - low) := by
  obtain ⟨_, _, _, same, next⟩ := checked (by omega)
  obtain ⟨⟨_, _⟩, exact, rfl⟩ := Option.map_eq_some_iff.1 same
  have := @estimate_le place _ _ above; have := @estimate_le place rest (high - 1) (by omega)
  have named : place.inverse * (rest + place.bias) / 2 ^ 72 = place.estimate rest := rfl
  simp only at *
  obtain found | found : place.estimate rest = v ∨ place.estimate rest = v + 1 := by omega
  · run [Place.split, named, found, exact]
  · run [Place.split, named, found, next]
    congr 2; omega

theorem restOf_sixteen_lt (n) : restOf 16 n < 2584 :=
  Nat.lt_of_lt_of_eq (restOf_lt 16 n) (by decide +kernel)

theorem split_eq (right : place.IsRight k) (early : n ≤ LAST_COLUMN + 1) :
    place.split (restOf (16 + (k + 2)) n) = some (restOf 16 (ancestor (k + 2) n), restOf (k + 2) n) := by
  have small := restOf_sixteen_lt (ancestor (k + 2) n)
  have checked := of_decide_eq_true (List.all_eq_true.1 right.2.2.2.2 _ (List.mem_range.2 small))
  rw [least_eq right (by omega), least_eq right (by omega)] at checked
  obtain ⟨sum, below⟩ := restOf_add 15 (k + 2) n
  have := descend_restOf (16 + (k + 2)) n
  simp only [Nat.reduceAdd] at sum below
  rw [split_between checked right.2.2.2.1 (by omega) below (by omega)]
  congr 2; omega

/-- The last `s` strides of `n`. -/
def stridesOf (n : Nat) : Nat → List Nat
  | 0 => []
  | s + 1 => restOf 4 (ancestor (4 * s) n) :: stridesOf n s

theorem stridesBy_eq {digits : Digits} {s} (h : digits.At n s) : stridesBy digits s = some (stridesOf n s) := by
  induction s generalizing digits with
  | zero => rfl
  | succ s ih =>
    obtain ⟨⟨_, _⟩, found, rfl, h⟩ := Digits.next_stride_spec h
    run [stridesBy, found, ih h, stridesOf]

theorem follow_cons (n later) :
    follow (nodeAt (ancestor 4 n)) (restOf 4 n :: later) = follow (nodeAt n) later := by
  have := (strides_row (ancestor 4 n)).1; have := restOf_four_lt n; have := fan_cases (ancestor 4 n)
  run [follow, state_nodeAt, Nat.mod_eq_of_lt, stride_eq]

theorem follow_eq (n s) : follow (nodeAt (ancestor (4 * s) n)) (stridesOf n s) = some (nodeAt n) := by
  induction s with
  | zero => rw [ancestor_zero]; rfl
  | succ s ih => rw [show 4 * (s + 1) = 4 + 4 * s by omega, ancestor_add, stridesOf, follow_cons, ih]

theorem value_is_right {v} (small : v < 2584) : ValueIsRight v :=
  of_decide_eq_true (List.all_eq_true.1 values_are_right _ (List.mem_range.2 small))

theorem strides_of_chunk (n) : strides_of (restOf 16 n) = some (stridesOf n 4) :=
  (value_is_right (restOf_sixteen_lt n)).1.trans (stridesBy_eq ⟨rfl, rfl, by rintro _ ⟨⟩; rfl⟩)

theorem strides_of_last (n) : strides_of (restOf 12 n) = some (0 :: stridesOf n 3) := by
  have small := restOf_lt 12 n; have : weight 12 = 377 := by decide +kernel
  rw [(value_is_right (by omega)).2.1 small, stridesBy_eq (n := n) ⟨rfl, rfl, by rintro _ ⟨⟩; rfl⟩]
  rfl

/-- The node and the rest when `k` digits of `n` are left. There is no node if the others are zeros. -/
def readTo (k n : Nat) : Option Node × Nat :=
  (if n < weight k then none else some (nodeAt (ancestor k n)), restOf k n)

theorem ancestor_of_small (small : n < weight k) : ancestor k n = 0 ∧ restOf k n = n := by
  have zero := @ancestor_eq_zero k n (by rwa [descend_one])
  exact ⟨zero, by rw [restOf, zero, descend_zero]; rfl⟩

theorem read_eq (right : place.IsRight k) (early : n ≤ LAST_COLUMN + 1) :
    place.read n (readTo (16 + (k + 2)) n) = some (readTo (k + 2) n) := by
  have sum : place.first + place.second = weight (k + 2) := by rw [right.1, right.2.1]; rfl
  have := right.2.2.1
  have := @weight_le (k + 2) (16 + (k + 2)) (by omega)
  have followed := follow_eq (ancestor (k + 2) n) 4
  rw [← ancestor_add] at followed
  by_cases zeros : n < weight (k + 2)
  · run [Place.read, sum, readTo, (ancestor_of_small zeros).2, (@ancestor_of_small (16 + (k + 2)) n (by omega)).2]
  by_cases first : n < weight (16 + (k + 2))
  · rw [(ancestor_of_small first).1, ← start_eq] at followed
    run [Place.read, sum, readTo, split_eq right early, (value_is_right (restOf_sixteen_lt _)).2.2,
      strides_of_chunk, followed]
  · run [Place.read, sum, readTo, split_eq right early, strides_of_chunk, followed]

theorem leading_eq (early : n ≤ LAST_COLUMN + 1) :
    leading n = some (nodeAt (ancestor 12 n), restOf 12 n) := by
  have small : n < weight 92 := Nat.lt_of_le_of_lt early (by decide +kernel)
  have start : (none, n) = readTo 92 n := by rw [readTo, if_pos small, (ancestor_of_small small).2]
  have first := read_eq place_0 early; have second := read_eq place_1 early
  have third := read_eq place_2 early; have fourth := read_eq place_3 early
  have fifth := read_eq place_4 early
  simp only [Nat.reduceAdd] at first second third fourth fifth
  simp only [leading, Option.bind_eq_bind, Option.bind_some, start, first, second, third, fourth, fifth]
  unfold readTo
  split
  next zeros => rw [(ancestor_of_small zeros).1, ← start_eq]; rfl
  next => rfl

theorem node_of_eq (early : n ≤ LAST_COLUMN + 1) : node_of n = some (nodeAt n) := by
  run [node_of, leading_eq early, strides_of_last]
  exact follow_eq n 3

theorem block_of_eq (early : n ≤ LAST_COLUMN + 1) : block_of n = some (nodeAt (ancestor 8 n), restOf 8 n) := by
  have followed := follow_cons (ancestor 8 n) []
  have high := descend_restOf 4 (ancestor 4 n); have small := restOf_four_lt (ancestor 4 n)
  simp only [← ancestor_add, Nat.reduceAdd] at followed high small
  have sum := descend_four_add (Nat.le_of_lt small)
  rw [high] at sum
  have := descend_restOf 4 n; have := descend_restOf 8 n; have := fan_cases (ancestor 8 n)
  have := ancestor_spec 8 n; have := descend_eight_succ (ancestor 8 n)
  have index : descend 4 (restOf 4 (ancestor 4 n)) + restOf 4 n = restOf 8 n := by omega
  run [block_of, leading_eq early, strides_of_last, stridesOf, Nat.reduceMul, followed, follow.eq_1,
    Nat.mod_eq_of_lt, before_eq, ancestor_zero, index]

end Chunks
end
end Queens.Model
