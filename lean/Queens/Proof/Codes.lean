import Queens.Kernel.Codes
import Queens.Proof.Greedy
import Queens.Proof.Summary
/-!
# What the check of consecutive codes means

The kernel has compared two numbers. No digit of either carries, so each column has the digit that
its code requires. That digit determines the side and the row.
-/
namespace Queens
noncomputable section

theorem byteAt_lt (bytes i) : byteAt bytes i < 256 := bits_lt ..

theorem Words.byteAt_bytes {words : Words} {start count i} (within : words.hasBytes start count)
    (among : i < count) : byteAt (words.bytes start count) i = words.get (start + i) := by
  read_kernel [hasBytes] at within
  read_kernel [byteAt, bytes, get_eq, within.1]
  rw [bits_bits (by omega), Nat.mul_add]

theorem Words.hasBytes.le {words : Words} {start count} (within : words.hasBytes start count) :
    start + count ≤ words.size := by
  read_kernel [hasBytes] at within
  exact within.2

variable {a b column lower upper codes count : Nat}

/-- The digit that code `i` requires. -/
def requiredDigit (column lower upper codes i : Nat) : Nat :=
  let code := byteAt codes i
  if code < 128 then 2 * (upper + code + 131) + 1 else 2 * (column + i + lower + code)

theorem ofDigits_required : ofDigits (requiredDigit column lower upper codes) count =
    ofDigits (codeDigit codes) count + 2 * ((column + lower) * ofDigits (lowerDigit codes) count +
      upper * (ofDigits (fun _ => 1) count - ofDigits (lowerDigit codes) count)) := by
  have lowerDigit_eq (i) : lowerDigit codes i = byteAt codes i / 128 := rfl
  have uppers : ofDigits (fun _ => 1) count =
      ofDigits (fun i => 1 - lowerDigit codes i) count + ofDigits (lowerDigit codes) count := by
    rw [ofDigits_add]
    exact ofDigits_congr fun i _ => by have := byteAt_lt codes i; rw [lowerDigit_eq]; omega
  simp only [uppers, Nat.add_sub_cancel, mul_ofDigits]
  simp only [ofDigits_add, mul_ofDigits]
  refine ofDigits_congr fun i _ => ?_
  have := byteAt_lt codes i
  read_kernel [requiredDigit, codeDigit, lowerDigit_eq]
  split
  · simp only [Nat.ble_eq_true_of_le (show byteAt codes i ≤ 127 by omega),
      show byteAt codes i / 128 = 0 by omega]
    omega
  · simp only [show (byteAt codes i).ble 127 = false by simp [← Bool.not_eq_true]; omega,
      show byteAt codes i / 128 = 1 by omega]
    omega

theorem heightAt_of_check (h : a ≤ b)
    (checked : codesAreRight (summaryOf a b) column lower upper codes count) {i} (among : i < count) :
    heightAt a (column + i) = requiredDigit column lower upper codes i := by
  read_kernel [codesAreRight, summaryOf, ← ofDigits_required] at checked
  obtain ⟨short, fits, same⟩ := checked
  have := S_slope h
  have heights (j) (_ : j < b - a) : heightAt a j < 2 ^ 16 := by
    have := @S_le_S (a + j) b; have := (lift_eq (a + j)).2.1
    have := (isUpper (state (a + j))).toNat_le
    read_kernel [heightAt, heightDigit]
    omega
  have required (j) (_ : j < count) : requiredDigit column lower upper codes j < 2 ^ 16 := by
    have := byteAt_lt codes j
    simp only [requiredDigit]
    split <;> omega
  rw [← bits_ofDigits required among, ← same, bits_bits (by omega), ← Nat.mul_add,
    bits_ofDigits heights (by omega)]

theorem rows_of_codes (h : a ≤ b)
    (checked : codesAreRight (summaryOf a b) column lower upper codes count) {i} (among : i < count) :
    q (a + column + i) = rowOfCode (S a - a + lower) (S a + upper) (byteAt codes i) := by
  have biases : LOWER_BIAS = -124 ∧ UPPER_BIAS = 1 := by decide +kernel
  have digit := heightAt_of_check h checked among
  have := S_slope (Nat.zero_le a); have := S_le_S (Nat.le_add_right a (column + i))
  rw [q_eq_row, rowOfCode, Nat.add_assoc]
  obtain ⟨side, _⟩ | ⟨side, _⟩ := row_cases (a + (column + i)) <;>
    read_kernel [heightAt, heightDigit, requiredDigit, side, Bool.toNat_true, Bool.toNat_false]
      at digit <;>
    split at digit <;> omega

end
end Queens
