import Queens.Check.Inner
import Queens.Proof.Walk
/-!
# The inner table

An inner copy reads level 4 and writes level 5. Measured from their starts it has written about 3/2
as far as it has read, and level 5 starts at least 3/2 as far along as level 4. So once it has used
up the lead of its seed, it is 12 symbols ahead in any case.
-/
namespace Queens.Inner
noncomputable section

/-- The next column that the copy writes. -/
def column (k : Nat) : Nat := 30 + SEED_SYMBOL_BITS / 2 + total
  (fun j => SYMBOL_BITS.of (entry j) / 2) k

/-- The lookup of byte `k` writes the true symbols, far enough ahead. -/
def Right (k : Nat) : Prop := ∃ count, 3 ≤ count ∧ count ≤ 12 ∧
  SYMBOL_BITS.of (entry k) = 2 * count ∧
  SYMBOLS.of (entry k) = word (column k) count ∧ 30 + 4 * (k + 3) ≤ column k

theorem right_of_check {a b k} {here : Place} (h : a ≤ b)
    (read : 30 + 4 * k = descend 4 a + here.read)
    (written : column k = descend 5 a + here.column)
    (checked : isRight (stretch a b) here (entry k)) :
    Right k := by
  read_kernel [isRight, level_stretch 4 h] at checked
  obtain ⟨fewest, most, bits, inside, symbols, ahead⟩ := checked
  refine ⟨_, fewest, most, bits, ?_, ?_⟩
  · rw [symbols, wordAt_eq (descend_le 4 h) inside, written, descend.eq_2 a 4]
  · have := S_S (descend 3 a); have := S_slope (Nat.zero_le (descend 3 a)); have := S_zero
    rw [descend.eq_2, descend.eq_2] at written
    rw [descend.eq_2] at read
    have : 48 ≤ column k := Nat.le_add_right_of_le (by decide +kernel)
    omega

def meaning : (walk innerNotes).Meaning where
  place k := ⟨base k, 30 + 4 * k, column k, 0, 0⟩
  origin a := ⟨0, descend 4 a, descend 5 a, 0, 0⟩
  Right := Right
  place_read _ := rfl
  place_succ k := by simp [walk, base, column, total, entry, Nat.add_assoc, Nat.mul_add]; rfl
  origin_read _ := ⟨rfl, rfl⟩
  origin_span h := by
    simp [walk, Place.add, level_stretch _ h, length_stretch (descend_le _ h), descend_le _ h]
  next_add _ _ _ := by simp [walk, Place.add, Nat.add_assoc]
  right h measured checked :=
    right_of_check h (congrArg Place.read measured) (congrArg Place.column measured) checked

theorem all_right (k) : Right k :=
  meaning.all_right inner_passes (by simp [meaning, descend_zero]) (by decide +kernel) k

theorem column_eq (k) : column k = 30 + written k := by
  suffices total (SYMBOL_BITS.of <| entry ·) k =
      2 * total (fun j => SYMBOL_BITS.of (entry j) / 2) k by
    rw [column, written]; omega
  induction k with
  | zero => rfl
  | succ k ih =>
    obtain ⟨_, _, _, _, _⟩ := all_right k
    simp only [total]
    omega

theorem seed_eq : SEED_SYMBOLS = word 30 (written 0) := by
  have : isInside (stretch 0 40) 30 (written 0) ∧
      SEED_SYMBOLS = wordAt (stretch 0 40) 30 (written 0) := by
    decide +kernel
  rw [this.2, wordAt_eq (by omega) this.1, S_zero]

theorem correct : Correct := by
  refine ⟨by decide +kernel, seed_eq, fun k => ?_⟩
  obtain ⟨count, fewest, most, bits, symbols, ahead⟩ := all_right k
  rw [column_eq] at symbols ahead
  exact ⟨count, fewest, most, bits, symbols, by omega⟩

end
end Queens.Inner
