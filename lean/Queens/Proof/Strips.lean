import Queens.Kernel.Strips
import Queens.Proof.Codes
/-!
# What the check of a strip means

The rows of a level come from its own states. Its lower rows are measured from the start of the
level above it, and its upper rows from the start of the level below.

A symbol also records whether an upper queen is in its *row*. That queen's column is on the level
above, because its row is within 1 of its column's first child. So two levels determine the queen
word on the lower level, except at its two ends.
-/
namespace Queens
noncomputable section

variable {a b : Nat}

/-! ## The word -/

theorem symbol_eq (h : a ≤ b) {j} (low : a = 0 ∨ 1 ≤ j) (high : S a + j + 1 < S b) :
    bits (wordUnder (stretch a b)) (2 * j + 6) 2 = σ (S a + j) := by
  have inColumn : (wordUnder (stretch a b)).testBit (2 * j + 6 + 1) ↔ Upper (S a + j) := by
    rw [testBit_wordUnder h, Upper, q_eq_row]
    refine ⟨?_, fun upper => .inl ⟨S a + j, by omega, by omega, upper, by omega⟩⟩
    rintro (⟨i, _, _, upper, _⟩ | ⟨_, _, _, _, _⟩)
    · rwa [show S a + j = i by omega]
    · omega
  have inRow : (wordUnder (stretch a b)).testBit (2 * j + 6) ↔ ∃ i, Upper i ∧ q i = S a + j := by
    simp only [testBit_wordUnder h, Upper, q_eq_row]
    constructor
    · rintro (⟨_, _, _, _, _⟩ | ⟨i, _, _, upper, _⟩)
      · omega
      · exact ⟨i, upper, by omega⟩
    · rintro ⟨i, upper, inRow⟩
      have := upper_row_near upper a; have := upper_row_near upper b
      exact .inr ⟨i, by omega, by omega, upper, by omega⟩
  simp only [bits_two, σ, ← inColumn, ← inRow]
  cases Nat.testBit _ (2 * j + 6 + 1) <;> cases Nat.testBit _ (2 * j + 6) <;> rfl

variable {atOrigin : Bool}

/-- Each symbol of `wordAt` is the true one. -/
theorem bits_wordAt (h : a ≤ b) (origin : atOrigin → a = 0) {j count}
    (inside : isInside atOrigin (summaryOf a b) j count) {i} (among : i < count) :
    bits (wordAt (summaryOf a b) j count) (2 * i) 2 = σ (S a + j + i) := by
  read_kernel [isInside, summaryOf, Bool.or'_eq_or, Bool.or_eq_true, wordAt] at inside ⊢
  rw [bits_bits (by omega), Nat.add_right_comm, ← Nat.mul_add, symbol_eq h (by grind) (by omega),
    Nat.add_assoc]

theorem wordAt_eq_input (h : a ≤ b) (origin : atOrigin → a = 0) {j k}
    (inside : isInside atOrigin (summaryOf a b) j 4) (read : 4 * k = S a + j) :
    wordAt (summaryOf a b) j 4 = input k := by
  have symbol := @bits_wordAt _ _ _ h origin _ _ inside
  have byte : wordAt (summaryOf a b) j 4 < 2 ^ 8 := bits_lt ..
  rw [byte_eq_symbols byte, input, read,
    symbol (i := 0) (by omega), symbol (i := 1) (by omega), symbol (i := 2) (by omega),
    symbol (i := 3) (by omega)]
  rfl

/-! ## The strip -/

variable {table : Table} {k : Nat} {here : Place}

/-- `here` is the place of strip `k`, measured from the levels under column `a`. -/
structure Table.StandsAt (table : Table) (k a : Nat) (here : Place) : Prop where
  column : table.before LEN k = S a + here.column
  lower : table.before LOWER_ADVANCE k = a + here.lower
  upper : table.before UPPER_ADVANCE k = S (S a) + here.upper

theorem rows_of_check (h : a ≤ b) (stands : table.StandsAt k a here)
    (inPools : isInPools table (table.entry k))
    (checked : rowsAreRight table (summaryOf (S a) (S b)) here (table.entry k)) :
    table.WritesRows k := by
  read_kernel [isInPools] at inPools
  obtain ⟨notEmpty, inCodes, -⟩ := inPools
  refine ⟨notEmpty, Words.hasBytes.le inCodes, fun i inStrip => ?_⟩
  rw [stands.column, stands.lower, stands.upper, rows_of_codes (S_le_S h) checked inStrip,
    Words.byteAt_bytes inCodes inStrip, S_S, Nat.add_sub_cancel_left]

theorem symbols_of_check (h : a ≤ b) (origin : atOrigin → a = 0) (stands : table.StandsAt k a here)
    (inPools : isInPools table (table.entry k))
    (checked : symbolsAreRight table atOrigin (summaryOf a b) here.column (table.entry k)) :
    table.WritesSymbols k := by
  read_kernel [isInPools, symbolsAreRight] at inPools checked
  obtain ⟨-, -, width, short, inPool⟩ := inPools
  obtain ⟨inside, same⟩ := checked
  refine ⟨short, inPool, fun i inStrip => ?_⟩
  rw [stands.column, ← bits_wordAt h origin inside inStrip, ← same, Words.get_eq, width,
    bits_bits (by omega), bits_bits (by omega)]
  congr 1
  omega

/-- Strip `k` is correct if it passes the kernel's check below the columns from `a` to `b`. -/
theorem strip_of_check {depth} (h : a ≤ b) (origin : atOrigin → descend depth a = 0)
    (stands : table.StandsAt k (descend depth a) here)
    (checked : stripIsRight table atOrigin depth (stretch a b) here (table.entry k)) :
    table.WritesRows k ∧ table.WritesSymbols k := by
  read_kernel [stripIsRight, summary_stretch _ h] at checked
  obtain ⟨inPools, rows, symbols⟩ := checked
  exact ⟨rows_of_check (descend_le depth h) stands inPools rows,
    symbols_of_check (descend_le depth h) origin stands inPools symbols⟩

end
end Queens
