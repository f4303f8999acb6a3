import Queens.Kernel.Strips
import Queens.Proof.Bits
import Queens.Proof.Greedy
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

theorem testBit_wordUnder (h : a ≤ b) (x) : (wordUnder (stretch a b)).testBit x ↔
    (∃ i, S a ≤ i ∧ i < S b ∧ Upper i ∧ 2 * (i - S a) + 1 = x) ∨
    ∃ i, a ≤ i ∧ i < b ∧ Upper i ∧ 2 * q i = 2 * S a + x := by
  read_kernel [wordUnder, Nat.testBit_or, Bool.or_eq_true, Nat.testBit_shiftRight, grow_stretch h,
    testBit_lines h, testBit_lines (S_le_S h), isUpper_iff, Upper, q_eq_row]
  refine or_congr Iff.rfl (exists_congr fun i => ?_)
  have := @upper_row i; have := @S_le_S a i
  omega

theorem symbol_eq (h : a ≤ b) {j} (low : a = 0 ∨ 1 ≤ j) (high : S a + j + 1 < S b) :
    bits (wordUnder (stretch a b)) (2 * j) 2 = σ (S a + j) := by
  have inColumn : (wordUnder (stretch a b)).testBit (2 * j + 1) ↔ Upper (S a + j) := by
    rw [testBit_wordUnder h]
    refine ⟨?_, fun upper => .inl ⟨S a + j, by omega, by omega, upper, by omega⟩⟩
    rintro (⟨i, _, _, upper, _⟩ | ⟨_, _, _, _, _⟩)
    · rwa [show S a + j = i by omega]
    · omega
  have inRow : (wordUnder (stretch a b)).testBit (2 * j) ↔ ∃ i, Upper i ∧ q i = S a + j := by
    rw [testBit_wordUnder h]
    constructor
    · rintro (⟨_, _, _, _, _⟩ | ⟨i, _, _, upper, _⟩)
      · omega
      · exact ⟨i, upper, by omega⟩
    · rintro ⟨i, upper, inRow⟩
      have near := upper_row_near (q_eq_row ▸ upper : i < row i)
      have := near a; have := near b; have := congrFun q_eq_row i
      exact .inr ⟨i, by omega, by omega, upper, by omega⟩
  simp only [bits_two, σ, ← inColumn, ← inRow]
  cases Nat.testBit _ (2 * j + 1) <;> cases Nat.testBit _ (2 * j) <;> rfl

variable {atOrigin : Bool}

/-- Each symbol of `wordAt` is the true one. -/
theorem bits_wordAt (h : a ≤ b) (origin : atOrigin → a = 0) {j count}
    (inside : isInside atOrigin (stretch a b) j count) {i} (among : i < count) :
    bits (wordAt (stretch a b) j count) (2 * i) 2 = σ (S a + j + i) := by
  read_kernel [isInside, children_stretch h, Bool.or'_eq_or, Bool.or_eq_true, wordAt] at inside ⊢
  rw [bits_bits (by omega), ← Nat.mul_add, symbol_eq h (by grind) (by omega), Nat.add_assoc]

theorem wordAt_eq_input (h : a ≤ b) (origin : atOrigin → a = 0) {j k}
    (inside : isInside atOrigin (stretch a b) j 4) (read : 4 * k = S a + j) :
    wordAt (stretch a b) j 4 = input k := by
  have symbol := @bits_wordAt _ _ _ h origin _ _ inside
  have byte : wordAt (stretch a b) j 4 < 2 ^ 8 := bits_lt ..
  rw [byte_eq_symbols byte, input, read,
    symbol (i := 0) (by omega), symbol (i := 1) (by omega), symbol (i := 2) (by omega),
    symbol (i := 3) (by omega)]
  rfl

/-! ## The strip -/

theorem row_of_check {n lower upper code} (h : S a ≤ n)
    (checked : codeIsRight lower upper code (state n) (stretch (S a) n)) :
    q n = rowOfCode (a + lower) (S (S a) + upper) code := by
  have biases : LOWER_BIAS = -124 ∧ UPPER_BIAS = 1 := by decide +kernel
  have := S_S a; have := S_le_S h
  rw [q_eq_row, rowOfCode]
  obtain ⟨side, _⟩ | ⟨side, _⟩ := row_cases n <;>
    read_kernel [codeIsRight, side, length_stretch h, children_stretch h] at checked <;>
    omega

variable {table : Table} {k : Nat} {here : Place}

/-- `here` is the place of strip `k`, measured from the levels under column `a`. -/
structure Table.StandsAt (table : Table) (k a : Nat) (here : Place) : Prop where
  column : table.before LEN k = S a + here.column
  lower : table.before LOWER_ADVANCE k = a + here.lower
  upper : table.before UPPER_ADVANCE k = S (S a) + here.upper

theorem rows_of_check (h : a ≤ b) (stands : table.StandsAt k a here)
    (checked : rowsAreRight table.CODES (grow (stretch a b)) here (table.entry k)) :
    table.WritesRows k := by
  read_kernel [rowsAreRight, grow_stretch h] at checked
  obtain ⟨notEmpty, inCodes, fits, all⟩ := checked
  refine ⟨notEmpty, inCodes, fun i inStrip => ?_⟩
  have code := allLast_dropLast (S_le_S h) fits all i inStrip
  rw [bits_bits (by rw [← Nat.mul_succ]; exact Nat.mul_le_mul_left _ inStrip), ← Nat.mul_add]
    at code
  rw [stands.column, stands.lower, stands.upper]
  exact row_of_check (by omega) code

theorem symbols_of_check (h : a ≤ b) (origin : atOrigin → a = 0) (stands : table.StandsAt k a here)
    (checked : symbolsAreRight table atOrigin (stretch a b) here.column (table.entry k)) :
    table.WritesSymbols k := by
  read_kernel [symbolsAreRight] at checked
  obtain ⟨width, short, inPool, inside, same⟩ := checked
  refine ⟨short, inPool, fun i inStrip => ?_⟩
  rw [stands.column, ← bits_wordAt h origin inside inStrip, ← same, Words.get_eq, width,
    bits_bits (by omega), bits_bits (by omega)]
  congr 1
  omega

/-- Strip `k` is correct if it passes the kernel's check below the columns from `a` to `b`. -/
theorem strip_of_check (h : a ≤ b) (origin : atOrigin → a = 0) (stands : table.StandsAt k a here)
    (checked : stripIsRight table atOrigin (stretch a b) here (table.entry k)) :
    table.WritesRows k ∧ table.WritesSymbols k := by
  read_kernel [stripIsRight] at checked
  exact ⟨rows_of_check h stands checked.1, symbols_of_check h origin stands checked.2⟩

end
end Queens
