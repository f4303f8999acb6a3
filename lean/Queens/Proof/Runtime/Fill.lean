import Queens.Proof.Runtime.Automaton.Blocks
/-!
# `fill` is correct

`fill` writes one strip after another. The kernel may write past the end of a block, but only into
slots that a later block overwrites. So the invariant says nothing about the remaining slots except
how many there are.
-/
namespace Queens.Model
variable {start len first b : Nat} {out : Out} {blocks : Blocks}

/-- Of the `len` columns from `start` on, those before column `first` have been written. -/
structure Out.Before (out : Out) (start len first : Nat) : Prop where
  before : out.before = trueRows start (min (first - start) len)
  slots : out.slots.length = len - (first - start)
  fits : start + len ≤ LAST_COLUMN + 1

theorem Out.Before.blank {out : List UInt64} (early : first ≤ start)
    (fits : start + out.length ≤ LAST_COLUMN + 1) : Out.Before ⟨[], out⟩ start out.length first :=
  ⟨by rw [Nat.sub_eq_zero_of_le early, Nat.zero_min]; rfl, by simp only; omega, fits⟩

/-- The invariant is kept if the next slots hold the `count` rows before column `next`. -/
theorem Out.Before.skip (h : out.Before start len first) (space : 0 < out.slots.length) {slots count next}
    (size : slots.length = out.slots.length) (rest : max start first + count = next)
    (rows : slots.take count = trueRows (max start first) (min out.slots.length count)) :
    (Out.skip { out with slots } count).Before start len next := by
  have := h.slots
  refine ⟨?_, by simp only [Out.skip, List.length_drop]; omega, h.fits⟩
  simp only [Out.skip, h.before, rows]
  rw [show max start first = start + min (first - start) len by omega, trueRows_add]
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

theorem write_strip_spec {E : Engine} {engine next : E.State} {codes bases count}
    (found : E.next_strip engine .ORIGIN = some (codes, next, bases)) (rows : Encodes bases codes first count)
    (h : out.Before start len first) (space : 0 < out.slots.length) (inside : start < first + count) :
    ∃ out', write_strip E engine (start - first) out = some (next, out') ∧
      out'.Before start len (first + count) := by
  have := rows.length
  have rest : List.map _ _ = _ := rows.drop (start - first)
  run [write_strip, found]
  refine ⟨_, rfl, h.skip space (length_expand ..) (by rw [List.length_drop]; omega) ?_⟩
  rw [take_expand, signed_row, rest, take_trueRows, List.length_drop]
  exact congr (congrArg trueRows (by omega)) (by omega)

/-- This holds for an engine that does not use the bases of the previous strip. -/
theorem write_strips_eq {E : Engine} [sound : E.Sound]
    (ignores : ∀ {engine bases first count}, sound.Ready engine bases first count →
      sound.Ready engine .ORIGIN first count)
    {engine bases first count out} (ready : sound.Ready engine bases first count)
    (h : Out.Before out start len first) (inside : start < first + count) :
    write_strips E engine (start - first) out = some (trueRows start len) := by
  have := h.slots; have := h.fits
  rw [write_strips]
  simp only [List.isEmpty_iff_length_eq_zero]
  split
  · rw [h.before, Nat.min_eq_right (by omega)]
  obtain ⟨⟨_, _, _⟩, found, _, _, rows, _, next⟩ := sound.next_strip (ignores ready) (by omega)
  obtain ⟨out, writes, written⟩ := write_strip_spec found rows h (by omega) inside
  have rest := write_strips_eq ignores next written (by omega)
  rw [Nat.sub_eq_zero_of_le (by omega)] at rest
  run [writes, rest]
termination_by start + len - first

theorem fill_by_strips_eq {out : List UInt64} (fits : start + out.length ≤ LAST_COLUMN + 1) :
    fill_by_strips start out = some (trueRows start out.length) := by
  obtain ⟨⟨first, _⟩, (jumped : Columns.jump start = _), count, early, inside, ready⟩ :=
    Columns.sound.jump Columns.engine.initial (column := start) (by omega)
  obtain ⟨p, -, short, -⟩ := ready .ORIGIN
  have := fan_cases p
  run [fill_by_strips, jumped]
  exact write_strips_eq (E := Columns.engine) id (ready .ORIGIN) (.blank early fits) inside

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

theorem offer_spec (count) {taken} (few : taken + count ≤ 55) (h : out.Before start len (descend 8 b))
    (begun : start ≤ descend 8 b) (near : descend 8 b < start + len + 55) :
    Returns (Blocks.offer write_block ⟨true, taken, (blockAt b).bases, out⟩
      ((List.range' b count).map nodeAt)) fun done => ∃ k ≤ count, done.taken = taken + k ∧
      done.bases = (blockAt (b + k)).bases ∧ done.captured.Before start len (descend 8 (b + k)) ∧
      descend 8 (b + k) < start + len + 55 ∧ (done.is_taken → k = count) := by
  induction count generalizing taken out b with
  | zero => exact returns_some.2 ⟨0, Nat.le_refl 0, rfl, rfl, h, near, fun _ => rfl⟩
  | succ count ih =>
    have block : Block.mk (nodeAt b) (blockAt b).bases = blockAt b := rfl
    simp only [List.range'_succ, List.map_cons, Blocks.offer, block, write_block, BLOCK_SLOTS]
    by_cases full : out.slots.length < 60
    · run []
      exact ⟨0, by omega, rfl, rfl, h, near, nofun⟩
    obtain ⟨space, found, size, rows⟩ := @Portable.write_spec b (out.slots.take 60) (by simp; omega)
    have := fan_cases b; have := descend_eight_succ b
    have := h.slots
    have same : (space ++ out.slots.drop 60).length = out.slots.length := by simp; omega
    run [found, block_len, next_bases_eq]
    refine (ih (by omega) (h.skip (by omega) same (by omega) ?_) (by omega) (by omega)).imp ?_
    · rw [List.take_append_of_le_length (by omega), rows]
      exact congr (congrArg trueRows (by omega)) (by omega)
    rintro done ⟨k, _, _, rest⟩
    rw [Nat.add_right_comm] at rest
    exact ⟨k + 1, by omega, by omega, rest.1, rest.2.1, rest.2.2.1, fun all => by rw [rest.2.2.2 all]⟩

theorem take_while_spec {b out} {blocks : Blocks} (stands : blocks.At b)
    (h : Out.Before out start len (descend 8 b)) (begun : start ≤ descend 8 b)
    (near : descend 8 b < start + len + 55) :
    Returns (blocks.take_while write_block out) fun (blocks, out) =>
      ∃ b, blocks.At b ∧ out.Before start len (descend 8 b) ∧ start ≤ descend 8 b := by
  have := h.fits
  obtain ⟨⟨_, walk⟩, listed, count, _, _, rfl, passes⟩ := Walk.upcoming_spec stands.1 (by omega)
  obtain ⟨done, offered, k, few, taken, bases, written, near, all⟩ :=
    offer_spec count (taken := 0) (by omega) h begun near
  obtain ⟨walk, passed, next⟩ := passes k few
  have := descend_le 8 (Nat.le_add_right b k)
  rw [Blocks.take_while]
  run [listed, stands.2, offered, taken, Nat.zero_add, passed]
  split
  next goes_on =>
    have := @descend_lt 8 b (b + k) (by have := all goes_on; omega)
    exact take_while_spec (b := b + k) ⟨next, bases⟩ written (by omega) near
  next => exact returns_some.2 ⟨b + k, ⟨next, bases⟩, written, by omega⟩
termination_by start + len + 55 - descend 8 b
decreasing_by omega

theorem fill_by_eq {out : List UInt64} (space : 0 < out.length)
    (fits : start + out.length ≤ LAST_COLUMN + 1) :
    fill_by start out = some (trueRows start out.length) := by
  obtain ⟨⟨_, blocks⟩, jumped, b, rfl, early, inside, stands⟩ := @Blocks.jump_spec .default start (by omega)
  have := fan_cases b; have next := descend_eight_succ b
  obtain ⟨⟨_, blocks, _⟩, found, rows, stands⟩ := Blocks.next_strip_spec stands (by omega)
  obtain ⟨_, first, h⟩ := write_strip_spec (E := Blocks.engine) found rows (.blank early fits) space inside
  rw [← next] at h
  obtain ⟨⟨blocks, _⟩, middle, b, stands, h, begun⟩ := take_while_spec stands h (by omega) (by omega)
  have := fan_cases b
  have last := write_strips_eq (E := Blocks.engine) id (bases := .ORIGIN) ⟨b, rfl, rfl, stands⟩ h (by omega)
  rw [Nat.sub_eq_zero_of_le begun] at last
  run [fill_by, jumped, first, middle, last]

theorem fill_is_correct : FillCorrect := fun wide start out => by
  unfold fill columns_from
  generalize same : min (LAST_COLUMN + 1 - start) out.length = count
  simp only
  split
  next empty => simp [empty]
  next =>
    have size : (out.take count).length = count := List.length_take_of_le (by omega)
    cases wide
    · run [@fill_by_strips_eq start (out.take count) (by omega), size]
    · run [@fill_by_eq start (out.take count) (by omega) (by omega), size]

end Queens.Model
