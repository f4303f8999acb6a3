import Queens.Model.Chain
import Queens.Proof.Runtime.Link
/-!
# The chain produces the queen word

The input of a link is exactly what has been taken from the link below. So one counter for each
level describes the whole chain.

A refill goes down a level only when a link is below its goal and its input is drained. By the rate,
the byte that it then needs is among those that the input may be `asked` for. The last link holds
all of those from the start, so no refill reaches it. A refill also terminates: each return from
below delivers at least one more of the finitely many bytes that may be requested.
-/
namespace Queens.Model.Chain
noncomputable section

/-- Every link keeps its invariant, when `taken level` bytes have been taken from each. -/
structure Holds (T : Target) (chain : Chain) (taken : Nat → Nat) : Prop where
  depth : chain.links.size = T.DEPTH
  links : ∀ level < T.DEPTH, ∃ link, chain.links[level]? = some link ∧
    link.Holds T level chain.buffers (taken level) (taken (level + 1))

/-- The number of whole bytes that the link at `level` has produced. -/
abbrev made (T : Target) (taken : Nat → Nat) (level : Nat) : Nat := T.written (taken (level + 1)) / 4

variable {T : Target} [sound : T.Sound] {chain : Chain} {taken : Nat → Nat} {level : Nat}

theorem start_below_eq (count) (few : count ≤ T.DEPTH) :
    ∃ chain, start_below T (UNSTARTED T) count = some chain ∧ chain.links.size = T.DEPTH ∧
      chain.buffers.size = T.BYTES ∧
      ∀ level < count, ∃ link, chain.links[level]? = some link ∧
        link.Holds T level chain.buffers 0 0 := by
  induction count with
  | zero => exact ⟨_, rfl, by simp [UNSTARTED], by simp [UNSTARTED], nofun⟩
  | succ count ih =>
    obtain ⟨chain, started, depth, size, links⟩ := ih (by omega)
    obtain ⟨link, new, made, changed, holds⟩ := Link.new_eq (T := T) few size
    refine ⟨⟨chain.links.setIfInBounds count link, new⟩, by simp [start_below, started, made],
      by simpa, holds.size, fun level _ => ?_⟩
    by_cases last : count = level
    · exact ⟨link, by grind, last ▸ holds⟩
    · obtain ⟨earlier, found, holds⟩ := links level (by omega)
      exact ⟨earlier, by grind, holds.of_other changed few last⟩

theorem start_eq : ∃ chain, (UNSTARTED T).start T = some chain ∧ chain.Holds T fun _ => 0 := by
  obtain ⟨chain, started, depth, -, links⟩ := start_below_eq (T := T) T.DEPTH (Nat.le_refl _)
  exact ⟨chain, by rwa [start, show (UNSTARTED T).links.size = T.DEPTH by simp [UNSTARTED]],
    depth, links⟩

/-- A link that is drained while a byte is requested from it is not the last link. -/
theorem has_input (inChain : level < T.DEPTH) (wanted : taken level < T.asked level)
    (drained : made T taken level ≤ taken level) : level + 1 < T.DEPTH := by
  have := sound.deep; have := T.first_le_written (taken (level + 1))
  refine Nat.lt_of_not_le fun last => ?_
  rw [show T.DEPTH - 1 = level by omega] at *
  unfold made at drained
  omega

/-- The start of `turn`. After it, the link has a byte ready or is at the start of its buffer. -/
theorem rewind_if_drained {link : Link} {buffers taken fed}
    (holds : link.Holds T level buffers taken fed) : ∃ link' new,
    (if link.is_drained then link.rewind (T.buffer_start level) buffers else some (link, buffers)) =
      some (link', new) ∧ OnlyOwn T level buffers new ∧ link'.Holds T level new taken fed ∧
    (link'.read.toNat < link'.end ∨ link'.read.toNat = T.buffer_start level) := by
  split
  next drained =>
    obtain ⟨link', new, rewound, changed, holds, atStart⟩ := Link.rewind_eq holds drained
    exact ⟨link', new, rewound, changed, holds, .inr atStart⟩
  next ready =>
    refine ⟨link, buffers, rfl, .refl .., holds, .inl ?_⟩
    have := holds.bounds; have := Link.is_drained_iff holds
    grind [Link.end]

/-- A turn takes bytes from the link below. Afterwards the link has a byte ready, or it needs
another byte and the link below is drained. -/
theorem turn_eq (holds : chain.Holds T taken) (hasInput : level + 1 < T.DEPTH)
    (wanted : taken level < T.asked level) :
    ∃ is_full chain' taken', chain.turn T level = some (is_full, chain') ∧ chain'.Holds T taken' ∧
      (∀ other ≠ level + 1, taken' other = taken other) ∧
      if is_full then taken' level < made T taken' level
      else taken' (level + 1) = made T taken (level + 1) ∧
        taken' (level + 1) < T.asked (level + 1) := by
  have inChain : level < T.DEPTH := by omega
  obtain ⟨link, linkFound, linkHolds⟩ := holds.links level inChain
  obtain ⟨input, inputFound, inputHolds⟩ := holds.links (level + 1) hasInput
  obtain ⟨rewound, middle, rewinds, changed, linkHolds, position⟩ := rewind_if_drained linkHolds
  obtain ⟨link', input', new, fed, extended, changedLater, sameRead, grown, linkHolds, inputHolds,
    ended⟩ := Link.extend_eq linkHolds (inputHolds.of_other changed inChain (by omega))
  refine ⟨T.buffer_start level + T.budget level ≤ link'.end,
    ⟨(chain.links.setIfInBounds level link').setIfInBounds (level + 1) input', new⟩,
    fun other => if other = level + 1 then fed else taken other, ?_,
    ⟨by simp [holds.depth], fun other within => ?_⟩, fun _ differs => if_neg differs, ?_⟩
  · simp only [turn, linkFound, inputFound, Option.bind_eq_bind, Option.bind_some]
    split at rewinds <;> simp_all
  · have depth := holds.depth
    obtain rfl | rfl | ⟨_, _⟩ :
      other = level ∨ other = level + 1 ∨ other ≠ level ∧ other ≠ level + 1 := by omega
    · exact ⟨link', by grind, by simpa using linkHolds⟩
    · exact ⟨input', by grind, by simpa using inputHolds⟩
    · obtain ⟨unchanged, found, holds⟩ := holds.links other within
      refine ⟨unchanged, by grind, ?_⟩
      rw [if_neg (by omega), if_neg (by omega)]
      exact holds.of_other (changed.trans changedLater) inChain (by omega)
  · have := linkHolds.bounds; have := linkHolds.fed_lt wanted
    rw [sameRead] at *
    simp only [made, Link.end, if_true, if_neg (Nat.ne_of_lt (Nat.lt_add_one level))] at *
    grind

/-- The loop of `refill`, entered at `level`, gives that link a byte and goes up from there. It takes
nothing from that link or those above. -/
theorem refill_loop_eq {chain : Chain} {taken level} (holds : chain.Holds T taken)
    (hasInput : level + 1 < T.DEPTH) (wanted : taken level < T.asked level) :
    ∃ chain' taken', chain'.Holds T taken' ∧ (∀ above ≤ level, taken' above = taken above) ∧
      taken' level < made T taken' level ∧
      refill_loop T 0 chain level =
        if level > 0 then refill_loop T 0 chain' (level - 1) else some chain' := by
  obtain ⟨is_full, turned, afterTurn, turns, holds, same, outcome⟩ := turn_eq holds hasInput wanted
  rw [refill_loop, turns]
  cases is_full
  case true => exact ⟨turned, afterTurn, holds, fun _ _ => same _ (by omega), outcome, rfl⟩
  obtain ⟨drained, wantedBelow⟩ := outcome
  have sameMade : made T afterTurn (level + 1) = made T taken (level + 1) := by
    rw [made, same _ (by omega)]
  obtain ⟨filled, afterFill, holds, sameAbove, ready, descends⟩ :=
    refill_loop_eq holds (has_input hasInput wantedBelow (by omega)) wantedBelow
  have _progress : made T taken (level + 1) < made T afterFill (level + 1) := by
    rwa [sameAbove _ (Nat.le_refl _), drained] at ready
  have kept (above) (h : above ≤ level) : afterFill above = taken above :=
    (sameAbove _ (by omega)).trans (same _ (by omega))
  obtain ⟨chain', taken', holds, sameAbove, ready, returns⟩ :=
    refill_loop_eq holds hasInput ((kept level (Nat.le_refl _)).symm ▸ wanted)
  exact ⟨chain', taken', holds, fun above h => (sameAbove above h).trans (kept above h), ready,
    descends.trans returns⟩
termination_by (T.DEPTH - level, T.asked (level + 1) - made T taken (level + 1))
decreasing_by
  · exact .left _ _ (by omega)
  · exact .right _ (by omega)

/-- The chain between two calls, when `count` bytes have been taken from its top. -/
inductive After (T : Target) : Chain → (count : Nat) → Prop
  | unstarted : After T (UNSTARTED T) 0
  | started {chain taken link} : chain.Holds T taken → chain.links[0]? = some link →
    link.end_bit ≠ 0 → After T chain (taken 0)

/-- The first half of `next_byte` leaves a byte ready. -/
theorem refill_if_drained {count} (after : After T chain count) (wanted : count < T.asked 0) :
    ∃ link chain' taken, chain.links[0]? = some link ∧
      (if link.is_drained then chain.refill T 0 else some chain) = some chain' ∧
      chain'.Holds T taken ∧ taken 0 = count ∧ count < made T taken 0 := by
  cases after with
  | unstarted =>
    obtain ⟨chain', started, holds⟩ := start_eq (T := T)
    have zero : (UNSTARTED T).links[0]? = some .ZERO := by simp [UNSTARTED, sound.depth_pos]
    have := sound.first_byte; have := T.written_zero
    refine ⟨.ZERO, chain', _, zero, ?_, holds, rfl, by simp only [made]; omega⟩
    rw [if_pos (by decide), refill, zero]
    exact started
  | @started _ taken link holds found isStarted =>
    obtain ⟨_, same, linkHolds⟩ := holds.links 0 sound.depth_pos
    cases found.symm.trans same
    have drained_iff := Link.is_drained_iff linkHolds
    by_cases drained : link.is_drained
    · obtain ⟨chain', taken', holds, same, ready, fills⟩ :=
        refill_loop_eq holds (has_input sound.depth_pos wanted (drained_iff.1 drained)) wanted
      have same := same 0 (Nat.le_refl 0)
      exact ⟨link, chain', taken', found, by simpa [drained, refill, found, isStarted] using fills,
        holds, same, same ▸ ready⟩
    · exact ⟨link, chain, taken, found, if_neg drained, holds, rfl,
        Nat.lt_of_not_le (mt drained_iff.2 drained)⟩

/-- The chain gives the bytes of the word, as long as no more are requested than the depth allows.
-/
theorem next_byte_eq {count} (after : After T chain count) (wanted : count < T.asked 0) :
    ∃ chain', chain.next_byte T 0 = some (.ofNat (input count), chain') ∧
      After T chain' (count + 1) := by
  obtain ⟨first, filled, taken, firstFound, fills, holds, rfl, ready⟩ :=
    refill_if_drained after wanted
  obtain ⟨link, found, linkHolds⟩ := holds.links 0 sound.depth_pos
  obtain ⟨link', takes, linkHolds, isStarted⟩ := Link.take_eq linkHolds ready
  have depth := holds.depth
  have := sound.depth_pos
  refine ⟨{ filled with links := filled.links.setIfInBounds 0 link' }, ?_,
    .started (taken := fun level => if level = 0 then taken 0 + 1 else taken level)
      ⟨by simpa, ?_⟩ (by grind) isStarted⟩
  · simp only [next_byte, firstFound, Option.bind_eq_bind, Option.bind_some]
    split at fills <;> simp_all
  · rintro (_ | level) inChain
    · exact ⟨link', by grind, linkHolds⟩
    · obtain ⟨other, found, holds⟩ := holds.links _ inChain
      exact ⟨other, by grind, holds⟩

end
end Queens.Model.Chain
