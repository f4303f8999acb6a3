import Queens.Model.Code
import Queens.Proof.Golden
import Queens.Proof.Runtime.Returns
/-!
# `over_phi` is exact

Write B for 2^128, and C for the constant ⌊B/φ⌋. The form u² + uv − v² grows with u, and is negative
exactly if u < v/φ. At (C, B) it is between −B and 0. If an integer m were between xC/B and x/φ, the
form would be at most −B² at (xC, xB). That is impossible for x² < B.
-/
namespace Queens.Model

/-- 2^128/φ, as the Rust code rounds it. -/
def SCALED : Nat := HIGH * 2 ^ 64 + LOW

theorem form_mono {u u'} (le : u ≤ u') (v : Nat) : u * u + u * v ≤ u' * u' + u' * v :=
  Nat.add_le_add (Nat.mul_le_mul le le) (Nat.mul_le_mul_right v le)

theorem product_bounds {B C x m : Nat} (low : C * C + C * B < B * B) (high : B * B ≤ C * C + C * B + B)
    (small : x * x < B) (under : m * m + m * x < x * x)
    (over : x * x < (m + 1) * (m + 1) + (m + 1) * x) : B * m ≤ C * x ∧ C * x < B * (m + 1) := by
  have positive : 0 < B := by omega
  constructor
  · refine Nat.le_of_not_lt fun lt => ?_
    have := form_mono (Nat.le_of_lt lt) (x * B)
    have := Nat.mul_le_mul_left (B * B) (Nat.succ_le_of_lt under)
    have := Nat.mul_le_mul_left (x * x) high
    have := Nat.mul_lt_mul_of_pos_right small positive
    grind
  · refine Nat.lt_of_not_le fun le => ?_
    have := form_mono le (x * B)
    have := Nat.mul_lt_mul_of_pos_left over (Nat.mul_pos positive positive)
    have := Nat.mul_le_mul_left (x * x) (Nat.le_of_lt low)
    grind

theorem n_le_S (n) : n ≤ S n := by have := S_slope (Nat.zero_le n); omega

/-- `m` is ⌊xC/B⌋. -/
def IsOverPhi (x m : Nat) : Prop := 2 ^ 128 * m ≤ SCALED * x ∧ SCALED * x < 2 ^ 128 * (m + 1)

theorem S_scaled {n} (fits : n + 1 < 2 ^ 64) :
    IsOverPhi (n + 1) (S n - n) := by
  obtain ⟨m, sum⟩ := Nat.exists_eq_add_of_le (n_le_S n)
  have ⟨below, above⟩ := S_golden n
  rw [sum] at below above ⊢
  rw [Nat.add_sub_cancel_left]
  exact product_bounds (by decide +kernel) (by decide +kernel)
    (Nat.lt_of_lt_of_eq (Nat.mul_lt_mul'' fits fits) (by decide)) (by grind) (by grind)

theorem over_phi_eq {x} (fits : x < 2 ^ 64) : over_phi x = some (SCALED * x / 2 ^ 128) := by
  unfold over_phi SCALED HIGH LOW
  run [Option.some_inj]
  omega

theorem over_phi_succ {n} (fits : n + 1 < 2 ^ 64) : over_phi (n + 1) = some (S n - n) := by
  obtain ⟨_, _⟩ := S_scaled fits
  rw [over_phi_eq fits, Option.some_inj]
  omega

end Queens.Model
