import Queens.Proof.Runtime.Append
/-!
# The invariant of a link

Two counters describe a link: the number of bytes that have been *taken* from it, and the number
that it has been *fed*. The second determines its class, and the number of symbols that it has
written. Its buffer holds the bits of the word that it has written and not yet delivered. Each
function of a link preserves this invariant, and changes only the link's own buffer.
-/
namespace Queens.Model
noncomputable section

/-- The invariant, for registers that are natural numbers. -/
structure Holds (T : Target) (level : Nat) (buffers : Buffers)
    (displacement read end_bit taken fed : Nat) : Prop where
  level_lt : level < T.DEPTH
  size : buffers.size = T.BYTES
  displacement_eq : displacement = NEXT.of (T.entry fed)
  start_le : T.buffer_start level ≤ read
  taken_le : 4 * taken ≤ T.written fed
  end_eq : end_bit + 8 * taken = 8 * read + 2 * T.written fed
  end_lt : end_bit < 8 * T.limit level
  content : ∀ i, 8 * read + i < end_bit → bitAt buffers (8 * read + i) = wordBit (8 * taken + i)

def Link.Holds (link : Link) (T : Target) (level : Nat) (buffers : Buffers) (taken fed : Nat) :
    Prop :=
  Model.Holds T level buffers link.displacement.toNat link.read.toNat link.end_bit.toNat taken fed

/-- Only the buffer of the link at `level` has changed. -/
abbrev OnlyOwn (T : Target) (level : Nat) (old new : Buffers) : Prop :=
  Changed old new (8 * T.buffer_start level) (8 * T.limit level)

variable {T : Target} [sound : T.Sound] {level : Nat} {buffers : Buffers}
  {displacement read end_bit taken fed : Nat}

namespace Holds
variable (holds : Holds T level buffers displacement read end_bit taken fed)
include holds

/-- The arithmetic of the invariant, for `omega`. -/
theorem bounds : T.buffer_start level ≤ read ∧ 4 * taken ≤ T.written fed ∧
    end_bit + 8 * taken = 8 * read + 2 * T.written fed ∧ end_bit < 8 * T.limit level ∧
    T.limit level = T.buffer_start level + T.budget level + 3 * T.WORDS ∧
    (0 < T.budget level ∧ T.limit level ≤ T.BYTES) ∧ buffers.size = T.BYTES ∧
    8 * T.BYTES < 2 ^ 16 :=
  ⟨holds.start_le, holds.taken_le, holds.end_eq, holds.end_lt, rfl,
    sound.in_buffers level holds.level_lt, holds.size, sound.bits_lt⟩

/-- Its registers fit a `u16`, so the casts lose nothing. -/
theorem cast : (UInt16.ofNat displacement).toNat = displacement ∧
    (UInt16.ofNat read).toNat = read ∧ (UInt16.ofNat end_bit).toNat = end_bit := by
  have := holds.bounds; have := Target.next_lt (T.entry fed); have := holds.displacement_eq
  simp only [UInt16.toNat_ofNat']
  omega

/-- A change to another link's buffer preserves the invariant. -/
theorem of_other {other new} (changed : OnlyOwn T other buffers new) (inChain : other < T.DEPTH)
    (differs : other ≠ level) : Holds T level new displacement read end_bit taken fed := by
  refine { holds with size := changed.size.trans holds.size, content := fun i inside => ?_ }
  have := holds.bounds
  have := sound.apart level holds.level_lt other; have := sound.apart other inChain level
  rw [changed.same _ (by omega), holds.content i inside]

/-- A byte that is ready is the next byte of the word. -/
theorem take (ready : read < end_bit / 8) : buffers[read]? = some (.ofNat (input taken)) ∧
    Holds T level buffers displacement (read + 1) end_bit (taken + 1) fed := by
  have := holds.bounds
  have inside : read < buffers.size := by omega
  constructor
  · suffices buffers[read].toNat = input taken by simp [← this]
    refine Nat.eq_of_testBit_eq fun i => ?_
    by_cases low : i < 8
    · rw [← bitAt_byte inside low, holds.content i (by omega), testBit_input _ low]
    · have wide : 2 ^ 8 ≤ 2 ^ i := Nat.pow_le_pow_right Nat.two_pos (by omega)
      have := buffers[read].toNat_lt; have := input_lt taken
      rw [Nat.testBit_lt_two_pow (by omega), Nat.testBit_lt_two_pow (by omega)]
  · refine { holds with
      start_le := by omega, taken_le := by omega, end_eq := by omega, content := fun i _ => ?_ }
    simpa only [Nat.mul_succ, Nat.add_assoc] using holds.content (8 + i) (by omega)

/-- A link that is below its goal has space for the next strip. -/
theorem feed (short : end_bit < 8 * (T.buffer_start level + T.budget level)) :
    ∃ new end_bit', append T (T.strip (fed + 1)) end_bit buffers = some (end_bit', new) ∧
      OnlyOwn T level buffers new ∧
      Holds T level new (T.strip (fed + 1)).next read end_bit' taken (fed + 1) := by
  have := holds.bounds; have := (T.writesSymbols (fed + 1)).1
  have grows : T.written (fed + 1) = T.written fed + LEN.of (T.entry (fed + 1)) := rfl
  obtain ⟨new, appended, changed, content⟩ :=
    append_eq (buffers := buffers) T (fed + 1) (end_bit := end_bit) (by omega)
  refine ⟨new, _, appended, changed.widen (by omega) (by omega), holds.level_lt,
    changed.size.trans holds.size, T.strip_next _, holds.start_le, by omega, by omega, by omega,
    fun i _ => ?_⟩
  by_cases old : 8 * read + i < end_bit
  · rw [changed.same _ (.inl old), holds.content i old]
  · obtain ⟨j, same⟩ := Nat.exists_eq_add_of_le (Nat.le_of_not_lt old)
    rw [same, content j (by omega), ← Target.written]
    congr 1
    omega

/-- The inductive step for the depth. If an allowed byte is requested and the link is below its
goal, the rate bounds what it requests from the link below. -/
theorem fed_lt (wanted : taken < T.asked level)
    (short : end_bit / 8 < T.buffer_start level + T.budget level) : fed < T.asked (level + 1) :=
  Nat.lt_succ_of_le (T.fed_le (by have := holds.bounds; omega))

end Holds

namespace Link
variable {link input : Link}

theorem new_eq (inChain : level < T.DEPTH) (size : buffers.size = T.BYTES) :
    ∃ link new, Link.new T (T.buffer_start level) buffers = some (link, new) ∧
      OnlyOwn T level buffers new ∧ link.Holds T level new 0 0 := by
  have := sound.in_buffers level inChain; have := (T.writesSymbols 0).1
  have : T.limit level = T.buffer_start level + T.budget level + 3 * T.WORDS := rfl
  have : T.written 0 = LEN.of (T.entry 0) := T.written_zero
  obtain ⟨new, appended, changed, content⟩ :=
    append_eq (buffers := buffers) T 0 (end_bit := 8 * T.buffer_start level) (by omega)
  have holds : Model.Holds T level new (T.strip 0).next (T.buffer_start level)
      (8 * T.buffer_start level + 2 * LEN.of (T.entry 0)) 0 0 :=
    ⟨inChain, changed.size.trans size, T.strip_next 0, by omega, by omega, by omega, by omega,
      fun i _ => content i (by omega)⟩
  refine ⟨_, new, by rw [Link.new, show T.first = T.strip 0 from rfl, appended]; rfl,
    changed.widen (by omega) (by omega), ?_⟩
  simpa only [Link.Holds, holds.cast] using holds

theorem is_drained_iff (holds : link.Holds T level buffers taken fed) :
    link.is_drained ↔ T.written fed / 4 ≤ taken := by
  have := holds.bounds
  simp only [is_drained, Link.end]
  grind

theorem take_eq (holds : link.Holds T level buffers taken fed) (ready : taken < T.written fed / 4) :
    ∃ link', link.take buffers = some (.ofNat (Queens.input taken), link') ∧
      link'.Holds T level buffers (taken + 1) fed ∧ link'.end_bit ≠ 0 := by
  have := holds.bounds
  have ready : link.read.toNat < link.end_bit.toNat / 8 := by omega
  obtain ⟨byte, after⟩ := holds.take ready
  refine ⟨{ link with read := .ofNat (link.read.toNat + 1) }, ?_, ?_, fun zero => ?_⟩
  · rw [take, checked, if_pos (by omega), byte, guard, if_pos (by exact ready)]; rfl
  · simpa only [Link.Holds, after.cast.2.1] using after
  · rw [show link.end_bit = 0 from zero] at ready
    exact Nat.not_lt_zero _ ready

theorem rewind_eq (holds : link.Holds T level buffers taken fed) (drained : link.is_drained) :
    ∃ link' new, link.rewind (T.buffer_start level) buffers = some (link', new) ∧
      OnlyOwn T level buffers new ∧ link'.Holds T level new taken fed ∧
      link'.read.toNat = T.buffer_start level := by
  have := holds.bounds
  have atEnd : link.read.toNat = link.end_bit.toNat / 8 := of_decide_eq_true drained
  have inside : link.read.toNat < buffers.size := by omega
  have startInside : T.buffer_start level < buffers.size := by omega
  let new := buffers.setIfInBounds (T.buffer_start level) buffers[link.read.toNat]
  have moved : Model.Holds T level new link.displacement.toNat (T.buffer_start level)
      (8 * T.buffer_start level + link.end_bit.toNat % 8) taken fed := by
    refine ⟨holds.level_lt, by simp [new, holds.size], holds.displacement_eq, by omega, by omega,
      by omega, by omega, fun i _ => ?_⟩
    rw [bitAt_set startInside, if_pos (by omega), ← holds.content i (by omega),
      bitAt_byte inside (by omega)]
    congr 1
    omega
  refine ⟨⟨link.displacement, .ofNat (T.buffer_start level),
    .ofNat (8 * T.buffer_start level + link.end_bit.toNat % 8)⟩, new, ?_,
    ⟨by simp [new], fun i _ => by rw [bitAt_set startInside, if_neg (by omega)]⟩,
    by simpa only [Link.Holds, moved.cast.2] using moved, moved.cast.2.1⟩
  simp only [rewind, Link.end, ← atEnd, moved.cast.2.1, checked]
  rw [Array.getElem?_eq_getElem inside, guard, if_pos startInside, if_pos (by omega)]
  rfl

/-- The loop of `extend` keeps the invariants of the link and of its input. -/
theorem extend_loop_eq {below inputDisplacement inputEnd} (now : Extending)
    (holds : Model.Holds T level now.buffers now.displacement read now.end_bit taken fed)
    (inputHolds : Model.Holds T (level + 1) now.buffers inputDisplacement now.read inputEnd fed
      below) :
    let goal_bit := 8 * (T.buffer_start level + T.budget level)
    ∃ done fed', extend_loop T goal_bit (inputEnd / 8) now = some done ∧
      OnlyOwn T level now.buffers done.buffers ∧ now.end_bit ≤ done.end_bit ∧
      Model.Holds T level done.buffers done.displacement read done.end_bit taken fed' ∧
      Model.Holds T (level + 1) done.buffers inputDisplacement done.read inputEnd fed' below ∧
      (goal_bit ≤ done.end_bit ∨ inputEnd / 8 ≤ done.read) := by
  intro goal_bit
  induction left : inputEnd / 8 - now.read using Nat.strongRecOn generalizing now fed with | _ _ ih =>
  rw [extend_loop]
  split
  next goes =>
    obtain ⟨byte, inputHolds⟩ := inputHolds.take goes.2
    obtain ⟨new, end_bit, appended, changed, holds'⟩ := holds.feed goes.1
    obtain ⟨done, fed', looped, changedLater, grown, rest⟩ :=
      ih _ (by simp only; omega)
        ⟨(T.strip (fed + 1)).next, end_bit, now.read + 1, new⟩ holds'
        (inputHolds.of_other changed holds.level_lt (by omega)) rfl
    refine ⟨done, fed', ?_, changed.trans changedLater, ?_, rest⟩
    · simp only [byte, holds.displacement_eq, T.lookup_eq, appended, looped, Option.bind_eq_bind,
        Option.bind_some]
    · have := holds.end_eq; have := holds'.end_eq
      have : T.written fed ≤ T.written (fed + 1) := Nat.le_add_right ..
      simp only at grown
      omega
  next => exact ⟨now, fed, rfl, .refl .., by omega, holds, inputHolds, by omega⟩

/-- `extend` ends at the goal, or with its input drained. -/
theorem extend_eq {below} (holds : link.Holds T level buffers taken fed)
    (inputHolds : input.Holds T (level + 1) buffers fed below) :
    let goal := T.buffer_start level + T.budget level
    ∃ link' input' new fed', link.extend T input goal buffers = some (link', input', new) ∧
      OnlyOwn T level buffers new ∧ link'.read = link.read ∧ link.end ≤ link'.end ∧
      link'.Holds T level new taken fed' ∧ input'.Holds T (level + 1) new fed' below ∧
      (goal ≤ link'.end ∨ fed' = T.written below / 4) := by
  intro goal
  obtain ⟨done, fed', looped, changed, grown, holds', inputHolds', ended⟩ :=
    extend_loop_eq ⟨link.displacement.toNat, link.end_bit.toNat, input.read.toNat, buffers⟩
      holds inputHolds
  have := holds.bounds; have := inputHolds'.bounds; have := inputHolds'.size
  refine ⟨{ link with displacement := .ofNat done.displacement, end_bit := .ofNat done.end_bit },
    { input with read := .ofNat done.read }, done.buffers, fed', ?_, changed, rfl, ?_⟩
  · rw [extend, guard, if_pos (by rw [Link.end]; omega)]
    simp only [Link.end]
    rw [Nat.min_eq_left (by omega), Nat.min_eq_left (by omega), looped]
    rfl
  · simp only [Link.Holds, Link.end, holds'.cast.1, holds'.cast.2.2, inputHolds'.cast.2.1]
    simp only at grown
    exact ⟨by omega, holds', inputHolds', by omega⟩

end Link
end
end Queens.Model
