import Queens.Proof.Runtime.Automaton.Blocks
import Queens.Proof.Runtime.Chain
/-!
# The engine of `rows()` is correct

The chain gives the outermost reader the true word, so the reader finds the true strips.

The cursor requests a strip only if it starts by the last column. The table's rate then limits the
number of bytes that are taken from the chain to what its depth allows.
-/
namespace Queens.Model
noncomputable section

/-- The bases of strip `k`. -/
def Target.bases (T : Target) (k : Nat) : Bases :=
  .new (.ofNat (T.before LOWER_ADVANCE k)) (.ofNat (T.before UPPER_ADVANCE k))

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

/-- The reader and the bases after `k` strips have been returned. -/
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

instance Source.engine_sound : (Source.engine T).Sound where
  Ready
    | .Table reader, bases, first, len =>
      ∃ k, first = T.before LEN k ∧ len = LEN.of (T.entry k) ∧ reader.After T bases k
    | .Automaton jumper, bases, first, len => (Jumper.sound T.IS_WIDE).Ready jumper bases first len
  next_strip := by
    rintro (reader | jumper) bases first len ready early
    · obtain ⟨k, rfl, rfl, after⟩ := ready
      obtain ⟨codes, reader, found, after, rows⟩ := next_strip_eq after early
      have : LEN.of (T.entry k) < 2 ^ 6 := bits_lt ..
      run [Source.next_strip, found]
      exact ⟨(T.writesRows k).1, by omega, rows, _, k + 1, rfl, rfl, after⟩
    · exact ((Jumper.sound T.IS_WIDE).next_strip ready early).bind fun _ h => returns_some.2 h
  jump _ _ early := ((Jumper.sound T.IS_WIDE).jump _ early).bind fun _ h => returns_some.2 h

theorem rows_at : (rows T).At 0 := by
  refine ⟨0, ⟨rfl, by simp [rows, Cursor.new, columns_from], fun _ => ?_⟩, Nat.le_refl 0, rfl⟩
  refine ⟨_, 0, rfl, rfl, .unstarted, rfl, ?_⟩
  simp [rows, Cursor.new, Outermost.new, Entry.advance, Entry.EMPTY, Field.of, bits_eq_div,
    Bases.advanced]
  rfl

omit sound in
theorem sound_of_correct_tables (small : TableCorrect) (wide : FusedTableCorrect) :
    ∀ T ∈ [Small, Wide], T.Sound := by
  simp only [List.forall_mem_cons]
  exact ⟨⟨Target.small_fits, small⟩, ⟨Target.wide_fits, wide⟩, nofun⟩

theorem rows_of_correct_tables (small : TableCorrect) (wide : FusedTableCorrect) : RowsCorrect :=
  fun T known n => by
    have := sound_of_correct_tables small wide T known
    simpa using Cursor.answer_eq (rows_at (T := T)) n

theorem jumps_of_correct_tables (small : TableCorrect) (wide : FusedTableCorrect) : JumpsCorrect :=
  fun calls => ⟨fun T known =>
    have := sound_of_correct_tables small wide T known
    Cursor.behaves rows_at calls,
  fun wide start => (rows_from_spec wide start).imp fun _ h => Cursor.behaves h calls⟩

end
end Queens.Model
