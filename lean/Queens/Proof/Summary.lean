import Queens.Kernel.Summary
import Queens.Proof.Bits
import Queens.Proof.Triples
/-!
# What a summary means

`summaryOf a b` describes the columns from `a` to before `b`. Appending the summaries of adjacent
stretches gives that of their union. So the kernel's recursion gives the summary of a level.
-/
namespace Queens
noncomputable section

/-! ## Digits -/

variable {f g : Nat → Nat} {count : Nat}

theorem ofDigits_zero (f) : ofDigits f 0 = 0 := rfl

theorem ofDigits_succ (f count) :
    ofDigits f (count + 1) = ofDigits f count + 2 ^ (16 * count) * f count :=
  congrArg (ofDigits f count + ·) ((Nat.shiftLeft_eq ..).trans (Nat.mul_comm ..))

theorem ofDigits_congr (same : ∀ i < count, f i = g i) : ofDigits f count = ofDigits g count := by
  induction count with
  | zero => rfl
  | succ count ih => rw [ofDigits_succ, ofDigits_succ, same count (by omega), ih (by grind)]

theorem ofDigits_add (f g count) :
    ofDigits f count + ofDigits g count = ofDigits (fun i => f i + g i) count := by
  induction count with
  | zero => rfl
  | succ count ih => simp only [ofDigits_succ, ← ih, Nat.mul_add]; omega

theorem mul_ofDigits (factor f count) :
    factor * ofDigits f count = ofDigits (fun i => factor * f i) count := by
  induction count with
  | zero => rfl
  | succ count ih => simp only [ofDigits_succ, ← ih, Nat.mul_add, Nat.mul_left_comm]

theorem ofDigits_append (f low high) : ofDigits f (low + high) =
    ofDigits f low + 2 ^ (16 * low) * ofDigits (fun i => f (low + i)) high := by
  induction high with
  | zero => rfl
  | succ high ih =>
    rw [← Nat.add_assoc, ofDigits_succ, ofDigits_succ, ih, Nat.mul_add 16, Nat.pow_add, Nat.mul_add,
      Nat.mul_assoc, Nat.add_assoc]

theorem ofDigits_lt (small : ∀ i < count, f i < 2 ^ 16) : ofDigits f count < 2 ^ (16 * count) := by
  induction count with
  | zero => exact Nat.one_pos
  | succ count ih =>
    have := ih (by grind)
    have := Nat.mul_le_mul_left (2 ^ (16 * count)) (Nat.succ_le_of_lt (small count (by omega)))
    rw [Nat.mul_succ] at this
    rw [ofDigits_succ, Nat.mul_succ, Nat.pow_add]
    omega

theorem bits_ofDigits (small : ∀ i < count, f i < 2 ^ 16) {i} (among : i < count) :
    bits (ofDigits f count) (16 * i) 16 = f i := by
  obtain ⟨high, rfl⟩ : ∃ high, count = i + (1 + high) := ⟨count - i - 1, by omega⟩
  have := small i among
  rw [bits_eq_div, ofDigits_append, Nat.add_mul_div_left _ _ (Nat.two_pow_pos _),
    Nat.div_eq_of_lt (ofDigits_lt (by grind)), ofDigits_append, ofDigits_succ _ 0]
  change (0 + (0 + 1 * f i + 2 ^ 16 * _)) % _ = _
  omega

theorem ofDigits_and_ones (small : ∀ i < count, f i < 2 ^ 16) :
    ofDigits f count &&& ofDigits (fun _ => 1) count = ofDigits (f · % 2) count := by
  induction count with
  | zero => exact Nat.and_zero 0
  | succ count ih =>
    have lower : ∀ i < count, f i < 2 ^ 16 := by grind
    have digits := ofDigits_lt lower
    have ones := @ofDigits_lt (fun _ => 1) count (by omega)
    simp only [ofDigits_succ, ← ih lower, Nat.add_comm _ (2 ^ _ * _)]
    refine Nat.eq_of_testBit_eq fun x => ?_
    rw [← Nat.and_one_is_mod, Nat.testBit_and, Nat.testBit_two_pow_mul_add _ digits,
      Nat.testBit_two_pow_mul_add _ ones, Nat.testBit_two_pow_mul_add _ (Nat.and_lt_two_pow _ ones)]
    split <;> rw [Nat.testBit_and]

/-! ## Summaries -/

variable {a b c : Nat}

/-- The digit of column `a + j` in a summary that starts at `a`. -/
def heightAt (a j : Nat) : Nat := heightDigit (S (a + j) - S a) (state (a + j))

def summaryOf (a b : Nat) : Summary :=
  ⟨b - a, S b - S a, ofDigits (heightAt a) (b - a), wordUnder (stretch a b)⟩

theorem testBit_wordUnder (h : a ≤ b) (x) : (wordUnder (stretch a b)).testBit x ↔
    (∃ i, S a ≤ i ∧ i < S b ∧ i < row i ∧ 2 * i + 7 = 2 * S a + x) ∨
    ∃ i, a ≤ i ∧ i < b ∧ i < row i ∧ 2 * row i + 6 = 2 * S a + x := by
  read_kernel [wordUnder, Nat.testBit_or, Bool.or_eq_true, grow_stretch h, testBit_lines h,
    testBit_lines (S_le_S h), isUpper_iff]
  refine or_congr (exists_congr fun i => by omega) (exists_congr fun i => ?_)
  have := @upper_row i; have := @S_le_S a i
  omega

theorem wordUnder_append (left : a ≤ b) (right : b ≤ c) : wordUnder (stretch a c) =
    wordUnder (stretch a b) ||| wordUnder (stretch b c) <<< (2 * (S b - S a)) := by
  refine Nat.eq_of_testBit_eq fun x => Bool.eq_iff_iff.2 ?_
  have := S_le_S left; have := S_le_S right
  simp only [Nat.testBit_or, Nat.testBit_shiftLeft, Bool.or_eq_true, Bool.and_eq_true,
    decide_eq_true_eq, testBit_wordUnder left, testBit_wordUnder right,
    testBit_wordUnder (Nat.le_trans left right), ← exists_or, ← exists_and_left]
  refine exists_congr fun i => ?_
  have := @upper_row i; have := @S_le_S b i
  lia

theorem heights_append (left : a ≤ b) (right : b ≤ c) : ofDigits (heightAt a) (c - a) =
    ofDigits (heightAt a) (b - a) +
      (ofDigits (heightAt b) (c - b) + 2 * (S b - S a) * ofDigits (fun _ => 1) (c - b)) <<<
        (16 * (b - a)) := by
  rw [show c - a = b - a + (c - b) by omega, ofDigits_append, mul_ofDigits (2 * _), ofDigits_add,
    Nat.shiftLeft_eq, Nat.mul_comm (2 ^ _)]
  congr 2
  refine ofDigits_congr fun i _ => ?_
  have := S_le_S left; have := S_le_S (Nat.le_add_right b i)
  read_kernel [heightAt, heightDigit, show a + (b - a + i) = b + i by omega]
  omega

theorem append_summaryOf (left : a ≤ b) (right : b ≤ c) :
    (summaryOf a b).append (summaryOf b c) = summaryOf a c := by
  have := S_le_S left; have := S_le_S right
  read_kernel [Summary.append, summaryOf, Summary.mk.injEq, heights_append left right,
    wordUnder_append left right, Nat.shiftLeft_eq', and_true]
  omega

theorem under_state (depth n) :
    Summary.under depth (state n) = summaryOf (descend depth n) (descend depth (n + 1)) := by
  induction depth generalizing n with
  | zero =>
    change Summary.ofColumn _ = summaryOf n (n + 1)
    rw [Summary.ofColumn, ← stretch_one, children_stretch (Nat.le_succ n)]
    simp [summaryOf, ofDigits_succ _ 0, ofDigits_zero, heightAt]
  | succ depth ih =>
    have deeper (p) : descend (depth + 1) p = descend depth (S p) := Nat.add_comm .. ▸ descend_add 1 depth p
    obtain ⟨first, second⟩ := state_children n
    have step (s) : Summary.under (depth + 1) s = if hasOne s
        then (Summary.under depth (onZero s)).append (.under depth (onOne s))
        else .under depth (onZero s) := by
      cases two : hasOne s <;> simp [Summary.under, two]
    rw [step, deeper, deeper, S_succ, ← first, ih]
    split
    next two =>
      rw [← second two, ih, append_summaryOf (descend_le _ (by omega)) (descend_le _ (by omega))]
    next => rfl

theorem summary_stretch (depth) (h : a ≤ b) :
    summary depth (stretch a b) = summaryOf (descend depth a) (descend depth b) := by
  induction h using le_induction with
  | refl => simp [stretch_self, summary, summaryOf, ofDigits_zero, wordUnder, lines, grow]
  | step b h ih =>
    rw [← append_summaryOf (descend_le depth h) (descend_le depth (Nat.le_succ b)), ← ih,
      ← under_state, stretch_succ h]
    simp only [summary, force_eq]

end
end Queens
