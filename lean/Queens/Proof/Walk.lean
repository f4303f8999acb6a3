import Queens.Kernel.Walk
import Queens.Proof.Strips
/-!
# A table always reaches a noted place

Levels 3 and 4 under some columns give the queen word on level 4. So the kernel can feed a table its
true input, and compare what it writes with a later level.

Measure the table's place from the starts of the levels below a column. The *notes* list its
possible places for each pair of adjacent states. Below every triple x, y, z, the kernel runs the
table from each note of x, y until it reaches a note of y, z. The table also reaches a note from the
origin, so by induction all its lookups are among those that were checked.

The same run checks the rate. The level that the table writes starts further ahead of level 4 than
the rate requires, by at least the walk's `lead`. Within the levels, the table may fall behind by
that much.
-/
namespace Queens
noncomputable section

theorem Place.same_iff {p p' : Place} : p.same p' ↔ p = p' := by
  cases p; cases p'; simp [Place.same]

theorem Place.add_assoc (p p' p'' : Place) : (p.add p').add p'' = p.add (p'.add p'') := by
  simp [Place.add, Nat.add_assoc]

/-- The table's true place before byte `k`. -/
def Table.place (table : Table) (k : Nat) : Place :=
  ⟨NEXT.of (table.entry k), 4 * k, table.before LEN (k + 1),
    table.before LOWER_ADVANCE (k + 1), table.before UPPER_ADVANCE (k + 1)⟩

/-- The property that holds for the lookup of byte `k`. -/
def Table.Right (table : Table) (k : Nat) : Prop :=
  (table.WritesRows (k + 1) ∧ table.WritesSymbols (k + 1)) ∧
    table.RATE * k ≤ table.before LEN (k + 1)

namespace Walk
variable {walk : Walk} {a b k : Nat} {atOrigin : Bool} {here : Place}

/-- The starts of the levels under column `a`. -/
def origin (walk : Walk) (a : Nat) : Place :=
  let above := descend walk.depth a
  ⟨0, descend 4 a, S above, above, S (S above)⟩

theorem origin_span (h : a ≤ b) : walk.origin b = (walk.origin a).add (walk.span (stretch a b)) := by
  have above := descend_le walk.depth h
  have := S_le_S above; have := S_le_S (descend_le 3 h)
  have := S_S (descend walk.depth a); have := S_S (descend walk.depth b)
  read_kernel [origin, span, Place.add, summary_stretch _ h, summaryOf, descend.eq_2 _ 3,
    Place.mk.injEq, true_and]
  omega

/-- The walk's `lead` is a true lower bound. -/
def Leads (walk : Walk) : Prop :=
  ∀ a ≥ opening, walk.table.RATE * descend 4 a + walk.lead ≤ 4 * S (descend walk.depth a)

/-- Places are measured from the origin at first, and from the column `opening` on after that. -/
def IsAnchor (atOrigin : Bool) (a : Nat) : Prop := if atOrigin then a = 0 else opening ≤ a

/-- The kernel has checked the lookup of byte `k` under the columns from `a` to `b`. -/
theorem right_of_check (leads : walk.Leads) (h : a ≤ b) (anchor : IsAnchor atOrigin a)
    (measured : walk.table.place k = (walk.origin a).add here)
    (checked : walk.isRight atOrigin (stretch a b) here (walk.lookup (stretch a b) here)) :
    walk.lookup (stretch a b) here = walk.table.entry (k + 1) ∧ walk.table.Right k := by
  have zero (depth) (first : atOrigin) : descend depth a = 0 := by
    rw [show a = 0 by simpa [IsAnchor, first] using anchor, descend_zero]
  simp only [Table.place, origin, Place.add, Nat.add_eq, Place.mk.injEq, Nat.zero_add] at measured
  obtain ⟨displacement, read, column, lower, upper⟩ := measured
  read_kernel [isRight, summary_stretch _ h] at checked
  obtain ⟨rate, inside, strip⟩ := checked
  have found : walk.lookup (stretch a b) here = walk.table.entry (k + 1) := by
    rw [lookup, summary_stretch 3 h, wordAt_eq_input (descend_le 3 h) (zero 3) inside read,
      ← displacement]
    rfl
  rw [found] at strip
  refine ⟨found, strip_of_check h (zero _) ⟨column, lower, upper⟩ strip, ?_⟩
  have asked : 4 * (walk.table.RATE * k) =
      walk.table.RATE * descend 4 a + walk.table.RATE * here.read := by
    rw [← Nat.mul_add, ← read, Nat.mul_left_comm]
  cases atOrigin <;> simp only at rate
  · have := leads a anchor
    omega
  · rw [zero 4 rfl] at asked
    omega

/-- The kernel has followed the table on from byte `k`. -/
def Followed (walk : Walk) (k : Nat) : Prop :=
  ∃ atOrigin a b fuel here, a ≤ b ∧ IsAnchor atOrigin a ∧ opening ≤ b ∧
    walk.table.place k = (walk.origin a).add here ∧
    walk.follow atOrigin (stretch a b) (state b) (state (b + 1)) fuel here

/-- One iteration of `follow`. -/
theorem of_follow {past y z fuel} (checked : walk.follow atOrigin past y z (fuel + 1) here) :
    let window := z :: y :: past
    let next := here.next (walk.lookup window here)
    walk.isRight atOrigin window here (walk.lookup window here) ∧
      (walk.follow atOrigin past y z fuel next ∨ walk.isNoted past y z next) := by
  read_kernel [follow] at checked ⊢
  obtain ⟨right, onward⟩ := checked
  refine ⟨right, ?_⟩
  generalize Nat.ble _ _ = isHandedOver at onward
  cases isHandedOver
  · exact .inl onward
  · exact .inr onward

theorem followed_of_noted (passes : HoldsFrom 0 walk.passes) (h : a ≤ b) (late : opening ≤ b)
    (measured : walk.table.place k = (walk.origin a).add here)
    (noted : walk.isNoted (stretch a b) (state b) (state (b + 1)) here) : walk.Followed k := by
  read_kernel [isNoted, anyOf_iff, Place.same_iff] at noted
  obtain ⟨place, listed, rfl⟩ := noted
  refine ⟨false, b, b + 1, fuel, place, by omega, late, by omega,
    by rw [measured, origin_span h, Place.add_assoc], ?_⟩
  rw [stretch_one]
  exact allOf_iff.1 (passes.column b) place listed

theorem Followed.step (leads : walk.Leads) (passes : HoldsFrom 0 walk.passes)
    (followed : walk.Followed k) : walk.table.Right k ∧ walk.Followed (k + 1) := by
  obtain ⟨atOrigin, a, b, _ | fuel, here, h, anchor, late, measured, checked⟩ := followed
  · cases checked
  obtain ⟨right, onward⟩ := of_follow checked
  rw [← stretch_succ h, ← stretch_succ (by omega)] at right onward
  obtain ⟨found, right⟩ := right_of_check leads (by omega) anchor measured right
  rw [found] at onward
  have moved : walk.table.place (k + 1) =
      (walk.origin a).add (here.next (walk.table.entry (k + 1))) := by
    change (walk.table.place k).next (walk.table.entry (k + 1)) = _
    simp [measured, origin, Place.next, Place.add, Nat.add_assoc]
  refine ⟨right, ?_⟩
  obtain further | noted := onward
  · exact ⟨atOrigin, a, b, fuel, _, h, anchor, late, moved, further⟩
  · exact followed_of_noted passes h late moved noted

/-- What the kernel checks of the first strip, and of the lookups before the first note. -/
def opens (walk : Walk) : Bool :=
  4 < walk.table.RATE &&
  stripIsRight walk.table true 0 (stretch 0 40) ⟨0, 0, 0, 0, 0⟩ walk.table.FIRST &&
  walk.follow true (stretch 0 opening) (state opening) (state (opening + 1)) fuel
    (walk.table.place 0)

theorem correct (leads : walk.Leads) (passes : HoldsFrom 0 walk.passes) (opens : walk.opens) :
    walk.table.Correct := by
  simp only [Walk.opens, Bool.and_eq_true, decide_eq_true_eq] at opens
  obtain ⟨⟨fast, first⟩, lookups⟩ := opens
  have followed (k) : walk.Followed k := by
    induction k with
    | zero =>
      exact ⟨true, 0, opening, fuel, walk.table.place 0, by omega, rfl, by omega,
        by simp [origin, descend_zero, S_zero, Place.add], lookups⟩
    | succ k ih => exact (ih.step leads passes).2
  have right (k) := ((followed k).step leads passes).1
  have strips : ∀ k, walk.table.WritesRows k ∧ walk.table.WritesSymbols k
    | 0 => strip_of_check (Nat.zero_le 40) (fun _ => rfl) ⟨rfl, rfl, rfl⟩ first
    | k + 1 => (right k).1
  exact ⟨fast, fun k => ⟨(strips k).1, (strips k).2, (right k).2⟩⟩

end Walk
end
end Queens
