import Queens.Model.Link
import Queens.Proof.Runtime.Entries
/-!
# `append` writes the next bits of the word

Treat the buffers as one sequence of bits. Each store covers 32 bits. It starts with the *carry*,
which is the bits that are already in its first byte, so it leaves those unchanged. The 24 bits of a
word follow. The bits that they shift into the fourth byte are the carry of the next store, three
bytes later.
-/
namespace Queens.Model

def bitAt (buffers : Buffers) (i : Nat) : Bool := (buffers[i / 8]?.getD 0).toNat.testBit (i % 8)

/-- The buffers have changed only in the bits from `low` to before `high`. -/
structure Changed (old new : Buffers) (low high : Nat) : Prop where
  size : new.size = old.size
  same : ∀ i, i < low ∨ high ≤ i → bitAt new i = bitAt old i

theorem Changed.refl (buffers low high) : Changed buffers buffers low high := ⟨rfl, fun _ _ => rfl⟩

theorem Changed.widen {old new low high low' high'} (h : Changed old new low high)
    (lower : low' ≤ low) (higher : high ≤ high') : Changed old new low' high' :=
  ⟨h.size, fun i _ => h.same i (by omega)⟩

theorem Changed.trans {old middle new low high} (first : Changed old middle low high)
    (second : Changed middle new low high) : Changed old new low high :=
  ⟨second.size.trans first.size, fun i out => (second.same i out).trans (first.same i out)⟩

theorem bitAt_byte {buffers : Buffers} {index} (h : index < buffers.size) {i} (low : i < 8) :
    bitAt buffers (8 * index + i) = buffers[index].toNat.testBit i := by
  simp [bitAt, show (8 * index + i) / 8 = index by omega, Nat.mod_eq_of_lt low, h]

theorem bitAt_set {buffers : Buffers} {index} (h : index < buffers.size) (byte i) :
    bitAt (buffers.setIfInBounds index byte) i =
      if i / 8 = index then byte.toNat.testBit (i % 8) else bitAt buffers i := by
  simp only [bitAt, Array.getElem?_setIfInBounds]
  grind

theorem store_eq {buffers : Buffers} {index} (space : index + 4 ≤ buffers.size) (bits : UInt32) :
    ∃ new, store buffers index bits = some new ∧ new.size = buffers.size ∧ ∀ i, bitAt new i =
      if 8 * index ≤ i ∧ i < 8 * index + 32 then bits.toNat.testBit (i - 8 * index)
      else bitAt buffers i := by
  refine ⟨_, if_pos space, by simp, fun i => ?_⟩
  iterate 4 rw [bitAt_set (by (try simp); omega)]
  simp only [UInt32.toNat_toUInt8, Nat.testBit_mod_two_pow, UInt32.toNat_shiftRight,
    Nat.testBit_shiftRight, UInt32.reduceToNat, Nat.reduceMod,
    decide_eq_true (Nat.mod_lt i (by decide : 0 < 8)), Bool.true_and]
  repeat' split
  all_goals first | rfl | omega | (congr 1; omega)

/-- `carry` is the `used` bits that are in the byte at `index`. -/
def Carries (buffers : Buffers) (index used : Nat) (carry : UInt32) : Prop :=
  ∀ i, carry.toNat.testBit i = (decide (i < used) && bitAt buffers (8 * index + i))

variable {buffers : Buffers} {index used : Nat}

theorem carries_last_byte (h : index < buffers.size) (few : used < 8) :
    Carries buffers index used
      (buffers[index].toUInt32 &&& ((1 : UInt32) <<< UInt32.ofNat used - 1)) := fun i => by
  have mask : ∀ used < 8, ((1 : UInt32) <<< UInt32.ofNat used - 1).toNat = 2 ^ used - 1 := by decide
  rw [UInt32.toNat_and, mask used few, Nat.testBit_and, Nat.testBit_two_pow_sub_one,
    UInt8.toNat_toUInt32]
  by_cases low : i < used
  · rw [bitAt_byte h (by omega), Bool.and_comm]
  · simp [low]

/-- One store: it keeps the carry, writes the word after it, and yields the next carry. -/
theorem store_word {carry word : UInt32} (space : index + 4 ≤ buffers.size) (few : used < 8)
    (carries : Carries buffers index used carry) (narrow : word.toNat < 2 ^ 24) :
    let bits := carry ||| word <<< .ofNat used
    ∃ new, store buffers index bits = some new ∧
      Changed buffers new (8 * index + used) (8 * index + 32) ∧
      (∀ i < 24, bitAt new (8 * index + used + i) = word.toNat.testBit i) ∧
      Carries new (index + 3) used (bits >>> 24) := by
  intro bits
  have high (i) (h : 24 ≤ i) : word.toNat.testBit i = false :=
    Nat.testBit_lt_two_pow (Nat.lt_of_lt_of_le narrow (Nat.pow_le_pow_right Nat.two_pos h))
  have bit (i) : bits.toNat.testBit i =
      if i < used then bitAt buffers (8 * index + i) else word.toNat.testBit (i - used) := by
    have shift : (UInt32.ofNat used).toNat % 32 = used := by rw [UInt32.toNat_ofNat']; omega
    have := high (i - used)
    simp only [bits, UInt32.toNat_or, Nat.testBit_or, carries i, UInt32.toNat_shiftLeft, shift,
      Nat.testBit_mod_two_pow, Nat.testBit_shiftLeft]
    grind
  obtain ⟨new, stored, size, content⟩ := store_eq space bits
  refine ⟨new, stored, ⟨size, fun i _ => ?_⟩, fun i _ => ?_, fun i => ?_⟩
  · rw [content, bit]; grind
  · rw [content, if_pos (by omega), bit, if_neg (by omega)]; congr 1; omega
  · have : (bits >>> 24).toNat.testBit i = bits.toNat.testBit (24 + i) := by simp
    rw [this]
    by_cases low : i < used
    · rw [content, if_pos (by omega), decide_eq_true low, Bool.true_and]; congr 1; omega
    · rw [bit, if_neg (by omega), high _ (by omega), decide_eq_false low, Bool.false_and]

theorem poolBit_cons (word words i) :
    poolBit (word :: words) i = if i < 24 then word.toNat.testBit i else poolBit words (i - 24) := by
  unfold poolBit
  split
  next low => simp [Nat.div_eq_of_lt low, Nat.mod_eq_of_lt low]
  next => rw [show i / 24 = (i - 24) / 24 + 1 by omega, show i % 24 = (i - 24) % 24 by omega]; rfl

/-- The first store and the loop after it write all the words. -/
theorem store_words (few : used < 8) {others : List UInt32} {carry word : UInt32}
    (space : index + 3 * others.length + 4 ≤ buffers.size)
    (carries : Carries buffers index used carry)
    (narrow : ∀ each ∈ word :: others, each.toNat < 2 ^ 24) :
    let bits := carry ||| word <<< .ofNat used
    ∃ middle new, store buffers index bits = some middle ∧
      append_others (.ofNat used) index bits middle others = some new ∧
      Changed buffers new (8 * index + used) (8 * (index + 3 * others.length + 4)) ∧
      ∀ i < 24 * (others.length + 1),
        bitAt new (8 * index + used + i) = poolBit (word :: others) i := by
  induction others generalizing buffers index carry word with
  | nil =>
    obtain ⟨new, stored, changed, content, -⟩ :=
      store_word (index := index) space few carries (narrow word (by simp))
    refine ⟨new, new, stored, rfl, changed, fun i (low : i < 24) => ?_⟩
    rw [poolBit_cons, if_pos low, content i low]
  | cons second others ih =>
    rw [List.length_cons] at space ⊢
    obtain ⟨middle, stored, changed, content, carries⟩ :=
      store_word (by omega) few carries (narrow word (by simp))
    obtain ⟨_, new, storedNext, looped, changedLater, contentLater⟩ :=
      ih (word := second) (by rw [changed.size]; omega) carries
        fun each among => narrow each (List.mem_cons_of_mem _ among)
    refine ⟨middle, new, stored, by simp only [append_others, storedNext]; exact looped,
      (changed.widen (by omega) (by omega)).trans (changedLater.widen (by omega) (by omega)),
      fun i _ => ?_⟩
    rw [poolBit_cons]
    split
    next low => rw [changedLater.same _ (by omega), content i low]
    next => rw [← contentLater _ (by omega)]; congr 1; omega

/-- `append` writes the symbols of strip `k` at `end_bit`, and changes only a few bytes after them.
-/
theorem append_eq (T : Target) [sound : T.Sound] (k) {end_bit}
    (space : end_bit / 8 + 3 * T.WORDS < buffers.size) :
    ∃ new, append T (T.strip k) end_bit buffers = some (end_bit + 2 * LEN.of (T.entry k), new) ∧
      Changed buffers new end_bit (8 * (end_bit / 8 + 3 * T.WORDS + 1)) ∧
      ∀ i < 2 * LEN.of (T.entry k), bitAt new (end_bit + i) = wordBit (2 * T.before LEN k + i) := by
  obtain ⟨_ | ⟨first, others⟩, found, count, narrow, symbols⟩ := T.symbols_eq k
  · exact absurd count (Nat.ne_of_lt sound.words_pos)
  rw [List.length_cons] at count
  have few : end_bit % 8 < 8 := by omega
  have inside : end_bit / 8 < buffers.size := by omega
  obtain ⟨middle, new, stored, looped, changed, content⟩ :=
    store_words few (others := others) (by omega) (carries_last_byte inside few) narrow
  rw [Nat.div_add_mod] at changed content
  refine ⟨new, ?_, changed.widen (by omega) (by omega), fun i inStrip => ?_⟩
  · simp only [append, Array.getElem?_eq_getElem inside, found, Option.bind_eq_bind,
      Option.bind_some, stored, looped, Target.strip_len, Option.pure_def]
  · have := (T.writesSymbols k).1
    rw [content i (by omega), symbols i inStrip]

end Queens.Model
