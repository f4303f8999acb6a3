import Queens.Statements
/-!
# Bits of numbers

The tables, and the queen word in the kernel, are large numbers. The proofs depend only on which
bits of a part of such a number are set.
-/
namespace Queens

theorem bits_eq_div (n shift width) : bits n shift width = n / 2 ^ shift % 2 ^ width := by
  rw [← Nat.shiftRight_eq_div_pow, ← Nat.and_two_pow_sub_one_eq_mod]; rfl

theorem testBit_bits (n shift width i) :
    (bits n shift width).testBit i = (decide (i < width) && n.testBit (shift + i)) := by
  simp [bits_eq_div, ← Nat.shiftRight_eq_div_pow]

theorem bits_lt (n shift width) : bits n shift width < 2 ^ width :=
  bits_eq_div .. ▸ Nat.mod_lt _ (Nat.two_pow_pos _)

/-- A bit range of a bit range. -/
theorem bits_bits {n shift width shift' width'} (within : shift' + width' ≤ width) :
    bits (bits n shift width) shift' width' = bits n (shift + shift') width' := by
  refine Nat.eq_of_testBit_eq fun i => ?_
  simp only [testBit_bits]
  grind

/-- A symbol is its two bits. -/
theorem bits_two (n shift) :
    bits n shift 2 = 2 * (n.testBit (shift + 1)).toNat + (n.testBit shift).toNat := by
  simp only [bits_eq_div, Nat.toNat_testBit, Nat.pow_succ 2 shift, ← Nat.div_div_eq_div_mul]
  omega

/-- A byte is its four symbols. -/
theorem byte_eq_symbols {byte} (h : byte < 2 ^ 8) :
    byte = bits byte 0 2 + 4 * bits byte 2 2 + 16 * bits byte 4 2 + 64 * bits byte 6 2 := by
  simp only [bits_eq_div]
  omega

theorem Words.get_eq (words : Words) (index) :
    words.get index = bits words.digits (words.width * index) words.width := rfl

end Queens
