import Queens.Kernel.Walk
import Queens.Proof.Greedy
/-!
# A table follows its notes for ever

Levels 3 and 4 under some columns give the queen word on level 4, but for its ends. So the kernel
can feed a table its true input, and compare what it writes with a later level.

Measure the table's place from the starts of the levels under a column. The notes list its places
for each pair of adjacent states. Under every triple x, y, z the kernel runs it from each note of
x, y until it reaches a note of y, z. It gets to a note in the first place, so by induction all its
lookups are among those that were checked.
-/
namespace Queens
noncomputable section

variable {a b : Nat}

theorem symbolAt_eq (h : a ≤ b) {j} (low : 1 ≤ j) (high : S a + j + 1 < S b) :
    symbolAt (stretch a b) j = σ (S a + j) := by
  have inColumn : bit (lines isUpper (fun j _ _ => j) (grow (stretch a b))) j ↔ Upper (S a + j) :=
      by
    rw [bit_eq, grow_stretch h, testBit_lines (S_le_S h), upper_iff]
    refine ⟨fun ⟨i, _, _, upper, _⟩ => ?_,
      fun upper => ⟨S a + j, by omega, by omega, upper, by omega⟩⟩
    rwa [show S a + j = i by omega]
  have inRow : bit (upperRows (stretch a b)) (j.add 3) ↔ ∃ i, Upper i ∧ q i = S a + j := by
    read_kernel [bit_eq, testBit_upperRows h, Upper, q_eq_row]
    refine exists_congr fun i => ⟨by omega, fun ⟨upper, _⟩ => ?_⟩
    have := upper_row_near upper a; have := upper_row_near upper b
    omega
  simp only [symbolAt, σ, ← inColumn, ← inRow]
  cases bit _ j <;> cases bit _ (j.add 3) <;> rfl

theorem wordAt_eq (h : a ≤ b) {j count} (inside : isInside (stretch a b) j count) :
    wordAt (stretch a b) j count = word (S a + j) count := by
  read_kernel [isInside, children_stretch h] at inside
  induction count with
  | zero => rfl
  | succ count ih =>
    change 4 * wordAt _ j count + force (j + count) _ = _
    rw [force_eq, ih (by omega), symbolAt_eq h (by omega) (by omega), word, Nat.add_assoc]

theorem Place.same_iff {p p' : Place} : p.same p' ↔ p = p' := by
  cases p; cases p'; simp [Place.same]

theorem Place.force_eq (place : Place) (f) : place.force f = f place := by simp [Place.force]

theorem Place.add_assoc (p p' p'' : Place) : (p.add p').add p'' = p.add (p'.add p'') := by
  simp [Place.add, Nat.add_assoc]

/-- One turn of `follow`. -/
theorem Walk.of_follow {walk : Walk} {past y z fuel here}
    (checked : walk.follow past y z (fuel + 1) here) :
    let window := z :: y :: past
    let entry := lookup walk.entries window here
    isInside (level 3 window) here.read 4 ∧ walk.isRight window here entry ∧
      (walk.follow past y z fuel (walk.next here entry) ∨
        walk.isNoted past y z (walk.next here entry)) := by
  read_kernel [follow, Place.force_eq] at checked ⊢
  obtain ⟨inside, right, onward⟩ := checked
  refine ⟨inside, right, ?_⟩
  generalize Nat.ble _ _ = isHandedOver at onward
  cases isHandedOver
  · exact .inl onward
  · exact .inr onward

/-- What ties a `Walk` to a table that is fed the true word. -/
structure Walk.Meaning (walk : Walk) where
  /-- The table's true place before byte `k`. -/
  place : Nat → Place
  /-- The starts of the levels under a column. -/
  origin : Nat → Place
  /-- What is to be shown of the lookup of byte `k`. -/
  Right : Nat → Prop
  place_read : ∀ k, (place k).read = 30 + 4 * k
  place_succ : ∀ k, place (k + 1) =
    walk.next (place k) (walk.entries.get ((place k).base + input k))
  origin_read : ∀ a, (origin a).base = 0 ∧ (origin a).read = descend 4 a
  origin_span : ∀ {a b}, a ≤ b → origin b = (origin a).add (walk.span (stretch a b))
  next_add : ∀ a here entry, walk.next ((origin a).add here) entry =
    (origin a).add (walk.next here entry)
  right : ∀ {a b k here}, a ≤ b → place k = (origin a).add here →
    walk.isRight (stretch a b) here (walk.entries.get ((place k).base + input k)) → Right k

namespace Walk.Meaning
variable {walk : Walk} (meaning : walk.Meaning)

/-- The kernel has followed the table on from byte `k`. -/
def Followed (k : Nat) : Prop :=
  ∃ a b fuel here, a ≤ b ∧ meaning.place k = (meaning.origin a).add here ∧
  walk.follow (stretch a b) (state b) (state (b + 1)) fuel here

theorem lookup_eq {k here} (h : a ≤ b) (measured : meaning.place k = (meaning.origin a).add here)
    (inside : isInside (level 3 (stretch a b)) here.read 4) :
    lookup walk.entries (stretch a b) here = walk.entries.get ((meaning.place k).base + input k) :=
        by
  rw [level_stretch 3 h] at inside
  rw [lookup, level_stretch 3 h, wordAt_eq (descend_le 3 h) inside, input, ← meaning.place_read,
    measured]
  simp [Place.add, meaning.origin_read, descend]

theorem followed_of_noted (passes : HoldsFrom 0 walk.passes) {k here} (h : a ≤ b)
    (measured : meaning.place k = (meaning.origin a).add here)
    (noted : walk.isNoted (stretch a b) (state b) (state (b + 1)) here) : meaning.Followed k := by
  read_kernel [isNoted, List.any_eq_true, Place.same_iff] at noted
  obtain ⟨note, listed, second, rfl⟩ := noted
  refine ⟨b, b + 1, fuel, note.place, by omega,
    by rw [measured, meaning.origin_span h, Place.add_assoc], ?_⟩
  have checked := List.all_eq_true.1 (passes.column b) note listed
  rwa [second, Nat.beq_refl, Place.force_eq, ← stretch_one] at checked

theorem Followed.step {meaning : walk.Meaning} (passes : HoldsFrom 0 walk.passes) {k}
    (followed : meaning.Followed k) : meaning.Right k ∧ meaning.Followed (k + 1) := by
  obtain ⟨a, b, _ | fuel, here, h, measured, checked⟩ := followed
  · cases checked
  have window : a ≤ b + 1 + 1 := by omega
  obtain ⟨inside, right, onward⟩ := of_follow checked
  rw [← stretch_succ h, ← stretch_succ (by omega)] at inside right onward
  rw [meaning.lookup_eq window measured inside] at right onward
  have moved := meaning.place_succ k
  conv at moved => rhs; arg 2; rw [measured]
  rw [meaning.next_add] at moved
  refine ⟨meaning.right window measured right, ?_⟩
  obtain further | noted := onward
  · exact ⟨a, b, fuel, _, h, moved, further⟩
  · exact meaning.followed_of_noted passes h moved noted

theorem all_right (passes : HoldsFrom 0 walk.passes)
    (origin_zero : meaning.origin 0 = ⟨0, 0, 0, 0, 0⟩)
    (opens : walk.follow (stretch 0 opening) (state opening) (state (opening + 1)) fuel
      (meaning.place 0))
    (k) : meaning.Right k := by
  suffices meaning.Followed k from (this.step passes).1
  induction k with
  | zero => exact ⟨0, opening, fuel, meaning.place 0, by omega, by simp [origin_zero, Place.add],
    opens⟩
  | succ k ih => exact (ih.step passes).2

end Walk.Meaning
end
end Queens
