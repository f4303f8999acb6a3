import Queens.Proof.Runtime.Automaton.Chunks
/-!
# `row` is correct

Both kinds of target find the node of the column, and that node has the code of its row.
-/
namespace Queens.Model

theorem digits_loop_eq {digits : Digits} {n s} (h : digits.At n s) :
    digits_loop digits (nodeAt (ancestor (4 * s) n)) = some (nodeAt n) := by
  induction s generalizing digits with
  | zero => rw [digits_loop, h.strides, ancestor_zero]; rfl
  | succ s ih =>
    obtain ⟨⟨_, next⟩, found, rfl, h'⟩ := Digits.next_stride_spec h
    rw [digits_loop, h.strides]
    run [found, stride_ancestor, ih h']

theorem node_by_digits_eq {n} (fits : n < 2 ^ 64) : node_by_digits n = some (nodeAt n) := by
  obtain ⟨digits, found, s, h, -, -, zeros⟩ := @Digits.of_spec false n 0 fits (by omega)
  have loop := digits_loop_eq h
  rw [zeros _ (Nat.le_refl _), ← start_eq] at loop
  run [node_by_digits, found, loop]

theorem row_eq_rowOf (wide n) : row wide n = some (rowOf n) := by
  have := last_lt
  unfold Model.row rowOf
  by_cases early : n ≤ LAST_COLUMN
  · rw [if_neg (Nat.not_lt.2 early), if_pos early, of_column_eq (by omega),
      Chunks.node_of_eq (by omega), node_by_digits_eq (by omega), ite_self]
    run [signed_row, single_eq]
  · rw [if_pos (Nat.not_le.1 early), if_neg early]

theorem row_is_correct : RowCorrect := fun wide n => ⟨_, row_eq_rowOf wide n, toNat_rowOf n⟩

end Queens.Model
