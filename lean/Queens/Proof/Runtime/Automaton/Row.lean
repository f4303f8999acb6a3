import Queens.Proof.Runtime.Automaton.Chunks
/-!
# `row` is correct

Both kinds of target find the node of the column, and that node has the code of its row.
-/
namespace Queens.Model

theorem row_eq_rowOf (wide n) : row wide n = some (rowOf n) := by
  have := last_lt
  unfold Model.row rowOf
  by_cases early : n ≤ LAST_COLUMN
  · rw [if_neg (Nat.not_lt.2 early), if_pos early, of_column_eq (by omega),
      Chunks.node_of_eq (by omega), Digits.node_of_eq (by omega), ite_self]
    run [signed_row, single_eq]
  · rw [if_pos (Nat.not_le.1 early), if_neg early]

theorem row_is_correct : RowCorrect := fun wide n => ⟨_, row_eq_rowOf wide n, toNat_rowOf n⟩

end Queens.Model
