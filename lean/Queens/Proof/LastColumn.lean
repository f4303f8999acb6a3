import Queens.Proof.Witness
/-!
# The last column

No row is more than 1 above its column's first child, and first children grow with the column. So
it is enough to look at the first child of one column near the end, and at the rows after that one.
-/
namespace Queens

theorem q_le_S (n) : q n ≤ S n + 1 := by
  have := row_cases n; have := S_slope (Nat.zero_le n); have := S_zero
  rw [q_eq_row]
  omega

theorem rows_fit_through_last_column : LastColumn := by
  obtain ⟨safe, near, spelled⟩ : ∃ safe, safe + 2 = LAST_COLUMN ∧
      (∀ i < 4, IsSpelled 92 (safe + i)) ∧ value 1 (digitsOf 92 safe) + 1 < 2 ^ 64 ∧
      rowAt 92 (safe + 1) < 2 ^ 64 ∧ rowAt 92 (safe + 2) < 2 ^ 64 ∧ 2 ^ 64 ≤ rowAt 92 (safe + 3) :=
    ⟨LAST_COLUMN - 2, by decide +kernel⟩
  obtain ⟨spelled, child, secondLast, last, past⟩ := spelled
  rw [LastColumn, ← near]
  refine ⟨fun n _ => ?_, (spelled 3 (by omega)).q_eq ▸ past⟩
  obtain early | rfl | rfl : n ≤ safe ∨ n = safe + 1 ∨ n = safe + 2 := by omega
  · have : value 1 (digitsOf 92 safe) = S safe := (spelled 0 (by omega)).reached.shifted_eq
    have := q_le_S n; have := S_le_S early
    omega
  · rwa [(spelled 1 (by omega)).q_eq]
  · rwa [(spelled 2 (by omega)).q_eq]

end Queens
