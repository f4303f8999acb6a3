import Queens.Proof.Lines
import Queens.Proof.Runtime.Bases
import Queens.Proof.Runtime.Golden
/-!
# The search vicinities contain the queen of each line

Both S(n) − n and the results of `over_phi` are products with one constant, rounded down. A row is
within a few units of S(n) or of S(n) − n. So each claim is a linear inequality with fixed
coefficients.
-/
namespace Queens.Model

def Range.Has (columns : Range) (n : Nat) : Prop := columns.start ≤ n ∧ n < columns.end

def Candidates.Has (line : Candidates) (n : Nat) : Prop := line.1.Has n ∨ line.2.Has n

theorem over_phi_spec {x} (fits : x < 2 ^ 64) : Returns (over_phi x) fun m => IsOverPhi x m ∧ m ≤ x := by
  refine ⟨_, over_phi_eq fits, ?_⟩
  unfold IsOverPhi SCALED HIGH LOW
  omega

/-- The bounds of a row, with `m` for S(n) − n. -/
theorem row_bounds {n} (early : n ≤ LAST_COLUMN) : ∃ m, IsOverPhi (n + 1) m ∧ n + 1000 < 2 ^ 64 ∧
    (n < q n ∧ m + n ≤ q n + 1 ∧ q n ≤ m + n + 1 ∨ q n ≤ n ∧ m ≤ q n + 3 ∧ q n ≤ m + 4) := by
  have := last_lt; have := row_cases n; have := (lift_eq n).1; have := n_le_S n
  exact ⟨S n - n, S_scaled (by omega), by omega, by rw [q_eq_row]; omega⟩

theorem Vicinity.around_spec (vicinity : Vicinity) (column) (short : vicinity.after < 100) :
    Returns (vicinity.around column) fun columns => ∀ n, n + 1000 < 2 ^ 64 →
      column ≤ n + vicinity.before ∧ n ≤ column + vicinity.after → columns.Has n := by
  run [around, Range.Has, saturating_add]
  omega

/-- Proves that a column is in a vicinity, from the `IsOverPhi` facts in the context. -/
local macro "within_vicinity" : tactic => `(tactic|
  (simp only [saturating_add, UPPER_ON_ROW, LOWER_ON_ROW, UPPER_ON_DIAGONAL, LOWER_ON_DIAGONAL,
     UPPER_ON_ANTIDIAGONAL, LOWER_ON_ANTIDIAGONAL]
   unfold IsOverPhi SCALED HIGH LOW at *
   constructor <;> omega))

theorem columns_on_row_spec {y} (fits : y < 2 ^ 64) :
    Returns (columns_on_row y) fun line => ∀ n ≤ LAST_COLUMN, q n = y → line.Has n := by
  obtain ⟨part, found, _, _⟩ := over_phi_spec fits
  run [columns_on_row, times_phi, found]
  refine (Vicinity.around_spec _ _ (by decide)).bind fun _ upper =>
    (Vicinity.around_spec _ _ (by decide)).bind fun _ lower => returns_some.2 fun n early _ => ?_
  obtain ⟨m, _, small, _ | _⟩ := row_bounds early
  · exact .inl (upper n small (by within_vicinity))
  · exact .inr (lower n small (by within_vicinity))

theorem columns_on_diagonal_spec {x y} (x_fits : x < 2 ^ 64) (y_fits : y < 2 ^ 64) :
    Returns (columns_on_diagonal x y) fun line => ∀ n ≤ LAST_COLUMN, q n + x = y + n → line.Has n := by
  by_cases above : x ≤ y
  · obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_le above
    obtain ⟨part, found, _, _⟩ := @over_phi_spec d (by omega)
    run [columns_on_diagonal, times_phi, Nat.add_sub_cancel_left, found]
    refine (Vicinity.around_spec _ _ (by decide)).bind fun _ upper => returns_some.2 fun n early _ => ?_
    obtain ⟨m, _, small, _ | _⟩ := row_bounds early
    · exact .inl (upper n small (by within_vicinity))
    · have := lower_iff n
      have : n = 0 := by simp only [Lower, Upper] at this; omega
      exact .inl (upper n small (by within_vicinity))
  · obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_le (Nat.le_of_not_le above)
    obtain ⟨part, found, _, _⟩ := @over_phi_spec d (by omega)
    run [columns_on_diagonal, times_phi, Nat.add_sub_cancel_left, found]
    refine (Vicinity.around_spec _ _ (by decide)).bind fun _ lower => returns_some.2 fun n early _ => ?_
    obtain ⟨m, _, small, _ | _⟩ := row_bounds early
    · omega
    · exact .inr (lower n small (by within_vicinity))

theorem columns_on_antidiagonal_spec {x y} (x_fits : x < 2 ^ 64) (y_fits : y < 2 ^ 64) :
    Returns (columns_on_antidiagonal x y) fun line =>
      ∀ n ≤ LAST_COLUMN, q n + n = y + x → line.Has n := by
  obtain ⟨x_part, x_found, _, _⟩ := over_phi_spec x_fits
  obtain ⟨y_part, y_found, _, _⟩ := over_phi_spec y_fits
  run [columns_on_antidiagonal, x_found, y_found]
  refine (Vicinity.around_spec _ _ (by decide)).bind fun _ upper =>
    (Vicinity.around_spec _ _ (by decide)).bind fun _ lower => returns_some.2 fun n early _ => ?_
  obtain ⟨m, _, small, _ | _⟩ := row_bounds early
  · exact .inl (upper n small (by within_vicinity))
  · exact .inr (lower n small (by within_vicinity))

end Queens.Model
