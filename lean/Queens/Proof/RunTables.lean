import Queens.Check.Small
import Queens.Check.Wide
import Queens.Proof.Walk
/-!
# The tables of runs

A table of fused copies reads level 4, and writes as many levels further down as it has copies. The
lower rows of that level are measured from the start of the level above it, and the upper rows from
the start of the level below. The first run needs no input, and is checked by itself.
-/
namespace Queens.RunTable
noncomputable section

theorem bits_bits {n shift width shift' width'} (within : shift' + width' ≤ width) :
    bits (bits n shift width) shift' width' = bits n (shift + shift') width' := by
  change ((n >>> shift % 2 ^ width) >>> shift') % 2 ^ width' = n >>> (shift + shift') % 2 ^ width'
  refine Nat.eq_of_testBit_eq fun i => ?_
  simp only [Nat.testBit_mod_two_pow, Nat.testBit_shiftRight]
  grind

theorem row_of_check {a n lower upper code} (h : S a ≤ n)
    (checked : codeIsRight lower upper code (state n) (stretch (S a) n)) :
    q n = rowOfCode (a + lower) (S (S a) + upper) code := by
  have biases : LOWER_BIAS = -124 ∧ UPPER_BIAS = 1 := by decide +kernel
  have := S_S a; have := S_le_S h
  rw [q_eq_row, rowOfCode]
  obtain ⟨side, _⟩ | ⟨side, _⟩ := row_cases n <;>
    read_kernel [codeIsRight, side, length_stretch h, children_stretch h] at checked <;>
    omega

variable (table : RunTable)

/-- Run `k` is right if the kernel finds it so on the level under the columns from `a` to `b`. -/
theorem run_of_check {a b k} {here : Place} (h : a ≤ b)
    (column : table.before LEN k = S a + here.column)
    (lower : table.before LOWER_ADVANCE k = a + here.lower)
    (upper : table.before UPPER_ADVANCE k = S (S a) + here.upper)
    (checked : isRight table.codes (grow (stretch a b)) here (table.entry k)) :
    table.RunCorrect k := by
  read_kernel [isRight, grow_stretch h] at checked
  obtain ⟨notEmpty, inCodes, fits, all⟩ := checked
  refine ⟨notEmpty, inCodes, fun i inRun => ?_⟩
  have code := allLast_dropLast (S_le_S h) fits all i inRun
  rw [bits_bits (by rw [← Nat.mul_succ]; exact Nat.mul_le_mul_left _ inRun), ← Nat.mul_add] at code
  rw [column, lower, upper]
  exact row_of_check (by omega) code

def meaning (depth notes) : (table.walk depth notes).Meaning where
  place k := ⟨NEXT.of (table.entry k), 30 + 4 * k, table.before LEN (k + 1),
    table.before LOWER_ADVANCE (k + 1), table.before UPPER_ADVANCE (k + 1)⟩
  origin a := ⟨0, descend 4 a, S (descend depth a), descend depth a, S (S (descend depth a))⟩
  Right k := table.RunCorrect (k + 1)
  place_read _ := rfl
  place_succ _ := rfl
  origin_read _ := ⟨rfl, rfl⟩
  origin_span h := by
    have above := descend_le depth h
    simp [walk, Place.add, level_stretch _ h, length_stretch (descend_le _ h), descend_le _ h,
      grow_stretch above, children_stretch, S_le_S above, S_le_S (S_le_S above)]
  next_add _ _ _ := by simp [walk, next, Place.add, Nat.add_assoc]
  right h measured checked :=
    table.run_of_check (descend_le depth h) (congrArg Place.column measured)
      (congrArg Place.lower measured) (congrArg Place.upper measured)
        (level_stretch depth h ▸ checked)

/-- What the kernel checks of the first run, and of the lookups before the first note. -/
def opens (depth : Nat) (notes : Lean.RArray (List Note)) : Bool :=
  isRight table.codes (grow (stretch 0 40)) ⟨0, 0, 0, 0, 0⟩ table.first &&
    (table.walk depth notes).follow (stretch 0 opening) (state opening) (state (opening + 1)) fuel
      ((table.meaning depth notes).place 0)

theorem correct {table : RunTable} {depth notes}
    (passes : HoldsFrom 0 (table.walk depth notes).passes)
    (opens : table.opens depth notes) : ∀ k, table.RunCorrect k := by
  obtain ⟨first, lookups⟩ := Bool.and_eq_true_iff.1 opens
  rintro (_ | k)
  · exact table.run_of_check (Nat.zero_le 40) rfl rfl rfl first
  · exact (table.meaning depth notes).all_right passes
      (by simp [meaning, descend_zero, S_zero]) lookups k

end
end RunTable

theorem small_correct : ∀ k, small.RunCorrect k := RunTable.correct small_passes (by decide +kernel)

theorem wide_correct : ∀ k, wide.RunCorrect k := RunTable.correct wide_passes (by decide +kernel)

end Queens
