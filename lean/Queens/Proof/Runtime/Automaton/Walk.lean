import Queens.Proof.Runtime.Automaton.Row
/-!
# The walk visits the nodes of consecutive blocks

The list holds the nodes eight levels under a column t. Those are the nodes of consecutive blocks.
The group is the ancestor of t without twelve digits, and the index of the list is their value.
-/
namespace Queens.Model.Walk
noncomputable section

-- Unfolding 28 levels would take too long.
attribute [local irreducible] descend

theorem group_sizes (g) :
    GROUP_LISTS.get? (nodeAt g).ends_in_one.toNat = some (descend 12 (g + 1) - descend 12 g) ∧
    GROUP_COLUMNS.get? (nodeAt g).ends_in_one.toNat = some (descend 28 (g + 1) - descend 28 g) := by
  have size (k) : descend (k + 2) (g + 1) - descend (k + 2) g =
      weight (k + 1) + if hasOne (state g) then weight k else 0 := by
    obtain ⟨lower, sum⟩ := Nat.exists_eq_add_of_le (n_le_S g)
    have next := S_succ g
    rw [descend_eq_weights sum, @descend_eq_weights (g + 1) (lower + if hasOne (state g) then 1 else 0) (by grind)]
    grind
  rw [size 10, size 26, ends_in_one_eq]
  cases hasOne (state g) <;> decide +kernel

theorem strides_below_spec {node : Node} {p} (same : node.state = state p) :
    Returns (strides_below node) fun nodes => nodes.length = 8 ∧
      ∀ v < 8, nodes[v]? = some (if v < fanOf p then nodeAt (descend 4 p + v) else .BLANK) := by
  obtain ⟨_, row⟩ := strides_row p
  run [strides_below, slice, same]
  exact ⟨by simp, fun v small => by simp [small, row v small]⟩

theorem descend_four_small : ∀ v < 8, descend 4 v + 8 ≤ 55 ∧ descend 4 (v + 1) ≤ descend 4 v + 8 ∧
    (5 ≤ v → 34 ≤ descend 4 v) := by decide +kernel

/-- The first `count` items are the nodes eight levels under `t`. -/
def Lists (listed : Listed) (t count : Nat) : Prop :=
  ∀ j < count, listed[j]? = some (nodeAt (descend 8 t + j))

theorem list_loop_spec (t listed) {nodes : List Node}
    (strides : ∀ v < 8, nodes[v]? = some (if v < fanOf t then nodeAt (descend 4 t + v) else .BLANK))
    (count) (few : count ≤ 8) :
    Returns (list_loop nodes listed count) (Lists · t (min (descend 4 count) (doubleFanOf t))) := by
  induction count with
  | zero => exact returns_some.2 fun j => by simp [descend_zero]
  | succ v ih =>
    refine (ih (by omega)).bind fun listed earlier => ?_
    have := descend_four_small v few; have := fan_cases t
    have size : LONG_BLOCK + GUESS_AHEAD = 58 := rfl
    by_cases within : v < fanOf t
    · obtain ⟨below, found, length, nodesBelow⟩ := strides_below_spec (state_nodeAt (descend 4 t + v))
      run [before_eq v few, strides v few, found, Listed.store]
      intro j _
      rw [Vector.getElem?_mapIdx]
      by_cases before : j < descend 4 v
      · run [earlier j (by omega)]
      have start := descend_four_add (Nat.le_of_lt within)
      have stop := @descend_four_add t (v + 1) within
      rw [← Nat.add_assoc, descend_four_succ] at stop
      rw [Vector.getElem?_eq_getElem (by omega), nodesBelow _ (by omega)]
      run [Option.getD_some]
      congr 2; omega
    · obtain ⟨below, found, length, -⟩ := @strides_below_spec .BLANK 0 (by decide +kernel)
      run [before_eq v few, strides v few, found, Listed.store]
      intro j _
      rw [Vector.getElem?_mapIdx]
      run [earlier j (by omega)]

/-- The walk is in the group of the columns 28 levels under `g`. -/
structure InGroup (walk : Walk) (g : Nat) : Prop where
  group : walk.group = nodeAt g
  next_group : walk.next_group = descend 28 (g + 1)

/-- The walk has listed the nodes under `t`. -/
structure Listing (walk : Walk) (t : Nat) : Prop where
  inGroup : walk.InGroup (ancestor 12 t)
  list : walk.list = restOf 12 t
  listed : Lists walk.listed t (doubleFanOf t)
  len : walk.len = doubleFanOf t

theorem Listing.seek {walk : Walk} {t} (h : walk.Listing t) (read) : Listing { walk with read } t :=
  ⟨⟨h.inGroup.group, h.inGroup.next_group⟩, h.list, h.listed, h.len⟩

theorem enter_list_spec {walk : Walk} {t} (h : walk.InGroup (ancestor 12 t)) :
    Returns (walk.enter_list (restOf 12 t)) (·.Listing t) := by
  obtain ⟨_, found⟩ := Chunks.strides_of_last t
  have followed := Chunks.follow_eq t 3
  simp only [Chunks.stridesOf, Nat.reduceMul] at found followed
  run [enter_list, found, h.group, followed]
  refine (strides_below_spec (state_nodeAt t)).bind fun nodes ⟨_, strides⟩ => ?_
  refine (list_loop_spec t _ strides 8 (Nat.le_refl 8)).bind fun listed lists => ?_
  have := fan_cases t; have : descend 4 8 = 55 := by decide +kernel
  rw [Nat.min_eq_right (by omega)] at lists
  exact returns_some.2 ⟨⟨rfl, h.next_group⟩, rfl, lists, by simp only [double_fan_eq]; omega⟩

theorem enter_group_spec (walk : Walk) {n} (early : n ≤ LAST_COLUMN + 56) :
    Returns (walk.enter_group n) fun (index, walk) => index = restOf 28 n ∧ walk.InGroup (ancestor 28 n) := by
  have := descend_restOf 28 n; have := ancestor_spec 28 n; have := descend_succ_le (ancestor 28 n) 28
  have : LAST_COLUMN + 56 + weight 28 < 2 ^ 64 := by decide +kernel
  run [enter_group, Chunks.group_of_eq early, (group_sizes _).2]
  exact ⟨rfl, by simp only; omega⟩

/-- The next block is block `b`. -/
def At (walk : Walk) (b : Nat) : Prop :=
  ∃ t, walk.Listing t ∧ walk.read ≤ doubleFanOf t ∧ b = descend 8 t + walk.read

theorem start_spec (walk : Walk) {n} (early : n ≤ LAST_COLUMN + 56) :
    Returns (walk.start n) fun (place, walk) => place = restOf 8 n ∧ walk.At (ancestor 8 n) := by
  obtain ⟨⟨_, walk⟩, entered, rfl, inGroup⟩ := enter_group_spec walk early
  rw [ancestor_add 12 16] at inGroup
  obtain ⟨walk, listed, listing⟩ := enter_list_spec inGroup
  have splits := Chunks.split_eq Chunks.list_place early 11 (by omega)
  have high := Chunks.joined_eq (ancestor 8 n)
  have sum := descend_restOf 8 (ancestor 8 n); have within := (ancestor_spec 8 (ancestor 8 n)).2
  simp only [← ancestor_add, Nat.reduceAdd, descend_eight_succ] at splits high sum within
  have := restOf_lt 12 (ancestor 16 n); have : weight 12 = 377 := by decide +kernel
  run [start, entered, splits, Chunks.strides_of_chunk, Chunks.stridesOf, Nat.reduceMul, ancestor_zero,
    Nat.mod_eq_of_lt, listed, high, Chunks.joined_eq]
  exact ⟨_, listing.seek _, by simp only; omega, sum.symm⟩

theorem turn_spec {walk : Walk} {t} (h : walk.Listing t) (early : descend 16 (t + 1) ≤ LAST_COLUMN + 56) :
    Returns walk.turn (·.Listing (t + 1)) := by
  have := descend_restOf 12 t; have := ancestor_spec 12 t
  have := restOf_lt 12 t; have : weight 12 = 377 := by decide +kernel
  have inGroup := h.inGroup
  have first {k p} : ancestor k (descend k p) = p := ancestor_eq (Nat.le_refl _) (descend_lt k (by omega))
  run [turn, h.list, h.inGroup.group, (group_sizes _).1]
  split
  next last =>
    have next : t + 1 = descend 12 (ancestor 12 t + 1) := by omega
    rw [next, ← descend_add] at early
    rw [inGroup.next_group, next]
    refine (enter_group_spec walk early).bind fun (_, walk) ⟨_, inGroup⟩ => ?_
    have listing := @enter_list_spec walk (descend 12 (ancestor 12 t + 1)) (by rwa [first] at inGroup ⊢)
    rwa [restOf, first, Nat.sub_self] at listing
  next inside =>
    have same : ancestor 12 (t + 1) = ancestor 12 t := ancestor_eq (by omega) (by omega)
    have index : restOf 12 t + 1 = restOf 12 (t + 1) := by rw [restOf.eq_1 12 (t + 1), same]; omega
    exact index ▸ enter_list_spec (same ▸ inGroup)

theorem ensure_listed_spec {walk : Walk} {b} (h : walk.At b) (fits : descend 8 b ≤ LAST_COLUMN + 56) :
    Returns walk.ensure_listed fun walk =>
      ∃ t, walk.Listing t ∧ walk.read < doubleFanOf t ∧ b = descend 8 t + walk.read := by
  obtain ⟨t, listing, _, rfl⟩ := h
  have := listing.len
  rw [ensure_listed]
  split
  next spent =>
    rw [spent, listing.len, ← descend_eight_succ] at fits ⊢
    have := fan_cases (t + 1)
    exact (turn_spec listing (descend_add 8 8 _ ▸ fits)).bind fun _ listing =>
      returns_some.2 ⟨t + 1, listing.seek 0, by simp only; omega, rfl⟩
  next => exact returns_some.2 ⟨t, listing, by omega, rfl⟩

theorem advance_spec {walk : Walk} {b} (h : walk.At b) (fits : descend 8 b ≤ LAST_COLUMN + 56) :
    Returns (walk.advance) fun (node, walk) => node = nodeAt b ∧ walk.At (b + 1) := by
  refine (ensure_listed_spec h fits).bind ?_
  rintro walk ⟨t, listing, within, rfl⟩
  have := fan_cases t
  run [listing.listed _ within]
  exact ⟨t, listing.seek _, within, rfl⟩

theorem upcoming_spec {walk : Walk} {b} (h : walk.At b) (fits : descend 8 b ≤ LAST_COLUMN + 56) :
    Returns (walk.upcoming) fun (nodes, walk) => ∃ count, 0 < count ∧ count ≤ 55 ∧
      nodes = (List.range' b count).map nodeAt ∧
      ∀ taken ≤ count, Returns (walk.pass taken) (·.At (b + taken)) := by
  refine (ensure_listed_spec h fits).bind ?_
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
