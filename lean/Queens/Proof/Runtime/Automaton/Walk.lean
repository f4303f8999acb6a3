import Queens.Proof.Runtime.Automaton.Row
/-!
# The walk visits the nodes of consecutive blocks

The wheels hold the strides of a number t, each with the node that the strides before it lead to.
The list holds the nodes eight levels under t. Those are the nodes of consecutive blocks.
-/
namespace Queens.Model.Walk
noncomputable section

def wheelsOf : (count t : Nat) → List Wheel
  | 0, _ => []
  | count + 1, t => ⟨nodeAt (ancestor 4 t), restOf 4 t⟩ :: wheelsOf count (ancestor 4 t)

/-- `turn_wheels` adds one, provided that the sum has no more strides than there are wheels. -/
theorem turn_wheels_eq (wide) {count t} (fits : t + 1 < descend (4 * count) 1) :
    turn_wheels wide (wheelsOf count t) = some (wheelsOf count (t + 1)) := by
  induction count generalizing t with
  | zero => simp [descend] at fits
  | succ count ih =>
    have sum := descend_restOf 4 t; have small := restOf_four_lt t
    simp only [wheelsOf]
    generalize ancestor 4 t = a at *
    generalize restOf 4 t = v at *
    have := fan_cases a; have := fan_cases (a + 1); have := descend_four_succ a
    by_cases turns : v + 1 < fanOf a
    · run [turn_wheels, Wheel.can_turn, fan_eq, decide_eq_true_eq, ← sum, Nat.add_assoc, split_four turns]
    have carry : t + 1 = descend 4 (a + 1) + 0 := by omega
    have above : a + 1 < descend (4 * count) 1 := by
      have := @descend_le 4 (descend (4 * count) 1) (a + 1)
      rw [Nat.mul_succ, descend_add] at fits; omega
    obtain _ | count := count
    · simp [descend] at above
    rw [carry, (@split_four (a + 1) 0 (by omega)).1, (@split_four (a + 1) 0 (by omega)).2, turn_wheels, ih above]
    run [Wheel.can_turn, fan_eq, decide_eq_true_eq, wheelsOf, List.head?_cons, Wheel.leads_to, stride_eq]

theorem descend_four_small : ∀ v < 8, descend 4 v + 8 ≤ 55 ∧ descend 4 (v + 1) ≤ descend 4 v + 8 ∧
    (5 ≤ v → 34 ≤ descend 4 v) := by decide +kernel

/-- The first `count` items are the nodes eight levels under `t`. -/
def Lists (listed : Listed) (t count : Nat) : Prop :=
  ∀ j < count, listed[j]? = some (nodeAt (descend 8 t + j))

theorem list_loop_spec (wide t listed) {nodes : List Node}
    (strides : ∀ v < 8, nodes[v]? = (nodeAt t).stride wide v) (count) (few : count ≤ 8) :
    Returns (list_loop wide nodes listed count) (Lists · t (min (descend 4 count) (doubleFanOf t))) := by
  induction count with
  | zero => exact returns_some.2 fun j => by simp [descend_zero]
  | succ v ih =>
    refine (ih (by omega)).bind fun listed earlier => ?_
    obtain ⟨node, found, valid⟩ := (valid_nodeAt t).stride wide few
    obtain ⟨below, foundBelow, length, nodesBelow⟩ := valid.strides wide
    have := descend_four_small v few; have := fan_cases t
    have size : LONG_BLOCK + GUESS_AHEAD = 58 := rfl
    run [before_eq v few, strides v few, found, foundBelow, Listed.store]
    intro j _
    rw [Vector.getElem?_mapIdx]
    by_cases before : j < descend 4 v
    · run [earlier j (by omega)]
    have within : v < fanOf t := by omega
    cases (stride_down wide within).symm.trans found
    have start := descend_four_add (Nat.le_of_lt within)
    have stop := @descend_four_add t (v + 1) within
    rw [← Nat.add_assoc, descend_four_succ] at stop
    rw [Vector.getElem?_eq_getElem (by omega), nodesBelow _ (by omega), stride_down wide (by omega)]
    run [Option.getD_some]
    congr 2; omega

/-- The walk has listed the nodes under `t`. -/
structure Listing (walk : Walk) (t : Nat) : Prop where
  wheels : walk.wheels = wheelsOf 19 t
  listed : Lists walk.listed t (doubleFanOf t)
  len : walk.len = doubleFanOf t

theorem Listing.seek {walk : Walk} {t} (h : walk.Listing t) (read) : Listing { walk with read } t :=
  ⟨h.wheels, h.listed, h.len⟩

theorem list_spec (wide) {walk : Walk} {t} (wheels : walk.wheels = wheelsOf 19 t) :
    Returns (walk.list wide) (·.Listing t) := by
  have head : walk.wheels.head? = some ⟨nodeAt (ancestor 4 t), restOf 4 t⟩ := by rw [wheels]; rfl
  run [list, head, Wheel.leads_to, stride_eq]
  refine ((valid_nodeAt t).strides wide).bind fun nodes ⟨_, strides⟩ => ?_
  refine (list_loop_spec wide t _ strides 8 (Nat.le_refl 8)).bind fun listed lists => ?_
  have := fan_cases t; have : descend 4 8 = 55 := by decide +kernel
  rw [Nat.min_eq_right (by omega)] at lists
  exact returns_some.2 ⟨wheels, lists, by simp only [double_fan_eq]; omega⟩

/-- The next block is block `b`. -/
def At (walk : Walk) (b : Nat) : Prop :=
  ∃ t, walk.Listing t ∧ walk.read ≤ doubleFanOf t ∧ b = descend 8 t + walk.read

theorem start_loop_spec (wide) {digits : Digits} {n s} (h : digits.At n s) (few : s ≤ 23)
    (zeros : ∀ k ≥ 4 * s, ancestor k n = 0) (count) :
    ∀ left, count + left = 23 → Returns (start_loop wide (23 - s) digits count) fun now =>
      now.wheels = wheelsOf count (ancestor (4 * left) n) ∧
      now.from = nodeAt (ancestor (4 * left) n) ∧ now.digits.At n (min left s) := by
  induction count with
  | zero =>
    intro left _
    rw [zeros _ (by omega), Nat.min_eq_right (by omega)]
    exact returns_some.2 ⟨rfl, start_eq, h⟩
  | succ place ih =>
    intro left _
    refine (ih (left + 1) (by omega)).bind fun now ⟨wheels, node, digits⟩ => ?_
    have up : ancestor 4 (ancestor (4 * left) n) = ancestor (4 * (left + 1)) n := by
      rw [← ancestor_add]; congr 1; omega
    split
    · rw [Nat.min_eq_left (by omega)] at digits ⊢
      obtain ⟨⟨_, _⟩, found, rfl, digits⟩ := Digits.next_stride_spec digits
      run [found, Wheel.leads_to, node, stride_ancestor, wheelsOf, up, wheels, digits]
    · rw [Nat.min_eq_right (by omega)] at digits ⊢
      run [wheelsOf, up, wheels, node, digits]
      simp (disch := omega) [zeros, Wheel.ZERO, start_eq, restOf]

theorem start_spec (wide) (walk : Walk) {n} (fits : n < 2 ^ 64) :
    Returns (walk.start wide n) fun (place, walk) => place = restOf 8 n ∧ walk.At (ancestor 8 n) := by
  refine (@Digits.of_spec wide n 4 fits (by omega)).bind ?_
  rintro digits ⟨s, h, _, few, zeros⟩
  run [h.strides, Digits.STRIDES]
  refine (start_loop_spec wide h few zeros 19 4 rfl).bind fun done ⟨wheels, _, digits⟩ => ?_
  refine (list_spec wide wheels).bind fun walk listing => ?_
  rw [Nat.min_eq_left (by omega)] at digits
  obtain ⟨⟨_, _⟩, first, rfl, digits⟩ := Digits.next_stride_spec digits
  obtain ⟨⟨_, _⟩, second, rfl, digits⟩ := Digits.next_stride_spec digits
  simp only [Nat.reduceMul] at first second listing
  have high := descend_restOf 4 (ancestor 12 n); have highSmall := restOf_four_lt (ancestor 12 n)
  have low := descend_restOf 4 (ancestor 8 n); have within := (ancestor_spec 8 (ancestor 8 n)).2
  simp only [← ancestor_add, Nat.reduceAdd, descend_eight_succ] at high highSmall low within
  have sum := descend_four_add (Nat.le_of_lt highSmall)
  rw [high] at sum
  have := fan_cases (ancestor 16 n)
  run [first, second, Nat.mod_eq_of_lt, before_eq]
  exact ⟨digits.rest, _, listing.seek _, by simp only; omega⟩

theorem ensure_listed_spec (wide) {walk : Walk} {b} (h : walk.At b) (fits : descend 8 b < 2 ^ 64) :
    Returns (walk.ensure_listed wide) fun walk =>
      ∃ t, walk.Listing t ∧ walk.read < doubleFanOf t ∧ b = descend 8 t + walk.read := by
  obtain ⟨t, listing, _, rfl⟩ := h
  have := listing.len
  rw [ensure_listed]
  split
  next spent =>
    rw [spent, listing.len, ← descend_eight_succ] at fits ⊢
    have space : 2 ^ 64 ≤ descend (4 * 19 + 8 + 8) 1 := by rw [descend_one]; decide +kernel
    rw [descend_add (4 * 19 + 8) 8, descend_add (4 * 19) 8] at space
    have := fun le => descend_le 8 (@descend_le 8 (descend (4 * 19) 1) (t + 1) le)
    have := fan_cases (t + 1)
    run [turn, listing.wheels, @turn_wheels_eq wide 19 t (by omega)]
    exact (list_spec wide (t := t + 1) (by rfl)).bind fun _ listing =>
      returns_some.2 ⟨t + 1, listing.seek 0, by simp only; omega, rfl⟩
  next => exact returns_some.2 ⟨t, listing, by omega, rfl⟩

theorem advance_spec (wide) {walk : Walk} {b} (h : walk.At b) (fits : descend 8 b < 2 ^ 64) :
    Returns (walk.advance wide) fun (node, walk) => node = nodeAt b ∧ walk.At (b + 1) := by
  refine (ensure_listed_spec wide h fits).bind ?_
  rintro walk ⟨t, listing, within, rfl⟩
  have := fan_cases t
  run [listing.listed _ within]
  exact ⟨t, listing.seek _, within, rfl⟩

theorem upcoming_spec (wide) {walk : Walk} {b} (h : walk.At b) (fits : descend 8 b < 2 ^ 64) :
    Returns (walk.upcoming wide) fun (nodes, walk) => ∃ count, 0 < count ∧ count ≤ 55 ∧
      nodes = (List.range' b count).map nodeAt ∧
      ∀ taken ≤ count, Returns (walk.pass taken) (·.At (b + taken)) := by
  refine (ensure_listed_spec wide h fits).bind ?_
  rintro walk ⟨t, listing, within, rfl⟩
  have := fan_cases t; have len := listing.len; have : LONG_BLOCK = 55 := rfl
  run []
  refine ⟨walk.len - walk.read, by omega, by omega, List.ext_getElem? fun i => ?_, fun taken _ => ?_⟩
  · by_cases inside : i < walk.len - walk.read
    · simp [inside, listing.listed (walk.read + i) (by omega), Nat.add_assoc]
    · simp [inside, List.getElem?_take]
  · run [pass]
    exact ⟨t, listing.seek _, by simp only; omega⟩

end
end Queens.Model.Walk
