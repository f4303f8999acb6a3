import Queens.Proof.Runtime.Automaton.Codes
/-!
# `Digits` reads the digits

While `s` strides are left, the automaton is at the ancestor without the last 4s digits, and `rest`
is the value of those digits.
-/
namespace Queens.Model

theorem weight_le {j k} (le : j ≤ k) : weight j ≤ weight k := by
  induction le with
  | refl => exact Nat.le_refl _
  | @step k _ ih => exact Nat.le_trans ih (by rw [← descend_one, ← descend_one]; exact n_le_S _)

namespace Digits

structure At (digits : Digits) (n s : Nat) : Prop where
  rest : digits.rest = restOf (4 * s) n
  strides : digits.strides = s
  weights : ∀ k, s = k + 1 → digits.weights = (weight (4 * k + 3), weight (4 * k + 2))

theorem of_spec (wide) {n fewest} (fits : n < 2 ^ 64) (few : fewest ≤ 23) :
    Returns (of wide n fewest) fun digits =>
      ∃ s, digits.At n s ∧ fewest ≤ s ∧ s ≤ 23 ∧ ∀ k ≥ 4 * s, ancestor k n = 0 := by
  have enough : ∀ bits ≤ 64, 2 ^ bits ≤ weight (4 * ((9 * bits + 23) / 25)) := by decide +kernel
  have tops : ∀ k < 23, TOP_WEIGHTS.get (2 * (k + 1)) = weight (4 * k + 3) ∧
      TOP_WEIGHTS.get (2 * (k + 1) + 1) = weight (4 * k + 2) := by decide +kernel
  have length : bit_length n ≤ 64 ∧ n < 2 ^ bit_length n := by
    unfold bit_length
    split
    next => omega
    next positive => exact ⟨(Nat.log2_lt positive).2 fits, Nat.lt_log2_self⟩
  simp only [of]
  generalize same : max (if wide then (9 * bit_length n + 23) / 25 else STRIDES) fewest = s
  have : (9 * bit_length n + 23) / 25 ≤ s ∧ fewest ≤ s ∧ s ≤ 23 := by
    unfold STRIDES at same; split at same <;> omega
  have zeros (k) (high : k ≥ 4 * s) : ancestor k n = 0 := by
    have := enough _ length.1; have := @weight_le (4 * ((9 * bit_length n + 23) / 25)) k (by omega)
    exact ancestor_eq_zero (by rw [descend_one]; omega)
  have : TOP_WEIGHTS.size = 48 := rfl
  run [Words.get?]
  refine ⟨s, ⟨by simp [restOf, zeros, descend_zero], rfl, ?_⟩, by omega, by omega, zeros⟩
  rintro k rfl
  simp only [tops k (by omega)]

theorem next_weights_eq (k) : next_weights (weight (k + 3)) (weight (k + 2)) = (weight (k + 1), weight k) := by
  have : weight (k + 3) = weight (k + 2) + weight (k + 1) := rfl
  have : weight (k + 2) = weight (k + 1) + weight k := rfl
  simp only [next_weights, wrapping_sub]; grind

theorem take_pair_spec (k n) :
    Returns (take_pair (restOf (k + 2) n) (weight (k + 1)) (weight k)) fun (rest, v) =>
      rest = restOf k n ∧ v ≤ 2 ∧ ancestor k n = S (S (ancestor (k + 2) n)) + v := by
  have first := next_digit (k + 1) n; have second := next_digit k n
  have := @S_second (ancestor (k + 2) n); have := weight_le (Nat.le_add_right k 1)
  simp only [Nat.add_assoc, Nat.reduceAdd] at first second
  by_cases high : weight (k + 1) ≤ restOf (k + 2) n <;> by_cases low : weight k ≤ restOf (k + 2) n <;>
    simp [take_pair, minus, high, low, returns_some] <;> grind

theorem next_stride_spec {digits : Digits} {n s} (h : digits.At n (s + 1)) :
    Returns digits.next_stride fun (v, digits) => v = restOf 4 (ancestor (4 * s) n) ∧ digits.At n s := by
  obtain ⟨⟨_, high⟩, first, rfl, _, middle⟩ := take_pair_spec (4 * s + 2) n
  obtain ⟨⟨_, low⟩, second, rfl, _, last⟩ := take_pair_spec (4 * s) n
  simp only [Nat.add_assoc, Nat.reduceAdd] at first middle
  run [next_stride, h.weights s rfl, h.rest, h.strides, take_stride, next_weights_eq, Nat.mul_add,
    Nat.mul_one, first, second]
  refine ⟨?_, rfl, rfl, ?_⟩
  · have within := (ancestor_spec 2 (ancestor (4 * s + 2) n)).2
    rw [← ancestor_add, show 2 + (4 * s + 2) = 4 * s + 4 by omega] at within
    rw [restOf, ← ancestor_add, Nat.add_comm 4]
    generalize ancestor (4 * s + 4) n = p at *
    have sum := (@S_add 1 p high (by simp only [descend] at *; omega)).1
    have small : ∀ high ≤ 2, S high + high = 3 * high - high / 2 := by decide +kernel
    have := small high (by omega); have := S_S (S (S p))
    rw [S_S, middle] at last
    simp only [descend] at *
    omega
  · rintro k rfl
    exact next_weights_eq (4 * k + 2)

end Digits

/-- One stride of the automaton. -/
theorem stride_ancestor (wide n s) :
    (nodeAt (ancestor (4 * (s + 1)) n)).stride wide (restOf 4 (ancestor (4 * s) n)) =
      some (nodeAt (ancestor (4 * s) n)) := by
  rw [show 4 * (s + 1) = 4 + 4 * s by omega, ancestor_add, stride_eq]

end Queens.Model
