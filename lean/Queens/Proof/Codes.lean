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

theorem codeDigit_eq (codes i) : codeDigit codes i = requiredDigit 0 0 0 codes i := by
  cases side : (byteAt codes i).ble 127 <;> read_kernel [codeDigit, requiredDigit, side] <;> grind [Nat.ble_eq]

theorem ofDigits_required (fits : count ≤ 30000) :
    let uppers := ofDigits (codeDigit codes) count &&& ofDigits (fun _ => 1) count
    ofDigits (codeDigit codes) count +
        2 * ((column + lower) * (ofDigits (fun _ => 1) count - uppers) + upper * uppers) =
      ofDigits (requiredDigit column lower upper codes) count := by
  have small (i) (_ : i < count) : codeDigit codes i < 2 ^ 16 := by
    have := byteAt_lt codes i
    grind [codeDigit_eq, requiredDigit]
  have lowers : ofDigits (fun _ => 1) count - ofDigits (codeDigit codes · % 2) count =
      ofDigits (1 - codeDigit codes · % 2) count := by
    refine Nat.sub_eq_of_eq_add ?_
    rw [ofDigits_add]
    exact ofDigits_congr (by omega)
  simp only [ofDigits_and_ones small, lowers, ofDigits_add, mul_ofDigits]
  refine ofDigits_congr fun i _ => ?_
  simp only [codeDigit_eq, requiredDigit]
  split <;> simp only [Nat.mul_add_mod, Nat.mul_mod_right, Nat.reduceMod, Nat.reduceSub] <;> omega

theorem heightAt_of_check (h : a ≤ b)
    (checked : codesAreRight (summaryOf a b) column lower upper codes count) {i} (among : i < count) :
    heightAt a (column + i) = requiredDigit column lower upper codes i := by
  read_kernel [codesAreRight, summaryOf, Nat.land_eq] at checked
  obtain ⟨short, fits, same⟩ := checked
  have := S_slope h
  rw [ofDigits_required (by omega)] at same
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
