import Queens.Proof.Runtime.Automaton.Codes
/-!
# `Digits` reads the digits

While `k` digits are left, the automaton is at the ancestor without them, and `rest` is their value.
-/
namespace Queens.Model

theorem ancestor_of_small {k n} (small : n < weight k) : ancestor k n = 0 ∧ restOf k n = n := by
  have zero := @ancestor_eq_zero k n (by rwa [descend_one])
  exact ⟨zero, by rw [restOf, zero, descend_zero]; rfl⟩

theorem ancestor_of_u64 {n} (fits : n < 2 ^ 64) : ancestor 92 n = 0 ∧ restOf 92 n = n :=
  ancestor_of_small (Nat.lt_of_lt_of_le fits (by decide +kernel))

namespace Digits

/-- The weights of the next two of `k` digits. Their sum is `weight k`. -/
def weightsAt : Nat → Nat × Nat
  | 0 => (1, 0)
  | k + 1 => ((weightsAt k).1 + (weightsAt k).2, (weightsAt k).1)

theorem weightsAt_succ : ∀ k, (weightsAt (k + 1)).1 = weight k
  | 0 => rfl
  | 1 => rfl
  | k + 2 => by rw [weight, ← weightsAt_succ (k + 1), ← weightsAt_succ k]; rfl

/-- The reader of `n` when `k` digits are left. -/
noncomputable def «at» (n k : Nat) : Digits := ⟨restOf k n, weightsAt k⟩

theorem of_eq {n} (fits : n < 2 ^ 64) : of n = .at n 92 := by
  have : (FIRST_WEIGHTS.get 0, FIRST_WEIGHTS.get 1) = weightsAt 92 := by decide +kernel
  rw [of, Digits.at, (ancestor_of_u64 fits).2, this]

theorem next_spec (n k) : Returns (Digits.at n (k + 1)).next fun (one, digits) =>
    digits = .at n k ∧ (nodeAt (ancestor (k + 1) n)).step one = some (nodeAt (ancestor k n)) := by
  have digit := next_digit k n
  have first : (weightsAt k).1 + (weightsAt k).2 = weight k := weightsAt_succ k
  have second : minus (weight k) (weightsAt k).1 = some (weightsAt k).2 := by
    rw [minus_eq (by omega)]; congr 1; omega
  simp only [next, Digits.at, weightsAt, first, second] at digit ⊢
  split at digit
  next one => simp [one, step_true, digit, minus, returns_some]
  next zero => simp [zero, step_false, digit, minus, returns_some]

theorem node_loop_eq {n} (fits : n < 2 ^ 64) (count) : ∀ left, count + left = 92 →
    node_loop (of n) count = some (nodeAt (ancestor left n), .at n left) := by
  induction count with
  | zero =>
    intro left sum
    obtain rfl : left = 92 := by omega
    rw [node_loop, of_eq fits, (ancestor_of_u64 fits).1, start_eq]
  | succ read ih =>
    intro left sum
    obtain ⟨⟨_, _⟩, found, rfl, steps⟩ := next_spec n left
    run [node_loop, ih (left + 1) (by omega), found, steps]

theorem node_of_eq {n} (fits : n < 2 ^ 64) : node_of n = some (nodeAt n) := by
  rw [node_of, node_loop_eq fits LEN 0 rfl, ancestor_zero]; rfl

end Digits
end Queens.Model
