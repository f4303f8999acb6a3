import Queens.Model.Statement
import Queens.Proof.Runtime.Chain
/-!
# `rows()` gives the rows

The chain gives the outermost reader the true word, so the reader finds the true strips. Its bases
are the true ones modulo 2^64, and so are the rows that it makes from them.

The cursor asks for a strip only if it starts by the last column. By the rate, the chain is then
asked for no more bytes than its depth allows. The cursor cuts the last strip, and asks for no other.
-/
namespace Queens.Model
noncomputable section

/-- The bases of strip `k`. -/
def Target.bases (T : Target) (k : Nat) : Bases :=
  .new (.ofNat (T.before LOWER_ADVANCE k)) (.ofNat (T.before UPPER_ADVANCE k))

/-- The rows of `count` columns from `first` on, modulo 2^64. -/
def trueRows (first count : Nat) : List UInt64 := (List.range' first count).map (.ofNat <| q ·)

theorem row_eq {lower upper code row : Nat} (byte : code < 256)
    (h : row = rowOfCode lower upper code) :
    (Bases.new (.ofNat lower) (.ofNat upper)).row (.ofNat code) = .ofNat row := by
  have biases : LOWER_BIAS = -124 ∧ UPPER_BIAS = 1 := by decide +kernel
  have wrapped : (UInt64.ofInt (-UPPER_BIAS)).toNat = 2 ^ 64 - 1 ∧
      (UInt64.ofInt (-LOWER_BIAS - Bases.UNSIGNED_GAIN)).toNat = 2 ^ 64 - 132 := by decide +kernel
  have exact : (UInt8.ofNat code).toNat = code := UInt8.toNat_ofNat_of_lt' byte
  rw [← UInt64.toNat_inj, Bases.row, Bases.new, exact]
  unfold rowOfCode at h
  split <;>
    simp only [UInt64.toNat_add, UInt64.toNat_ofNat', UInt8.toNat_toUInt64, exact, wrapped] <;>
    omega

variable {T : Target} [sound : T.Sound] {k n : Nat}

theorem advance_eq : (T.strip k).advance (T.bases k) = T.bases (k + 1) := by
  simp only [Entry.advance, Target.bases, Bases.new, Bases.advanced, Target.strip_bits,
    Target.before_succ, UInt64.ofNat_add]
  rw [Bases.mk.injEq]
  constructor <;> rw [UInt64.add_assoc, UInt64.add_comm (.ofInt _), UInt64.add_assoc]

theorem codes_eq (k) : ∃ codes, T.codes (T.strip k) = some codes ∧
    codes.map (T.bases k).row = trueRows (T.before LEN k) (LEN.of (T.entry k)) := by
  obtain ⟨-, inPool, rows⟩ := T.writesRows k
  refine ⟨_, by rw [Target.codes, T.strip_len, T.strip_bits, slice, if_pos inPool]; rfl, ?_⟩
  simp only [trueRows, List.range'_eq_map_range, List.map_map]
  refine List.map_congr_left fun i inStrip => row_eq ?_ (rows i (List.mem_range.1 inStrip))
  rw [Function.comp, Words.get_eq, sound.widths.2.1]
  exact bits_lt ..

/-- The reader and the bases when `k` strips have been handed out. -/
structure Outermost.After (T : Target) (reader : Outermost) (bases : Bases) (k : Nat) : Prop where
  chain : reader.chain.After T k
  upcoming : reader.upcoming = T.strip k
  bases : reader.current.advance bases = T.bases k

theorem next_strip_eq {reader : Outermost} {bases} (after : reader.After T bases k)
    (early : T.before LEN k ≤ LAST_COLUMN) :
    ∃ codes reader', reader.next_strip T bases = some (codes, reader', T.bases k) ∧
      reader'.After T (T.bases k) (k + 1) ∧
      codes.map (T.bases k).row = trueRows (T.before LEN k) (LEN.of (T.entry k)) := by
  have wanted : k < T.asked 0 := by
    cases k with
    | zero => exact Nat.succ_pos _
    | succ fed => exact Nat.succ_lt_succ (Nat.lt_succ_of_le (T.fed_le early))
  obtain ⟨chain, gives, chainAfter⟩ := Chain.next_byte_eq after.chain wanted
  obtain ⟨codes, found, rows⟩ := codes_eq (T := T) k
  refine ⟨codes, ⟨T.strip k, T.strip (k + 1), chain⟩, ?_, ⟨chainAfter, rfl, advance_eq⟩, rows⟩
  simp [Outermost.next_strip, gives, after.upcoming, after.bases, T.lookup_eq, found]

/-- The cursor when its next row is that of column `n`, or when `n` is one past the last column. -/
structure Cursor.At (T : Target) (cursor : Cursor) (n : Nat) : Prop where
  rows : cursor.codes.map cursor.bases.row = trueRows n cursor.codes.length
  left : n + cursor.codes.length + cursor.left.toNat = LAST_COLUMN + 1
  engine : cursor.left ≠ 0 →
    ∃ k, cursor.engine.After T cursor.bases k ∧ T.before LEN k = n + cursor.codes.length

omit sound in
theorem rows_at : (rows T).At T 0 where
  rows := rfl
  left := by change 0 + 0 + (UInt64.ofNat _).toNat = _; decide +kernel
  engine _ := ⟨0, ⟨.unstarted, rfl,
    by simp [rows, Outermost.new, Entry.advance, Entry.EMPTY, Field.of, bits_eq_div, Bases.advanced]
       rfl⟩, rfl⟩

variable {cursor : Cursor}

/-- Before the end, `refill` finds another strip. -/
theorem refill_eq (stands : cursor.At T n) (spent : cursor.codes = []) (early : n ≤ LAST_COLUMN) :
    ∃ cursor', cursor.refill T = some (true, cursor') ∧ cursor'.At T n ∧ cursor'.codes ≠ [] := by
  obtain ⟨-, left, engine⟩ := stands
  simp only [spent, List.length_nil, Nat.add_zero] at left engine
  have more : cursor.left ≠ 0 := fun zero => by rw [zero, UInt64.toNat_zero] at left; omega
  obtain ⟨k, after, rfl⟩ := engine more
  obtain ⟨codes, reader, gives, after, rows⟩ := next_strip_eq after early
  have length : codes.length = LEN.of (T.entry k) := by
    simpa [trueRows] using congrArg List.length rows
  have notEmpty := (T.writesRows k).1
  have short : LEN.of (T.entry k) < 2 ^ 6 := bits_lt ..
  have exact : (UInt64.ofNat codes.length).toNat = codes.length := by
    rw [UInt64.toNat_ofNat']; omega
  by_cases whole : UInt64.ofNat codes.length ≤ cursor.left
  · refine ⟨⟨T.bases k, codes, cursor.left - .ofNat codes.length, reader⟩, ?_,
      ⟨length ▸ rows, ?_, fun _ => ⟨k + 1, after, length ▸ rfl⟩⟩, by grind⟩
    · simp [Cursor.refill, Cursor.next_codes, more, gives, whole]; omega
    · have := UInt64.le_iff_toNat_le.1 whole
      simp only [UInt64.toNat_sub_of_le _ _ whole]
      omega
  · have cut : cursor.left.toNat ≤ codes.length := by
      rw [UInt64.le_iff_toNat_le] at whole; omega
    have kept : (codes.take cursor.left.toNat).length = cursor.left.toNat :=
      List.length_take_of_le cut
    refine ⟨⟨T.bases k, codes.take cursor.left.toNat, 0, reader⟩, ?_,
      ⟨?_, by simp only [kept, UInt64.toNat_zero]; omega, fun more => absurd rfl more⟩,
      List.ne_nil_of_length_pos (by simp only [kept]; omega)⟩
    · simp [Cursor.refill, Cursor.next_codes, Cursor.last_codes, more, gives, whole, guard, cut]
      omega
    · simp only [kept, List.map_take, rows]
      rw [trueRows, ← List.map_take, List.take_range'_of_length_ge (by omega), trueRows]

omit sound in
theorem next_within_strip (stands : cursor.At T n) (within : cursor.codes ≠ []) :
    ∃ cursor', cursor.next T = some (some (.ofNat (q n)), cursor') ∧ cursor'.At T (n + 1) := by
  obtain ⟨bases, _ | ⟨code, codes⟩, left, engine⟩ := cursor
  · exact absurd rfl within
  obtain ⟨rows, count, engineAfter⟩ := stands
  simp only [trueRows, List.length_cons, List.range'_succ, List.map_cons, List.cons.injEq]
    at rows count engineAfter
  refine ⟨⟨bases, codes, left, engine⟩, by rw [Cursor.next, ← rows.1], rows.2,
    by simp only; omega, fun more => ?_⟩
  obtain ⟨k, after, column⟩ := engineAfter more
  exact ⟨k, after, by simp only; omega⟩

theorem next_eq (stands : cursor.At T n) (early : n ≤ LAST_COLUMN) :
    ∃ cursor', cursor.next T = some (some (.ofNat (q n)), cursor') ∧ cursor'.At T (n + 1) := by
  by_cases spent : cursor.codes = []
  · obtain ⟨filled, fills, stands, within⟩ := refill_eq stands spent early
    rw [Cursor.next, spent, fills]
    exact next_within_strip stands within
  · exact next_within_strip stands spent

omit sound in
theorem next_at_end (stands : cursor.At T (LAST_COLUMN + 1)) :
    cursor.next T = some (none, cursor) := by
  have := stands.left
  obtain ⟨bases, codes, left, engine⟩ := cursor
  simp only at this
  obtain rfl : codes = [] := List.eq_nil_of_length_eq_zero (by omega)
  obtain rfl : left = 0 := UInt64.toNat_inj.1 (by rw [UInt64.toNat_zero]; omega)
  rw [Cursor.next]
  rfl

theorem after_eq (n) : ∃ cursor, after T n = some cursor ∧ cursor.At T (min n (LAST_COLUMN + 1)) := by
  induction n with
  | zero => exact ⟨rows T, rfl, by rw [Nat.zero_min]; exact rows_at⟩
  | succ n ih =>
    obtain ⟨cursor, reached, stands⟩ := ih
    by_cases early : n ≤ LAST_COLUMN
    · rw [Nat.min_eq_left (by omega)] at stands ⊢
      obtain ⟨cursor', steps, stands⟩ := next_eq stands early
      exact ⟨cursor', by simp [after, reached, steps], stands⟩
    · rw [Nat.min_eq_right (by omega)] at stands ⊢
      exact ⟨cursor, by simp [after, reached, next_at_end stands], stands⟩

/-- The rows fit a `u64`, so their remainders are the rows themselves. -/
theorem answer_eq (last : LastColumn) (n) :
    answer T n = some (if n ≤ LAST_COLUMN then some (q n) else none) := by
  obtain ⟨cursor, reached, stands⟩ := after_eq (T := T) n
  split
  next early =>
    rw [Nat.min_eq_left (by omega)] at stands
    obtain ⟨_, steps, -⟩ := next_eq stands early
    simpa [answer, reached, steps] using last.1 n early
  next =>
    rw [Nat.min_eq_right (by omega)] at stands
    simp [answer, reached, next_at_end stands]

theorem rows_of_correct_tables (small : TableCorrect) (wide : FusedTableCorrect) (last : LastColumn) :
    RowsCorrect := by
  have : Small.Sound := ⟨Target.small_fits, small⟩
  have : Wide.Sound := ⟨Target.wide_fits, wide⟩
  simp only [RowsCorrect, List.forall_mem_cons]
  exact ⟨answer_eq last, answer_eq last, nofun⟩

end
end Queens.Model
