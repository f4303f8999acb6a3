import Queens.Proof.Lines
import Queens.Proof.Runtime.Automaton.Row
/-!
# `upper_count` is correct

The upper queens take the upper diagonals in order. So the number of upper queens through a column is
the highest diagonal that is taken by then, which is that of the latest upper queen.
-/
namespace Queens

theorem q_zero : q 0 = 0 := by rw [q_eq_row]; decide +kernel

theorem upperCount_zero : upperCount 0 = 0 := by simp [upperCount, total, Upper, q_zero]

theorem upperCount_succ (n) :
    upperCount (n + 1) = upperCount n + if n + 1 < q (n + 1) then 1 else 0 := by
  rw [upperCount, total]; congr

theorem highest_diagonal (n) : (∀ i ≤ n, q i ≤ i + upperCount n) ∧
    (∃ i ≤ n, q i = i + upperCount n) ∧ (Upper n → q n = n + upperCount n) := by
  induction n with
  | zero => simp [upperCount_zero, q_zero]
  | succ n ih =>
    obtain ⟨bounded, ⟨i, _, _⟩, -⟩ := ih
    rw [upperCount_succ, Upper]
    split
    next upper =>
      obtain ⟨lower, taken⟩ := q_eq_row ▸ @upper_diagonals_in_order (n + 1) (q_eq_row ▸ upper)
      have next : q (n + 1) = n + 1 + (upperCount n + 1) := by
        have := lower i (by omega); have := taken (upperCount n + 1)
        grind
      exact ⟨by grind, ⟨_, Nat.le_refl _, next⟩, fun _ => next⟩
    next => exact ⟨by grind, ⟨i, by omega, by omega⟩, by omega⟩

theorem Model.upper_count_is_correct : UpperCountCorrect := fun wide n => by
  by_cases early : n ≤ LAST_COLUMN
  case neg => rw [upper_count]; run [row_eq_rowOf, rowOf]
  rw [if_pos early]
  induction n with
  | zero => rw [upper_count]; run [row_eq_rowOf, rowOf, q_zero, upperCount_zero]; rfl
  | succ n ih =>
    rw [upper_count]
    by_cases upper : n + 1 < q (n + 1)
    · have := (highest_diagonal (n + 1)).2.2 upper
      run [row_eq_rowOf, rowOf, toNat_q early]
      congr 2; omega
    · have : q (n + 1) < n + 1 := (lower_iff _).2 ⟨by omega, upper⟩
      run [row_eq_rowOf, rowOf, toNat_q early, upperCount_succ]
      exact ih (by omega)

end Queens
