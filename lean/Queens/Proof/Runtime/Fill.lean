import Queens.Proof.Runtime.Automaton.Blocks
/-!
# `fill` is correct

`fill_by` writes one block after another. The kernel may write past the end of a block, but only into
slots that a later block overwrites. So the invariant says nothing about the remaining slots except
how many there are.
-/
namespace Queens.Model
variable {start len b : Nat} {out : Out} {blocks : Blocks}

/-- Of the `len` columns from `start` on, those before block `b` have been written. -/
structure Out.Before (out : Out) (start len b : Nat) : Prop where
  before : out.before = trueRows start (min (descend 8 b - start) len)
  slots : out.slots.length = len - (descend 8 b - start)
  near : descend 8 b < start + len + 55
  fits : start + len ≤ LAST_COLUMN + 1

theorem Out.Before.block_fits (h : out.Before start len b) : descend 8 b < 2 ^ 64 := by
  have := h.near; have := h.fits; have := last_lt
  omega

/-- The invariant is kept if the next slots hold the `count` remaining rows of block `b`. -/
theorem Out.Before.skip (h : out.Before start len b) (space : 0 < out.slots.length) {slots count}
    (size : slots.length = out.slots.length) (rest : max start (descend 8 b) + count = descend 8 (b + 1))
    (rows : slots.take count = trueRows (max start (descend 8 b)) (min out.slots.length count)) :
    (Out.skip { out with slots } count).Before start len (b + 1) := by
  have := h.slots; have := descend_eight_succ b; have := fan_cases b
  refine ⟨?_, by simp only [Out.skip, List.length_drop]; omega, by omega, h.fits⟩
  simp only [Out.skip, h.before, rows]
  rw [show max start (descend 8 b) = start + min (descend 8 b - start) len by omega, trueRows_add]
  exact congrArg _ (by omega)

theorem length_expand (bases codes out) : (expand bases codes out).length = out.length := by
  simp only [expand, List.length_append, List.length_take, List.length_map, List.length_drop]; omega

theorem take_expand (bases codes out) :
    (expand bases codes out).take codes.length = (codes.map bases.row).take out.length := by
  by_cases fits : codes.length ≤ out.length
  · rw [expand, List.take_left' (by simp; omega)]
  · rw [expand, List.drop_eq_nil_of_le (by omega), List.append_nil, List.take_of_length_le (by simp; omega)]

theorem expand_eq {bases codes out} (fits : codes.length ≤ out.length) :
    expand bases codes out = codes.map bases.row ++ out.drop codes.length := by
  rw [expand, List.take_of_length_le (by simpa)]

theorem write_exactly_spec (wide) (stands : blocks.At b) (h : out.Before start len b)
    (space : 0 < out.slots.length) (inside : start < descend 8 (b + 1)) :
    Returns (write_exactly wide blocks (start - descend 8 b) out) fun (blocks, out) =>
      blocks.At (b + 1) ∧ out.Before start len (b + 1) := by
  obtain ⟨⟨codes, blocks, bases⟩, found, rows, next⟩ := Blocks.next_strip_spec wide stands h.block_fits
  have := rows.length; have := descend_eight_succ b
  have rest : List.map _ _ = _ := rows.drop (start - descend 8 b)
  run [write_exactly, found, next]
  refine h.skip space (length_expand ..) (by rw [List.length_drop]; omega) ?_
  rw [take_expand, signed_row, rest, take_trueRows, List.length_drop]
  exact congr (congrArg trueRows (by omega)) (by omega)

theorem Portable.write_spec (b) {space : List UInt64} (size : space.length = 60) :
    Returns (write (blockAt b) space) fun space => space.length = 60 ∧
      space.take (doubleFanOf b) = trueRows (descend 8 b) (doubleFanOf b) := by
  obtain ⟨codes, found, _, (rows : List.map _ _ = _)⟩ := block_codes b
  have long : (blockAt b).is_long = hasOne (state b) := by simp [Block.is_long, blockAt, ends_in_one_eq]
  have : SHORT = 36 ∧ LONG = 56 := ⟨rfl, rfl⟩
  have : (codes.take 36).length = 36 ∧ (codes.take 56).length = 56 := by simp; omega
  have := length_expand (blockAt b).bases.signed (codes.take 36) space
  rw [← rows, ← signed_row, doubleFanOf]
  run [write, found, long, SHORT, LONG]
  split
  · refine returns_some.2 ⟨by simp [length_expand, size], ?_⟩
    rw [expand_eq (by omega), expand_eq (by simp; omega)]
    refine List.ext_getElem? fun i => by grind
  · refine returns_some.2 ⟨by omega, ?_⟩
    rw [expand_eq (by omega)]
    refine List.ext_getElem? fun i => by grind

theorem offer_spec (count) {taken} (few : taken + count ≤ 55) (h : out.Before start len b)
    (begun : start ≤ descend 8 b) :
    Returns (Blocks.offer write_block ⟨true, taken, (blockAt b).bases, out⟩
      ((List.range' b count).map nodeAt)) fun done => ∃ k ≤ count, done.taken = taken + k ∧
      done.bases = (blockAt (b + k)).bases ∧ done.captured.Before start len (b + k) ∧
      (done.is_taken → k = count) := by
  induction count generalizing taken out b with
  | zero => exact returns_some.2 ⟨0, Nat.le_refl 0, rfl, rfl, h, fun _ => rfl⟩
  | succ count ih =>
    have block : Block.mk (nodeAt b) (blockAt b).bases = blockAt b := rfl
    simp only [List.range'_succ, List.map_cons, Blocks.offer, block, write_block, BLOCK_SLOTS]
    by_cases full : out.slots.length < 60
    · run []
      exact ⟨0, by omega, rfl, rfl, h, nofun⟩
    obtain ⟨space, found, size, rows⟩ := @Portable.write_spec b (out.slots.take 60) (by simp; omega)
    have := fan_cases b; have := descend_eight_succ b
    have same : (space ++ out.slots.drop 60).length = out.slots.length := by simp; omega
    run [found, block_len, next_bases_eq]
    refine (ih (by omega) (h.skip (by omega) same (by omega) ?_) (by omega)).imp ?_
    · rw [List.take_append_of_le_length (by omega), rows]
      exact congr (congrArg trueRows (by omega)) (by omega)
    rintro done ⟨k, _, _, rest⟩
    rw [Nat.add_right_comm] at rest
    exact ⟨k + 1, by omega, by omega, rest.1, rest.2.1, fun all => by rw [rest.2.2 all]⟩

theorem take_while_spec (wide) {b out} {blocks : Blocks} (stands : blocks.At b)
    (h : Out.Before out start len b) (begun : start ≤ descend 8 b) :
    Returns (blocks.take_while wide write_block out) fun (blocks, out) =>
      ∃ b, blocks.At b ∧ out.Before start len b ∧ start ≤ descend 8 b := by
  obtain ⟨⟨_, walk⟩, listed, count, _, _, rfl, passes⟩ := Walk.upcoming_spec wide stands.1 h.block_fits
  obtain ⟨done, offered, k, few, taken, bases, written, all⟩ := offer_spec count (taken := 0) (by omega) h begun
  obtain ⟨walk, passed, next⟩ := passes k few
  have := descend_le 8 (Nat.le_add_right b k)
  rw [Blocks.take_while]
  run [listed, stands.2, offered, taken, Nat.zero_add, passed]
  split
  next goes_on =>
    have := written.near; have := @descend_lt 8 b (b + k) (by have := all goes_on; omega)
    exact take_while_spec wide (b := b + k) ⟨next, bases⟩ written (by omega)
  next => exact returns_some.2 ⟨b + k, ⟨next, bases⟩, written, by omega⟩
termination_by start + len + 55 - descend 8 b

theorem write_last_eq (wide) {b out} {blocks : Blocks} (stands : blocks.At b)
    (h : Out.Before out start len b) (begun : start ≤ descend 8 b) :
    write_last wide blocks out = some (trueRows start len) := by
  have := h.slots; have := descend_lt 8 (Nat.lt_add_one b)
  rw [write_last]
  simp only [List.isEmpty_iff_length_eq_zero]
  split
  · rw [h.before, Nat.min_eq_right (by omega)]
  obtain ⟨⟨blocks, out⟩, found, next, written⟩ := write_exactly_spec wide stands h (by omega) (by omega)
  rw [Nat.sub_eq_zero_of_le begun] at found
  run [found]
  exact write_last_eq wide next written (by omega)
termination_by start + len - descend 8 b

theorem fill_by_eq (wide) {out : List UInt64} (space : 0 < out.length)
    (fits : start + out.length ≤ LAST_COLUMN + 1) :
    fill_by wide start out = some (trueRows start out.length) := by
  obtain ⟨⟨_, blocks⟩, jumped, b, rfl, _, _, stands⟩ := @Blocks.jump_spec wide .default start (by omega)
  have := fan_cases b; have := descend_eight_succ b
  have blank : Out.Before ⟨[], out⟩ start out.length b :=
    ⟨by rw [Nat.sub_eq_zero_of_le (by omega), Nat.zero_min]; rfl, by simp only; omega, by omega, fits⟩
  obtain ⟨⟨blocks, _⟩, first, stands, h⟩ := write_exactly_spec wide stands blank space (by omega)
  obtain ⟨⟨blocks, _⟩, middle, _, stands, h, begun⟩ := take_while_spec wide stands h (by omega)
  run [fill_by, jumped, first, middle, write_last_eq wide stands h begun]

theorem compact_loop_eq {rows : Cursor Columns.engine} (h : rows.At start) {out : List UInt64}
    (fits : start + out.length ≤ LAST_COLUMN + 1) :
    compact_loop rows out = some (trueRows start out.length) := by
  induction out generalizing rows start with
  | nil => rfl
  | cons _ later ih =>
    obtain ⟨⟨_, rows⟩, found, rfl, h⟩ := Cursor.next_spec h
    rw [List.length_cons] at fits
    run [compact_loop, found, rowOf, ih h (by omega)]
    rfl

theorem fill_compactly_eq {out : List UInt64} (fits : start + out.length ≤ LAST_COLUMN + 1) :
    fill_compactly start out = some (trueRows start out.length) := by
  obtain ⟨rows, (found : Cursor.at Columns.engine start = _), h⟩ := rows_from_spec false start
  run [fill_compactly, found]
  exact compact_loop_eq h fits

theorem fill_is_correct : FillCorrect := fun wide compact start out => by
  unfold fill columns_from
  generalize same : min (LAST_COLUMN + 1 - start) out.length = count
  simp only
  split
  next empty => simp [empty]
  next =>
    have size : (out.take count).length = count := List.length_take_of_le (by omega)
    cases compact
    · run [@fill_by_eq start wide (out.take count) (by omega) (by omega), size]
    · run [@fill_compactly_eq start (out.take count) (by omega), size]

end Queens.Model
