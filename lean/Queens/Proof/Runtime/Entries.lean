import Queens.Proof.Bits
import Queens.Proof.Runtime.Sizes
/-!
# The model reads the table as the statements do

`Table.Correct` is stated for natural numbers, and for arrays that are 0 past their ends. This file
restates it for the model: given the next byte of the true word, `lookup` finds the next entry, and
its `symbols` are the next bits of that word. A strip is never empty, so its slot is inside the
table.
-/
namespace Queens.Model
noncomputable section

/-- Bit `i` of the queen word, which has two for each symbol. -/
def wordBit (i : Nat) : Bool := (σ (i / 2)).testBit (i % 2)

theorem σ_lt (n) : σ n < 4 := by unfold σ; split <;> split <;> omega

theorem input_lt (k) : input k < 256 := by
  have := σ_lt (4 * k); have := σ_lt (4 * k + 1); have := σ_lt (4 * k + 2)
  have := σ_lt (4 * k + 3)
  unfold input
  omega

theorem testBit_input (k) {i} (h : i < 8) : (input k).testBit i = wordBit (8 * k + i) := by
  have symbol : σ (4 * k + i / 2) = bits (input k) (2 * (i / 2)) 2 := by
    have := σ_lt (4 * k); have := σ_lt (4 * k + 1); have := σ_lt (4 * k + 2)
    have := σ_lt (4 * k + 3)
    obtain j | j | j | j : i / 2 = 0 ∨ i / 2 = 1 ∨ i / 2 = 2 ∨ i / 2 = 3 := by omega
    all_goals simp only [j, bits_eq_div, input, Nat.add_zero]; omega
  rw [wordBit, show (8 * k + i) / 2 = 4 * k + i / 2 by omega, symbol, testBit_bits,
    show 2 * (i / 2) + (8 * k + i) % 2 = i by omega, decide_eq_true (by omega), Bool.true_and]

/-- Bit `i` of some words of the pool, each of which holds 24. -/
def poolBit (words : List UInt32) (i : Nat) : Bool := (words.getD (i / 24) 0).toNat.testBit (i % 24)

namespace Target
variable (T : Target)

/-- The entry of strip `k`. -/
def strip (k : Nat) : Entry := ⟨.ofNat (T.entry k)⟩

/-- The number of symbols that the table has written after reading `fed` bytes. -/
def written (fed : Nat) : Nat := T.before LEN (fed + 1)

theorem before_succ (field k) : T.before field (k + 1) = T.before field k + field.of (T.entry k) :=
  rfl

theorem written_zero : T.written 0 = LEN.of T.FIRST := Nat.zero_add _

theorem first_le_written (fed) : LEN.of T.FIRST ≤ T.written fed := by
  induction fed with
  | zero => exact Nat.le_of_eq T.written_zero.symm
  | succ fed ih => exact Nat.le_add_right_of_le ih

theorem next_lt (entry) : NEXT.of entry < 2 ^ 16 := bits_lt ..

variable [sound : T.Sound]

theorem writesRows (k) : T.WritesRows k := (sound.correct.2 k).1

theorem writesSymbols (k) : T.WritesSymbols k := (sound.correct.2 k).2.1

/-- The contrapositive of the rate: a bound on the output gives a bound on the input. -/
theorem fed_le {fed symbols} (h : T.written fed ≤ symbols) : fed ≤ symbols / T.RATE := by
  rw [Nat.le_div_iff_mul_le (by have := sound.correct.1; omega), Nat.mul_comm]
  exact Nat.le_trans (sound.correct.2 fed).2.2 h

@[simp] theorem strip_bits (k) : (T.strip k).bits.toNat = T.entry k := by
  refine UInt64.toNat_ofNat_of_lt' ?_
  cases k with
  | zero => exact sound.first_lt
  | succ k => rw [Table.entry, Words.get_eq, sound.widths.1]; exact bits_lt ..

@[simp] theorem strip_len (k) : (T.strip k).len = LEN.of (T.entry k) := by simp [Entry.len]

@[simp] theorem strip_next (k) : (T.strip k).next = NEXT.of (T.entry k) := by simp [Entry.next]

theorem lookup_eq (k) :
    T.lookup (NEXT.of (T.entry k)) (.ofNat (input k)) = some (T.strip (k + 1)) := by
  have used : T.entry (k + 1) ≠ 0 := fun zero => by
    simpa [zero, Field.of, bits_eq_div] using (T.writesRows (k + 1)).1
  have inside : NEXT.of (T.entry k) + input k < T.ENTRIES.size := Nat.lt_of_not_le fun past => by
    have := Nat.lt_of_lt_of_le sound.entries_end
      (Nat.pow_le_pow_right Nat.two_pos (Nat.mul_le_mul_left 64 past))
    rw [Table.entry, Words.get_eq, sound.widths.1, bits_eq_div, Nat.div_eq_of_lt this] at used
    exact used rfl
  rw [lookup, UInt8.toNat_ofNat_of_lt' (input_lt k)]
  exact if_pos ⟨inside, used⟩

theorem symbols_eq (k) : ∃ words, T.symbols (T.strip k) = some words ∧ words.length = T.WORDS ∧
    (∀ word ∈ words, word.toNat < 2 ^ 24) ∧
    ∀ i < 2 * LEN.of (T.entry k), poolBit words i = wordBit (2 * T.before LEN k + i) := by
  obtain ⟨short, inPool, symbols⟩ := T.writesSymbols k
  have narrow (index) : T.SYMBOLS.get index < 2 ^ 24 := sound.widths.2.2 ▸ bits_lt ..
  have exact (index) : (UInt32.ofNat (T.SYMBOLS.get index)).toNat = T.SYMBOLS.get index :=
    UInt32.toNat_ofNat_of_lt' (Nat.lt_trans (narrow index) (by decide))
  refine ⟨_, by rw [Target.symbols, strip_bits, slice, if_pos inPool]; rfl, by simp, ?_, ?_⟩
  · simp only [List.mem_map]
    rintro _ ⟨_, ⟨index, _, rfl⟩, rfl⟩
    exact (exact index).symm ▸ narrow index
  intro i inStrip
  have inWords : i / 24 < T.WORDS := by omega
  rw [wordBit, show (2 * T.before LEN k + i) / 2 = T.before LEN k + i / 2 by omega,
    symbols _ (by omega), testBit_bits, decide_eq_true (by omega), Bool.true_and,
    show 2 * (i / 2 % 12) + (2 * T.before LEN k + i) % 2 = i % 24 by omega,
    show i / 2 / 12 = i / 24 by omega, ← exact]
  simp [poolBit, inWords]

end Target
end
end Queens.Model
