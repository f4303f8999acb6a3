import Queens.Statements
/-!
# The sign of a + bφ

This proof does not use real numbers. Multiplying a + bφ by φ gives b + (a + b)φ and keeps its sign.
After enough such steps, both parts of a positive number are positive. That is the definition used
here. It is closed under sums, and the form a² + ab − b² relates it to `BelowPhi`.
-/
namespace Queens

/-- a + bφ > 0. -/
inductive Positive : Int → Int → Prop
  | parts {a b} : 0 < a → 0 < b → Positive a b
  | step {a b} : Positive b (a + b) → Positive a b

namespace Positive
variable {a b c d : Int}

theorem congr (h : Positive a b) (first : a = c) (second : b = d) : Positive c d :=
  first ▸ second ▸ h

theorem times_phi (h : Positive a b) : Positive b (a + b) := by
  cases h with
  | parts => exact .parts (by omega) (by omega)
  | step h => exact h

theorem add_parts (h : Positive a b) (first : 0 ≤ c) (second : 0 ≤ d) : Positive (a + c) (b + d) := by
  induction h generalizing c d with
  | parts => exact .parts (by omega) (by omega)
  | step _ ih => exact .step ((ih (d := c + d) second (by omega)).congr rfl (by omega))

theorem add (h : Positive a b) (other : Positive c d) : Positive (a + c) (b + d) := by
  induction other generalizing a b with
  | parts => exact h.add_parts (by omega) (by omega)
  | step _ ih => exact .step ((ih h.times_phi).congr rfl (by omega))

theorem of_multiple {factor : Int} (positive : 0 < factor) (h : Positive c d)
    (first : c = factor * a) (second : d = factor * b) : Positive a b := by
  induction h generalizing a b with
  | parts c d =>
    subst first second
    exact .parts (Int.pos_of_mul_pos_right c positive) (Int.pos_of_mul_pos_right d positive)
  | step _ ih => exact .step (ih second (by rw [Int.mul_add, first, second]))

/-- φ^(k+1) is `(power k).1 + (power k).2 * φ`. -/
def power : Nat → Nat × Nat
  | 0 => (0, 1)
  | k + 1 => ((power k).2, (power k).1 + (power k).2)

/-- Many steps at once. -/
theorem of_power (k) {f g : Nat} (fibonacci : power k = (f, g))
    (h : Positive (f * a + g * b) (g * a + (f + g) * b)) : Positive a b := by
  induction k generalizing f g with
  | zero => cases fibonacci; exact .step (h.congr (by omega) (by omega))
  | succ k ih => cases fibonacci; exact ih rfl (.step (h.congr (by grind) (by grind)))

/-- The form changes its sign at each step. -/
theorem form (h : Positive a b) : (0 < a ∨ 0 < b) ∧
    (a ≤ 0 → a * a + a * b < b * b) ∧ (b ≤ 0 → b * b < a * a + a * b) := by
  induction h with
  | parts => omega
  | @step a b _ ih =>
    have := @Int.mul_nonpos_of_nonpos_of_nonneg a (a + b)
    have := @Int.mul_pos b b
    grind

theorem belowPhi {b : Nat} (h : Positive (-a) b) : BelowPhi a b := by
  have := h.form
  grind [BelowPhi]

theorem not_belowPhi {b : Nat} (h : Positive a (-b)) : ¬BelowPhi a b := by
  have := h.form
  grind [BelowPhi]

end Positive
end Queens
